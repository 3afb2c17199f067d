import {
  checkArgumentCount,
  checkCoefficient,
  checkCount,
  checkScalar,
  checkSizeLimit,
  requireWritable,
  wrongType,
} from '../checks.js';
import { ShapeError } from '../errors.js';
import { assignStore, copyInto, fillConstant, fillWith, snapshot } from '../ops/coefficient-wise.js';
import { fillIdentity, fillLinSpaced, fillRandom, fillUnit } from '../ops/patterns.js';
import {
  FIXED_COLS,
  FIXED_ROWS,
  isRow,
  label,
  LAYOUT,
  NoChange,
  OWNER,
  ROW_MAJOR,
  shapeOf,
  transposedShape,
  type Shape,
} from '../shape.js';
import type { Store } from '../storage/store.js';
import { allocateScratch, allocateTyped, type StridedStore } from '../storage/strided.js';
import { blockOf, reversed, transposed } from '../storage/windows.js';
import { reshapedTo } from '../views/blocks.js';
import { Access } from './access.js';
import { Dense } from './dense.js';
import { copied, operandFor, sameShapeOperand, writable } from './results.js';

type Size = Pick<Shape, 'rows' | 'cols'>;

/** Empty storage for `a` at another size, or `undefined` where the size is the same. */
function reallocated(op: string, a: Store, size: Size): Store | undefined {
  const { rows, cols } = size;
  if (rows === a.rows && cols === a.cols) return undefined;
  const isFixed = (a.traits & FIXED_ROWS && rows !== a.rows) || (a.traits & FIXED_COLS && cols !== a.cols);
  if (isFixed || !(a.traits & OWNER)) {
    const cause = isFixed ? 'a fixed dimension' : 'a view or a map';
    throw new ShapeError(
      `${op}: cannot make ${label(a)} into ${label(size)}, since ${cause} cannot be resized`,
    );
  }
  checkSizeLimit(op, rows, cols);
  return allocateTyped(shapeOf(a.scalar, rows, cols, a.traits));
}

function moveTo(owner: Dense, store: Store): void {
  (owner._store() as StridedStore).memory.revoked = true;
  owner._holdStore(store);
}

function requestedSize(op: string, a: Store, rows: unknown, cols: unknown): Size {
  const isVector = (a.traits & FIXED_COLS && a.cols === 1) || (a.traits & FIXED_ROWS && a.rows === 1);
  if (cols === undefined && isVector) {
    const size = checkCount(op, 'the size', rows);
    return isRow(a) ? { rows: 1, cols: size } : { rows: size, cols: 1 };
  }
  return {
    rows: rows === NoChange ? a.rows : checkCount(op, 'rows', rows),
    cols: cols === NoChange ? a.cols : checkCount(op, 'cols', cols),
  };
}

function resizeTo(op: string, owner: Dense, size: Size, isConservative: boolean): void {
  const a = writable(op, owner);
  const next = reallocated(op, a, size);
  if (!next) return;
  if (isConservative) {
    const [rows, cols] = [Math.min(a.rows, next.rows), Math.min(a.cols, next.cols)];
    copyInto(blockOf(next, 0, 0, rows, cols), blockOf(a, 0, 0, rows, cols));
  } else if (a.rows * a.cols === next.rows * next.cols) {
    // Eigen keeps the coefficients, in storage order, where their number does not change.
    const inOrder = (store: Store): Store => (store.traits & ROW_MAJOR ? transposed(store) : store);
    const target = inOrder(next);
    copyInto(target, reshapedTo(inOrder(a), target.rows, target.cols, 0));
  }
  moveTo(owner, next);
}

function assignResizing(op: string, receiver: Dense, source: Store): void {
  const a = writable(op, receiver);
  const next = reallocated(op, a, source);
  if (!next) return assignStore(a, source);
  copyInto(next, source);
  moveTo(receiver, next);
}

/** The receiver's store for a `set…` method. Extra arguments are refused: in Eigen they would be new sizes. */
function toFill(op: string, receiver: Dense, args: ArrayLike<unknown>, count: number): Store {
  checkArgumentCount(op, args, count);
  return writable(op, receiver);
}

/** Copies, fills and changes of size. */
export abstract class Copying extends Access {
  clone(out?: unknown): Dense {
    const a = this._store();
    return copied('clone', this._denseKind, a, a, out);
  }

  /** In place of a new result, one with the fixed dimensions and the storage order in `traits`. */
  _asOwnerView(traits: number): Dense {
    const a = this._store();
    return copied('clone', this._denseKind, shapeOf(a.scalar, a.rows, a.cols, traits), a, undefined);
  }

  cast(scalar: unknown, out?: unknown): Dense {
    const a = this._store();
    return copied(
      'cast',
      this._denseKind,
      shapeOf(checkScalar('cast', scalar), a.rows, a.cols, a.traits & LAYOUT),
      a,
      out,
    );
  }

  transpose(out?: unknown): Dense {
    const a = this._store();
    return copied('transpose', this._denseKind, transposedShape(a), transposed(a), out);
  }

  assign(other: unknown): this {
    assignResizing('assign', this, operandFor('assign', this, other));
    return this;
  }

  transposeInPlace(): this {
    assignResizing('transposeInPlace', this, transposed(this._store()));
    return this;
  }

  reverseInPlace(): this {
    assignResizing('reverseInPlace', this, reversed(this._store(), true, true));
    return this;
  }

  swap(other: unknown): this {
    const a = writable('swap', this);
    const b = sameShapeOperand('swap', this._denseKind, a, other);
    requireWritable('swap', b);
    const held = snapshot(a);
    assignStore(a, b);
    copyInto(b, held);
    return this;
  }

  resize(rows: unknown, cols?: unknown): this {
    resizeTo('resize', this, requestedSize('resize', this._store(), rows, cols), false);
    return this;
  }

  conservativeResize(rows: unknown, cols?: unknown): this {
    resizeTo(
      'conservativeResize',
      this,
      requestedSize('conservativeResize', this._store(), rows, cols),
      true,
    );
    return this;
  }

  resizeLike(other: unknown): this {
    if (!(other instanceof Dense)) throw wrongType('resizeLike', 'a matrix or an array', other);
    resizeTo('resizeLike', this, other, false);
    return this;
  }

  set(...values: unknown[]): this {
    const a = writable('set', this);
    if (values.length !== a.rows * a.cols) {
      throw new ShapeError(`set: ${label(a)} takes ${this.size} values, got ${values.length}`);
    }
    for (const value of values) checkCoefficient('set', a.scalar, value);
    fillWith(a, (i, j) => +(values[i * a.cols + j] as number));
    return this;
  }

  setZero(...none: unknown[]): this {
    fillConstant(toFill('setZero', this, none, 0), 0);
    return this;
  }

  setOnes(...none: unknown[]): this {
    fillConstant(toFill('setOnes', this, none, 0), 1);
    return this;
  }

  setConstant(...args: unknown[]): this {
    fillConstant(toFill('setConstant', this, args, 1), checkCoefficient('setConstant', this.scalar, args[0]));
    return this;
  }

  setIdentity(...none: unknown[]): this {
    fillIdentity(toFill('setIdentity', this, none, 0));
    return this;
  }

  setRandom(...args: unknown[]): this {
    const drawn = allocateScratch(toFill('setRandom', this, args, 1));
    fillRandom('setRandom', drawn, args[0]);
    copyInto(this._store(), drawn);
    return this;
  }

  setLinSpaced(...args: unknown[]): this {
    fillLinSpaced('setLinSpaced', toFill('setLinSpaced', this, args, 2), args[0], args[1]);
    return this;
  }

  setUnit(...args: unknown[]): this {
    fillUnit('setUnit', toFill('setUnit', this, args, 1), args[0]);
    return this;
  }

  setUnitX(): this {
    return this.setUnit(0);
  }

  setUnitY(): this {
    return this.setUnit(1);
  }

  setUnitZ(): this {
    return this.setUnit(2);
  }

  setUnitW(): this {
    return this.setUnit(3);
  }
}
