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
  const uses = `a.sum() ; a.norm() ; a.trace() ; a.hasNaN() ; a.nonZeros() ; a.at(0, 0) ; a.at(0, 1) ; a.setAt(0, 0, 2) ; a.insert(0, 1, 2)
    a.mul(x) ; x.transpose().mul(a) ; b.add(a) ; b.clone(a) ; a.setZero() ; a.transpose() ; a.toDense() ; a.toJSON() ; a.toCompressed()
    a.data() ; [...a] ; a.col(0).sum() ; a.diagonal().sum() ; b.equals(a) ; o.simplicialLdlt(a) ; o.conjugateGradient(a)`;

  it.each(uses.split(/ ; |\n\s*/))('refuses %s', (text) => {
    const use = new Function('o', 'a', 'b', 'x', text);
    expect(() => use(orthant, detach(identity()), identity(), ones)).toThrow(DETACHED);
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
