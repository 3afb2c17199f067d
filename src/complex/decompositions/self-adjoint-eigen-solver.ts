import type { Dense } from '../../core/classes/dense.js';
import { MATRICES } from '../../core/classes/dense-kinds.js';
import { setProduct } from '../../core/fast/product.js';
import { scratchCopy } from '../../core/fast/scratch.js';
import { fillConstant } from '../../core/ops/coefficient-wise.js';
import { allocateScratch } from '../../core/storage/strided.js';
import type { SelfAdjointEigenSolverImpl } from '../../linalg/self-adjoint-eigen-solver.js';
import type { Info } from '../../linalg/state.js';
import type { ComplexDense, ComplexKind } from '../classes/dense.js';
import { Complex } from '../number/complex.js';
import {
  addColumn,
  dotColumns,
  takeOutScale,
  timesAdjoint,
  workingCopy,
  workingZeros,
  type ComplexBlock,
} from '../ops/blocks.js';
import { coefficientOf, copyParts, eachPart, setCoefficient, type Parts } from '../ops/parts.js';
import { denseHermitian } from '../ops/triangles.js';
import { ComplexDecomposition } from './decomposition.js';
import { reflectColumn, unitaryOf } from './reflectors.js';

/**
 * Reflects the lower triangle of `a` from both sides, beyond column k, which holds the whole of v.
 * H A H* is A - v w* - w v*, where w is p - (tau v* p / 2) v, and p is conj(tau) A v.
 */
function reflectBothSides(a: ComplexBlock, k: number, tau: Complex, w: ComplexBlock): void {
  const n = a.re.rows;
  eachPart((part) => fillConstant(w[part], 0));
  for (let j = k + 1; j < n; j++) {
    const weight = coefficientOf(a, j, k).mul(tau.conjugate());
    const fromRow = dotColumns(a, j, a, k, j + 1)
      .mul(tau.conjugate())
      .add(weight.mul(a.re.get(j, j)));
    setCoefficient(w, j, 0, coefficientOf(w, j, 0).add(fromRow));
    addColumn(w, 0, a, j, j + 1, weight);
  }
  addColumn(w, 0, a, k, k + 1, new Complex(-dotColumns(a, k, w, 0, k + 1).mul(tau).re / 2));
  for (let j = k + 1; j < n; j++) {
    addColumn(a, j, a, k, j, coefficientOf(w, j, 0).conjugate().neg());
    addColumn(a, j, w, 0, j, coefficientOf(a, j, k).conjugate().neg());
  }
}

/** Reduces the lower triangle of `a` to a real diagonal and subdiagonal, above the reflections. Returns their taus. */
function tridiagonalize(a: ComplexBlock): Complex[] {
  const w = workingZeros(a.re.rows, 1);
  const taus: Complex[] = [];
  for (let k = 0; k + 1 < a.re.rows; k++) {
    taus.push(reflectColumn(a, k + 1, k));
    const image = a.re.get(k + 1, k);
    a.re.set(k + 1, k, 1);
    reflectBothSides(a, k, taus[k], w);
    a.re.set(k + 1, k, image);
  }
  return taus;
}

/** A Hermitian A is Q T Q* for a real tridiagonal T, which goes to the real solver. That is passed in, so only its users bundle it. */
export class ComplexSelfAdjointEigenSolverImpl extends ComplexDecomposition {
  declare private taus: Complex[];

  constructor(
    matrices: ComplexKind,
    private readonly real: SelfAdjointEigenSolverImpl,
  ) {
    super(matrices, 'selfAdjointEigenSolver', 'symmetric');
  }

  protected factor(a: ComplexBlock): Info {
    // The upper triangle is not part of the input, so it is overwritten before the scale is chosen.
    copyParts(a, denseHermitian(a, 'lower'));
    const unit = takeOutScale(a);
    this.taus = tridiagonalize(a);
    const tridiagonal = allocateScratch(this.shape());
    for (let j = 0; j < this.rows; j++) {
      for (let i = j; i < Math.min(j + 2, this.rows); i++) tridiagonal.set(i, j, a.re.get(i, j) * unit);
    }
    const { info } = this.real.compute(MATRICES.wrap(tridiagonal));
    return info === 'invalidInput' ? 'numericalIssue' : info;
  }

  /** Q times a real result, and for an operator times Q* too. */
  private turned(op: 'eigenvectors' | 'operatorSqrt' | 'operatorInverseSqrt', out: unknown): ComplexDense {
    return this.produce(op, this.fixed, out, (): Parts => {
      const real = scratchCopy(this.real[op]()._store());
      const q = unitaryOf(workingCopy(this.factors), this.taus, this.rows, 1);
      const product = workingZeros(this.rows, this.rows);
      eachPart((part) => setProduct(product[part], q[part], real));
      return op === 'eigenvectors' ? product : timesAdjoint(product, q);
    });
  }

  eigenvalues(out?: unknown): Dense {
    this.requireSuccess('eigenvalues');
    return this.real.eigenvalues(out);
  }

  eigenvectors(out?: unknown): ComplexDense {
    return this.turned('eigenvectors', out);
  }

  operatorSqrt(out?: unknown): ComplexDense {
    return this.turned('operatorSqrt', out);
  }

  operatorInverseSqrt(out?: unknown): ComplexDense {
    return this.turned('operatorInverseSqrt', out);
  }
}
