import { NEAR_ROTATION, UNIT_DRIFT } from '../../src/geometry/tolerances.js';
import type { Graph } from '../graph/graph.js';
import type { Node } from '../graph/nodes.js';
import { determinant } from './inverse.js';
import { boundedLength, boundedSquares, direction } from './norms.js';
import { addScaled, cross, dot, product, trace } from './products.js';
import { requireFinite } from './scalars.js';
import { identity, range, Symbolic } from './symbolic.js';
import { byColumn } from './triangular.js';

// A quaternion is the column x, y, z, w.

/** Added to a divisor that may be zero. */
const TINY = 1e-300;

function parts(q: Symbolic): [vector: Symbolic, scalar: Node] {
  return [q.block(0, 0, 3, 1), q.at(3, 0)];
}

function joined(vector: Symbolic, scalar: Node): Symbolic {
  return Symbolic.vector(vector.graph, [...vector.coefficients, scalar]);
}

/** Terms are paired so that a quaternion times its conjugate has a vector part of exactly zero. */
export function quaternionProduct(a: Symbolic, b: Symbolic): Symbolic {
  const { graph } = a;
  const [[u, s], [v, t]] = [parts(a), parts(b)];
  return joined(
    addScaled(v.apply('mul', s), u, t).apply('add', cross(u, v)),
    graph.sub(graph.mul(s, t), dot(u, v)),
  );
}

export function conjugate(q: Symbolic): Symbolic {
  const [u, w] = parts(q);
  return joined(u.apply('neg'), w);
}

export function quaternionInverse(q: Symbolic): Symbolic {
  return conjugate(q).apply('div', boundedSquares(q));
}

/** Each column of `points`, rotated. */
export function rotated(q: Symbolic, points: Symbolic): Symbolic {
  const [u, w] = parts(q);
  return byColumn(points, (column) => {
    const v = Symbolic.vector(q.graph, column);
    const twice = cross(u, v).apply('add', cross(u, v));
    return addScaled(v, twice, w).apply('add', cross(u, twice)).coefficients;
  });
}

export function rotationMatrix(q: Symbolic): Symbolic {
  const { graph, coefficients } = q;
  const twice = (i: number, j: number): Node => {
    const first = coefficients[Math.min(i, j)];
    return graph.mul(graph.add(first, first), coefficients[Math.max(i, j)]);
  };
  return new Symbolic(graph, 3, 3, (i, j) => {
    if (i === j)
      return graph.sub(1, graph.add(twice((i + 1) % 3, (i + 1) % 3), twice((i + 2) % 3, (i + 2) % 3)));
    return graph.apply(i === (j + 1) % 3 ? 'add' : 'sub', twice(i, j), twice(3 - i - j, 3));
  });
}

/** The matrix of a quaternion that is required to have length 1, but for the drift of many products. */
export function rigidMatrix(q: Symbolic): Symbolic {
  const { graph } = q;
  graph.require(graph.apply('lt', graph.apply('abs', graph.sub(dot(q, q), 1)), UNIT_DRIFT));
  return rotationMatrix(q);
}

/** Requires a rotation matrix: no mirror, and the squared norm of mᵀm - I below `mostSquares`. */
export function requireRigid(m: Symbolic, mostSquares: Node | number = NEAR_ROTATION.f32): Symbolic {
  const { graph } = m;
  const error = product(m.transposed(), m).apply('sub', identity(graph, m.rows));
  graph.require(graph.apply('lt', dot(error, error), mostSquares), graph.apply('gt', determinant(m), 0));
  return m;
}

export function planeRotation(graph: Graph, angle: Node): Symbolic {
  requireFinite(graph, angle);
  const [cos, sin] = [graph.apply('cos', angle), graph.apply('sin', angle)];
  return new Symbolic(graph, 2, 2, (i, j) => (i === j ? cos : i > j ? sin : graph.apply('neg', sin)));
}

export function fromAxisAngle(axis: Symbolic, angle: Node): Symbolic {
  const { graph } = axis;
  requireFinite(graph, angle);
  const half = graph.mul(angle, 0.5);
  return joined(
    axis.apply('mul', graph.div(graph.apply('sin', half), boundedLength(axis))),
    graph.apply('cos', half),
  );
}

/** The least turn between two directions. Its real part, 1 + cos, cancels where they are nearly opposite. */
export function fromTwoVectors(a: Symbolic, b: Symbolic): Symbolic {
  const { graph } = a;
  const lengths = graph.apply('sqrt', graph.mul(boundedSquares(a), boundedSquares(b)));
  const real = graph.add(lengths, dot(a, b));
  graph.require(graph.apply('gt', real, graph.mul(0.01, lengths)));
  const q = joined(cross(a, b), real);
  // Adding zero turns -0 into 0.
  return q.apply('div', graph.apply('sqrt', dot(q, q))).apply('add', 0);
}

/** The symmetric 4x4 matrix 4 q qᵀ, which is linear in the rotation matrix of q. */
function outerSquare(m: Symbolic): Symbolic {
  const { graph } = m;
  return new Symbolic(graph, 4, 4, (i, j) => {
    const [low, high] = [Math.min(i, j), Math.max(i, j)];
    const [next, last] = [(low + 1) % 3, (low + 2) % 3];
    if (low === 3) return graph.add(trace(m), 1);
    if (low === high)
      return graph.sub(graph.add(m.at(i, i), 1), graph.add(m.at(next, next), m.at(last, last)));
    return high === 3
      ? graph.sub(m.at(last, next), m.at(next, last))
      : graph.add(m.at(low, high), m.at(high, low));
  });
}

/** A multiple of the quaternion of `m`: a column of 4 q qᵀ. One whose diagonal entry is at least 1 loses no digits. */
export function unscaledQuaternion(m: Symbolic): Symbolic {
  const { graph } = m;
  const [x, y, z, w] = range(4).map((j) => outerSquare(m).column(j));
  const leads = (i: number, j: number): Node => graph.apply('ge', m.at(i, i), m.at(j, j));
  const ofAxes = x.where(graph.apply('and', leads(0, 1), leads(0, 2)), y.where(leads(1, 2), z));
  return w.where(graph.apply('gt', trace(m), 0), ofAxes);
}

/**
 * The nearest rotation to a matrix that is required to be close to one. That is the leading eigenvector of
 * `outerSquare`, and one step of the power method squares the error, which brings it below the scalar's precision.
 */
export function fromRotationMatrix(m: Symbolic, mostSquares?: Node): Symbolic {
  requireRigid(m, mostSquares ?? NEAR_ROTATION[m.graph.scalar === 'f32' ? 'f32' : 'f64']);
  return direction(product(outerSquare(m), unscaledQuaternion(m)));
}

/**
 * Turns from `a` in the plane that it spans with `b`, the short way. The angle comes from both its sine and its
 * cosine, so it is accurate between close ends, and far beyond them.
 */
export function slerp(a: Symbolic, b: Symbolic, t: Node): Symbolic {
  const { graph } = a;
  requireFinite(graph, t);
  const cosine = dot(a, b);
  const away = b.apply('sub', a.apply('mul', cosine));
  const sine = graph.apply('sqrt', dot(away, away));
  // Where the cosine is negative so is this angle, which turns toward -b.
  const angle = graph.mul(t, graph.apply('atan', graph.div(sine, graph.add(cosine, TINY))));
  const weight = graph.div(graph.apply('sin', angle), graph.add(sine, TINY));
  return addScaled(a.apply('mul', graph.apply('cos', angle)), away, weight);
}

export function angularDistance(a: Symbolic, b: Symbolic): Node {
  const { graph } = a;
  const [u, w] = parts(quaternionProduct(a, conjugate(b)));
  return graph.mul(2, graph.apply('atan2', graph.apply('hypot', ...u.coefficients), graph.apply('abs', w)));
}
