import { composeTransform, decomposeTransform, normalMatrix, NumericalError } from 'orthant';
import { describe, expect, it } from 'vitest';
import { diagonalRows, plainProduct, rowsOf, table } from '../../support/kinds.js';
import { seeded } from '../../support/random.js';
import { expectRefusal } from '../../support/refusal.js';
import {
  homogeneousRows,
  identityRows,
  SCALARS,
  randomList,
  transposed,
  rotationRows,
} from '../../support/geometry.js';

const KIND_NAMES = ['Translation', 'Scaling', 'Isometry', 'Affine', 'Projective'];

/** The kind of the product of row and column, by its initial. */
const PRODUCTS = ['TAIAP', 'ASAAP', 'IAIAP', 'AAAAP', 'PPPPP'];

function joined(a, b) {
  const initial = PRODUCTS[KIND_NAMES.indexOf(a)][KIND_NAMES.indexOf(b)];
  return KIND_NAMES.find((name) => name[0] === initial);
}

const SPACES = SCALARS.flatMap(([scalar, classes]) => [2, 3].map((n) => [n, scalar, classes]));

describe.each(SPACES)('transforms in %d dimensions, in %s', (n, scalar, classes) => {
  const { Quaternion, AngleAxis, Rotation2D, vector, matrix, close, tiny, huge } = classes;
  const classOf = (kind) => classes[kind + n];
  const zeros = Array(n).fill(0);
  const turning = (angle) =>
    n === 2
      ? rotationRows([0, 0, 1], angle)
          .slice(0, 2)
          .map((row) => row.slice(0, 2))
      : rotationRows([1, -2, 3], angle);
  const rotationsBy = (angle) =>
    n === 2
      ? [new Rotation2D(angle)]
      : [Quaternion.fromAxisAngle(vector(1, -2, 3), angle), new AngleAxis(angle, vector(1, -2, 3))];

  /** Well conditioned, and with no symmetry that its kind does not force. */
  function sample(kind, seed) {
    const random = seeded(seed);
    const dense = (size) => table(size, size, (i, j) => random() - 0.5 + (i === j ? 2 : 0));
    const rows = {
      Translation: () => homogeneousRows(identityRows(n), randomList(random, n)),
      Scaling: () => homogeneousRows(diagonalRows(randomList(random, n).map((x) => x + 3)), zeros),
      Isometry: () => homogeneousRows(turning(1 + random()), randomList(random, n)),
      Affine: () => homogeneousRows(dense(n), randomList(random, n)),
      Projective: () => dense(n + 1),
    }[kind]();
    return [classOf(kind).from(matrix(rows)), rows];
  }

  function expectKind(value, kind) {
    expect(KIND_NAMES.filter((name) => value instanceof classOf(name))).toEqual([kind]);
    expect([value.kind, value.constructor]).toEqual([kind.toLowerCase(), classOf(kind)]);
  }

  /** `compute(out)` fills an `out` of any kind that holds the result, and refuses any other untouched. */
  function expectResult(compute, kind, rows) {
    expectKind(compute(), kind);
    close(compute().matrix(), rows);
    for (const outKind of KIND_NAMES) {
      const [out] = sample(outKind, 9);
      if (joined(kind, outKind) === outKind) {
        expect(compute(out)).toBe(out);
        close(out.matrix(), rows);
      } else {
        expectRefusal(TypeError, /the result is \w+, which \w+ cannot hold/, () => compute(out));
        expect(out.toArray()).toEqual(sample(outKind, 9)[0].toArray());
      }
    }
  }

  describe.each(KIND_NAMES)('%s', (kind) => {
    const fresh = () => sample(kind, 1)[0];
    const [a, rows] = sample(kind, 1);

    it('multiplies by every kind as plain matrices do, into any out', () => {
      for (const otherKind of KIND_NAMES) {
        const [b, otherRows] = sample(otherKind, 2);
        const [product, productKind] = [plainProduct(rows, otherRows), joined(kind, otherKind)];
        expectResult((out) => a.mul(b, out), productKind, product);
        const left = fresh();
        if (productKind === kind) close(left.mul(b, left).matrix(), product);
        if (productKind === otherKind) close(a.mul(b, b).matrix(), product);
      }
      const same = fresh();
      close(same.mul(same, same).matrix(), plainProduct(rows, rows));
    });

    it('multiplies by rotations on either side', () => {
      const turn = homogeneousRows(turning(0.75), zeros);
      for (const rotation of rotationsBy(0.75)) {
        expectResult((out) => a.mul(rotation, out), joined(kind, 'Isometry'), plainProduct(rows, turn));
        expectResult((out) => rotation.mul(a, out), joined(kind, 'Isometry'), plainProduct(turn, rows));
      }
    });

    it('inverts as a plain matrix does, in place too', () => {
      const inverse = matrix(rows).inverse().toRows();
      close(plainProduct(rows, inverse), identityRows(n + 1));
      expectResult((out) => a.inverse(out), kind, inverse);
      const same = fresh();
      close(same.inverse(same).matrix(), inverse);
    });

    it('is copied, cast and assigned', () => {
      expectResult((out) => a.clone(out), kind, rows);
      expectResult((out) => a.cast(scalar, out), kind, rows);
      expectResult((out) => (out ?? classOf(kind).identity()).assign(a), kind, rows);
      expect(a.cast('f32').toArray()).toEqual(a.toArray().map(Math.fround));
      expect(fresh().setIdentity().matrix().toRows()).toEqual(identityRows(n + 1));
    });

    it('goes through JSON and flat arrays exactly, and so does its inverse', () => {
      for (const value of [a, a.inverse()]) {
        const copies = [
          classOf(kind).fromJSON(JSON.parse(JSON.stringify(value))),
          classOf(kind).fromArray(value.toArray(new Float64Array(20), 3), 3),
        ];
        for (const copy of copies) {
          expectKind(copy, kind);
          expect(copy.toArray()).toEqual(value.toArray());
        }
      }
    });

    it('converts to just the kinds that hold it', () => {
      for (const target of KIND_NAMES) {
        for (const source of [a, a.matrix()]) {
          if (joined(kind, target) === target) close(classOf(target).from(source).matrix(), rows);
          else expectRefusal(NumericalError, 'cannot hold this matrix', () => classOf(target).from(source));
        }
      }
    });

    it('builds on the right and on the left, where its kind holds the step', () => {
      const v = [0.5, -2, 3].slice(0, n);
      const turns = [...rotationsBy(0.75), matrix(turning(0.75)), ...(n === 2 ? [0.75] : [])];
      const steps = [
        ['translate', [vector(...v)], 'Translation', identityRows(n), v],
        ['scale', [vector(...v)], 'Scaling', diagonalRows(v)],
        ['scale', [-1.5], 'Scaling', diagonalRows(v.map(() => -1.5))],
        ...turns.map((turn) => ['rotate', [turn], 'Isometry', turning(0.75)]),
        ['rotate', [matrix(diagonalRows(v))], 'Affine', diagonalRows(v)],
        ...(n === 2 ? [['shear', [2, 3], 'Affine', rowsOf('1 3; 2 1')]] : []),
      ];
      for (const [verb, args, stepKind, linear, translation = zeros] of steps) {
        const step = homogeneousRows(linear, translation);
        for (const [name, expected] of [
          [verb, plainProduct(rows, step)],
          [`pre${verb}`, plainProduct(step, rows)],
        ]) {
          const built = fresh();
          if (joined(kind, stepKind) === kind) {
            expect(built[name](...args)).toBe(built);
            close(built.matrix(), expected);
          } else {
            expectRefusal(TypeError, 'the result would not be', () => built[name](...args));
            expect(built.toArray()).toEqual(a.toArray());
          }
        }
      }
    });

    it('moves points and directions, one or many', () => {
      const points = table(n, 5, (i, j) => (1 + 2 * i - j) / 8);
      const image = plainProduct(rows, [...points, Array(5).fill(1)]);
      const moved = table(n, 5, (i, j) => image[i][j] / image[n][j]);
      const turned = plainProduct(rows, [...points, Array(5).fill(0)]).slice(0, n);
      for (const source of [a, matrix(rows)]) {
        for (const [name, expected] of [
          ['transformPoint', moved],
          ['transformDirection', turned],
        ]) {
          const many = classes[`Matrix${n}X`].fromRows(points);
          close(source[name](many.col(4).clone()), transposed(expected)[4]);
          close(source[name](many), expected);
          close(source[name](many, many), expected);
          expect(source[name](classes[`Matrix${n}X`].zero(n, 0)).cols).toBe(0);
        }
      }
      close(a.mul(matrix(points)), moved);
    });
  });

  it.each([1, 7, classes.tiny])('turns by an axis-angle pair whose axis was scaled by %d', (factor) => {
    const [linear, rows] = [
      rotationRows([2, -3, 6], 0.75),
      rowsOf('2 1 0 3; -1 3 1 4; 0.5 0 2 -5; 0.25 0 0.5 3'),
    ];
    const [pair, turn] = [new classes.AngleAxis(0.75, vector(2, -3, 6)), homogeneousRows(linear, [0, 0, 0])];
    pair.axis.scaleInPlace(factor);
    const start = () => new classes.Projective3(classes.matrix(rows));
    close(start().rotate(pair).matrix(), plainProduct(rows, turn));
    close(start().prerotate(pair).matrix(), plainProduct(turn, rows));
  });

  it('is made from a position, an orientation and a scale as by its builders', () => {
    const { Affine2, Affine3, Quaternion } = classes;
    for (const [Class, position, orientation, scale] of [
      [Affine2, vector(1, 2), 0.75, vector(0.3, 7)],
      [Affine3, vector(1, 2, 3), Quaternion.fromXYZW(0.2, -0.4, 0.4, 0.8), vector(0.3, 7, 2)],
      [Affine2, vector(1, 2), new classes.Rotation2D(0.75), 0.25],
      [Affine3, vector(1, 2, 3), Quaternion.fromXYZW(0.2, -0.4, 0.4, 0.803), vector(0.3, 7, 2)],
    ]) {
      const built = new Class().translate(position).rotate(orientation).scale(scale);
      expect(Class.fromPositionOrientationScale(position, orientation, scale).equals(built)).toBe(true);
    }
  });

  it('has the views that its matrix has, with the same fixed dimensions', () => {
    for (const pose of [new classes.Affine2(), new classes.Affine3()]) {
      const [m, n] = [pose.matrix(), pose.dimension];
      m.topRows(n).assign(m.topRows(n).unaryExpr(seeded(1)));
      const pairs = [
        [pose.linear(), m.topLeftCorner(n, n)],
        [pose.translation(), m.topRightCorner(n, 1)],
        [pose.affine(), m.topRows(n)],
      ];
      for (const [view, block] of pairs) {
        view.scaleInPlace(2);
        expect([view.toRows(), view._shapeTraits]).toEqual([block.toRows(), block._shapeTraits]);
      }
    }
  });

  it('translates by a view of its own translation', () => {
    const [a, rows] = sample('Affine', 1);
    const step = homogeneousRows(identityRows(n), transposed(rows)[n]);
    close(a.translate(a.translation()).matrix(), plainProduct(rows, step));
  });

  it.each([tiny, 1e-8, huge])('inverts a scale of %d', (factor) => {
    const a = classOf('Affine')
      .identity()
      .translate(vector(...zeros.map((_, k) => k + 1)));
    const inverse = a
      .rotate(matrix(turning(1)))
      .scale(factor)
      .inverse();
    const linear = transposed(turning(1)).map((row) => row.map((x) => x / factor));
    close(inverse.linear(), linear);
    close(
      inverse.translation(),
      plainProduct(
        linear,
        zeros.map((_, k) => [-k - 1]),
      ),
    );
    close(a.rotation(), turning(1));
  });

  it('splits a mirrored or a flat map into a proper rotation and a symmetric scaling', () => {
    for (const factors of [
      [2, -3, 4],
      [0, 1, 2],
      [0, 0, 0],
    ]) {
      const linear = plainProduct(turning(1), diagonalRows(factors.slice(0, n)));
      const a = classOf('Affine').from(matrix(homogeneousRows(linear, zeros)));
      const [right, left] = [a.computeRotationScaling(), a.computeScalingRotation()];
      close(right.rotation.mul(right.scaling), linear);
      close(left.scaling.mul(left.rotation), linear);
      for (const { rotation, scaling } of [right, left]) {
        close(rotation.mul(rotation.transpose()), identityRows(n));
        close(rotation.determinant(), 1);
        close(scaling, scaling.transpose());
      }
    }
  });
});

describe.each(SCALARS)('composition in %s', (_, { Quaternion, vector, matrix, close, tiny, huge }) => {
  const random = seeded(6);
  const turns = [
    [[0, 0, 1], Math.PI / 2],
    [[1, 0, 0], Math.PI],
    [[1, 0, 0], 0],
  ];
  for (let k = 0; k < 10; k++) turns.push([randomList(random, 3), 6 * random()]);
  const rowsFor = (axis, angle, scale) =>
    homogeneousRows(plainProduct(rotationRows(axis, angle), diagonalRows(scale)), [5, -6, 7]);
  const scales = [
    ...rowsOf('2 3 4; 1 1 -1; -2 3 4; -1 -2 3; -1 -1 -1; 1e-10 1e-10 1e-10'),
    ...rowsOf('0 1 1; 2 0 -3; 2 3 0; 0 0 2; 0 -2 0; 2 0 0; 0 0 0'),
    [tiny, tiny, -tiny],
    [huge, -huge, huge],
    [tiny, 1, huge],
  ];

  it.each(scales)('keeps a scale of (%d, %d, %d) out of the rotation', (...factors) => {
    for (const [axis, angle] of turns) {
      const m = matrix(rowsFor(axis, angle, factors));
      const { translation, rotation, scale } = decomposeTransform(m);
      close(Math.hypot(...rotation), 1);
      expect([...translation]).toEqual([5, -6, 7]);
      expect([scale.x < 0, scale.y < 0, scale.z < 0]).toEqual([
        factors.map(Math.sign).reduce((a, b) => a * b) < 0,
        false,
        false,
      ]);
      const again = composeTransform(translation, rotation, scale);
      for (const j of [0, 1, 2, 3]) close(again.col(j), m.col(j));
    }
  });

  it('gives a unit quaternion for shear, and for axes in one plane or on one line', () => {
    for (const text of ['1 5 0; 0 1 7; 0 0 1', '1 2 3; 4 5 6; 7 8 9', '1 2 -3; 2 4 -6; 3 6 -9'])
      close(Math.hypot(...decomposeTransform(matrix(homogeneousRows(rowsOf(text), [0, 0, 0]))).rotation), 1);
  });

  it('ignores the last row, in a value and in a view', () => {
    const m = matrix([...rowsFor([1, 2, 3], 1, [2, 3, 4]).slice(0, 3), [NaN, 1, Infinity, 0]]);
    for (const source of [m, m.block(0, 0, 4, 4)]) {
      close(decomposeTransform(source).scale, [2, 3, 4]);
      close(
        normalMatrix(source),
        plainProduct(rotationRows([1, 2, 3], 1), diagonalRows([1 / 2, 1 / 3, 1 / 4])),
      );
    }
  });

  it('decomposes into views of the matrix itself', () => {
    const m = matrix(rowsFor([1, 2, 3], 1, [2, 3, 4]));
    const out = { translation: m.col(0).head(3), rotation: new Quaternion(), scale: m.col(3).head(3) };
    expect(decomposeTransform(m, out)).toBe(out);
    close([...out.translation, ...out.scale], [5, -6, 7, 2, 3, 4]);
    close(out.rotation.toRotationMatrix(), rotationRows([1, 2, 3], 1));
  });

  it.each([1, tiny, huge])('keeps normals at right angles to a surface scaled by %d', (factor) => {
    const linear = rowsOf('2 1 0; -1 3 1; 0.5 0 -2').map((row) => row.map((x) => x * factor));
    for (const m of [linear, homogeneousRows(linear, [1, 2, 3])])
      close(plainProduct(transposed(normalMatrix(matrix(m)).toRows()), linear), identityRows(3));
  });

  it('divides by a w of 0 as any division does', () => {
    const m = matrix(rowsOf('1 0 0 0; 0 1 0 0; 0 0 1 0; 0 0 1 0'));
    expect([...m.transformPoint(vector(1, -1, 0))]).toEqual([Infinity, -Infinity, NaN]);
  });
});
