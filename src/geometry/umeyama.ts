import { MatrixXd } from '../../generated/dynamic.js';
import { requireCoefficients, requireSameShape, wrongType } from '../core/checks.js';
import type { Dense } from '../core/classes/dense.js';
import { copied, operand } from '../core/classes/results.js';
import { MATRICES } from '../core/classes/dense-kinds.js';
import { NumericalError } from '../core/errors.js';
import { fold } from '../core/ops/reductions.js';
import { epsilonOf, type FloatScalar } from '../core/scalar.js';
import { FIXED, FIXED_ROWS, shapeOf } from '../core/shape.js';
import type { Store } from '../core/storage/store.js';
import type { Sum } from '../core/types/numbers.js';
import type { Output } from '../core/types/operands.js';
import type { SameShape } from '../core/types/rules.js';
import type { Matrix, Vector } from '../core/types/values.js';
import { unitNear } from '../linalg/algorithms/blocks.js';
import type { Input } from '../linalg/types/common.js';
import { signedSvd } from './signed-svd.js';
import { scalarOf } from './values.js';

/** Points about their mean, in units that keep their squares in range. */
interface Cloud {
  readonly unit: number;
  /** In the units of the input. */
  readonly mean: Vector<'f64', number>;
  readonly deviations: MatrixXd;
}

function cloudOf(points: Store): Cloud {
  const largest = fold('maxAbs', points);
  if (!(largest < Infinity)) throw new NumericalError('umeyama: the points are not finite');
  const unit = unitNear(largest);
  const scaled = MatrixXd.fromFunction(points.rows, points.cols, (i, j) => points.get(i, j) / unit);
  // Measured from one of the points, those that coincide have no deviation at all.
  const offsets = scaled.colwise().sub(scaled.col(0));
  const meanOffset = offsets.rowwise().mean();
  return {
    unit,
    mean: meanOffset.add(scaled.col(0)).scale(unit),
    deviations: offsets.colwise().sub(meanOffset),
  };
}

/** The rotation, times the scale if wanted, that best takes the deviations of `from` to those of `to`. */
function linearFit(from: Cloud, to: Cloud, scalar: FloatScalar, withScaling: boolean): MatrixXd {
  const { rows: dim, cols: count } = from.deviations;
  const { u, values, v } = signedSvd(to.deviations.mul(from.deviations.transposeView()));

  // The last axis follows from the others, but each of those must stand above the rounding of the sums and the inputs.
  const ofSums = 4 * Number.EPSILON * from.deviations.norm() * to.deviations.norm();
  const ofInputs = count * epsilonOf(scalar) ** 2;
  if (dim > 1 && values.at(dim - 2) <= dim * (ofSums + ofInputs)) {
    throw new NumericalError(
      `umeyama: the points do not determine a rotation; they must span ${dim - 1} or more dimensions`,
    );
  }

  const rotation = u.mul(v.transposeView());
  if (!withScaling) return rotation;
  const spread = from.deviations.squaredNorm();
  if (spread === 0) throw new NumericalError('umeyama: the points do not determine a scale; they coincide');
  return rotation.scale((values.sum() / spread) * (to.unit / from.unit));
}

/**
 * The rotation, translation and uniform scale that take the columns of `src` closest to those of `dst` in least
 * squares, as a homogeneous matrix. It never mirrors. Throws `NumericalError` where the points do not determine it.
 */
export function umeyama<
  S extends FloatScalar,
  R extends number,
  C extends number,
  R2 extends number,
  C2 extends number,
>(
  src: Input<S, R, C>,
  dst: Input<NoInfer<S>, R2, C2> & SameShape<R, C, R2, C2>,
  withScaling?: boolean,
  out?: Output<NoInfer<S>, Sum<R & R2, 1>, Sum<R & R2, 1>>,
): Matrix<S, Sum<R & R2, 1>, Sum<R & R2, 1>>;
export function umeyama(src: unknown, dst: unknown, withScaling: unknown = true, out?: unknown): unknown {
  const scalar = scalarOf('umeyama', src);
  const [a, b] = [src, dst].map((points) => operand('umeyama', MATRICES, scalar, points));
  requireSameShape('umeyama', a, b);
  requireCoefficients('umeyama', a);
  if (typeof withScaling !== 'boolean') throw wrongType('umeyama', 'a boolean for withScaling', withScaling);

  const dim = a.rows;
  const [from, to] = [cloudOf(a), cloudOf(b)];
  const linear = linearFit(from, to, scalar, withScaling);
  const fit = MatrixXd.identity(dim + 1, dim + 1);
  fit.topLeftCorner(dim, dim).assign(linear);
  fit.topRightCorner(dim, 1).assign(to.mean.sub(linear.mul(from.mean)));
  if (!fit.cast(scalar).allFinite()) throw new NumericalError('umeyama: the result is not finite');

  const shape = shapeOf(scalar, dim + 1, dim + 1, (a.traits | b.traits) & FIXED_ROWS ? FIXED : 0);
  return copied('umeyama', MATRICES, shape, (fit as unknown as Dense)._store(), out);
}
