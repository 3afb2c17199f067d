import { frustum, lookAt, Matrix4f, orthographic, perspective, project, unproject } from 'orthant';
import { describe, expect, it } from 'vitest';
import { plainProduct, rowsOf } from '../../support/kinds.js';
import { expectRefusal } from '../../support/refusal.js';
import { identityRows, SCALARS, transposed, unitOf } from '../../support/geometry.js';

const WINDOW = { left: -1, right: 3, bottom: -2, top: 0.5 };

/** The options, and the depths of the near and the far plane. */
const DEPTHS = [
  [{ depth: 'webgl' }, -1, 1],
  [{ depth: 'webgpu' }, 0, 1],
  [{ depth: 'webgl', reversedZ: true }, 1, -1],
  [{ depth: 'webgpu', reversedZ: true }, 1, 0],
];

it('gives a Matrix4f where there is no out', () => {
  expect(perspective({ fovY: 1, aspect: 2, near: 1, far: 2, depth: 'webgl' })).toBeInstanceOf(Matrix4f);
});

it.each([
  [perspective, { fovY: 1, aspect: 2 }],
  [frustum, WINDOW],
  [orthographic, WINDOW],
])('reads options alike, whatever object holds them (%#)', (projection, own) => {
  const options = { ...own, near: 1, far: 9, depth: 'webgl' };
  const expected = projection(options).toArray();
  expect(projection({ ...options, reversedZ: undefined }).toArray()).toEqual(expected);
  expect(projection(Object.assign(Object.create(null), options)).toArray()).toEqual(expected);
  expectRefusal(TypeError, 'one of', () => projection({ ...options, reversed: true }));
  expectRefusal(TypeError, 'a boolean', () => projection({ ...options, reversedZ: 1 }));
  expectRefusal(TypeError, 'a number', () => projection(Object.create(options)));
});

describe.each(SCALARS)('cameras in %s', (_, { Matrix4, vector, close, tiny, huge }) => {
  it.each(DEPTHS)(
    'send the corners of the view volume to those of clip space with %o',
    (depth, atNear, atFar) => {
      const options = { near: 2, far: 10, ...depth };
      const cameras = [
        [orthographic({ ...WINDOW, ...options }, new Matrix4()), [-1, -2, -2], [3, 0.5, -10]],
        [frustum({ ...WINDOW, ...options }, new Matrix4()), [-1, -2, -2], [15, 2.5, -10]],
        [
          perspective({ fovY: Math.PI / 2, aspect: 1.5, ...options }, new Matrix4()),
          [-3, -2, -2],
          [15, 10, -10],
        ],
      ];
      for (const [camera, nearCorner, farCorner] of cameras) {
        close(project(vector(...nearCorner), camera), [-1, -1, atNear]);
        close(project(vector(...farCorner), camera), [1, 1, atFar]);
        close(unproject(vector(1, 1, atFar), camera), farCorner);
      }
    },
  );

  it.each([
    [{ depth: 'webgpu' }, [0, 0, -1, -0.1]],
    [{ depth: 'webgl' }, [0, 0, -1, -0.2]],
    [{ depth: 'webgpu', reversedZ: true }, [0, 0, 0, 0.1]],
    [{ depth: 'webgl', reversedZ: true }, [0, 0, 1, 0.2]],
  ])('take an infinite far plane with %o as the limit of distant ones', (depth, row) => {
    for (const far of [Infinity, 1e30, Number.MAX_VALUE]) {
      close(perspective({ fovY: 1, aspect: 2, near: 0.1, far, ...depth }, new Matrix4()).row(2), row);
      close(frustum({ ...WINDOW, near: 0.1, far, ...depth }, new Matrix4()).row(2), row);
    }
  });

  it('count pixels from the top left of a viewport', () => {
    const camera = orthographic({ ...WINDOW, near: -1, far: 3, depth: 'webgpu' }, new Matrix4());
    const viewport = { x: 10, y: 20, width: 800, height: 600 };
    close(project(vector(-1, 0.5, 0), camera, viewport), [10, 20, 0.25], 800);
    close(project(vector(3, -2, -3), camera, { width: 800, height: 600 }), [800, 600, 1]);
    close(unproject(vector(210, 620, 0.25), camera, viewport), [0, -2, 0]);
  });

  it('take a rectangle of the DOM for a viewport, but no plain object with stray names', () => {
    class Canvas {
      id = 'view';
      get width() {
        return 800;
      }
      get height() {
        return 600;
      }
    }
    const [corner, camera] = [vector(1, -1, 0), Matrix4.identity()];
    close(project(corner, camera, new Canvas()), [800, 600, 0]);
    expectRefusal(TypeError, 'expected one of x, y, width, height', () =>
      project(corner, camera, { left: 10, width: 800, height: 600 }),
    );
  });

  /** A proper rigid view that has the eye at the origin, and the target straight ahead. */
  function expectView(eye, target, up) {
    const view = lookAt(eye, target, up);
    const axes = view.topLeftCorner(3, 3);
    const [size, distance] = [Math.hypot(...eye, ...target), Math.hypot(...eye.sub(target))];
    close(plainProduct(axes.toRows(), transposed(axes.toRows())), identityRows(3));
    close(axes.determinant(), 1);
    expect([...view.row(3)]).toEqual([0, 0, 0, 1]);
    close(view.transformPoint(eye), [0, 0, 0], size);
    close(view.transformPoint(target), [0, 0, -distance], size);
    return view;
  }

  it('look along up, with x to the right', () => {
    const view = expectView(vector(10, 38, 2), vector(10, 8, 2), vector(0, 1, 0));
    close(view.transformPoint(vector(11, 8, 2)), [1, 0, -30]);
  });

  it('look along up and against it, and from just beside it', () => {
    for (const up of rowsOf('1 0 0; 0 1 0; 0 0 1; 1 2 3; -9 1 0.1')) {
      for (const deviation of [0, 1e-16, 1e-14, 1e-12, 1e-8, 1e-5, 1e-3, 0.011, 0.05, 0.2]) {
        for (const distance of [3, -3]) {
          const eye = unitOf(up).map((x, k) => distance * (x + deviation * [0.3, 0.9, -0.7][k]));
          expectView(vector(...eye), vector(0, 0, 0), vector(...up));
        }
      }
    }
  });

  it.each([tiny, 1, huge])('keep up upward at a scale of %d', (size) => {
    const [eye, target, up] = rowsOf('1 2 3; -2 0 1; 0.5 2 -1').map((list) => vector(...list));
    for (const view of [
      expectView(eye.scale(size), target.scale(size), up),
      expectView(eye, target, up.scale(size)),
    ]) {
      const seen = view.transformDirection(up);
      close(seen.x, 0, 2);
      expect(seen.y).toBeGreaterThan(1);
    }
  });
});
