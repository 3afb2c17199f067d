import { ArrayXi, Dynamic, hstack, matrixType, MatrixXcd, MatrixXd, VectorXd, VectorXf } from 'orthant';
import { expect, it } from 'vitest';

const counting = (count, from = 0) => Array.from({ length: count }, (_, k) => from + k);

it.each([VectorXd, VectorXf, ArrayXi])('keeps values of $name apart, and starts each at zero', (Type) => {
  const sizes = [8, 9, 16, 17, 33, 128, 1023, 1024, 1025, 2048, 2049].flatMap((size) => Array(20).fill(size));
  const values = sizes.map((size, k) => {
    const value = new Type(size);
    expect(value.count()).toBe(0);
    return value.setConstant(k + 1);
  });
  expect(values.map((value) => [value.minCoeff(), value.maxCoeff()])).toEqual(
    sizes.map((_, k) => [k + 1, k + 1]),
  );
});

it('gives data whose buffer holds that value alone, and can be transferred', () => {
  const [before, sent, after] = [0, 100, 200].map((from) => VectorXd.fromArray(counting(12, from)));
  const { buffer } = sent.data();
  expect(sent.data()).toBe(sent.data());
  expect([...new Float64Array(globalThis.structuredClone(buffer, { transfer: [buffer] }))]).toEqual(
    counting(12, 100),
  );
  expect(() => sent.sum()).toThrow('detached');
  expect([before.toArray(), after.toArray()]).toEqual([counting(12), counting(12, 200)]);
});

it.each([MatrixXd, matrixType('f64', Dynamic, Dynamic, { rowMajor: true })])(
  'keeps the views of a $name live across the first call of data',
  (Type) => {
    const m = Type.zero(4, 4);
    const views = [m.diagonal(), m.slice([0, 3], [0, 3]), hstack(m, m), m.array()];
    const data = m.data();
    data[0] = 5;
    views[0].setAt(3, 7);
    expect([data[15], ...views.map((view) => view.sum())]).toEqual([7, 12, 12, 24, 12]);
  },
);

it('loses no write where data is first called in the middle of an operation', () => {
  const v = VectorXd.fromArray(counting(12));
  v.head(6).assign(VectorXd.nullaryExpr(6, (i) => v.data()[i + 6]));
  expect(v.toArray()).toEqual([...counting(6, 6), ...counting(6, 6)]);
});

it('sees that a map over data overlaps a view made before it', () => {
  const v = VectorXd.fromArray(counting(12));
  const tail = v.tail(11);
  tail.assign(VectorXd.map(v.data().subarray(0, 11), 11));
  expect(v.toArray()).toEqual([0, ...counting(11)]);
});

it('keeps the parts of a complex value apart', () => {
  const z = MatrixXcd.constant(4, 4, { re: 1, im: 2 });
  expect([z.real().sum(), z.imag().sum()]).toEqual([16, 32]);
});
