import fc from 'fast-check';
import { inspect } from 'node:util';
import {
  Array3f,
  Dynamic,
  Matrix2cd,
  Matrix2d,
  Matrix2x3d,
  Matrix3f,
  Matrix3Xf,
  matrixType,
  MatrixXd,
  MatrixXf,
  RowVector3f,
  ShapeError,
  Vector2d,
  Vector2i,
  Vector3d,
  Vector3f,
  VectorXcd,
  VectorXd,
  VectorXf,
} from 'orthant';
import { describe, expect, it } from 'vitest';
import { coefficientLists } from '../../support/coefficients.js';
import { eachKind, rowsOf, table } from '../../support/kinds.js';
import { expectSame } from '../../support/outcome.js';
import { expectRefusal } from '../../support/refusal.js';

describe('JSON', () => {
  it.each(eachKind(['f64', 'f32', 'i32']))('round-trips every %s exactly, %s', (scalar, _, make) => {
    const property = (values, rows, cols) => {
      const a = make(table(rows, cols, (i, j) => values[i * cols + j]));
      for (const Type of [matrixType(scalar, rows, cols), matrixType(scalar, Dynamic, Dynamic)]) {
        expectSame(Type.fromJSON(JSON.parse(JSON.stringify(a))), a, Type.name);
      }
    };
    const size = fc.integer({ min: 1, max: 5 });
    fc.assert(fc.property(coefficientLists(scalar, 25), size, size, property), { seed: 1, numRuns: 30 });
  });

  it('is column-major, and spells what JSON lacks', () => {
    expect(JSON.stringify(new Matrix2x3d(1, NaN, -0, 2, Infinity, -Infinity))).toBe(
      '{"scalar":"f64","rows":2,"cols":3,"data":[1,2,"NaN","Infinity","-0","-Infinity"]}',
    );
  });

  it('is checked on the way in', () => {
    const good = { scalar: 'f64', rows: 2, cols: 1, data: [1, 2] };
    for (const change of [
      { scalar: 'f32' },
      { data: [1, '2'] },
      { data: [1, null] },
      { data: '12' },
      { rows: '2' },
    ]) {
      expectRefusal(TypeError, /expected (the scalar|a number|a plain array)/, () =>
        Vector2d.fromJSON({ ...good, ...change }),
      );
    }
    expectRefusal(TypeError, 'expected the parsed result of toJSON', () =>
      Vector2d.fromJSON(JSON.stringify(good)),
    );
    expectRefusal(ShapeError, '2x1 takes 2 values, got 1', () => Vector2d.fromJSON({ ...good, data: [1] }));
    expectRefusal(ShapeError, 'expected 3x1, got 2x1', () => Vector3d.fromJSON(good));
    expectRefusal(TypeError, 'expected a 32-bit integer, got 2.5', () =>
      Vector2i.fromJSON({ ...good, scalar: 'i32', data: [1, 2.5] }),
    );
  });
});

describe('instanceof', () => {
  it('goes by scalar and shape, for values, views and maps', () => {
    const vectors = [
      new Vector3f(),
      new VectorXf(3),
      new Matrix3f().col(1),
      Vector3f.map([1, 2, 3]),
      new Array3f().matrix(),
    ];
    for (const v of vectors) {
      const classes = [Vector3f, VectorXf, Matrix3Xf, MatrixXf, Vector3d, RowVector3f, Array3f, Matrix3f];
      expect(classes.filter((Type) => v instanceof Type)).toEqual(classes.slice(0, 4));
    }
  });

  it('is false for everything else', () => {
    const others = [null, undefined, 3, [1, 2, 3], { scalar: 'f32', rows: 3, cols: 1 }, new VectorXf(4)];
    expect(others.filter((value) => value instanceof Vector3f)).toEqual([]);
  });

  it('sees one class for each shape', () => {
    expect(matrixType('f32', 3, 1)).toBe(Vector3f);
    expect(matrixType('f64', 13, 3)).toBe(matrixType('f64', 13, 3));
  });
});

describe.each([
  ['Vector2d', Vector2d, [3, 4]],
  ['Matrix2d', Matrix2d, [3, 0, 0, 4]],
  ['VectorXd', VectorXd, [2]],
  ['Matrix5x1d', matrixType('f64', 5, 1), [3, 4, 0, 0, 0]],
])('a subclass of %s', (_, Base, args) => {
  class Tagged extends Base {
    tag = 'mine';

    doubledSum() {
      return 2 * this.sum();
    }
  }

  it('keeps its own members and inherits the rest', () => {
    const value = new Tagged(...args).setOnes();
    expect([value.tag, value.doubledSum()]).toEqual(['mine', 2 * value.size]);
    expect(value.constructor).toBe(Tagged);
    expect([value instanceof Tagged, value instanceof Base, new Base(...args) instanceof Tagged]).toEqual([
      true,
      true,
      false,
    ]);
  });

  it('serves as an operand and as out, while new results are of the base', () => {
    const [value, plain] = [new Tagged(...args).setOnes(), new Base(...args).setOnes()];
    expect(plain.add(value, value)).toBe(value);
    expect(value.toArray()).toEqual(Array(value.size).fill(2));
    expect([value.neg(), Tagged.from(plain)].map((result) => result instanceof Tagged)).toEqual([
      false,
      false,
    ]);
  });
});

it('points to the statics where a constructor is given a plain array', () => {
  for (const Type of [Vector2d, Matrix2d, VectorXd, MatrixXd]) {
    expect(() => new Type([1, 2])).toThrow(`new ${Type.name}: for a plain array, use fromArray or fromRows`);
  }
});

it('has statics that can be passed around', () => {
  const { zero, fromRows } = Matrix2d;
  expect(zero().toArray()).toEqual([0, 0, 0, 0]);
  expect([rowsOf('1 2; 3 4')].map(fromRows)[0].toArray()).toEqual([1, 3, 2, 4]);
});

describe.each(eachKind(['f64']))('%s, %s', (_, __, make) => {
  const a = make(rowsOf('1 2 3; 4 -5.5 6'));

  it('iterates in column-major order, and over columns and rows as views', () => {
    expect([...a]).toEqual([1, 4, 2, -5.5, 3, 6]);
    expect(Array.from(a.colwise(), (column) => column.toArray())).toEqual(rowsOf('1 4; 2 -5.5; 3 6'));
    const copy = make(a.toRows());
    for (const row of copy.rowwise()) row.scaleInPlace(row.at(0));
    expect(copy.toRows()).toEqual(rowsOf('1 2 3; 16 -22 24'));
  });

  it('prints aligned, and inspects with its shape', () => {
    expect(`${a}`).toBe('   1    2    3\n   4 -5.5    6');
    expect(inspect(a)).toBe('2x3 f64 matrix\n     1    2    3\n     4 -5.5    6');
  });
});

it('prints a diagonal, triangular or symmetric view as the matrix that it stands for', () => {
  const a = new Matrix2d(1, 2, 3, 4);
  const views = [a.col(0).asDiagonal(), a.triangularView('upper'), a.selfadjointView('lower')];
  expect(views.map(String)).toEqual(['1 0\n0 3', '1 2\n0 4', '1 3\n3 4']);
  expect(String(Matrix2cd.fromParts(a).triangularView('upper'))).toBe('(1,0) (2,0)\n(0,0) (4,0)');
});

it('inspects only a corner of a large value, and a stale view without throwing', () => {
  const a = MatrixXd.zero(1000, 1000);
  const lines = inspect(a).split('\n');
  expect([lines[0], lines.length]).toEqual(['1000x1000 f64 matrix, top-left 12x12', 13]);
  const view = a.col(0);
  a.resize(1, 1);
  expect(inspect(view)).toMatch(/^1000x1 f64 matrix \(.*stale/);
});

it('fromArray fills an out, even one over the same buffer, and leaves it alone on bad input', () => {
  const buffer = Float64Array.of(1, 2, 3, 4, 5, 6, 0);
  const out = VectorXd.map(buffer.subarray(1), 6);
  expect(VectorXd.fromArray(buffer.subarray(0, 6), out)).toBe(out);
  expect([...buffer]).toEqual([1, 1, 2, 3, 4, 5, 6]);
  expectRefusal(ShapeError, 'the result is 2x1 but out is 6x1', () => VectorXd.fromArray([7, 8], out), out);
  const m = MatrixXd.zero(2, 2);
  expectRefusal(TypeError, 'expected a number', () => MatrixXd.fromArray([1, 2, 3, '4'], 2, 2, m), m);
  expect(MatrixXd.fromArray([1, 2, 3, 4], 2, 2, m).toRows()).toEqual([
    [1, 3],
    [2, 4],
  ]);
  const z = VectorXcd.zero(2);
  expect(VectorXcd.fromArray([1, { re: 2, im: 3 }], z)).toBe(z);
  expect([z.real().toArray(), z.imag().toArray()]).toEqual([
    [1, 2],
    [0, 3],
  ]);
});
