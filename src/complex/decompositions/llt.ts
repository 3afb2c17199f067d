import { checkNumber, mismatch } from '../../core/checks.js';
import { toDoubles } from '../../core/ops/coefficient-wise.js';
import { diagonalOf } from '../../core/storage/windows.js';
import { doubtfulShare, hasShrunk, hasSmallRoot } from '../../linalg/algorithms/near-singular.js';
import type { Info } from '../../linalg/state.js';
import type { ComplexDense } from '../classes/dense.js';
import { Complex } from '../number/complex.js';
import { addColumn, timesAdjoint, workingCopy, workingZeros, type ComplexBlock } from '../ops/blocks.js';
import {
  adjointOf,
  blockOfParts,
  coefficientOf,
  copyConjugate,
  copyParts,
  divideParts,
  isFiniteParts,
  setCoefficient,
  transposedParts,
  type Parts,
} from '../ops/parts.js';
import { subtractProductOfParts } from '../ops/product.js';
import { denseTriangle, substitute } from '../ops/triangles.js';
import { ComplexDecomposition } from './decomposition.js';

/** Overwrites the lower triangle of `a` with L, and says whether `a` was positive definite. */
function factorLower(a: ComplexBlock): boolean {
  const n = a.re.rows;
  if (n === 1) setCoefficient(a, 0, 0, new Complex(Math.sqrt(a.re.get(0, 0))));
  if (n <= 1) return n === 0 || a.re.get(0, 0) > 0;
  const [half, rest] = [n >> 1, n - (n >> 1)];
  const [first, below, second] = [
    blockOfParts(a, 0, 0, half, half),
    blockOfParts(a, half, 0, rest, half),
    blockOfParts(a, half, half, rest, rest),
  ];
  if (!factorLower(first)) return false;
  // The unread block above the diagonal makes room for the adjoint of the one below.
  const above = blockOfParts(a, 0, half, half, rest);
  copyConjugate(above, transposedParts(below));
  substitute(first, above, true, false);
  copyConjugate(below, transposedParts(above));
  subtractProductOfParts(second, below, above);
  return factorLower(second);
}

/** Turns `l` into the factor of the matrix plus `weight v v*`, by one rotation a column. Overwrites `v`. */
function updateLower(l: ComplexBlock, v: ComplexBlock, weight: number): boolean {
  const n = l.re.rows;
  const previous = workingZeros(n, 1);
  const below = (a: Parts, k: number, col: number): Parts => blockOfParts(a, k + 1, col, n - k - 1, 1);
  for (let k = 0; k < n; k++) {
    const pivot = l.re.get(k, k);
    const ratio = coefficientOf(v, k, 0).div(pivot);
    const size = ratio.abs() * Math.sqrt(Math.abs(weight));
    const growth = weight < 0 ? Math.sqrt((1 - size) * (1 + size)) : Math.hypot(1, size);
    if (!(growth > 0)) return false;
    l.re.set(k, k, pivot * growth);
    copyParts(previous, blockOfParts(l, 0, k, n, 1));
    addColumn(l, k, v, 0, k + 1, ratio.conjugate().mul(weight));
    addColumn(v, 0, previous, 0, k + 1, ratio.neg());
    for (const column of [below(l, k, k), below(v, k, 0)]) divideParts(column, new Complex(growth));
  }
  return true;
}

export class ComplexLltImpl extends ComplexDecomposition {
  protected override issue(): string {
    return 'the matrix is not positive definite';
  }

  protected factor(a: ComplexBlock): Info {
    if (!factorLower(a)) return 'numericalIssue';
    copyParts(a, denseTriangle(a, 'lower'));
    return 'success';
  }

  protected override isDoubtful(l: Parts, input: Parts): boolean {
    return hasSmallRoot(doubtfulShare(this.scalar), l.re, input.re);
  }

  solve(b: unknown, out?: unknown): ComplexDense {
    return this.solveBy(b, out, (x) => {
      substitute(workingCopy(this.factors), x, true, false);
      substitute(workingCopy(adjointOf(this.factors)), x, false, false);
      return x;
    });
  }

  matrixL(out?: unknown): ComplexDense {
    return this.produce('matrixL', this.fixed, out, () => this.factors);
  }

  matrixU(out?: unknown): ComplexDense {
    return this.produce('matrixU', this.fixed, out, () => adjointOf(this.factors));
  }

  reconstructedMatrix(out?: unknown): ComplexDense {
    return this.produce('reconstructedMatrix', this.fixed, out, () =>
      timesAdjoint(this.factors, this.factors),
    );
  }

  rankUpdate(vector: unknown, factor: unknown = 1): this {
    const op = `${this.name}.rankUpdate`;
    const [given, weight] = [this.operand(op, vector), checkNumber(op, factor)];
    if (given.re.rows !== this.rows || given.re.cols !== 1) throw mismatch(op, this.shape(), given.re);
    this.requireSuccess('rankUpdate');
    this.refactor(this.factors, (l) => {
      const v = workingCopy(given);
      if (!isFiniteParts(v) || !Number.isFinite(weight)) return 'invalidInput';
      const before = toDoubles(diagonalOf(l.re));
      if (!updateLower(l, v, weight)) return 'numericalIssue';
      if (this.moduli || hasShrunk(l.re, before)) this.keepModuli(l, timesAdjoint(l, l));
      return 'success';
    });
    return this;
  }
}
