import { Matrix3d, Matrix4f, matrixType, Quaterniond, Vector3d, Vector3f, Vector4f } from 'orthant';
import { describe, it } from 'vitest';
import * as fused from '../../examples/kernels/generated/index.js';
import { integrate } from '../../examples/kernels/rigid-body.js';
import { skin } from '../../examples/kernels/skinning.js';
import { filter, track } from '../../examples/kernels/tracker.js';
import { expectClose } from '../support/close.js';

/** With an absolute tolerance. */
const expectNear = (actual, expected, tolerance) => expectClose([...actual], expected, tolerance, 1);

const [Vector6d, Matrix6d] = [1, 6].map((cols) => matrixType('f64', 6, cols));

describe.each([
  ['plain', { filter, integrate, skin, track }],
  ['fused', fused],
])('the %s examples', (_, kernels) => {
  it('take one Kalman step as it is worked by hand', () => {
    // On each axis the prediction is [[2.01, 1], [1, 1.01]], and the innovation's variance 2.26.
    const [x, P] = [Vector6d.zero(), Matrix6d.identity()];
    kernels.track(x, P, new Vector3d(2.26, -4.52, 0), 1);
    expectNear(x, [2.01, -4.02, 0, 1, -2, 0], 1e-14);
    expectNear(
      [P.at(1, 1), P.at(1, 4), P.at(4, 4), P.at(0, 4)],
      [(2.01 * 0.25) / 2.26, 0.25 / 2.26, 1.01 - 1 / 2.26, 0],
      1e-14,
    );
  });

  it('find the velocity of a point, under any model', () => {
    const velocity = new Vector3d(1, -2, 0.5);
    const F = Matrix6d.identity();
    F.topRightCorner(3, 3).setIdentity();
    const model = {
      F,
      Q: Matrix6d.identity(),
      H: matrixType('f64', 3, 6).identity(),
      R: Matrix3d.identity(),
    };
    const [x, P] = [Vector6d.zero(), Matrix6d.identity()];
    for (let step = 1; step <= 60; step++) kernels.filter(x, P, velocity.scale(step), model);
    expectNear(x.tail(3), [1, -2, 0.5], 1e-9);
  });

  it('let a body fall, and keep its angular momentum', () => {
    const inertia = new Matrix3d(1, 0, 0, 0, 2, 0, 0, 0, 3);
    const [position, velocity, spin] = [
      new Vector3d(0, 10, 0),
      new Vector3d(3, 0, 0),
      new Vector3d(1, 2, 0.5),
    ];
    const body = { mass: 2, inertia, position, velocity, orientation: new Quaterniond(), spin };
    for (let step = 0; step < 2000; step++)
      kernels.integrate(body, new Vector3d(0, 0, 4), Vector3d.zero(), 5e-4);
    expectNear(position, [3, 10 - 9.81 / 2, 1], 5e-3);
    const R = body.orientation.toRotationMatrix();
    expectNear(R.mul(inertia).mul(R.transpose()).mul(spin), [1, 4, 1.5], 1e-2);
  });

  it('blend a quarter turn and a move', () => {
    const turned = new Matrix4f(0, -1, 0, 0, 1, 0, 0, 0, 0, 0, 1, 4, 0, 0, 0, 1);
    const still = Matrix4f.identity();
    const vertex = { position: Vector3f.unitX(), normal: Vector3f.unitY() };
    const { position, normal } = kernels.skin(
      vertex,
      [still, still, still, turned],
      new Vector4f(0.25, 0.25, 0, 0.5),
    );
    expectNear(position, [0.5, 0.5, 2], 1e-7);
    expectNear(normal, [-Math.SQRT1_2, Math.SQRT1_2, 0], 1e-7);
  });
});
