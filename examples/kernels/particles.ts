// One step of a swarm that is drawn to a point, falls, and bounces off the floor.

import { Vector3f, type Matrix3Xf } from 'orthant';

const GRAVITY = new Vector3f(0, -0.4, 0);

/** Keeps the pull finite at the attractor itself. */
const SOFTENING = 0.1;

/**
 * Moves each particle on by `dt`. A particle is a column of each matrix.
 * @kernel
 */
export function moveParticles(
  positions: Matrix3Xf,
  velocities: Matrix3Xf,
  attractor: Vector3f,
  dt: number,
): void {
  for (let i = 0; i < positions.cols; i++) {
    const [position, velocity] = [positions.col(i), velocities.col(i)];
    const toward = attractor.sub(position);
    const squared = toward.squaredNorm() + SOFTENING;
    velocity.addInPlace(GRAVITY.addScaled(toward, 1 / (squared * Math.sqrt(squared))).scale(dt));
    position.addInPlace(velocity.scale(dt));
    if (position.y < 0) velocity.y = Math.abs(velocity.y);
  }
}
