// The library itself checks each call, on stand-in values: it knows the shapes, the errors, and where a result goes.

import { Dense } from '../../../src/core/classes/dense.js';
import { destination } from '../../../src/core/classes/results.js';
import { denseKindNamed } from '../../../src/core/classes/dense-kinds.js';
import { fillWith } from '../../../src/core/ops/coefficient-wise.js';
import type { FloatScalar } from '../../../src/core/scalar.js';
import { FIXED, shapeOf } from '../../../src/core/shape.js';
import type { Store } from '../../../src/core/storage/store.js';
import { QuaternionBase } from '../../../src/geometry/rotations/quaternion.js';
import { spatialPrototypes } from '../../../src/geometry/rotations/spatial-classes.js';
import { inPlane, inSpace } from '../../../src/geometry/transforms/define.js';
import { TransformBase } from '../../../src/geometry/transforms/transform.js';
import { isCompositeCategory } from '../../../src/runtime/composites.js';
import { isBoolean, valueOfConstant, type Node } from '../../graph/nodes.js';
import { isComposite, isTransformation, type ValueType } from '../value-types.js';
import { checkShape } from '../limits.js';
import type { Machine } from '../machine.js';
import { DeadEnd } from '../paths.js';
import { isOverflow, Refusal, refusal } from '../refusal.js';
import {
  describe,
  Fields,
  Builtin,
  SymbolicMatrix,
  isNode,
  Optional,
  usable,
  type Value,
} from '../values.js';
import { fresh } from './cells.js';
import { compositeStoreOf, compositeTypeOf, harmlessComposite, newComposite } from './composites.js';

export type Methods = Record<string, (...args: unknown[]) => unknown>;

function denseOf(real: unknown): Dense | undefined {
  if (real instanceof QuaternionBase) return real.coeffs();
  return real instanceof TransformBase ? real._matrix : real instanceof Dense ? real : undefined;
}

function storeOf(real: unknown): Store {
  return denseOf(real)?._store() ?? (compositeStoreOf(real) as Store);
}

export function valueTypeOf(real: unknown): ValueType | undefined {
  const dense = denseOf(real);
  if (!dense) return compositeTypeOf(real);
  const { scalar, rows, cols } = dense;
  checkShape(rows, cols);
  if (real instanceof TransformBase) return { category: 'transform', scalar, rows, cols, kind: real._kind };
  return {
    category: real instanceof QuaternionBase ? 'quaternion' : dense._denseKind.name,
    scalar,
    rows,
    cols,
  };
}

/** A value of the library, with `valueAt` each column-major index if given. */
export function realMatrix(valueType: ValueType, valueAt?: (index: number) => number): object {
  const { category, scalar, rows, cols, kind } = valueType;
  const real = isCompositeCategory(category)
    ? newComposite(valueType)
    : category === 'quaternion'
      ? spatialPrototypes(scalar as FloatScalar).quaternion._identity()
      : category === 'transform'
        ? new ((rows === 3 ? inPlane : inSpace)(scalar as FloatScalar).Value)(kind as number)
        : destination('kernel', denseKindNamed(category), shapeOf(scalar, rows, cols, FIXED), undefined);
  if (valueAt) fillWith(storeOf(real), (i, j) => valueAt(i + j * rows));
  return real;
}

/** The column-major coefficients of a value of the library. */
export function valuesOf(real: unknown): number[] {
  const store = storeOf(real);
  return Array.from({ length: store.rows * store.cols }, (_, k) =>
    store.get(k % store.rows, Math.floor(k / store.rows)),
  );
}

/** Coefficients on which no method fails. They grow with `size`, so that bounds come in order and points differ. */
function harmless(valueType: ValueType, size: number): ((index: number) => number) | undefined {
  const { category, scalar, rows, cols } = valueType;
  if (isTransformation(valueType)) return undefined;
  if (category === 'array' || scalar === 'i32' || rows === 1 || cols === 1) return () => size;
  return (k) => +(k % rows === Math.floor(k / rows));
}

/** Turns a kernel's values into the library's: stand-ins, or with `exactFor` the very values, which must be known. */
export class Probe {
  /** What each object that was made stands for. */
  readonly origins = new Map<unknown, Value>();
  private hasUnknownNumber = false;

  constructor(
    private readonly machine: Machine,
    private readonly exactFor?: string,
  ) {}

  private number(node: Node, size: number): number | boolean {
    if (node.kind === 'constant') return valueOfConstant(node);
    if (this.exactFor)
      throw refusal(
        `${this.exactFor} of a run-time value`,
        'call it outside the kernel, and pass the result in',
      );
    this.hasUnknownNumber = true;
    return isBoolean(node) || size;
  }

  real(given: Value, size = 1): unknown {
    const value = usable(given);
    if (isNode(value)) return this.number(value, size);
    const real = this.object(value, size);
    if (typeof real === 'object') this.origins.set(real, value);
    return real;
  }

  private object(value: Value, size: number): unknown {
    if (value instanceof SymbolicMatrix) {
      const known = (k: number): number => Number(this.real(this.machine.read(value.cells[k])));
      const { valueType } = value;
      const standIn = isComposite(valueType)
        ? harmlessComposite(valueType, this.origins.size)
        : harmless(valueType, size);
      return realMatrix(valueType, this.exactFor ? known : standIn);
    }
    if (value instanceof Fields) {
      const items = this.machine.valuesIn(value).map((item) => this.real(item, size));
      return value.isList
        ? items
        : Object.fromEntries([...value.cells.keys()].map((key, k) => [key, items[k]]));
    }
    if (value instanceof Optional)
      throw refusal(`an argument that holds ${describe(value)}`, 'test it first');
    if (!(value instanceof Builtin)) return value;
    const { view, real, call } = value.parts;
    if (view) return view.derive(this.real(view.parent, size) as never);
    if (real !== undefined) return real;
    if (call) return (first: unknown) => first;
    throw refusal(`${describe(value)} as an argument`, 'pass one of its results');
  }

  reals(args: readonly Value[]): unknown[] {
    return args.map((arg, k) => this.real(arg, k + 1));
  }

  /** What the library gives. Its errors become refusals, since the plain function would always throw them. */
  run<T>(name: string, work: () => T): T {
    try {
      return work();
    } catch (error) {
      if (
        error instanceof Refusal ||
        error instanceof DeadEnd ||
        isOverflow(error) ||
        !(error instanceof Error)
      )
        throw error;
      if (error instanceof RangeError && this.hasUnknownNumber) {
        throw refusal(
          `\`${name}\` with a run-time size or index, or one out of range`,
          'use constants that fit',
        );
      }
      throw refusal(`this always throws ${error.name} (${error.message})`, 'mend the call');
    }
  }
}

/** A value of the library as a constant of the kernel. */
export function asConstant(machine: Machine, real: unknown): Value {
  const valueType = valueTypeOf(real);
  if (!valueType) return new Builtin('an object of the library', { real });
  return fresh(
    machine,
    valueType,
    valuesOf(real).map((value) => machine.graph.constant(value)),
  );
}

/** Calls a function of the library now. All its arguments must be known, and none may be an `out`. */
export function callNow(
  machine: Machine,
  name: string,
  call: (...args: unknown[]) => unknown,
  args: readonly Value[],
): Value {
  const probe = new Probe(machine, `\`${name}\``);
  const reals = probe.reals(args);
  const result = probe.run(name, () => call(...reals));
  if (probe.origins.has(result)) throw refusal(`\`${name}\` with an \`out\``, '`assign` its result');
  return asConstant(machine, result);
}
