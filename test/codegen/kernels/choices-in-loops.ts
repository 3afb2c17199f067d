// Failures, misses and run-time indices in a loop that writes, where the plain function can no longer take the call.

import { describe, expect, it } from 'vitest';
import { Frustum, Matrix3Xd, perspective, Sphere3d, Vector3d } from '../../../src/index.js';
import { seeded } from '../../support/random.js';
import { expectAgreement } from './agreement.js';
import { workspace } from './workspace.js';

const PREAMBLE = `
  const AXES = [Vector3d.unitX(), Vector3d.unitY(), Vector3d.ones()], WEIGHTS = [3, 1, 4];
  const matrixOf = (p: Vector3d) => new Matrix2d(p.x, p.y, p.y, p.z);
  const root = (x: number) => (x >= 0 ? Math.sqrt(x) : undefined);
  const far = (p: Vector3d) => (p.x > 1 ? null : p.y > 1 ? undefined : p.neg());`;

/** Bodies of a loop, which has the column p of P, and writes to it and to `out[i]`. They also have `ball` and `view`. */
const BODIES = {
  'an inverse that may be missing':
    'const inverse = matrixOf(p).tryInverse(); if (!inverse) { out[i] = -1; continue; } p.head(2).assign(inverse.col(0));',
  'an `out` that a failed inverse leaves alone':
    'const kept = Matrix2d.ones(); out[i] = matrixOf(p).tryInverse(kept)?.trace() ?? kept.sum();',
  'an inverse that is asserted': 'out[i] = 1; out[i] = matrixOf(p).tryInverse()!.at(0, 1);',
  'a missing value behind a throw':
    "out[i] = 1; const q = far(p); if (!q) throw new RangeError('far'); for (const e of q) out[i] += e;",
  'a missing argument': 'out[i] = 1; p.addInPlace(far(p)!);',
  'a missing `out`': 'out[i] = p.scale(2, p.x > 0 ? p : undefined).sum();',
  'a write to what is missing': 'out[i] = 1; far(p)!.x = 2;',
  'a missing number': 'out[i] = root(p.x)!; p.y = Math.max(root(p.y)!, 1);',
  'the info of a decomposition':
    "const f = llt(matrixOf(p)); switch (f.info) { case 'success': out[i] = f.solve(p.head(2)).x; break; case 'numericalIssue': out[i] = -1; break; default: out[i] = -2; }",
  'an update':
    'const f = llt(Matrix3d.identity()).rankUpdate(p, -0.3); out[i] = 1; out[i] = f.rankUpdate(p, 0.1).matrixL().sum();',
  pivots:
    "const f = ldlt(matrixOf(p)); if (f.info === 'success') out[i] = f.vectorD().x - 2 * f.vectorD().y;",
  'a coefficient at an index':
    'out[i] = 1; const v = p.clone(); v.setAt(p.x + 1, 7); out[i] = v.at(v.argMin().index) + matrixOf(v).col(p.y & 1).sum();',
  'a view at an index': 'out[i] = 1; out[i] = Matrix3d.identity().block(p.x, p.y, 1, 2).sum();',
  'an item at an index':
    'out[i] = WEIGHTS[p.x] ?? -1; p.z = WEIGHTS[p.y] + 1; out[i] += p.dot(AXES[p.x + 1]);',
  'a list for each item':
    'const list = p.toArray().filter((e) => e > 0); list.push(5); out[i] = list.reduce((a, b) => 2 * a + b, 0);',
  'rays that miss or graze':
    'const ray = new ParametrizedLine3d(p, Vector3d.unitZ()); out[i] = ray.intersectSphere(ball) ?? -1; const t = ray.intersectBox(new AlignedBox3d(Vector3d.zero(), Vector3d.ones())); if (t !== undefined) p.assign(ray.pointAt(t));',
  'a sphere for each item':
    'out[i] = 7; out[i] = view.intersectsSphere(new Sphere3d(p, p.x + 1)) ? 1 : 0; ball.extend(p);',
  'shapes that need care':
    'out[i] = 1; const wall = Hyperplane3d.through(p, Vector3d.unitX(), Vector3d.unitX().neg()); p.assign(new AlignedBox3d(p, wall.normal()).transformed(Matrix4d.identity().scale(2)).min());',
  rotations:
    'out[i] = 1; const turn = Quaterniond.fromTwoVectors(Vector3d.unitX(), p).toAngleAxis(); turn.angle *= p.y; turn.axis = p; p.assign(turn.rotate(p.unitOrthogonal()));',
};

const names = Object.keys(BODIES);
workspace.addSource(
  'choices-in-loops.ts',
  PREAMBLE,
  names.map(
    (
      name,
      k,
    ) => `/** @kernel */ export function case${k}(P: Matrix3Xd, out: Float64Array, ball: Sphere3d, view: Frustum) {
      for (let i = 0; i < P.cols; i++) { const p = P.col(i); ${BODIES[name]} }
    }`,
  ),
);

const LENS = { fovY: 1, aspect: 1, near: 0.1, far: 9, depth: 'webgl' };

describe('a loop that writes', () => {
  it.each(names)('has %s', async (name) => {
    const kernel = (await workspace.load('choices-in-loops.ts'))[`case${names.indexOf(name)}`];
    const numbers = [-2, -1, 0, 0, 0, 1, 1, 1, 2];
    for (let seed = 0; seed < 60; seed++) {
      const make = () => {
        const random = seeded(seed);
        const data = Float64Array.from({ length: 12 }, () => numbers[Math.floor(numbers.length * random())]);
        if (seed % 10 === 0) data[4] = NaN;
        const view = Frustum.fromMatrix(perspective(LENS), LENS);
        return [Matrix3Xd.map(data, 3, 4), new Float64Array(4), new Sphere3d(new Vector3d(), 1), view];
      };
      expect(expectAgreement(kernel, make, 1e-12, `${name} of ${make()[0].toArray()}`).isFused).toBe(true);
    }
  });
});
