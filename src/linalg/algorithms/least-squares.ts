import { subtractProduct } from '../../core/fast/product.js';
import { placeIn, scratchCopy, scratchZeros, withScratch, type Block } from '../../core/fast/scratch.js';
import { solveTriangular } from '../../core/fast/substitution.js';
import { fillConstant, mapPair } from '../../core/ops/coefficient-wise.js';
import { fold, foldColumns } from '../../core/ops/reductions.js';
import type { Store } from '../../core/storage/store.js';
import { blockOf, transposed } from '../../core/storage/windows.js';
import { densified, triangleOf } from '../../core/structured/triangle.js';
import { normalizeScale } from './blocks.js';
import { CompensatedSum } from './compensated-sum.js';
import { cornerOf } from './copies.js';
import { factorQr } from './qr.js';
import { applyReflectors } from './reflectors.js';

/** The cap on corrections to one solution. One is usual. */
const MOST_REFINEMENTS = 10;

/** After a correction this small beside each unknown, the next would be about its square. */
const CONVERGED = 1e-8;

/** What a decomposition of a matrix A of full column rank solves. Each may overwrite its argument. */
export interface LeastSquares {
  /** The x that makes A x - b shortest. */
  solve(b: Block): Store;
  /** The x for which A'A x = g. */
  solveNormal(g: Block): Store;
}

/** Takes `a x` off the column `target`, in doubled precision. */
function subtractCompensated(target: Block, a: Block, x: Block): Block {
  const { data, cols, colStep } = a;
  const sum = new CompensatedSum();
  for (let row = 0; row < a.rows; row++) {
    sum.reset(target.data[target.offset + row]);
    for (let k = 0, at = placeIn(a, row, 0); k < cols; k++, at += colStep)
      sum.addProduct(-data[at], x.data[x.offset + k]);
    target.data[target.offset + row] = sum.total();
  }
  return target;
}

/**
 * What the column `x` lacks. The part of the residual that `a` can reach gives most of it. The rest should be
 * orthogonal to `a`, and what it misses of that by rounding is the error that grows as the condition number squared.
 */
function correctionOf(a: Block, solver: LeastSquares, b: Block, x: Block): Block {
  const r = subtractCompensated(scratchCopy(b), a, x);
  const step = scratchCopy(solver.solve(scratchCopy(r)));
  subtractProduct(r, a, step);
  const unit = normalizeScale(r);
  const gradient = subtractCompensated(scratchZeros(a.cols, 1), transposed(a), r);
  mapPair('addScaled', step, step, solver.solveNormal(gradient), -unit);
  return step;
}

/** The least-squares solution for `b`, corrected for as long as the corrections shrink. */
export function solveRefined(original: Store, solver: LeastSquares, b: Block): Block {
  const [a, solution] = [scratchCopy(original), scratchCopy(solver.solve(scratchCopy(b)))];
  for (let col = 0; col < b.cols; col++) {
    const x = blockOf(solution, 0, col, a.cols, 1);
    let previous = fold('maxAbs', x);
    const improve = (): boolean => {
      const step = correctionOf(a, solver, blockOf(b, 0, col, a.rows, 1), x);
      const size = fold('maxAbs', step);
      if (!(size < previous / 2)) return false;
      previous = size;
      mapPair('add', x, x, step);
      mapPair('div', step, step, x);
      return !(fold('maxAbs', step) <= CONVERGED);
    };
    for (let count = 0; count < MOST_REFINEMENTS && withScratch(improve); count++);
  }
  return solution;
}

/**
 * The y that makes L y - b shortest, where L is the first `rank` columns of the unit lower triangle of `factors`.
 * Overwrites `b`. The first rows alone decide y where the others then hold, to within `share` of b.
 */
export function solveTrapezoid(factors: Block, rank: number, b: Block, share: number): Block {
  const extra = b.rows - rank;
  const sizes = extra > 0 ? foldColumns('maxAbs', b) : undefined;
  const y = cornerOf(b, rank, b.cols);
  solveTriangular(cornerOf(factors, rank, rank), y, true, true);
  if (!sizes) return y;
  const rest = blockOf(b, rank, 0, extra, b.cols);
  subtractProduct(rest, blockOf(factors, rank, 0, extra, rank), y);
  if (foldColumns('maxAbs', rest).every((left, col) => left <= share * sizes[col])) return y;

  const l = scratchCopy(densified(triangleOf(blockOf(factors, 0, 0, b.rows, rank), 'unitLower')));
  const first = scratchCopy(y);
  fillConstant(y, 0);
  applyReflectors(l, factorQr(l, 'none').taus, b, true);
  solveTriangular(blockOf(l, 0, 0, rank, rank), y, false, false);
  mapPair('add', y, y, first);
  return y;
}
