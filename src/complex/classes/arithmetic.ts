import { checkFunction, requireSameShape } from '../../core/checks.js';
import { mapPair } from '../../core/ops/coefficient-wise.js';
import { commonShape, type Shape } from '../../core/shape.js';
import { checkComplex, checkFactor } from '../number/complex.js';
import { coefficientOf, copyConjugate, eachPart, fillParts, scratchParts } from '../ops/parts.js';
import { applyFactor } from './apply.js';
import type { ComplexDense } from './dense.js';
import { ComplexReducing } from './reducing.js';
import { coefficientWise, complexCopy, complexOperandFor, sameShapeParts } from './results.js';
import { ComplexVectorwiseOp } from './vectorwise.js';

/** A result from a user's function, which may throw or read `out`, so `out` is written last. */
function resultOfCallback(
  op: string,
  receiver: ComplexDense,
  shape: Shape,
  out: unknown,
  valueAt: (i: number, j: number) => unknown,
): ComplexDense {
  const computed = scratchParts(shape);
  fillParts(computed, (i, j) => checkComplex(op, valueAt(i, j)));
  return complexCopy(op, receiver._denseKind, shape, computed, out);
}

/** The arithmetic that complex matrices and arrays share. */
export abstract class ComplexArithmetic extends ComplexReducing {
  neg(out?: unknown): ComplexDense {
    return applyFactor('neg', 'mul', this, -1, out);
  }

  conjugate(out?: unknown): ComplexDense {
    const a = this._parts();
    return coefficientWise('conjugate', this._denseKind, a.re, out, [a], copyConjugate);
  }

  scale(factor: unknown, out?: unknown): ComplexDense {
    return applyFactor('scale', 'mul', this, factor, out);
  }

  addScaled(other: unknown, given: unknown, out?: unknown): ComplexDense {
    const [left, right] = [this._parts(), complexOperandFor('addScaled', this, other)];
    const factor = checkFactor('addScaled', given);
    requireSameShape('addScaled', left.re, right.re);
    const shape = commonShape(left.re, right.re);
    return coefficientWise('addScaled', this._denseKind, shape, out, [left, right], (target, a, b) => {
      if (typeof factor === 'number')
        eachPart((part) => mapPair('addScaled', target[part], a[part], b[part], factor));
      else fillParts(target, (i, j) => coefficientOf(a, i, j).add(coefficientOf(b, i, j).mul(factor)));
    });
  }

  conjugateInPlace(): ComplexDense {
    return this.conjugate(this);
  }

  unaryExpr(callback: unknown, out?: unknown): ComplexDense {
    const [f, a] = [checkFunction('unaryExpr', callback), this._parts()];
    return resultOfCallback('unaryExpr', this, a.re, out, (i, j) => f(coefficientOf(a, i, j)));
  }

  binaryExpr(other: unknown, callback: unknown, out?: unknown): ComplexDense {
    const f = checkFunction('binaryExpr', callback);
    const [a, b] = sameShapeParts('binaryExpr', this, other);
    return resultOfCallback('binaryExpr', this, commonShape(a.re, b.re), out, (i, j) =>
      f(coefficientOf(a, i, j), coefficientOf(b, i, j)),
    );
  }

  colwise(): ComplexVectorwiseOp {
    return new ComplexVectorwiseOp(this, false);
  }

  rowwise(): ComplexVectorwiseOp {
    return new ComplexVectorwiseOp(this, true);
  }
}
