import { checkChoice, refuseAxis, requireFloat, requireSquare, requireVector } from '../checks.js';
import { NumericalError, ShapeError } from '../errors.js';
import { copyDoubles, copyIfFallible, copyIfMisaligned, storeDoubles } from '../ops/coefficient-wise.js';
import { normalizeInto } from '../ops/norms.js';
import { multiply, multiplyApart } from '../ops/product.js';
import { dot, fold } from '../ops/reductions.js';
import { numeric } from '../ops/summaries.js';
import { crossColumns, crossTerm, unitOrthogonalInto } from '../ops/vectors.js';
import { defaultPrecision } from '../scalar.js';
import { FIXED, isRow, label, shapeOf, transposedFixedness } from '../shape.js';
import { determinant } from '../square/determinant.js';
import { invert } from '../square/inverse.js';
import { asColumn, diagonalOf } from '../storage/windows.js';
import { Diagonal } from '../structured/diagonal.js';
import { Selfadjoint } from '../structured/selfadjoint.js';
import { Structured } from '../structured/structured.js';
import { TRIANGULAR_MODES } from '../structured/triangle.js';
import { Triangular } from '../structured/triangular.js';
import { applyEither, applyNumber, applyPair, applySingle } from './apply.js';
import { isDense, type Dense } from './dense.js';
import { Geometric } from './geometric.js';
import { destination, operand, productDestination, vectorOperand } from './results.js';
import { VectorwiseOp } from './vectorwise.js';

/** `colwise()` of a column, or `rowwise()` of a row: either way, the one line is the whole vector. */
function asLine(op: string, vector: Dense): VectorwiseOp {
  const a = vector._store();
  requireVector(op, a);
  return new VectorwiseOp(vector, isRow(a));
}

/** The inverse, or the reason that there is none. */
function inverted(op: string, receiver: Dense, out: unknown, cautious: boolean): Dense | string {
  const a = receiver._store();
  requireFloat(op, a);
  requireSquare(op, a);
  const result = destination(op, receiver._denseKind, a, out);
  const inverse = invert(a, cautious);
  if (typeof inverse === 'string') return inverse;
  storeDoubles(result._store(), inverse);
  return result;
}

/** What only matrices have: linear algebra, and coefficient-wise operations under `cwise` names. */
export abstract class MatrixMethods extends Geometric {
  add(other: unknown, out?: unknown): Dense {
    return applyPair('add', 'add', this, other, out);
  }

  sub(other: unknown, out?: unknown): Dense {
    return applyPair('sub', 'sub', this, other, out);
  }

  div(divisor: unknown, out?: unknown): Dense {
    return applyNumber('div', 'div', this, divisor, out);
  }

  mul(other: unknown, out?: unknown): Dense {
    if (!isDense(other) && other instanceof Structured) return other._mulAfter(this, out);
    if (typeof other === 'number') throw new TypeError('mul: expected a matrix, got a number; use scale');
    const denseKind = this._denseKind;
    const a = numeric('mul', this._store());
    const b = operand('mul', denseKind, a.scalar, other);
    const result = productDestination(denseKind, a, b, out);
    if (out === undefined) multiplyApart(result._store(), copyIfFallible(a), copyIfFallible(b));
    else multiply(result._store(), a, b);
    return result;
  }

  adjoint(out?: unknown): Dense {
    return this.transpose(out);
  }

  adjointInPlace(): this {
    return this.transposeInPlace();
  }

  dot(other: unknown): number {
    const a = this._store();
    const b = vectorOperand('dot', this._denseKind, a, other);
    return dot(asColumn(a), asColumn(b));
  }

  cross(other: unknown, out?: unknown): Dense | number {
    const a = this._store();
    const b = vectorOperand('cross', this._denseKind, a, other);
    const size = a.rows * a.cols;
    if (size === 2 && out === undefined) return crossTerm(a.scalar, copyDoubles(a), 0, copyDoubles(b), 0, 1);
    if (size !== 3) {
      throw new ShapeError(`cross: needs vectors of 3, or of 2 and no out, got ${label(a)} and ${label(b)}`);
    }
    const fixed = a.traits | (isRow(a) === isRow(b) ? b.traits : transposedFixedness(b.traits));
    const result = destination(
      'cross',
      this._denseKind,
      shapeOf(a.scalar, a.rows, a.cols, fixed & FIXED),
      out,
    );
    crossColumns(result._store(), a, b);
    return result;
  }

  normalized(out?: unknown): Dense {
    const a = this._store();
    requireFloat('normalized', a);
    const result = destination('normalized', this._denseKind, a, out);
    const target = result._store();
    normalizeInto(target, copyIfMisaligned(a, target));
    return result;
  }

  normalize(): Dense {
    return this.normalized(this);
  }

  homogeneous(out?: unknown): Dense {
    return asLine('homogeneous', this).homogeneous(out);
  }

  hnormalized(out?: unknown): Dense {
    return asLine('hnormalized', this).hnormalized(out);
  }

  unitOrthogonal(out?: unknown): Dense {
    const a = this._store();
    requireFloat('unitOrthogonal', a);
    requireVector('unitOrthogonal', a);
    if (a.rows * a.cols < 2)
      throw new ShapeError(`unitOrthogonal: nothing is orthogonal to a ${label(a)} vector`);
    const result = destination('unitOrthogonal', this._denseKind, a, out);
    unitOrthogonalInto(asColumn(result._store()), asColumn(a), defaultPrecision(a.scalar));
    return result;
  }

  trace(axis?: never): number {
    refuseAxis('trace', axis);
    const a = numeric('trace', this._store());
    requireSquare('trace', a);
    return fold('sum', diagonalOf(a));
  }

  determinant(): number {
    const a = numeric('determinant', this._store());
    requireSquare('determinant', a);
    return determinant(a);
  }

  inverse(out?: unknown): Dense {
    const result = inverted('inverse', this, out, false);
    if (typeof result === 'string') throw new NumericalError(`inverse: the ${label(this)} matrix ${result}`);
    return result;
  }

  tryInverse(out?: unknown): Dense | undefined {
    const result = inverted('tryInverse', this, out, true);
    return typeof result === 'string' ? undefined : result;
  }

  cwiseProduct(other: unknown, out?: unknown): Dense {
    return applyPair('cwiseProduct', 'mul', this, other, out);
  }

  cwiseQuotient(other: unknown, out?: unknown): Dense {
    return applyPair('cwiseQuotient', 'div', this, other, out);
  }

  cwiseMin(other: unknown, out?: unknown): Dense {
    return applyEither('cwiseMin', 'min', this, other, out);
  }

  cwiseMax(other: unknown, out?: unknown): Dense {
    return applyEither('cwiseMax', 'max', this, other, out);
  }

  cwiseEqual(other: unknown, out?: unknown): Dense {
    return applyEither('cwiseEqual', 'eq', this, other, out);
  }

  cwiseNotEqual(other: unknown, out?: unknown): Dense {
    return applyEither('cwiseNotEqual', 'ne', this, other, out);
  }

  cwiseAbs(out?: unknown): Dense {
    return applySingle('cwiseAbs', 'abs', this, out);
  }

  cwiseAbs2(out?: unknown): Dense {
    return applySingle('cwiseAbs2', 'square', this, out);
  }

  cwiseSqrt(out?: unknown): Dense {
    return applySingle('cwiseSqrt', 'sqrt', this, out);
  }

  cwiseInverse(out?: unknown): Dense {
    return applySingle('cwiseInverse', 'inverse', this, out);
  }

  asDiagonal(): Diagonal {
    return new Diagonal(this);
  }

  triangularView(mode: unknown): Triangular {
    const checked = checkChoice('triangularView', TRIANGULAR_MODES, mode);
    return new Triangular(this._denseKind, this._store(), checked);
  }

  selfadjointView(side: unknown): Selfadjoint {
    const a = this._store();
    requireSquare('selfadjointView', a);
    return new Selfadjoint(
      this._denseKind,
      a,
      checkChoice('selfadjointView', ['upper', 'lower'] as const, side),
    );
  }
}
