import { checkNumber, mismatch, requireSameShape } from '../../core/checks.js';
import { writable } from '../../core/classes/results.js';
import { label } from '../../core/shape.js';
import type { ComplexKind } from '../classes/dense.js';
import { complexOperandFor } from '../classes/results.js';
import { checkFactor } from '../number/complex.js';
import { adjointOf, coefficientOf, fillParts, scratchParts, type Parts } from '../ops/parts.js';
import { multiplyParts } from '../ops/product.js';
import { copyTriangle, denseHermitian, makeDiagonalReal } from '../ops/triangles.js';
import { ComplexStructured } from './structured.js';

/** A Hermitian matrix of which one triangle is stored. */
export class ComplexSelfadjoint extends ComplexStructured {
  declare readonly mode: 'upper' | 'lower';

  constructor(denseKind: ComplexKind, parts: Parts, mode: 'upper' | 'lower') {
    super(denseKind, parts);
    this.mode = mode;
  }

  _parts(): Parts {
    return denseHermitian(this._parent._parts(), this.mode);
  }

  _describe(): string {
    return `a ${label(this)} complex ${this.scalar} self-adjoint view`;
  }

  /** Adds `s u u*` for a real `s`, or `s u v*` and its adjoint. */
  rankUpdate(first: unknown, second?: unknown, third?: unknown): this {
    const op = 'rankUpdate';
    const shape = writable(op, this._parent._re);
    const hasTwo = 'rows' in Object(second) || third !== undefined;
    const u = complexOperandFor(op, this._parent, first);
    const v = hasTwo ? complexOperandFor(op, this._parent, second) : u;
    const given = hasTwo ? third : second;
    const factor = given === undefined ? 1 : (hasTwo ? checkFactor : checkNumber)(op, given);
    if (u.re.rows !== shape.rows) throw mismatch(op, shape, u.re);
    requireSameShape(op, u.re, v.re);

    const [outer, updated] = [scratchParts(shape), this._parts()];
    multiplyParts(outer, u, adjointOf(v));
    fillParts(updated, (i, j) => {
      const sum = coefficientOf(updated, i, j).add(coefficientOf(outer, i, j).mul(factor));
      return hasTwo ? sum.add(coefficientOf(outer, j, i).mul(factor).conjugate()) : sum;
    });
    makeDiagonalReal(updated);
    copyTriangle(this._parent._parts(), updated, this.mode);
    return this;
  }
}
