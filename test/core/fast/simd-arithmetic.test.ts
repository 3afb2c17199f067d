import { ArrayXd, ArrayXf, MatrixXd } from 'orthant';
import { describe, expect, it } from 'vitest';
import { seeded } from '../../support/random.js';

const OPERATIONS = { add: (a, b) => a + b, sub: (a, b) => a - b, mul: (a, b) => a * b, div: (a, b) => a / b };
const SPECIAL = [0, -0, NaN, Infinity, -Infinity, 1e-42, 3e38, 5e-324, 1e308];

describe.each([
  [ArrayXd, Float64Array],
  [ArrayXf, Float32Array],
])('long runs of %o', (Type, Typed) => {
  const random = seeded(7);
  const values = (count) =>
    Typed.from({ length: count }, (_, k) => (k % 5 ? random() - 0.5 : SPECIAL[Math.floor(random() * 9)]));

  it.each([511, 512, 1023, 1025, 2048, 2049, 5003])(
    'give the scalar result at length %i, and write nothing beyond',
    (count) => {
      const [a, b] = [values(count), values(count)];
      for (const [name, formula] of Object.entries(OPERATIONS)) {
        for (const other of [Type.map(b, count), 0.5, 0.1, -0, NaN]) {
          const buffer = new Typed(count + 2).fill(7);
          Type.map(a, count)[name](other, Type.map(buffer, count, { offset: 1 }));
          const expected = a.map((value, k) => formula(value, typeof other === 'number' ? other : b[k]));
          expect([...buffer]).toEqual([7, ...expected, 7]);
        }
      }
    },
  );

  it('may be written over either operand, or over a shifted one', () => {
    const start = values(3001);
    for (const [aAt, bAt, outAt] of [
      [0, 1, 0],
      [0, 1, 1],
      [0, 0, 1],
    ]) {
      const buffer = start.slice();
      const [a, b, out] = [aAt, bAt, outAt].map((offset) => Type.map(buffer, 3000, { offset }));
      expect(a.sub(b, out).toArray()).toEqual([
        ...start.slice(0, 3000).map((_, k) => start[aAt + k] - start[bAt + k]),
      ]);
    }
  });
});

it('broadcasts over long columns', () => {
  const m = MatrixXd.fromFunction(700, 3, (i, j) => i * 3 + j);
  expect(m.colwise().sub(m.col(0)).toRows()).toEqual(Array(700).fill([0, 1, 2]));
  expect(m.rowwise().sub(m.row(0)).toRows()).toEqual(
    Array.from({ length: 700 }, (_, i) => Array(3).fill(3 * i)),
  );
});
