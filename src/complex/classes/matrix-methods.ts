import { checkChoice, refuseAxis, requireSquare } from '../../core/checks.js';
import type { Dense } from '../../core/classes/dense.js';
import { vectorOperand } from '../../core/classes/results.js';
import { NumericalError } from '../../core/errors.js';
import { normalizeInto } from '../../core/ops/norms.js';
import { dot } from '../../core/ops/reductions.js';
import { label, transposedShape } from '../../core/shape.js';
import { asColumn, diagonalOf } from '../../core/storage/windows.js';
import { TRIANGULAR_MODES } from '../../core/structured/triangle.js';
import type { Complex } from '../number/complex.js';
import { complexDeterminant } from '../ops/elimination.js';
import { complexInverse } from '../ops/inverse.js';
import { copyConjugate, partsBy, stacked, transposedParts, unstacked, type Parts } from '../ops/parts.js';
import { conjugatedDot, sumOf } from '../ops/reductions.js';
import { ComplexDiagonal } from '../structured/diagonal.js';
import { ComplexSelfadjoint } from '../structured/selfadjoint.js';
import { ComplexStructured } from '../structured/structured.js';
import { ComplexTriangular } from '../structured/triangular.js';
import { applyComplexPair, applyFactor, applyMeasure, applyUnary } from './apply.js';
import { ComplexArithmetic } from './arithmetic.js';
import type { ComplexDense } from './dense.js';
import {
  coefficientWise,
  complexCopy,
  complexDestination,
  complexOperandFor,
  complexProduct,
} from './results.js';

function squareParts(op: string, matrix: ComplexDense): Parts {
  const a = matrix._parts();
  requireSquare(op, a.re);
  return a;
}

/** The inverse, or the reason that there is none. */
function invertedOrWhyNot(
  op: string,
  matrix: ComplexDense,
  out: unknown,
  cautious: boolean,
): ComplexDense | string {
  const a = squareParts(op, matrix);
  const result = complexDestination(op, matrix._denseKind, a.re, out);
  const inverse = complexInverse(a, cautious);
  return typeof inverse === 'string' ? inverse : complexCopy(op, matrix._denseKind, a.re, inverse, result);
}

/** What only complex matrices have: linear algebra, and coefficient-wise operations under `cwise` names. */
export abstract class ComplexMatrixMethods extends ComplexArithmetic {
  add(other: unknown, out?: unknown): ComplexDense {
    return applyComplexPair('add', 'add', this, other, out);
  }

  sub(other: unknown, out?: unknown): ComplexDense {
    return applyComplexPair('sub', 'sub', this, other, out);
  }

  div(divisor: unknown, out?: unknown): ComplexDense {
    return applyFactor('div', 'div', this, divisor, out);
  }

  mul(other: unknown, out?: unknown): ComplexDense {
    if (other instanceof ComplexStructured) return other._mulAfter(this, out);
    if (typeof other === 'number' || 'im' in Object(other)) {
      throw new TypeError('mul: expected a complex matrix, got a number; use scale');
    }
    return complexProduct(this._denseKind, this._parts(), complexOperandFor('mul', this, other), out);
  }

  adjoint(out?: unknown): ComplexDense {
    const a = this._parts();
    return coefficientWise(
      'adjoint',
      this._denseKind,
      transposedShape(a.re),
      out,
      [transposedParts(a)],
      copyConjugate,
    );
  }

  adjointInPlace(): ComplexDense {
    return this.transposeInPlace().conjugateInPlace();
  }

  dot(other: unknown): Complex {
    const [a, b] = [this._parts(), complexOperandFor('dot', this, other)];
    vectorOperand('dot', this._re._denseKind, this._re._store(), (other as ComplexDense)._re);
    const [left, right] = [a, b].map((vector) => partsBy((part) => asColumn(vector[part])));
    return conjugatedDot(left, right, dot);
  }

  normalized(out?: unknown): ComplexDense {
    const a = this._parts();
    const both = stacked(a);
    normalizeInto(both, both);
    return complexCopy('normalized', this._denseKind, a.re, unstacked(both), out);
  }

  normalize(): ComplexDense {
    return this.normalized(this);
  }

  trace(axis?: never): Complex {
    refuseAxis('trace', axis);
    const a = squareParts('trace', this);
    return sumOf(partsBy((part) => diagonalOf(a[part])));
  }

  determinant(): Complex {
    return complexDeterminant(squareParts('determinant', this));
  }

  inverse(out?: unknown): ComplexDense {
    const result = invertedOrWhyNot('inverse', this, out, false);
    if (typeof result === 'string') throw new NumericalError(`inverse: the ${label(this)} matrix ${result}`);
    return result;
  }

  tryInverse(out?: unknown): ComplexDense | undefined {
    const result = invertedOrWhyNot('tryInverse', this, out, true);
    return typeof result === 'string' ? undefined : result;
  }

  asDiagonal(): ComplexDiagonal {
    return new ComplexDiagonal(this);
  }

  triangularView(mode: unknown): ComplexTriangular {
    return new ComplexTriangular(
      this._denseKind,
      this._parts(),
      checkChoice('triangularView', TRIANGULAR_MODES, mode),
    );
  }

  selfadjointView(side: unknown): ComplexSelfadjoint {
    const op = 'selfadjointView';
    return new ComplexSelfadjoint(
      this._denseKind,
      squareParts(op, this),
      checkChoice(op, ['upper', 'lower'] as const, side),
    );
  }

  cwiseProduct(other: unknown, out?: unknown): ComplexDense {
    return applyComplexPair('cwiseProduct', 'mul', this, other, out);
  }

  cwiseQuotient(other: unknown, out?: unknown): ComplexDense {
    return applyComplexPair('cwiseQuotient', 'div', this, other, out);
  }

  cwiseAbs(out?: unknown): Dense {
    return applyMeasure('cwiseAbs', 'abs', this, out);
  }

  cwiseAbs2(out?: unknown): Dense {
    return applyMeasure('cwiseAbs2', 'abs2', this, out);
  }

  cwiseSqrt(out?: unknown): ComplexDense {
    return applyUnary('cwiseSqrt', this, out, (z) => z.sqrt());
  }

  cwiseInverse(out?: unknown): ComplexDense {
    return applyUnary('cwiseInverse', this, out, (z) => z.inverse());
  }
}
