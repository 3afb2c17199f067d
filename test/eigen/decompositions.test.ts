import * as orthant from 'orthant';
import { replay, under } from './replay.js';
import { gives, givesWithOut } from './runners.js';

// Both sides lose digits in proportion to the condition number, and Eigen computes f32 in f32.
const CONDITIONING = { slack: 100 };

function ask(name, input, ...rest) {
  const [decomposition, method] = name.split('.');
  return orthant[decomposition](input)[method](...rest);
}

const asks = (trial) => givesWithOut((...args) => ask(trial.name, ...args))(trial);
const asksThen = (finish) => (trial) => gives((...args) => finish(ask(trial.name, ...args)))(trial);

function withPositiveTop(vectors) {
  for (const column of vectors.colwise()) column.scaleInPlace(column.at(0) < 0 ? -1 : 1);
  return vectors;
}

replay(
  'decompositions',
  {
    [under('partialPivLu fullPivLu', 'solve inverse determinant matrixLU permutationP')]: asks,
    [under('fullPivLu', 'permutationQ rank isInvertible kernel')]: asks,
    'fullPivLu.image': givesWithOut((a, ...out) => orthant.fullPivLu(a).image(undefined, ...out)),
    [under('llt', 'solve matrixL matrixU')]: asks,
    'llt.rankUpdate': asksThen((updated) => updated.matrixL()),
    [under('ldlt', 'solve reconstructedMatrix isPositive isNegative')]: asks,
    // Eigen orders its pivots by the diagonal of the input, so only their product is the same.
    'ldlt.vectorD': asksThen((pivots) => pivots.prod()),
    'ldlt.rankUpdate': asksThen((updated) => updated.reconstructedMatrix()),
    [under('householderQr colPivHouseholderQr fullPivHouseholderQr', 'solve matrixQ matrixR')]: asks,
    [under('colPivHouseholderQr fullPivHouseholderQr', 'rank colsPermutation')]: asks,
    [under('completeOrthogonalDecomposition jacobiSvd bdcSvd', 'rank solve pseudoInverse')]: asks,
    [under('jacobiSvd bdcSvd', 'singularValues')]: asks,
    [under('jacobiSvd bdcSvd', 'matrixU matrixV')]: asksThen(withPositiveTop),
    [under('selfAdjointEigenSolver', 'eigenvalues operatorSqrt operatorInverseSqrt')]: asks,
    'selfAdjointEigenSolver.eigenvectors': asksThen(withPositiveTop),
    makeHouseholder: gives((v) => {
      const reflection = orthant.makeHouseholder(v);
      return [reflection.tau, reflection.beta, reflection.essential()];
    }),
    [under('makeHouseholder', 'applyOnTheLeft applyOnTheRight')]: asks,
    makeGivens: gives((p, q, a) => {
      const g = orthant.makeGivens(p, q);
      return [g.c, g.s, g.r, g.applyOnTheLeft(a, 2, 0), g.applyOnTheRight(a, 1, 3)];
    }),
  },
  CONDITIONING,
);
