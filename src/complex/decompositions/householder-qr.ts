import { NumericalError } from '../../core/errors.js';
import { FIXED, FIXED_ROWS, label } from '../../core/shape.js';
import { doubtfulShare, hasSmallPivot } from '../../linalg/algorithms/near-singular.js';
import type { Info } from '../../linalg/state.js';
import type { ComplexDense } from '../classes/dense.js';
import type { Complex } from '../number/complex.js';
import { workingCopy, workingZeros, type ComplexBlock } from '../ops/blocks.js';
import { blockOfParts, copyParts, type Parts } from '../ops/parts.js';
import { denseTriangle, hasZeroOnDiagonal, substitute } from '../ops/triangles.js';
import { ComplexDecomposition } from './decomposition.js';
import { applyReflection, reflectColumn, unitaryOf } from './reflectors.js';

export class ComplexHouseholderQrImpl extends ComplexDecomposition {
  declare private taus: Complex[];

  protected factor(a: ComplexBlock): Info {
    this.taus = [];
    for (let k = 0; k < Math.min(this.rows, this.cols); k++) {
      this.taus.push(reflectColumn(a, k, k));
      applyReflection(a, k, k, this.taus[k], a, k + 1);
    }
    return 'success';
  }

  protected override isDoubtful({ re, im }: ComplexBlock): boolean {
    return hasSmallPivot(doubtfulShare(this.scalar), re, im);
  }

  private solution(b: ComplexBlock): Parts {
    if (hasZeroOnDiagonal(this.factors)) {
      throw new NumericalError(`${this.name}.solve: the ${label(this.shape())} matrix lacks full rank`);
    }
    const [factors, count, { cols }] = [workingCopy(this.factors), this.taus.length, b.re];
    this.taus.forEach((tau, k) => applyReflection(factors, k, k, tau, b, 0));
    const x = workingZeros(this.cols, cols);
    const determined = blockOfParts(x, 0, 0, count, cols);
    copyParts(determined, blockOfParts(b, 0, 0, count, cols));
    substitute(factors, determined, false, false);
    return x;
  }

  solve(b: unknown, out?: unknown): ComplexDense {
    return this.solveBy(b, out, (copy) => this.solution(copy));
  }

  private columnsOfQ(count: number): Parts {
    return unitaryOf(workingCopy(this.factors), this.taus, count, 0);
  }

  matrixQ(out?: unknown): ComplexDense {
    return this.produce('matrixQ', this.fixedLike(FIXED_ROWS, FIXED_ROWS), out, () =>
      this.columnsOfQ(this.rows),
    );
  }

  thinQ(out?: unknown): ComplexDense {
    return this.produce('thinQ', this.fixedLike(FIXED_ROWS, FIXED), out, () =>
      this.columnsOfQ(this.taus.length),
    );
  }

  matrixR(out?: unknown): ComplexDense {
    return this.produce('matrixR', this.fixed, out, () => denseTriangle(this.factors, 'upper'));
  }
}
