import type { Node } from '../graph/nodes.js';
import { determinant, trustedInverse } from './inverse.js';
import { boundedLength, direction, dividedBy } from './norms.js';
import { cross, dot, product } from './products.js';
import { rotationMatrix, unscaledQuaternion } from './rotations.js';
import { requireFinite } from './scalars.js';
import { clearShare } from './squares.js';
import { identity, range, Symbolic } from './symbolic.js';
import { byColumn } from './triangular.js';

// Each `m` is a homogeneous matrix: 4x4 in space, 3x3 in the plane.

export function linearOf(m: Symbolic): Symbolic {
  return m.block(0, 0, m.rows - 1, m.cols - 1);
}

export function translationOf(m: Symbolic): Symbolic {
  return m.block(0, m.cols - 1, m.rows - 1, 1);
}

export function affine(linear: Symbolic, translation: Symbolic): Symbolic {
  return identity(linear.graph, linear.rows + 1)
    .with(0, 0, linear)
    .with(0, linear.cols, translation);
}

/** `m` times each column of `points` with a 1 appended. */
function homogeneousImage(m: Symbolic, points: Symbolic): Symbolic {
  const last = m.cols - 1;
  return product(m.block(0, 0, m.rows, last), points).map((sum, i) => m.graph.add(sum, m.at(i, last)));
}

export function affinePoint(m: Symbolic, points: Symbolic): Symbolic {
  return homogeneousImage(m, points).block(0, 0, points.rows, points.cols);
}

export function projectivePoint(m: Symbolic, points: Symbolic): Symbolic {
  const divided = (image: readonly Node[]): readonly Node[] =>
    dividedBy(Symbolic.vector(m.graph, image), image[points.rows]).coefficients;
  return byColumn(homogeneousImage(m, points), divided).block(0, 0, points.rows, points.cols);
}

export function transformedDirection(m: Symbolic, directions: Symbolic): Symbolic {
  return product(linearOf(m), directions);
}

export function affineProduct(a: Symbolic, b: Symbolic): Symbolic {
  return affine(product(linearOf(a), linearOf(b)), affinePoint(a, translationOf(b)));
}

/** The transform that moves `origin` to zero, and then applies `linear`. */
function seenFrom(origin: Symbolic, linear: Symbolic): Symbolic {
  // Subtracting from zero leaves no -0.
  return affine(
    linear,
    product(linear, origin).map((value) => linear.graph.sub(0, value)),
  );
}

export function isometryInverse(m: Symbolic): Symbolic {
  return seenFrom(translationOf(m), linearOf(m).transposed());
}

export function affineInverse(m: Symbolic): Symbolic {
  const result = seenFrom(translationOf(m), trustedInverse(linearOf(m), clearShare(m.graph)));
  const moved = translationOf(result);
  // It fits `f32`.
  m.graph.require(m.graph.apply('lt', dot(moved, moved), 1e76));
  return result;
}

export function normalMatrix(m: Symbolic): Symbolic {
  return trustedInverse(m.block(0, 0, 3, 3), clearShare(m.graph)).transposed();
}

/** Eigen's builders, which hold for any last row. Each is a product with an elementary transform. */
export const builders = {
  translate: (m, v): Symbolic => m.with(0, v.rows, homogeneousImage(m, v)),
  pretranslate: (m, v): Symbolic =>
    m.map((own, i, j) => (i < v.rows ? m.graph.add(own, m.graph.mul(v.at(i, 0), m.at(v.rows, j))) : own)),
  scale: (m, v): Symbolic => m.map((own, _, j) => (j < v.rows ? m.graph.mul(own, v.at(j, 0)) : own)),
  prescale: (m, v): Symbolic => m.map((own, i) => (i < v.rows ? m.graph.mul(own, v.at(i, 0)) : own)),
  rotate: (m, r): Symbolic => m.with(0, 0, product(m.block(0, 0, m.rows, r.rows), r)),
  prerotate: (m, r): Symbolic => m.with(0, 0, product(r, m.block(0, 0, r.rows, m.cols))),
} satisfies Record<string, (m: Symbolic, by: Symbolic) => Symbolic>;

export function composed(translation: Symbolic, rotation: Symbolic, scale: Symbolic): Symbolic {
  return affine(builders.scale(rotationMatrix(rotation), scale), translation);
}

/** The parts of a transform whose axes are neither tiny nor nearly in one plane. A mirror goes to the x scale. */
export function decomposed(m: Symbolic): Record<'translation' | 'rotation' | 'scale', Symbolic> {
  const { graph } = m;
  const [linear, translation] = [linearOf(m), translationOf(m)];
  const lengths = range(3).map((col) => boundedLength(linear.column(col)));
  const volume = determinant(linear);
  graph.require(graph.apply('gt', graph.apply('abs', volume), graph.mul(1e-3, graph.reduce('mul', lengths))));
  requireFinite(graph, translation.reduce('add'));
  const mirrored = graph.select(graph.apply('lt', volume, 0), graph.apply('neg', lengths[0]), lengths[0]);
  const scale = Symbolic.vector(graph, [mirrored, lengths[1], lengths[2]]);
  const axes = builders.scale(
    linear,
    scale.map((length) => graph.div(1, length)),
  );
  return { translation, rotation: direction(unscaledQuaternion(axes)), scale };
}

/** The view matrix, where `up` is clearly off the line of sight. */
export function lookingAt(eye: Symbolic, target: Symbolic, up: Symbolic): Symbolic {
  const { graph } = eye;
  const back = direction(eye.apply('sub', target));
  const side = cross(up, back);
  const right = direction(side);
  graph.require(graph.apply('gt', dot(side, side), graph.mul(1e-4, dot(up, up))));
  const axes = [right, cross(back, right), back];
  return seenFrom(eye, new Symbolic(graph, 3, 3, (i, j): Node => axes[i].at(j, 0)));
}
