import { expect, it } from 'vitest';
import { bundled } from '../support/bundle.js';

it('leaves all that is sparse out of a dense program', async () => {
  const { code } = await bundled('MatrixXd, llt', 'llt(MatrixXd.identity(5, 5)).info');
  expect(code.match(/[sS]parse|OwnEntries|Pending|DegreeQueue|Krylov|Factor = /g)).toBeNull();
});

it('leaves the solvers out of a program that only multiplies', async () => {
  const { code, result } = await bundled(
    'SparseMatrixd',
    '((a) => a.mul(a.toDense()).sum())(SparseMatrixd.identity(3, 3))',
  );
  expect(code.match(/SparseSolver|DegreeQueue|Krylov/)).toBeNull();
  expect(result).toBe(3);
});

it.each([
  ['simplicialLdlt', /Krylov/],
  ['conjugateGradient', /DegreeQueue|biCgStab/],
])('runs %s with no dense class, and without the other solvers', async (solver, absent) => {
  const expression = `((a) => ${solver}(a.scale(2)).solve(a.diagonal()).sum())(SparseMatrixf.identity(3, 3))`;
  const { code, result } = await bundled(`SparseMatrixf, ${solver}`, expression);
  expect(code.match(absent)).toBeNull();
  expect(result).toBe(1.5);
});
