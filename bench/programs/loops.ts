// Loops over whole buffers, as kernels.

import {
  Matrix4f,
  Quaternionf,
  Vector3d,
  Vector3f,
  Vector4f,
  vstack,
  type Frustum,
  type Matrix,
  type Matrix3Xd,
} from 'orthant';

/**
 * A particle is a position, a velocity and two floats for the renderer. It is drawn to a point, and bounces off the floor.
 * @kernel
 */
export function moveParticles(particles: Float32Array, attractor: Vector3f, dt: number): void {
  for (let offset = 0; offset < particles.length; offset += 8) {
    const position = Vector3f.map(particles, { offset });
    const velocity = Vector3f.map(particles, { offset: offset + 3 });
    const toward = attractor.sub(position);
    const squared = toward.squaredNorm() + 0.01;
    velocity.addInPlace(toward.scale(dt / (squared * Math.sqrt(squared))));
    position.addInPlace(velocity.scale(dt));
    if (position.y < 0) velocity.y = Math.abs(velocity.y);
  }
}

/**
 * A body is a position, a velocity, an orientation, an angular momentum and the reciprocals of its principal moments.
 * @kernel
 */
export function moveBodies(bodies: Float32Array, dt: number): void {
  for (let offset = 0; offset < bodies.length; offset += 16) {
    Vector3f.map(bodies, { offset }).addInPlace(Vector3f.fromArray(bodies, offset + 3).scale(dt));
    const orientation = Quaternionf.fromArray(bodies, offset + 6);
    const momentum = orientation.conjugate().rotate(Vector3f.fromArray(bodies, offset + 10));
    const spin = orientation.rotate(momentum.cwiseProduct(Vector3f.fromArray(bodies, offset + 13)));
    const half = spin.scale(dt / 2);
    const turn = Quaternionf.fromXYZW(half.x, half.y, half.z, 1);
    turn
      .mul(orientation)
      .normalized()
      .toArray(bodies, offset + 6);
  }
}

/** @kernel */
export function skin(
  points: Float32Array,
  joints: Uint16Array,
  weights: Float32Array,
  palette: Float32Array,
  out: Float32Array,
): void {
  for (let i = 0; i < points.length / 3; i++) {
    const blend = Matrix4f.zero();
    for (let k = 0; k < 4; k++)
      blend.addInPlace(Matrix4f.fromArray(palette, 16 * joints[4 * i + k]).scale(weights[4 * i + k]));
    blend.transformPoint(Vector3f.fromArray(points, 3 * i)).toArray(out, 3 * i);
  }
}

/** @kernel */
export function cull(frustum: Frustum, spheres: Float32Array, visible: Uint8Array): void {
  for (let i = 0; i < visible.length; i++) {
    const sphere = Vector4f.fromArray(spheres, 4 * i);
    visible[i] = frustum.intersectsSphere(sphere.head(3), sphere.w) ? 1 : 0;
  }
}

/**
 * The normal equations of point-to-plane alignment.
 * @kernel
 */
export function sumNormalEquations(points: Matrix3Xd, normals: Matrix3Xd, sum: Matrix<'f64', 6, 6>): void {
  sum.setZero();
  for (let i = 0; i < points.cols; i++) {
    const row = vstack(points.col(i).cross(normals.col(i)), normals.col(i));
    sum.addInPlace(row.mul(row.transpose()));
  }
}

/**
 * Moves the ends of each edge, so that it has its length at rest.
 * @kernel
 */
export function relaxEdges(points: Float64Array, edges: Uint32Array, lengths: Float64Array): void {
  for (let i = 0; i < lengths.length; i++) {
    const a = Vector3d.map(points, { offset: 3 * edges[2 * i] });
    const b = Vector3d.map(points, { offset: 3 * edges[2 * i + 1] });
    const edge = b.sub(a);
    const length = edge.norm();
    const move = edge.scale((0.5 * (length - lengths[i])) / length);
    a.addInPlace(move);
    b.subInPlace(move);
  }
}
