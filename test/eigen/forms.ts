// The forms that an operand can take. Each reaches other code in the library.
import * as orthant from 'orthant';

const { arrayType, Dynamic, matrixType } = orthant;

const SUFFIXES = { f32: 'f', f64: 'd', i32: 'i' };

export const TYPED_ARRAYS = { f32: Float32Array, f64: Float64Array, i32: Int32Array };

/** Fills memory that must not reach a result. */
export const POISON = 7777;

const factoryOf = ({ denseKind }) => (denseKind === 'array' ? arrayType : matrixType);

function shippedClass({ denseKind, scalar }, matrixName, arrayName) {
  const name = (denseKind === 'array' ? arrayName : matrixName) + SUFFIXES[scalar];
  if (!orthant[name]) throw new Error(`${name} is not exported`);
  return orthant[name];
}

// Each of these gives a class, and the sizes that its statics take first.

function fixedClass(value) {
  const { rows, cols } = value;
  if (Math.min(rows, cols) < 1 || Math.max(rows, cols) > 4 || rows * cols === 1) {
    return [factoryOf(value)(value.scalar, rows, cols), []];
  }
  if (cols === 1) return [shippedClass(value, `Vector${rows}`, `Array${rows}`), []];
  if (rows === 1) return [shippedClass(value, `RowVector${cols}`, `RowArray${cols}`), []];
  const sizes = rows === cols ? rows : `${rows}x${cols}`;
  return [shippedClass(value, `Matrix${sizes}`, `Array${rows}${cols}`), []];
}

function dynamicClass(value) {
  const { rows, cols } = value;
  if (cols === 1) return [shippedClass(value, 'VectorX', 'ArrayX'), [rows]];
  if (rows === 1) return [shippedClass(value, 'RowVectorX', 'RowArrayX'), [cols]];
  return [shippedClass(value, 'MatrixX', 'ArrayXX'), [rows, cols]];
}

function halfDynamicClass(value) {
  const { scalar, rows, cols } = value;
  return [factoryOf(value)(scalar, rows, Dynamic), rows === 1 ? [cols] : [rows, cols]];
}

function rowMajorClass(value) {
  return [factoryOf(value)(value.scalar, Dynamic, Dynamic, { rowMajor: true }), [value.rows, value.cols]];
}

function fixedRowMajorClass(value) {
  return [factoryOf(value)(value.scalar, value.rows, value.cols, { rowMajor: true }), []];
}

function formOf(name, classOf, build) {
  // Masks have no classes of their own.
  const make = (value) => {
    if (value.scalar !== 'bool') return build(value, ...classOf(value));
    const bits = value.refilled((k) => +(value.data[k] !== 0));
    return make(Object.assign(bits, { scalar: 'i32' })).cast('bool');
  };
  return { name, classOf, make };
}

const owned = (value, Type, sizes) => Type.fromFunction(...sizes, (i, j) => value.at(i, j));

const mapped = (innerStride, gap, allocate) => (value, Type, sizes) => {
  const offset = 3;
  const outerStride = value.rows === 1 ? innerStride : innerStride * value.rows + gap;
  const buffer = allocate(value.scalar, offset + outerStride * value.cols).fill(POISON);
  value.data.forEach((coefficient, k) => {
    buffer[offset + (k % value.rows) * innerStride + Math.floor(k / value.rows) * outerStride] = coefficient;
  });
  return Type.map(buffer, ...sizes, { offset, innerStride, outerStride });
};

const typedArray = (scalar, length) => new TYPED_ARRAYS[scalar](length);
const plainArray = (_, length) => new Array(length);

export const FIXED = formOf('fixed', fixedClass, owned);
export const DYNAMIC = formOf('dynamic', dynamicClass, owned);
export const HALF_DYNAMIC = formOf('half dynamic', halfDynamicClass, owned);
export const ROW_MAJOR = formOf('row-major', rowMajorClass, owned);
export const FIXED_ROW_MAJOR = formOf('fixed row-major', fixedRowMajorClass, owned);
const STRIDED_MAP = formOf('strided map', dynamicClass, mapped(2, 3, typedArray));
const PACKED_MAP = formOf('packed fixed map', fixedClass, mapped(1, 0, typedArray));
const PLAIN_ARRAY_MAP = formOf('strided map of a plain array', fixedClass, mapped(3, 1, plainArray));

/** Operands take these forms in turn, by their place in the call. */
const mixed = (...forms) => ({
  name: forms.map((form) => form.name).join(' with '),
  classOf: forms[0].classOf,
  make: (value, place = 0) => forms[place % forms.length].make(value),
});

export const ALL_FORMS = [
  FIXED,
  DYNAMIC,
  HALF_DYNAMIC,
  ROW_MAJOR,
  FIXED_ROW_MAJOR,
  STRIDED_MAP,
  PACKED_MAP,
  PLAIN_ARRAY_MAP,
  mixed(FIXED, ROW_MAJOR, STRIDED_MAP),
  mixed(ROW_MAJOR, STRIDED_MAP, FIXED),
];
