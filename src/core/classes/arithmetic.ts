import { checkCoefficient, checkFactor, checkFunction } from '../checks.js';
import {
  constantStore,
  copyIfFallible,
  copyIfMisaligned,
  copyInto,
  fillWith,
  select,
} from '../ops/coefficient-wise.js';
import { present } from '../scalar.js';
import { commonShape, type Shape } from '../shape.js';
import type { Store } from '../storage/store.js';
import { allocateScratch } from '../storage/strided.js';
import { whole } from '../storage/windows.js';
import { applyNumber, applyPair, applySingle } from './apply.js';
import { isDense, type Dense, type DenseKind } from './dense.js';
import { Reducing } from './reducing.js';
import { destination, sameShapeOperand } from './results.js';
import { VectorwiseOp } from './vectorwise.js';

/** A result from a user's function, which may throw or read `out`, so `out` is written last. */
function fromCallback(
  op: string,
  receiver: Dense,
  shape: Shape,
  out: unknown,
  valueAt: (i: number, j: number) => unknown,
): Dense {
  const result = destination(op, receiver._denseKind, shape, out);
  const computed = out === undefined ? result._store() : allocateScratch(shape);
  fillWith(computed, (i, j) => checkCoefficient(op, shape.scalar, valueAt(i, j)));
  if (out !== undefined) copyInto(destination(op, receiver._denseKind, shape, out)._store(), computed);
  return result;
}

function branchOf(denseKind: DenseKind, shape: Shape, value: unknown): Store {
  return isDense(value)
    ? sameShapeOperand('select', denseKind, shape, value)
    : constantStore(shape, checkCoefficient('select', shape.scalar, value));
}

/** The arithmetic that matrices and arrays share. */
export abstract class Arithmetic extends Reducing {
  neg(out?: unknown): Dense {
    return applySingle('neg', 'neg', this, out);
  }

  scale(factor: unknown, out?: unknown): Dense {
    return applyNumber('scale', 'mul', this, factor, out);
  }

  addScaled(other: unknown, factor: unknown, out?: unknown): Dense {
    return applyPair(
      'addScaled',
      'addScaled',
      this,
      other,
      out,
      checkFactor('addScaled', this.scalar, factor),
    );
  }

  abstract add(other: unknown, out?: unknown): Dense;
  abstract sub(other: unknown, out?: unknown): Dense;
  abstract mul(other: unknown, out?: unknown): Dense;
  abstract div(other: unknown, out?: unknown): Dense;

  addInPlace(other: unknown): Dense {
    return this.add(other, this);
  }

  subInPlace(other: unknown): Dense {
    return this.sub(other, this);
  }

  mulInPlace(other: unknown): Dense {
    return this.mul(other, this);
  }

  divInPlace(other: unknown): Dense {
    return this.div(other, this);
  }

  scaleInPlace(factor: unknown): Dense {
    return this.scale(factor, this);
  }

  unaryExpr(callback: unknown, out?: unknown): Dense {
    const f = checkFunction('unaryExpr', callback);
    const a = this._store();
    return fromCallback('unaryExpr', this, commonShape(a, a), out, (i, j) =>
      f(present(a.scalar, a.get(i, j))),
    );
  }

  binaryExpr(other: unknown, callback: unknown, out?: unknown): Dense {
    const f = checkFunction('binaryExpr', callback);
    const a = this._store();
    const b = sameShapeOperand('binaryExpr', this._denseKind, a, other);
    return fromCallback('binaryExpr', this, commonShape(a, b), out, (i, j) =>
      f(present(a.scalar, a.get(i, j)), present(a.scalar, b.get(i, j))),
    );
  }

  real(): Dense {
    return this._denseKind.wrap(whole(this._store()));
  }

  imag(): Dense {
    return this._denseKind.wrap(constantStore(this._store(), 0));
  }

  conjugate(out?: unknown): Dense {
    return this.clone(out);
  }

  and(other: unknown, out?: unknown): Dense {
    return applyPair('and', 'and', this, other, out);
  }

  or(other: unknown, out?: unknown): Dense {
    return applyPair('or', 'or', this, other, out);
  }

  not(out?: unknown): Dense {
    return applySingle('not', 'not', this, out);
  }

  select(ifTrue: unknown, ifFalse: unknown, out?: unknown): Dense {
    const mask = this._store();
    if (mask.scalar !== 'bool')
      throw new TypeError(`select: the receiver must be a mask, not ${mask.scalar}`);
    const model = isDense(ifTrue) ? ifTrue : isDense(ifFalse) ? ifFalse : out;
    const wanted = commonShape(mask, mask, isDense(model) ? model.scalar : 'f64');
    const denseKind = this._denseKind;
    const a = branchOf(denseKind, wanted, ifTrue);
    const b = branchOf(denseKind, wanted, ifFalse);
    const result = destination('select', denseKind, commonShape(commonShape(wanted, a), b), out);
    const target = result._store();
    if (out === undefined) select(target, copyIfFallible(mask), copyIfFallible(a), copyIfFallible(b));
    else
      select(
        target,
        copyIfMisaligned(mask, target),
        copyIfMisaligned(a, target),
        copyIfMisaligned(b, target),
      );
    return result;
  }

  colwise(): VectorwiseOp {
    return new VectorwiseOp(this, false);
  }

  rowwise(): VectorwiseOp {
    return new VectorwiseOp(this, true);
  }
}
