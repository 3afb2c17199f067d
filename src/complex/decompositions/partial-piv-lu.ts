import { NumericalError } from '../../core/errors.js';
import { scratchZeros } from '../../core/fast/scratch.js';
import { label } from '../../core/shape.js';
import { doubtfulShare, hasSmallPivot } from '../../linalg/algorithms/near-singular.js';
import { rowsInOrder } from '../../linalg/algorithms/orders.js';
import { permutationMatrix } from '../../linalg/factors.js';
import type { Info } from '../../linalg/state.js';
import type { ComplexDense } from '../classes/dense.js';
import type { Complex } from '../number/complex.js';
import { workingCopy, workingIdentity, type ComplexBlock } from '../ops/blocks.js';
import { determinantOfFactors, eliminate } from '../ops/elimination.js';
import { partsBy, type Parts } from '../ops/parts.js';
import { hasZeroOnDiagonal, substitute } from '../ops/triangles.js';
import { ComplexDecomposition } from './decomposition.js';

export class ComplexPartialPivLuImpl extends ComplexDecomposition {
  declare private order: number[];

  protected factor(a: ComplexBlock): Info {
    this.order = eliminate(a);
    return 'success';
  }

  protected override isDoubtful({ re, im }: ComplexBlock): boolean {
    return hasSmallPivot(doubtfulShare(this.scalar), re, im);
  }

  private solution(b: ComplexBlock): Parts {
    if (hasZeroOnDiagonal(this.factors)) {
      throw new NumericalError(`${this.name}: the ${label(this.shape())} matrix is singular`);
    }
    const [lu, x] = [workingCopy(this.factors), partsBy((part) => rowsInOrder(b[part], this.order))];
    substitute(lu, x, true, true);
    substitute(lu, x, false, false);
    return x;
  }

  solve(b: unknown, out?: unknown): ComplexDense {
    return this.solveBy(b, out, (copy) => this.solution(copy));
  }

  inverse(out?: unknown): ComplexDense {
    return this.produce('inverse', this.fixed, out, () =>
      this.solution(workingIdentity(this.rows, this.rows)),
    );
  }

  determinant(): Complex {
    this.requireSuccess('determinant');
    return determinantOfFactors(this.factors, this.order);
  }

  matrixLU(out?: unknown): ComplexDense {
    return this.produce('matrixLU', this.fixed, out, () => this.factors);
  }

  /** Complex, though its imaginary part is zero, so that it can multiply the input. */
  permutationP(out?: unknown): ComplexDense {
    return this.produce('permutationP', this.fixed, out, () => ({
      re: permutationMatrix(this.order),
      im: scratchZeros(this.rows, this.rows),
    }));
  }
}
