// What users stored with a release must open in every later one. The folders here are never edited or written again.

import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import * as orthant from 'orthant';
import { describe, expect, it } from 'vitest';
import { expectClose } from '../support/close.js';
import { expectRefusal } from '../support/refusal.js';
import * as generated from './format-1/generated/index.js';

const { Matrix3d, NumericalError, Quaternionf, Vector3f, VectorXd } = orthant;

describe('JSON of format 1', () => {
  const stored = JSON.parse(readFileSync('test/released/format-1/values.json', 'utf8'));

  const MEANINGS = {
    Matrix2x3d: [
      (m) => m.toRows(),
      [
        [1.5, NaN, -0],
        [Infinity, -Infinity, 1e-300],
      ],
    ],
    VectorXi: [(v) => v.toArray(), [1, -2, 3]],
    Array22f: [
      (a) => a.toRows(),
      [
        [1, 2],
        [3, 4],
      ],
    ],
    Quaternionf: [({ x, y, z, w }) => [x, y, z, w], [0.5, -0.5, 0.5, 0.5]],
    AngleAxisd: [({ angle, axis }) => [angle, ...axis], [1.5, 0, 1, 0]],
    Rotation2Dd: [({ angle }) => angle, 0.25],
    Isometry2d: [
      (t) => t.affine().toRows(),
      [
        [0, -1, 3],
        [1, 0, 4],
      ],
    ],
    AlignedBox3f: [(box) => [...box.min(), ...box.max()], [1, 2, 3, 2, 4, 6]],
    Hyperplane3f: [(plane) => plane.coeffs().toArray(), [0, 0, 1, -2]],
    ParametrizedLine3f: [(line) => line.pointAt(2).toArray(), [3, 2, 3]],
    Sphere3f: [(sphere) => [...sphere.center(), sphere.radius()], [1, 2, 3, 2]],
    Frustum: [(cube) => [0.9, 1.1].map((z) => cube.containsPoint(new Vector3f(0, 0, z))), [true, false]],
    Complex: [({ re, im }) => [re, im], [1, -2]],
    Vector2cd: [(v) => [...v.real(), ...v.imag()], [1, 2, 3, NaN]],
    SparseMatrixd: [(a) => [a.rows, a.cols, ...a], [2, 3, [0, 0, 0], [1, 2, 5]]],
    SparseVectorf: [(v) => v.toDense().toArray(), [0, 0, 7, 0]],
  };

  it.each(Object.keys(stored))('opens as a %s', (name) => {
    const [read, expected] = MEANINGS[name];
    expect(read(orthant[name].fromJSON(stored[name]))).toEqual(expected);
  });
});

describe('generated files of format 1', () => {
  const { Matrix3x5d, Matrix5d, Matrix6Xd, place, relax, spread, Vector5d, Vector70f } = generated;
  const doubling = () => Matrix5d.identity().scale(2);

  it('give classes that work with each other and with the shipped ones', () => {
    const v = new Vector5d(1, 2, 3, 4, 5);
    expect(Matrix3d.ones().mul(Matrix3x5d.identity()).mul(doubling().mul(v)).toArray()).toEqual([12, 12, 12]);
    expect(v.transpose().mul(doubling().inverse()).mul(v).value()).toBe(27.5);
    expect(doubling().col(1).add(v).toArray()).toEqual([1, 4, 3, 4, 5]);
    expect(Vector70f.ones().scale(3).sum()).toBe(210);
    expect(Matrix6Xd.ones(6, 2).sum()).toBe(12);
  });

  it('give twins that take values and views, and throw as the plain function does', () => {
    expect(relax(Vector5d.constant(4), doubling(), 0.5)).toBe(15);
    const long = VectorXd.constant(6, 4);
    expect([relax(long.head(5), doubling(), 1), long.toArray()]).toEqual([10, [2, 2, 2, 2, 2, 4]]);
    expectRefusal(NumericalError, 'matrix is not positive definite', () =>
      relax(Vector5d.ones(), Matrix5d.zero(), 1),
    );
    expect(spread(new Vector3f(1, 2, 3)).toArray()).toEqual([1, 2, 3, 1, 2, 3]);
  });

  it('give twins that fill an object', () => {
    const halfTurn = Quaternionf.fromXYZW(0, 0, 1, 0);
    const out = place(new Quaternionf(), Vector3f.zero());
    expect(place(halfTurn, new Vector3f(1, 2, 3), out)).toBe(out);
    expectClose([...out.moved, ...out.pose.translation(), +out.isAhead], [0, 0, 6, 1, 2, 3, 1], 0);
  });

  it('compile against the built declarations', () => {
    const flags = ['--ignoreConfig', '--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext'];
    const compile = () =>
      execFileSync(
        'node',
        ['node_modules/typescript-7/bin/tsc', ...flags, 'test/released/format-1/generated/index.ts'],
        { encoding: 'utf8' },
      );
    expect(compile()).toBe('');
  });
});
