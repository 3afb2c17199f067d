import { all, MatrixXd, MatrixXf, MatrixXi, seq, VectorXd } from 'orthant';
import { describe, expect, it, onTestFinished } from 'vitest';
import { TYPED_ARRAYS } from '../../../src/core/scalar.js';
import { overlaps, repeatsCoefficients } from '../../../src/core/storage/overlap.js';
import { between, table } from '../../support/kinds.js';
import { seeded } from '../../support/random.js';

const BYTES = 1024;

/** A random map over `buffer`, and every byte that it covers. */
function randomMap(random, buffer, [Type, Typed], shared) {
  const unit = Typed.BYTES_PER_ELEMENT;
  for (;;) {
    const data = shared ?? new Typed(buffer, unit * between(random, 0, 5));
    const [rows, cols] = [between(random, 0, 6), between(random, 1, 6)];
    const [innerStride, outerStride] = [between(random, -7, 7), between(random, -20, 20)];
    const offset = between(random, 100, 500) / unit;
    const cells = table(rows, cols, (i, j) => Math.floor(offset) + i * innerStride + j * outerStride).flat();
    if (cells.some((k) => k < 0 || k >= data.length)) continue;
    const view = Type.map(data, rows, cols, { offset: Math.floor(offset), innerStride, outerStride });
    const bytes = cells.flatMap((k) =>
      Array.from({ length: unit }, (_, byte) => data.byteOffset + k * unit + byte),
    );
    return { store: view._store(), bytes };
  }
}

describe('the overlap test', () => {
  const [doubles, singles, integers] = [
    [MatrixXd, Float64Array],
    [MatrixXf, Float32Array],
    [MatrixXi, Int32Array],
  ];

  it.each([
    ['one typed array', doubles, doubles, true],
    ['two typed arrays', doubles, doubles, false],
    ['two scalars of one width', singles, integers, false],
    ['two scalars of different widths', singles, doubles, false],
  ])('is exact for strides over %s', (_, first, second, isOneArray) => {
    const random = seeded(1);
    const buffer = new ArrayBuffer(BYTES);
    const shared = isOneArray ? new Float64Array(buffer) : undefined;
    const verdicts = { true: 0, false: 0 };
    for (let trial = 0; trial < 2500; trial++) {
      const [a, b] = [first, second].map((kind) => randomMap(random, buffer, kind, shared));
      const covered = new Set(a.bytes);
      const expected = b.bytes.some((byte) => covered.has(byte));
      if (overlaps(a.store, b.store) !== expected || overlaps(b.store, a.store) !== expected) {
        expect.fail(`trial ${trial} should be ${expected}`);
      }
      verdicts[expected]++;
    }
    expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(250);
  });

  it('knows exactly which strides put two coefficients in one place', () => {
    const wrong = table(15, 15, (down, right) =>
      table(6, 6, (rows, cols) => [rows, cols, down - 7, right - 7]),
    )
      .flat(3)
      .filter(([rows, cols, down, right]) => {
        const places = new Set(table(rows, cols, (i, j) => i * down + j * right).flat());
        return repeatsCoefficients(rows, cols, down, right) !== places.size < rows * cols;
      });
    expect(wrong).toEqual([]);
  });
});

describe('a defensive copy', () => {
  const n = 40;
  const a = MatrixXd.ones(2 * n, 2 * n);
  const [even, odd] = [0, 1].map((first) => a.slice(seq(first, 2 * n - 1, 2), all));
  const [topLeft, bottomLeft, topRight] = [
    a.topLeftCorner(n, n),
    a.bottomLeftCorner(n, n),
    a.topRightCorner(n, n),
  ];
  const interleaved = new Float64Array(2 * n * n);
  const [xs, ys] = [0, 1].map((first) =>
    VectorXd.map(interleaved.subarray(first), n * n, { innerStride: 2 }),
  );

  /** The lengths of the buffers that `call` allocates for coefficients. */
  function allocationsOf(call) {
    const lengths = [];
    TYPED_ARRAYS.f64 = new Proxy(Float64Array, {
      construct: (_, [length]) => new Float64Array(lengths[lengths.push(length) - 1]),
    });
    onTestFinished(() => void (TYPED_ARRAYS.f64 = Float64Array));
    call();
    return lengths;
  }

  it.each([
    () => even.assign(odd),
    () => even.add(odd, odd),
    () => a.scaleInPlace(1),
    () => a.cwiseMin(a, a),
    () => a.array().abs(a.array()),
    () => xs.addInPlace(ys),
    () => topLeft.transpose(bottomLeft),
    () => topLeft.mul(topRight, bottomLeft),
    () => topLeft.colwise().addInPlace(topRight.col(0)),
    () => topLeft.colwise().normalize(),
    () => topLeft.slice([...Array(n).keys()], all).neg(topRight),
  ])('is not made for %s', (call) => {
    expect(allocationsOf(call)).toEqual([]);
  });

  it.each([
    [() => topLeft.assign(a.block(1, 1, n, n)), [n * n]],
    [() => topLeft.transposeInPlace(), [n * n]],
    [() => topLeft.mul(topRight, topRight), [n * n]],
    [() => topLeft.add(a.block(0, 1, n, n), topLeft), [n * n]],
  ])('is made of just the operand that overlaps in %s', (call, lengths) => {
    expect(allocationsOf(call)).toEqual(lengths);
  });
});
