import { expect, it } from 'vitest';
import { bundled } from '../support/bundle.js';

const matching = (files, pattern) => files.filter((file) => pattern.test(file));

it('a bundle of real matrices and their decompositions holds nothing complex', async () => {
  const { result, files } = await bundled(
    'MatrixXd, partialPivLu, llt, householderQr, selfAdjointEigenSolver',
    '[partialPivLu, llt, householderQr, selfAdjointEigenSolver].every((f) => f(MatrixXd.identity(2, 2)).info)',
  );
  expect([result, matching(files, /(src|generated)\/complex/)]).toEqual([true, []]);
});

it('a bundle of Complex holds no matrix', async () => {
  const { result, files } = await bundled('Complex', 'String(new Complex(-4).sqrt())');
  expect([result, matching(files, /complex\/classes/)]).toEqual(['(0,2)', []]);
});

it('a bundle of one small complex class computes without the real solvers and the large loops', async () => {
  const { result, files } = await bundled(
    'Matrix2cd',
    'new Matrix2cd(0, { re: 0, im: 2 }, 1, 0).inverse().determinant().im',
  );
  expect([result, matching(files, /generated\/(solvers|loops)|symmetric-eigen/)]).toEqual([0.5, []]);
});
