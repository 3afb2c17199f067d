import * as orthant from 'orthant';
import { describe, expect, it } from 'vitest';

const DETACHED = new RangeError('the buffer behind this 3x3 sparse matrix has been detached');

function detach(a) {
  const { buffer } = a.data();
  structuredClone(buffer, { transfer: [buffer] });
  return a;
}

describe.each(['f', 'd'])('a SparseMatrix%s whose buffer was transferred', (suffix) => {
  const identity = () => orthant[`SparseMatrix${suffix}`].identity(3, 3);
  const ones = orthant[`VectorX${suffix}`].ones(3);
  const uses = [
    ({ a }) => a.sum(),
    ({ a }) => a.norm(),
    ({ a }) => a.trace(),
    ({ a }) => a.hasNaN(),
    ({ a }) => a.nonZeros(),
    ({ a }) => a.at(0, 0),
    ({ a }) => a.at(0, 1),
    ({ a }) => a.setAt(0, 0, 2),
    ({ a }) => a.insert(0, 1, 2),
    ({ a, x }) => a.mul(x),
    ({ a, x }) => x.transpose().mul(a),
    ({ a, b }) => b.add(a),
    ({ a, b }) => b.clone(a),
    ({ a }) => a.setZero(),
    ({ a }) => a.transpose(),
    ({ a }) => a.toDense(),
    ({ a }) => a.toJSON(),
    ({ a }) => a.toCompressed(),
    ({ a }) => a.data(),
    ({ a }) => [...a],
    ({ a }) => a.col(0).sum(),
    ({ a }) => a.diagonal().sum(),
    ({ a, b }) => b.equals(a),
    ({ a }) => orthant.simplicialLdlt(a),
    ({ a }) => orthant.conjugateGradient(a),
  ];

  it('refuses every use', () => {
    for (const use of uses)
      expect(() => use({ a: detach(identity()), b: identity(), x: ones }), `${use}`).toThrow(DETACHED);
  });

  it('stops a loop over its entries, and refuses an older view', () => {
    const a = identity();
    const [entries, column] = [a[Symbol.iterator](), a.col(1)];
    expect(entries.next().value).toEqual([0, 0, 1]);
    detach(a);
    expect(() => entries.next()).toThrow(DETACHED);
    expect(() => column.sum()).toThrow(DETACHED);
  });

  it('leaves its copies and its solvers whole', () => {
    const a = identity();
    const [copy, ...solvers] = [
      a.clone(),
      orthant.simplicialLdlt(a),
      orthant.conjugateGradient(a),
      orthant.biCgStab(a),
    ];
    detach(a);
    expect(copy.sum()).toBe(3);
    for (const solver of solvers) expect(solver.solve(ones).toArray()).toEqual([1, 1, 1]);
  });
});
