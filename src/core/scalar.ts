/** The floating-point scalars. */
export type FloatScalar = 'f32' | 'f64';

/** The scalars that have arithmetic. */
export type NumericScalar = FloatScalar | 'i32';

/** Every scalar; `'bool'` is the result of a comparison. */
export type Scalar = NumericScalar | 'bool';

export type TypedData = Float32Array | Float64Array | Int32Array | Uint8Array;

export const SCALARS: readonly Scalar[] = ['f32', 'f64', 'i32', 'bool'];

export const FLOAT_SCALARS: readonly FloatScalar[] = ['f32', 'f64'];

/** The letter that ends a class name. */
export const SUFFIXES: Record<NumericScalar, string> = { f32: 'f', f64: 'd', i32: 'i' };

interface TypedClass {
  new (lengthOrValues: number | ArrayLike<number>): TypedData;
  new (buffer: ArrayBuffer, byteOffset: number, length: number): TypedData;
  readonly BYTES_PER_ELEMENT: number;
}

export const TYPED_ARRAYS: Record<Scalar, TypedClass> = {
  f32: Float32Array,
  f64: Float64Array,
  i32: Int32Array,
  bool: Uint8Array,
};

/** The value that a coefficient of this scalar holds once `value` is stored in it. */
export function roundTo(scalar: Scalar, value: number): number {
  if (scalar === 'f64') return value;
  if (scalar === 'f32') return Math.fround(value);
  return scalar === 'i32' ? value | 0 : +(value !== 0);
}

/** A stored coefficient as users see it: masks hold 0 and 1 but show booleans. */
export function present(scalar: Scalar, value: number): number | boolean {
  return scalar === 'bool' ? value !== 0 : value;
}

/** The relative precision that approximate comparisons use unless told otherwise. */
export function defaultPrecision(scalar: Scalar): number {
  return scalar === 'f32' ? 1e-5 : scalar === 'f64' ? 1e-12 : 0;
}

/** The gap between 1 and the next float. */
export function epsilonOf(scalar: Scalar): number {
  return scalar === 'f32' ? 2 ** -23 : Number.EPSILON;
}
