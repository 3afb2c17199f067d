import { requireSameShape, requireSquare } from '../../core/checks.js';
import { writable } from '../../core/classes/results.js';
import { NumericalError, ShapeError } from '../../core/errors.js';
import { withScratch } from '../../core/fast/scratch.js';
import { FIXED, FIXED_ROWS, label, shapeOf, transposedShape } from '../../core/shape.js';
import { ComputedStore } from '../../core/storage/computed.js';
import type { Store } from '../../core/storage/store.js';
import { transposedMode, triangleOf, type TriangularMode } from '../../core/structured/triangle.js';
import type { ComplexDense, ComplexKind } from '../classes/dense.js';
import { complexCopy, complexOperandFor } from '../classes/results.js';
import { workingCopy } from '../ops/blocks.js';
import { copyParts, isFiniteParts, scratchParts, transposedParts, type Parts } from '../ops/parts.js';
import { copyTriangle, denseTriangle, hasZeroOnDiagonal, substitute } from '../ops/triangles.js';
import { ComplexStructured } from './structured.js';

/** A view that reads and writes the negatives of the coefficients. */
function negatedView(a: Store): Store {
  return new ComputedStore(
    a,
    [a],
    (i, j) => -a.get(i, j),
    (i, j, value) => a.set(i, j, -value),
  );
}

function solved(op: string, triangle: Parts, isLower: boolean, b: Parts): Parts {
  if (hasZeroOnDiagonal(triangle)) {
    throw new NumericalError(`${op}: the ${label(triangle.re)} triangle has a zero on its diagonal`);
  }
  const rounded = scratchParts(b.re);
  withScratch(() => {
    const x = workingCopy(b);
    substitute(workingCopy(triangle), x, isLower, false);
    copyParts(rounded, x);
  });
  if (!isFiniteParts(rounded)) throw new NumericalError(`${op}: the solution is not finite`);
  return rounded;
}

/** One triangle of a complex matrix, with zeros in place of the other. */
export class ComplexTriangular extends ComplexStructured {
  declare readonly mode: TriangularMode;

  constructor(denseKind: ComplexKind, parts: Parts, mode: TriangularMode) {
    super(denseKind, parts);
    this.mode = mode;
  }

  _parts(): Parts {
    return denseTriangle(this._parent._parts(), this.mode);
  }

  _describe(): string {
    return `a ${label(this)} complex ${this.scalar} triangular view`;
  }

  assign(other: unknown): this {
    const isView = other instanceof ComplexTriangular;
    const given = complexOperandFor('assign', this._parent, isView ? other._parent : other);
    requireSameShape('assign', writable('assign', this._parent._re), given.re);
    const source = isView ? other._parts() : denseTriangle(given, this.mode);
    copyTriangle(this._parent._parts(), source, this.mode);
    return this;
  }

  transpose(): ComplexTriangular {
    return new ComplexTriangular(
      this._denseKind,
      transposedParts(this._parent._parts()),
      transposedMode(this.mode),
    );
  }

  adjoint(): ComplexTriangular {
    const { re, im } = transposedParts(this._parent._parts());
    return new ComplexTriangular(this._denseKind, { re, im: negatedView(im) }, transposedMode(this.mode));
  }

  /** Solves from the left; from the right is the same for both sides transposed. */
  private _solve(op: string, other: unknown, out: unknown, onTheRight: boolean): ComplexDense {
    const turned = (a: Parts): Parts => (onTheRight ? transposedParts(a) : a);
    const given = complexOperandFor(op, this._parent, other);
    const [triangle, b] = [turned(this._parts()), turned(given)];
    requireSquare(op, this._parent._parts().re);
    const { scalar, rows, cols, traits } = b.re;
    if (rows !== this.rows)
      throw new ShapeError(`${op}: cannot solve ${label(this)} against ${label(given.re)}`);
    const shape = shapeOf(scalar, rows, cols, (traits & FIXED) | (triangle.re.traits & FIXED_ROWS));
    const x = solved(op, triangle, triangleOf(triangle.re, this.mode).isLower !== onTheRight, b);
    return complexCopy(op, this._denseKind, onTheRight ? transposedShape(shape) : shape, turned(x), out);
  }

  solve(other: unknown, out?: unknown): ComplexDense {
    return this._solve('solve', other, out, false);
  }

  solveInPlace(other: unknown): ComplexDense {
    return this._solve('solveInPlace', other, other, false);
  }

  solveOnTheRight(other: unknown, out?: unknown): ComplexDense {
    return this._solve('solveOnTheRight', other, out, true);
  }
}
