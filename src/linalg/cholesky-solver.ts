import { checkNumber, mismatch } from '../core/checks.js';
import type { Dense } from '../core/classes/dense.js';
import { operand } from '../core/classes/results.js';
import { MATRICES } from '../core/classes/dense-kinds.js';
import { scratchCopy, withScratch, type Block } from '../core/fast/scratch.js';
import { transposed } from '../core/storage/windows.js';
import { diagonalList } from './algorithms/blocks.js';
import { finiteBlock } from './algorithms/copies.js';
import { hasShrunk } from './algorithms/near-singular.js';
import { SquareSolver } from './square-solver.js';
import type { Info } from './state.js';

/** What `llt` and `ldlt` share. */
export abstract class CholeskySolver extends SquareSolver {
  protected abstract lower(): Block;

  protected abstract reconstructed(): Block;

  /** Turns the factors into those of the matrix plus `weight v v'`. May overwrite `v`. */
  protected abstract update(v: Block, weight: number): Info;

  matrixL(out?: unknown): Dense {
    return this.produce('matrixL', this.fixed, out, () => this.lower());
  }

  matrixU(out?: unknown): Dense {
    return this.produce('matrixU', this.fixed, out, () => transposed(this.lower()));
  }

  reconstructedMatrix(out?: unknown): Dense {
    return this.produce('reconstructedMatrix', this.fixed, out, () => this.reconstructed());
  }

  rankUpdate(vector: unknown, factor: unknown = 1): this {
    const op = `${this.name}.rankUpdate`;
    const given = operand(op, MATRICES, this.scalar, vector);
    const weight = checkNumber(op, factor);
    if (given.rows !== this.rows || given.cols !== 1) throw mismatch(op, this.factors, given);
    this.requireSuccess('rankUpdate');
    this.info = withScratch(() => {
      const v = finiteBlock(given);
      if (!v || !Number.isFinite(weight)) return 'invalidInput';
      const before = diagonalList(this.factors);
      const info = this.update(v, weight);
      if (info === 'success' && (this.original || hasShrunk(this.factors, before)))
        this.keepOriginal(scratchCopy(this.factors), this.reconstructed());
      return info;
    });
    return this;
  }
}
