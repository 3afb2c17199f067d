import * as orthant from 'orthant';
import { describe, expect, it } from 'vitest';
import { eachKind, rowsOf, table } from '../../support/kinds.js';
import { seeded } from '../../support/random.js';
import { expectRefusal } from '../../support/refusal.js';

const { MatrixXcd, SparseMatrixd, Vector3d, Vector3i, VectorXcd, VectorXd, VectorXf, VectorXi } = orthant;

describe('the inverse of an affine matrix', () => {
  const affineRows = (random, n, scale) =>
    table(n, n, (i, j) => (i === n - 1 ? +(i === j) : (j === n - 1 ? 100 : scale) * (2 * random() - 1)));
  const lastRow = (n) => table(1, n, (_, j) => +(j === n - 1))[0];

  it.each(eachKind(['f32', 'f64']))('ends in exactly 0 … 0 1, in %s %s', (_scalar, _kind, make) => {
    const random = seeded(1);
    for (const n of [2, 3, 4, 5, 16]) {
      for (let trial = 0; trial < 30; trial++) {
        const m = make(affineRows(random, n, [1, 1e-12, 1e9][trial % 3]));
        for (const inverse of [m.inverse(), m.tryInverse(), orthant.partialPivLu(m).inverse(), m.inverse(m)])
          expect(inverse.row(n - 1).toArray()).toEqual(lastRow(n));
      }
    }
  });

  it('does so as a projective transform, by full pivoting, and as a complex matrix', () => {
    const random = seeded(2);
    for (let trial = 0; trial < 30; trial++) {
      const [re, im] = [0, 1].map(() => orthant.Matrix4d.fromRows(affineRows(random, 4, 1)));
      expect(new orthant.Projective3d(re).inverse().matrix().row(3).toArray()).toEqual(lastRow(4));
      expect(orthant.fullPivLu(re).inverse().row(3).toArray()).toEqual(lastRow(4));
      const z = MatrixXcd.fromParts(re, im.setAt(3, 3, 0));
      const row = z.inverse().row(3);
      expect([row.real().toArray(), row.imag().toArray()]).toEqual([lastRow(4), [0, 0, 0, 0]]);
      expect(z.mul(z.inverse()).isIdentity(1e-9)).toBe(true);
    }
  });
});

describe('linSpaced', () => {
  it.each([
    [Infinity, Infinity, [Infinity, Infinity, Infinity, Infinity]],
    [-Infinity, -Infinity, [-Infinity, -Infinity, -Infinity, -Infinity]],
    [1, Infinity, [1, Infinity, Infinity, Infinity]],
    [-Infinity, 1, [-Infinity, -Infinity, -Infinity, 1]],
    [NaN, 1, [NaN, NaN, NaN, 1]],
  ])('goes from %d to %d', (low, high, expected) => {
    for (const Class of [VectorXd, VectorXf])
      expect(Class.linSpaced(4, low, high).toArray()).toEqual(expected);
    expect(new orthant.RowArray4f().setLinSpaced(low, high).toArray()).toEqual(expected);
    expect(VectorXcd.linSpaced(4, low, high).real().toArray()).toEqual(expected);
  });

  it('has nothing to put between opposite infinities, and changes nothing', () => {
    expect(VectorXd.linSpaced(2, -Infinity, Infinity).toArray()).toEqual([-Infinity, Infinity]);
    const refusal = new RangeError('setLinSpaced: no values are evenly spaced from Infinity to -Infinity');
    const [v, z] = [Vector3d.ones(), VectorXcd.ones(3)];
    expect(() => v.setLinSpaced(Infinity, -Infinity)).toThrow(refusal);
    expect(() => z.setLinSpaced({ re: 5, im: Infinity }, { re: 6, im: -Infinity })).toThrow(refusal);
    expect([...v, ...z.real()]).toEqual([1, 1, 1, 1, 1, 1]);
  });

  it.each([1e30, 2 ** 31, -(2 ** 31) - 1, Infinity])('refuses %d as an end in i32', (end) => {
    const cause = `${end} is outside the range of i32`;
    expect(() => VectorXi.linSpaced(5, 0, end)).toThrow(new RangeError(`VectorXi.linSpaced: ${cause}`));
    expect(() => new Vector3i().setLinSpaced(end, 0)).toThrow(new RangeError(`setLinSpaced: ${cause}`));
  });

  it('spans all of i32', () => {
    expect(VectorXi.linSpaced(4, -(2 ** 31), 2 ** 31 - 1).toArray()).toEqual(
      [0, 1, 2, 3].map((k) => -(2 ** 31) + k * 1431655765),
    );
  });
});

describe('an axis', () => {
  const SHARED = 'sum squaredNorm norm allFinite hasNaN';
  const REAL = `${SHARED} prod mean minCoeff maxCoeff argMin argMax stableNorm blueNorm hypotNorm all any count reverse`;

  function expectRefused(value, names, ...args) {
    for (const name of names.split(' ')) {
      for (const axis of [0, 1, { axis: 0 }])
        expectRefusal(TypeError, /takes no axis.*colwise/, () => value[name](...args, axis));
    }
  }

  it.each(eachKind(['f32', 'f64', 'i32']))('is refused in %s %s', (_scalar, _kind, make) => {
    const m = make(rowsOf('1 2; 3 4'));
    for (const value of [m, m.array(), make(rowsOf('1; 2; 3'))]) expectRefused(value, REAL);
    expectRefused(m, 'trace');
    expectRefused(m, 'lpNorm', 1);
    expectRefused(m, 'redux', Math.max);
    expectRefused(m.array().gt(1), 'all any count');
    expect(m.sum(undefined)).toBe(10);
  });

  it('is refused by complex and sparse matrices', () => {
    expectRefused(MatrixXcd.ones(2, 2), `${SHARED} trace prod mean reverse`);
    expectRefused(MatrixXcd.ones(2, 2), 'lpNorm', 1);
    expectRefused(SparseMatrixd.identity(2, 2), `${SHARED} trace`);
  });
});
