import {
  checkSizeLimit,
  describe,
  mismatch,
  mixedScalars,
  requireNumeric,
  requireProduct,
  requireSameShape,
  requireWritable,
  wrongType,
} from '../checks.js';
import { ShapeError } from '../errors.js';
import { installed } from '../ops/accelerator.js';
import { assignStore, copyInto } from '../ops/coefficient-wise.js';
import type { Scalar } from '../scalar.js';
import { label, productShape, type Shape } from '../shape.js';
import type { Store } from '../storage/store.js';
import { allocate } from '../storage/strided.js';
import { isDense, type Dense, type DenseKind } from './dense.js';
import { lookUp } from './registry.js';

/** Whether it is a complex matrix, array or view, told without importing their classes. */
export function isComplex(value: unknown): boolean {
  return typeof value === 'object' && value !== null && '_parts' in value;
}

export function notAnOperand(op: string, { name }: DenseKind, value: unknown): TypeError {
  const article = isComplex(value) ? 'a real' : name === 'array' ? 'an' : 'a';
  return wrongType(op, `${article} ${name}`, value);
}

function requireKind(op: string, denseKind: DenseKind, value: unknown): void {
  if (!isDense(value)) throw notAnOperand(op, denseKind, value);
  if (value._denseKind.name === denseKind.name) return;
  throw new TypeError(
    `${op}: cannot mix matrices and arrays, got ${describe(value)}; use .${denseKind.name}()`,
  );
}

/** The store of an operand, checked to be of this kind and scalar. `role` follows `op` in an error. */
export function operand(op: string, denseKind: DenseKind, scalar: Scalar, value: unknown, role = ''): Store {
  // Only a proxy, or a wrong operand, has another object for its kind.
  if ((value as Dense | null | undefined)?._denseKind !== denseKind) requireKind(op + role, denseKind, value);
  const store = (value as Dense)._store();
  if (store.scalar !== scalar) throw mixedScalars(op + role, scalar, store.scalar);
  return store;
}

/** The store of an operand for `receiver`, checked to be of the same kind and scalar. */
export function operandFor(op: string, receiver: Dense, value: unknown): Store {
  return operand(op, receiver._denseKind, receiver.scalar, value);
}

/** The store of an operand, checked to be of this kind, and of the scalar and shape of `a`. */
export function sameShapeOperand(op: string, denseKind: DenseKind, a: Shape, value: unknown): Store {
  const b = operand(op, denseKind, a.scalar, value);
  requireSameShape(op, a, b);
  return b;
}

/** The store of a vector as long as the vector `a`. Each may be a row or a column. */
export function vectorOperand(op: string, denseKind: DenseKind, a: Store, value: unknown): Store {
  requireNumeric(op, a);
  const b = operand(op, denseKind, a.scalar, value);
  if ((a.rows !== 1 && a.cols !== 1) || (b.rows !== 1 && b.cols !== 1)) {
    throw new ShapeError(`${op}: needs two vectors, got ${label(a)} and ${label(b)}`);
  }
  if (a.rows * a.cols !== b.rows * b.cols) throw mismatch(op, a, b);
  return b;
}

export function writable(op: string, value: Dense): Store {
  const store = value._store();
  requireWritable(op, store);
  return store;
}

/** A new value of zeros, of the generated class if one is loaded. */
export function zeros(op: string, denseKind: DenseKind, shape: Shape): Dense {
  const generated = lookUp(denseKind.name, shape);
  if (generated) return new generated.Value(0, 0, 0, 0) as Dense;
  checkSizeLimit(op, shape.rows, shape.cols);
  return denseKind.wrap(allocate(shape));
}

/** Where a result goes: `out`, once checked, or else a new value. */
export function destination(op: string, denseKind: DenseKind, shape: Shape, out: unknown): Dense {
  if (out === undefined) return zeros(op, denseKind, shape);
  const store = operand(op, denseKind, shape.scalar, out, ' (out)');
  if (store.rows !== shape.rows || store.cols !== shape.cols) {
    throw new ShapeError(`${op}: the result is ${label(shape)} but out is ${label(store)}`);
  }
  requireWritable(op, store);
  return out as Dense;
}

/** Where the matrix product of `a` and `b` goes, once they are checked to have one. */
export function productDestination(denseKind: DenseKind, a: Shape, b: Shape, out: unknown): Dense {
  requireNumeric('mul', a);
  requireProduct('mul', a, b);
  return destination('mul', denseKind, productShape(a, b), out);
}

/** A result that is a copy of `source`, converted to the scalar of `shape`. */
export function copied(op: string, denseKind: DenseKind, shape: Shape, source: Store, out: unknown): Dense {
  const direct = installed.accelerator?.copied(op, denseKind, shape, source, out);
  if (direct) return direct;
  const result = destination(op, denseKind, shape, out);
  (out === undefined ? copyInto : assignStore)(result._store(), source);
  return result;
}
