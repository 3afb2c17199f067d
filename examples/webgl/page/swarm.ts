// The particles, interleaved in one array as the GPU takes them.

import { Matrix3Xf, Vector3f } from 'orthant';

export const COUNT = 100_000;

/** A position, a velocity, and two floats of padding. */
export const STRIDE = 8;

export const vertices = new Float32Array(STRIDE * COUNT);
export const [positions, velocities] = [0, 3].map((offset) =>
  Matrix3Xf.map(vertices, 3, COUNT, { offset, outerStride: STRIDE }),
);

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

// They start as a disc that turns about the attractor.
for (let i = 0; i < COUNT; i++) {
  const [radius, angle] = [0.3 + Math.sqrt(i / COUNT), i * GOLDEN_ANGLE];
  const outward = new Vector3f(Math.cos(angle), 0, Math.sin(angle));
  positions.col(i).assign(outward.scale(radius).add(Vector3f.unitY()));
  velocities.col(i).assign(
    Vector3f.unitY()
      .cross(outward)
      .scale(0.8 / Math.sqrt(radius)),
  );
}

export function attractorAt(time: number): Vector3f {
  return new Vector3f(0.3 * Math.sin(0.7 * time), 1.1, 0);
}
