import { smallSvd } from '../../generated/solvers/svd.js';
import type { Dense } from '../core/classes/dense.js';
import { placeIn, scratchCopy, type Block } from '../core/fast/scratch.js';
import { copyInto } from '../core/ops/coefficient-wise.js';
import { FIXED, FIXED_COLS, FIXED_ROWS } from '../core/shape.js';
import type { Store } from '../core/storage/store.js';
import { doublesStore } from '../core/storage/strided.js';
import { transposed } from '../core/storage/windows.js';
import { normalizeScale } from './algorithms/blocks.js';
import { cornerOf, type Factor } from './algorithms/copies.js';
import { solveRefined } from './algorithms/least-squares.js';
import type { SvdAlgorithm } from './algorithms/singular-triplets.js';
import { allocateFactor, Decomposition, listOf } from './decomposition.js';
import { productOf } from './factors.js';
import type { Info } from './state.js';
import { checkVectors, missingVectors } from './vectors-option.js';

/** Which singular vectors to compute: one for each singular value, whole square bases, or none. */
type SvdVectors = 'thin' | 'full' | 'none';

export class SvdImpl extends Decomposition {
  private readonly vectors: SvdVectors;
  declare private values: Factor;
  declare private u: Factor;
  declare private v: Factor;
  /** Room for `original` at the sizes that have generated code, which must not allocate. */
  private spare: Factor | undefined = undefined;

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
    const isSmall = rows === cols && rows in smallSvd;
    const isKept = this.vectors !== 'none' || isSmall;
    const basis = (size: number): Factor =>
      allocateFactor(size, !isKept ? 0 : this.vectors === 'full' ? size : count);
    this.values = allocateFactor(count, 1);
    this.u = basis(rows);
    this.v = basis(cols);
    this.spare = isSmall ? allocateFactor(rows, cols) : undefined;
  }

  protected override factorSmall(a: number[]): boolean {
    const { rows, spare } = this;
    const values = listOf(this.values);
    if (!spare || !smallSvd[rows]?.(a, values, listOf(this.u), listOf(this.v))) return false;
    if (!this.isWorthRefining(values[rows - 1], values[0])) return true;
    for (let k = 0; k < rows * rows; k++) listOf(spare)[k] = a[k];
    this.original = spare;
    return true;
  }

  protected override needsOriginal(): boolean {
    const { values } = this;
    if (this.vectors === 'none' || values.rows === 0) return false;
    return this.isWorthRefining(values.get(values.rows - 1, 0), values.get(0, 0));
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
    return this.countPivots(this.values, 0);
  }

  /** The transposed left vectors of the singular values that count. */
  private projector(): Factor {
    return transposed(cornerOf(this.u, this.rows, this.rank()));
  }

  /** Divides each row of `a` by its singular value. */
  private divided(a: Block): Block {
    const { data, rows } = a;
    const values = this.values.data;
    for (let col = 0; col < a.cols && rows > 0; col++) {
      const top = placeIn(a, 0, col);
      for (let row = 0; row < rows; row++) data[top + row] /= values[row];
    }
    return a;
  }

  /** V S⁻¹ times `projected`, which it overwrites. */
  private recombined(projected: Block): Block {
    return productOf(cornerOf(this.v, this.cols, projected.rows), this.divided(projected));
  }

  solve(b: unknown, out?: unknown): Dense {
    this.requireVectors('solve');
    const solve = (given: Block): Store => this.recombined(productOf(this.projector(), given));
    const solveNormal = (g: Block): Store => this.recombined(this.divided(productOf(transposed(this.v), g)));
    return this.solveBy(b, out, (copy) =>
      this.original && this.rank() === this.cols
        ? solveRefined(this.original, { solve, solveNormal }, copy)
        : solve(copy),
    );
  }

  pseudoInverse(out?: unknown): Dense {
    this.requireVectors('pseudoInverse');
    return this.produce('pseudoInverse', this.fixedLike(FIXED_COLS, FIXED_ROWS), out, () =>
      this.recombined(scratchCopy(this.projector())),
    );
  }
}
