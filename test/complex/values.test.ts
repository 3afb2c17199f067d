import { inspect } from 'node:util';
import * as orthant from 'orthant';
import { describe, expect, it } from 'vitest';
import { expectRefusal } from '../support/refusal.js';
import { dynamic, expectNear, plainProduct, randomMatrix, z } from './samples.js';

const { Matrix2cd, Matrix2cf, Matrix2d, MatrixXcd, Vector2cd, Vector3cd, VectorXcd } = orthant;

describe('the complex classes', () => {
  it('match the real classes of floats, name for name', () => {
    const names = Object.keys(orthant).filter((name) =>
      /^(Row)?(Matrix|Vector|Array)[\dXx]+[fd]$/.test(name),
    );
    expect(names).toHaveLength(96);
    for (const name of names) {
      const [Type, real] = [orthant[name.replace(/.$/, 'c$&')], new orthant[name]()];
      const value = Type.fromParts(real, real);
      expect(Type.name).toBe(name.replace(/.$/, 'c$&'));
      expect([value instanceof Type, value.imag() instanceof orthant[name]]).toEqual([true, true]);
      expect([real instanceof Type, value instanceof orthant[name]]).toEqual([false, false]);
    }
  });

  it('make values in every way', () => {
    const rows = [
      [z(1, 2), z(3, 0)],
      [z(0, -4), z(5, 6)],
    ];
    const made = [
      new Matrix2cd(z(1, 2), 3, { re: 0, im: -4 }, z(5, 6)),
      Matrix2cd.fromParts(new Matrix2d(1, 3, 0, 5), new Matrix2d(2, 0, -4, 6)),
      Matrix2cd.fromCols([new Vector2cd(z(1, 2), z(0, -4)), [3, z(5, 6)]]),
      MatrixXcd.fromArray([z(1, 2), z(0, -4), 3, z(5, 6)], 2, 2),
      MatrixXcd.fromFunction(2, 2, (i, j) => rows[i][j]),
      Matrix2cd.map([1, 2, 0, -4, 3, 0, 5, 6]),
      Matrix2cd.map(Float64Array.of(9, 9, 1, 2, 3, 0, 9, 9, 0, -4, 5, 6), {
        offset: 1,
        outerStride: 3,
        rowMajor: true,
      }),
      Matrix2cd.from(new MatrixXcd().assign(Matrix2cf.fromRows(rows).cast('f64'))),
    ];
    for (const value of made) expect(value.toRows()).toEqual(rows);
    expect(VectorXcd.linSpaced(3, 0, z(2, 4)).toArray()).toEqual([z(0, 0), z(1, 2), z(2, 4)]);
    expect([...Vector3cd.constant(z(1, 1)).setUnitY()]).toEqual([z(0), z(1), z(0)]);
    expect(Matrix2cd.random().setIdentity().equals(Matrix2cd.identity())).toBe(true);
    expect(Matrix2cf.constant(z(0.1, 0.2)).at(3)).toEqual(z(Math.fround(0.1), Math.fround(0.2)));
  });

  it('can be extended', () => {
    class Qubit extends Vector2cd {}
    expect([new Qubit(1, 0).normalize() instanceof Qubit, new Vector2cd() instanceof Qubit]).toEqual([
      true,
      false,
    ]);
  });

  it('print, and survive JSON exactly', () => {
    const v = new Vector2cd(z(1, -0), z(NaN, -Infinity));
    const text = '{"scalar":"f64","rows":2,"cols":1,"re":[1,"NaN"],"im":["-0","-Infinity"]}';
    expect(JSON.stringify(v)).toBe(text);
    expect(VectorXcd.fromJSON(JSON.parse(text)).toArray()).toEqual(v.toArray());
    expect(inspect(v)).toBe('2x1 complex f64 matrix\n      (1,-0)\n  (nan,-inf)');
    expect(VectorXcd.constant(1, z(Math.PI, 1)).format({ precision: 3 })).toBe('(3.14,1)');
  });
});

describe('views', () => {
  it.each([
    ['row', 1],
    ['col', 2],
    ['block', 1, 1, 2, 3],
    ['topRightCorner', 2, 1],
    ['middleRows', 1, 2],
    ['diagonal', 1],
    ['reshaped', 2, 6],
    ['transposeView'],
    ['reverse'],
    ['slice', [2, 0], orthant.all],
    ['array'],
  ])('%s reads and writes both parts', (name, ...args) => {
    const a = randomMatrix(3, 4);
    const [re, im] = [a.real().clone(), a.imag().clone()];
    expect(
      a[name](...args)
        .imag()
        .toRows(),
    ).toEqual(im[name](...args).toRows());
    a[name](...args).setConstant(z(7, 8));
    re[name](...args).setConstant(7);
    im[name](...args).setConstant(8);
    expect(a.toRows()).toEqual(MatrixXcd.fromParts(re, im).toRows());
  });

  it('of the parts write through, and go stale when the parent is resized', () => {
    const v = new VectorXcd(2);
    const im = v.imag().setOnes();
    v.real().setAt(1, 5);
    v.x = z(2, 3);
    expect(v.conservativeResize(3).toArray()).toEqual([z(2, 3), z(5, 1), z(0, 0)]);
    expectRefusal(RangeError, 'its parent was resized', () => im.sum());
  });

  it('never touch the other half of a triangle', () => {
    const [a, b] = [randomMatrix(5, 5), randomMatrix(5, 5, 1)];
    a.triangularView('strictlyUpper').assign(MatrixXcd.constant(5, 5, z(NaN, NaN)));
    const kept = (isKept) => MatrixXcd.fromFunction(5, 5, (i, j) => (isKept(i, j) ? a.at(i, j) : 0));
    const [view, dense] = [a.triangularView('lower'), kept((i, j) => i >= j)];
    expectNear(b.mul(view.adjoint()), plainProduct(b, dense.adjoint()));
    expectNear(view.transpose().mul(b), plainProduct(dense.transpose(), b));
    expectNear(view.solveOnTheRight(b).mul(dense), b, 1e-12);
    expectNear(dense.adjoint().mul(view.adjoint().solveInPlace(b.clone())), b, 1e-12);
    const below = kept((i, j) => i > j);
    const hermitian = below.add(below.adjoint());
    hermitian.real().diagonal().assign(a.real().diagonal());
    expectNear(b.mul(a.selfadjointView('lower')), plainProduct(b, hermitian));
    expectNear(
      a.selfadjointView('lower').rankUpdate(b, -2).toDense(),
      hermitian.addScaled(b.mul(b.adjoint()), -2),
    );
    expect(a.at(0, 4)).toEqual(z(NaN, NaN));
  });

  it('scale by a diagonal, and work on lines', () => {
    const [a, v] = [randomMatrix(3, 3), randomMatrix(3, 1)];
    const dense = MatrixXcd.fromFunction(3, 3, (i, j) => (i === j ? v.at(i) : 0));
    expectNear(v.asDiagonal().toDense(), dense, 0);
    expectNear(a.mul(v.asDiagonal()), plainProduct(a, dense));
    expectNear(a.array().colwise().mul(v.array()), plainProduct(dense, a));
    expectNear(v.asDiagonal().inverse().mul(v.asDiagonal().mul(a)), a);
    expectNear(a.rowwise().sub(a.colwise().mean()).colwise().sum(), [0, 0, 0], 1e-15, 1);
    expectNear(
      a.rowwise().normalized(),
      [...a.rowwise()].map((row) => row.div(row.norm()).toArray()),
    );
    expectNear(a.colwise().lpNorm(Infinity), a.cwiseAbs().colwise().maxCoeff());
  });
});

describe('arithmetic', () => {
  it.each([
    [0, 3, 2],
    [3, 0, 2],
    [3, 3, 3],
    [17, 9, 13],
    [1, 200, 1],
    [40, 33, 1],
  ])('multiplies %i by %i by %i', (rows, depth, cols) => {
    for (const [scalar, tolerance] of [
      ['f64', 1e-14],
      ['f32', 1e-5],
    ]) {
      const [a, b] = [randomMatrix(rows, depth, 1, scalar), randomMatrix(depth, cols, 2, scalar)];
      expectNear(a.mul(b, dynamic(scalar).constant(rows, cols, z(NaN, NaN))), plainProduct(a, b), tolerance);
    }
  });

  it.each([1e-300, 1e-150, 1e150, 1e300])('keeps norms in range at %d', (unit) => {
    const v = new Vector2cd(z(1, 2), z(-2, 4)).scale(unit);
    expectNear([v.norm(), v.colwise().norm().value(), v.lpNorm(2)], [5 * unit, 5 * unit, 5 * unit]);
    expectNear(v.normalized(), [z(0.2, 0.4), z(-0.4, 0.8)]);
    expect([v.isApprox(v.scale(1 + 1e-14)), v.isApprox(v.conjugate())]).toEqual([true, false]);
  });

  it('takes empty values, zeros and NaN', () => {
    const none = new MatrixXcd();
    expectNear([none.sum(), none.prod(), none.determinant(), none.norm()], [0, 1, 1, 0]);
    expect([none.inverse().size, new Vector2cd().normalized().isZero(0)]).toEqual([0, true]);
    const odd = new Vector2cd(z(Infinity, NaN), 1);
    expect([odd.norm(), odd.lpNorm(1), odd.hasNaN(), odd.allFinite()]).toEqual([NaN, NaN, true, false]);
  });

  const OPERATIONS = {
    add: (a, b, out) => a.add(b, out),
    mul: (a, b, out) => a.mul(b, out),
    addScaled: (a, b, out) => a.addScaled(b, z(1, 2), out),
    cwiseQuotient: (a, b, out) => a.cwiseQuotient(b, out),
    scale: (a, _, out) => a.scale(z(1, 2), out),
    neg: (a, _, out) => a.neg(out),
    adjoint: (a, _, out) => a.adjoint(out),
    inverse: (a, _, out) => a.inverse(out),
    normalized: (a, _, out) => a.colwise().normalized(out),
    assign: (a, _, out) => (out ? out.assign(a) : a.clone()),
    broadcast: (a, b, out) => a.colwise().add(b.col(0), out),
    diagonal: (a, b, out) => b.col(0).asDiagonal().mul(a, out),
    triangular: (a, b, out) => a.triangularView('upper').solve(b, out),
    solve: (a, b, out) => orthant.partialPivLu(a).solve(b, out),
  };

  it.each(Object.entries(OPERATIONS))('%s is safe however out overlaps', (_, operation) => {
    for (const n of [2, 6]) {
      // An odd shift lays the real parts of one over the imaginary parts of another.
      for (const [first, second] of [
        [3, 3],
        [2, 4],
        [4, 1],
        [5, 3],
        [0, 6],
      ]) {
        const buffer = Float64Array.from(randomMatrix(2 * n * n + 6, 1).real());
        const [a, b, out] = [first, second, 3].map((shift) => MatrixXcd.map(buffer.subarray(shift), n, n));
        const fresh = operation(a.clone(), b.clone());
        expect(operation(a, b, out)).toBe(out);
        expectNear(out, fresh, 1e-15);
      }
    }
  });

  it('has the shorthands of real values', () => {
    const v = new orthant.Vector4cd(1, 2, 3, 4);
    [...'xyzw'].forEach((name, k) => {
      expect(v[`setUnit${name.toUpperCase()}`]().toArray()).toEqual(orthant.Vector4cd.unit(k).toArray());
      v[name] = z(k, 7);
      expect([v[name], v.at(k)]).toEqual([z(k, 7), z(k, 7)]);
    });
    expect(() => new Vector2cd().z).toThrow('2x1 has no component z');
    expect([v.hasShape(4, orthant.Dynamic), v.hasShape(1, 4)]).toEqual([true, false]);
    for (const name of ['add', 'sub', 'mul', 'div', 'scale']) {
      const a = randomMatrix(2, 3).array();
      const wanted = a[name](z(1, 2));
      expect(a[`${name}InPlace`](z(1, 2))).toBe(a);
      expectNear(a, wanted, 0);
    }
  });

  it('works in place', () => {
    const [a, b] = [randomMatrix(2, 3), randomMatrix(3, 3)];
    const wanted = MatrixXcd.fromRows(plainProduct(a, b)).adjoint();
    expectNear(a.mulInPlace(b).adjointInPlace(), wanted);
    const before = b.clone();
    b.col(0).swap(b.col(2));
    expectNear(b, before.rowwise().reverse(), 0);
    before.cwiseAbs2(before.imag().transposeView());
    expectNear(before.imag().transpose(), b.rowwise().reverse().cwiseAbs2(), 0);
  });
});
