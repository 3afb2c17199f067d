import { smallEigen } from '../../generated/solvers/eigen.js';
import type { Dense } from '../core/classes/dense.js';
import { NumericalError } from '../core/errors.js';
import type { Block } from '../core/fast/scratch.js';
import { copyInto } from '../core/ops/coefficient-wise.js';
import { FIXED_COLS } from '../core/shape.js';
import { doublesStore, zeroDoubles } from '../core/storage/strided.js';
import { mirrored, triangleOf } from '../core/structured/triangle.js';
import { normalizeScale } from './algorithms/blocks.js';
import type { Factor } from './algorithms/copies.js';
import { columnsInOrder, naturalOrder } from './algorithms/orders.js';
import { symmetricEigen } from './algorithms/symmetric-eigen.js';
import { allocateFactor, Decomposition, listOf } from './decomposition.js';
import { weightedGram } from './factors.js';
import type { Info } from './state.js';
import { checkVectors, missingVectors } from './vectors-option.js';

export class SelfAdjointEigenSolverImpl extends Decomposition {
  private readonly wantsVectors: boolean;
  declare private values: Factor;
  declare private vectors: Factor;

  constructor(options: unknown) {
    super('selfAdjointEigenSolver', 'symmetric');
    this.wantsVectors = checkVectors(this.name, options, ['full', 'none']) === 'full';
  }

  protected allocate(): void {
    const n = this.rows;
    this.values = allocateFactor(n, 1);
    // The generated solvers always write vectors.
    this.vectors = allocateFactor(n, this.wantsVectors || n in smallEigen ? n : 0);
  }

  protected override factorSmall(a: number[]): boolean {
    return smallEigen[this.rows]?.(a, listOf(this.values), listOf(this.vectors)) ?? false;
  }

  protected factor(a: Block): Info {
    // The upper triangle is not part of the input, so it must not affect the scale.
    copyInto(a, mirrored(triangleOf(a, 'lower')));
    const unit = normalizeScale(a);
    const found = symmetricEigen(a, this.wantsVectors);
    if (!found) return 'noConvergence';
    const { values, vectors } = found;
    const order = naturalOrder(a.rows).sort((i, j) => values[i] - values[j]);
    if (vectors) copyInto(this.vectors, columnsInOrder(vectors, order));
    const rising = Float64Array.from(order, (k) => values[k] * unit);
    return this.keep(this.values, doublesStore(rising, a.rows, 1));
  }

  private requireVectors(op: string): void {
    if (!this.wantsVectors) throw missingVectors(this.name, op, 'eigenvectors');
  }

  eigenvalues(out?: unknown): Dense {
    return this.copyOut('eigenvalues', this.values, this.fixed | FIXED_COLS, out);
  }

  eigenvectors(out?: unknown): Dense {
    this.requireVectors('eigenvectors');
    return this.copyOut('eigenvectors', this.vectors, this.fixed, out);
  }

  /** The matrix with the same eigenvectors, and `f` of each eigenvalue. One that is negative by rounding counts as 0. */
  private withEigenvalues(op: string, out: unknown, f: (eigenvalue: number) => number): Dense {
    this.requireVectors(op);
    return this.produce(op, this.fixed, out, () => {
      const n = this.rows;
      const values = this.values.data;
      // They are in rising order.
      const least = values[0];
      if (least < -4 * n * this.epsilon * Math.max(-least, values[n - 1])) {
        throw new NumericalError(`${this.name}.${op}: the matrix has the negative eigenvalue ${least}`);
      }
      const changed = zeroDoubles(n);
      for (let k = 0; k < n; k++) changed[k] = f(Math.max(values[k], 0));
      return weightedGram(this.vectors, changed);
    });
  }

  operatorSqrt(out?: unknown): Dense {
    return this.withEigenvalues('operatorSqrt', out, Math.sqrt);
  }

  operatorInverseSqrt(out?: unknown): Dense {
    return this.withEigenvalues('operatorInverseSqrt', out, (eigenvalue) => 1 / Math.sqrt(eigenvalue));
  }
}
