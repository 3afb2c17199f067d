import { smallSvd } from '../../generated/solvers/svd.js';
import type { Dense } from '../core/classes/dense.js';
import { setProduct } from '../core/fast/product.js';
import { scratchCopy, scratchZeros, type Block } from '../core/fast/scratch.js';
import { copyInto, mapPair } from '../core/ops/coefficient-wise.js';
import { FIXED, FIXED_COLS, FIXED_ROWS } from '../core/shape.js';
import type { Store } from '../core/storage/store.js';
import { doublesStore, type StridedStore } from '../core/storage/strided.js';
import { blockOf, broadcast, transposed } from '../core/storage/windows.js';
import { normalizeScale } from './algorithms/blocks.js';
import type { SvdAlgorithm } from './algorithms/singular-triplets.js';
import { allocateFactor, Decomposition, listOf } from './decomposition.js';
import type { Info } from './state.js';
import { checkVectors, missingVectors } from './vectors-option.js';

/** Which singular vectors to compute: one for each singular value, whole square bases, or none. */
type SvdVectors = 'thin' | 'full' | 'none';

export class SvdImpl extends Decomposition {
  private readonly vectors: SvdVectors;
  declare private values: StridedStore;
  declare private u: StridedStore;
  declare private v: StridedStore;

  constructor(
    name: string,
    private readonly algorithm: SvdAlgorithm,
    options: unknown,
  ) {
    super(name, 'any');
    this.vectors = checkVectors(name, options, ['thin', 'full', 'none']);
  }

  protected allocate(): void {
    const { rows, cols } = this;
    const count = Math.min(rows, cols);
    // The generated solvers always write vectors.
    const isKept = this.vectors !== 'none' || (rows === cols && rows in smallSvd);
    const basis = (size: number): StridedStore =>
      allocateFactor(size, !isKept ? 0 : this.vectors === 'full' ? size : count);
    this.values = allocateFactor(count, 1);
    this.u = basis(rows);
    this.v = basis(cols);
  }

  protected override factorSmall(a: number[]): boolean {
    return smallSvd[this.rows]?.(a, listOf(this.values), listOf(this.u), listOf(this.v)) ?? false;
  }

  protected factor(a: Block): Info {
    const isWide = a.cols > a.rows;
    const [left, right] = isWide ? [this.v, this.u] : [this.u, this.v];
    const tall = isWide ? scratchCopy(transposed(a)) : a;
    const unit = normalizeScale(tall);
    const triplets = this.algorithm(tall, this.vectors === 'none' ? undefined : left.cols);
    if (!triplets) return 'noConvergence';
    if (triplets.left) copyInto(left, triplets.left);
    if (triplets.right) copyInto(right, triplets.right);
    const values = triplets.values.map((value) => value * unit);
    return this.keep(this.values, doublesStore(values, tall.cols, 1));
  }

  private requireVectors(op: string): void {
    if (this.vectors === 'none') throw missingVectors(this.name, op, 'singular vectors');
  }

  singularValues(out?: unknown): Dense {
    return this.copyOut('singularValues', this.values, this.fixedLike(FIXED, 0), out);
  }

  matrixU(out?: unknown): Dense {
    this.requireVectors('matrixU');
    return this.copyOut(
      'matrixU',
      this.u,
      this.fixedLike(FIXED_ROWS, this.vectors === 'full' ? FIXED_ROWS : FIXED),
      out,
    );
  }

  matrixV(out?: unknown): Dense {
    this.requireVectors('matrixV');
    return this.copyOut(
      'matrixV',
      this.v,
      this.fixedLike(FIXED_COLS, this.vectors === 'full' ? FIXED_COLS : FIXED),
      out,
    );
  }

  setThreshold(threshold?: unknown): this {
    return this.changeThreshold(threshold);
  }

  rank(): number {
    return this.countPivots(this.values);
  }

  /** The transposed left vectors of the singular values that count. */
  private projector(): Store {
    return transposed(blockOf(this.u, 0, 0, this.rows, this.rank()));
  }

  /** V S⁻¹ times `projected`, which it overwrites. */
  private recombined(projected: Block): Block {
    const rank = projected.rows;
    const x = scratchZeros(this.cols, projected.cols);
    const values = scratchCopy(blockOf(this.values, 0, 0, rank, 1));
    mapPair('div', projected, projected, broadcast(values, projected));
    setProduct(x, blockOf(this.v, 0, 0, this.cols, rank), projected);
    return x;
  }

  solve(b: unknown, out?: unknown): Dense {
    this.requireVectors('solve');
    return this.solveBy(b, out, (copy) => {
      const projected = scratchZeros(this.rank(), copy.cols);
      setProduct(projected, this.projector(), copy);
      return this.recombined(projected);
    });
  }

  pseudoInverse(out?: unknown): Dense {
    this.requireVectors('pseudoInverse');
    return this.produce('pseudoInverse', this.fixedLike(FIXED_COLS, FIXED_ROWS), out, () =>
      this.recombined(scratchCopy(this.projector())),
    );
  }
}
