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
import { assignStore, copyInto } from '../ops/coefficient-wise.js';
import type { Scalar } from '../scalar.js';
import { label, productShape, type Shape } from '../shape.js';
import type { Store } from '../storage/store.js';
import { allocate } from '../storage/strided.js';
import { asColumn } from '../storage/windows.js';
import { Dense, type DenseKind } from './dense.js';
import { lookUp } from './registry.js';

/** Whether it is a complex matrix, array or view, told without importing their classes. */
export function isComplex(value: unknown): boolean {
  return typeof value === 'object' && value !== null && '_parts' in value;
}

export function notAnOperand(op: string, { name }: DenseKind, value: unknown): TypeError {
  const article = isComplex(value) ? 'a real' : name === 'array' ? 'an' : 'a';
  return wrongType(op, `${article} ${name}`, value);
}

/** The store of an operand, checked to be of this kind and scalar. */
export function operand(op: string, denseKind: DenseKind, scalar: Scalar, value: unknown): Store {
  if (!(value instanceof Dense)) throw notAnOperand(op, denseKind, value);
  if (value._denseKind.name !== denseKind.name) {
    throw new TypeError(
      `${op}: cannot mix matrices and arrays, got ${describe(value)}; use .${denseKind.name}()`,
    );
  }
  const store = value._store();
  if (store.scalar !== scalar) throw mixedScalars(op, scalar, store.scalar);
  return store;
}

/** The store of an operand for `receiver`, checked to be of the same kind and scalar. */
export function operandFor(op: string, receiver: Dense, value: unknown): Store {
  return operand(op, receiver._denseKind, receiver.scalar, value);
}

/** The stores of the receiver and of an operand of the same kind, scalar and shape. */
export function sameShapePair(op: string, receiver: Dense, other: unknown): [Store, Store] {
  const [a, b] = [receiver._store(), operandFor(op, receiver, other)];
  requireSameShape(op, a, b);
  return [a, b];
}

/** The stores of two vectors of one length, each a row or a column. */
export function vectorPair(op: string, receiver: Dense, other: unknown): [Store, Store] {
  const a = receiver._store();
  requireNumeric(op, a);
  const b = operandFor(op, receiver, other);
  const [left, right] = [asColumn(a), asColumn(b)];
  if (left.cols !== 1 || right.cols !== 1) {
    throw new ShapeError(`${op}: needs two vectors, got ${label(a)} and ${label(b)}`);
  }
  if (left.rows !== right.rows) throw mismatch(op, a, b);
  return [a, b];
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
  const store = operand(`${op} (out)`, denseKind, shape.scalar, out);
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
  const result = destination(op, denseKind, shape, out);
  (out === undefined ? copyInto : assignStore)(result._store(), source);
  return result;
}
