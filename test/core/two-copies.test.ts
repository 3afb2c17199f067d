import * as orthant from 'orthant';
import { expect, it, vi } from 'vitest';
import { CALLS, outcomeOf } from './mixed-calls.js';

vi.resetModules();
const other = await import('orthant');

it('says that a quaternion is from another copy', () => {
  expect(() => new orthant.Quaterniond().isApprox(new other.Quaterniond())).toThrow(
    /expected a Quaterniond, got a Quaterniond from another copy of orthant \(two copies/,
  );
});

it.each(CALLS)('%s works on a value of another copy, or says that there are two', (_, call, names) => {
  const plain = outcomeOf(orthant, call, names);
  for (const name of names) {
    let outcome;
    try {
      outcome = outcomeOf(orthant, call, names, name, (make) => make(other));
    } catch (error) {
      expect(`${error}`, name).toMatch(/^TypeError: .*two copies/);
      continue;
    }
    expect(outcome, name).toBe(plain);
  }
});

it('blames no copy for a wrong value of its own', () => {
  const { Frustum, MatrixXcd, Quaterniond, SparseMatrixd, Sphere3d, Vector3d } = orthant;
  const complex = MatrixXcd.ones(2, 1);
  const values = [
    new Vector3d(),
    new Vector3d().asDiagonal(),
    new Quaterniond(),
    new Sphere3d(),
    new Frustum(),
  ];
  for (const value of [...values, new SparseMatrixd(), complex, complex.asDiagonal()])
    expect(() => new Vector3d().scale(value)).toThrow(/^scale: expected a number, got (?!.*copy)/);
});
