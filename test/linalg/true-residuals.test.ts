import * as orthant from 'orthant';
import { describe, expect, it } from 'vitest';
import { seeded } from '../support/random.js';
import { exactResidual } from './exact.js';
import { dot, SYSTEMS } from './systems.js';

const { Complex, complexMatrixType, Dynamic, matrixType, NumericalError } = orthant;

const SIZES = [2, 3, 4, 5, 9, 20];
const SEEDS = 4;

/** The residual that counts as small, as a share of b, and the most that scales differ from 1, as a power of two. */
const PRECISIONS = {
  f64: { round: (value) => value, small: 1e-6, spread: 30 },
  f32: { round: Math.fround, small: 1e-3, spread: 10 },
};

/** How much of b the docs let rounding take from a singular system, in a solver that finds no rank. */
const MOST_LOST = { dense: { f64: 0.02, f32: 0.02 }, iterative: { f64: 0, f32: 0.25 } };

const norm = (values) => Math.hypot(...values);

/** Each form solves a system of real rows, and gives the real system that it stood for, with its solution. */
const FORMS = {
  dense(solver, { scalar, a, b, isFixed }) {
    const size = isFixed ? a.length : Dynamic;
    const made = solver(matrixType(scalar, size, size).fromRows(a));
    return { a, b, x: made.solve(matrixType(scalar, size, 1).fromArray(b)).toArray() };
  },
  sparse(solver, { scalar, a, b }) {
    const Sparse = scalar === 'f32' ? orthant.SparseMatrixf : orthant.SparseMatrixd;
    const made = solver(Sparse.fromDense(matrixType(scalar, Dynamic, Dynamic).fromRows(a)));
    return { a, b, x: made.solve(matrixType(scalar, Dynamic, 1).fromArray(b)).toArray() };
  },
  // Turning row k and column k by k quarter turns, opposite ways, rounds nothing and keeps a symmetric matrix Hermitian.
  complex(solver, { scalar, a, b }) {
    const turn = (k) => new Complex([1, 0, -1, 0][k & 3], [0, 1, 0, -1][k & 3]);
    const of = (rows) => complexMatrixType(scalar, Dynamic, Dynamic).fromRows(rows);
    const made = solver(of(a.map((row, i) => row.map((value, j) => turn(i - j).mul(value)))));
    const x = made.solve(of(b.map((value, i) => [turn(i).mul(value)]))).toRows();
    const back = x.map(([value], k) => value.mul(turn(-k)));
    const zeros = b.map(() => 0);
    return {
      a: [...a.map((row) => [...row, ...zeros]), ...a.map((row) => [...zeros, ...row])],
      b: [...b, ...zeros],
      x: [...back.map(({ re }) => re), ...back.map(({ im }) => im)],
    };
  },
};

const regular = (system) => !system.isSingular;
const definite = (system) => system.isPositive && !system.isSingular;
const RANK_REVEALING =
  'fullPivLu colPivHouseholderQr fullPivHouseholderQr completeOrthogonalDecomposition jacobiSvd bdcSvd'.split(
    ' ',
  );

/** `must` says which systems a solver may not refuse, and `isLeast` that it gives the least residual. */
const SOLVERS = [
  ...['dense', 'complex'].flatMap((form) => [
    { name: 'partialPivLu', form, must: regular },
    { name: 'householderQr', form, must: regular },
    { name: 'llt', form, must: definite, needsSymmetry: true },
  ]),
  { name: 'ldlt', form: 'dense', must: definite, needsSymmetry: true, isLeast: true },
  ...RANK_REVEALING.map((name) => ({ name, form: 'dense', must: () => true, isLeast: true })),
  {
    name: 'simplicialLdlt',
    form: 'sparse',
    must: (system) => regular(system) && !system.mayBeRefused,
    needsSymmetry: true,
  },
  {
    name: 'conjugateGradient',
    form: 'sparse',
    must: (system) => system.isPositive && (system.isConsistent || regular(system)),
    needsSymmetry: true,
  },
  {
    name: 'biCgStab',
    form: 'sparse',
    must: (system) => system.isPositive && !system.isScaled && (system.isConsistent || regular(system)),
  },
];

function* systemsIn(scalar) {
  const { round, spread } = PRECISIONS[scalar];
  for (const [kind, traits] of Object.entries(SYSTEMS)) {
    for (let seed = 0; seed < 4 * SEEDS * SIZES.length; seed++) {
      const random = seeded(seed + 1000 * kind.length);
      const n = SIZES[(seed >> 2) % SIZES.length];
      const [isConsistent, isScaled] = [seed % 2 === 0, seed % 4 > 1];
      const scales = () =>
        Array.from({ length: n }, () => (isScaled ? 2 ** Math.round(spread * (random() - 0.5)) : 1));
      const ofRows = scales();
      const ofCols = traits.isSymmetric ? ofRows : scales();
      const plain = traits.make(n, random);
      const known = plain.map(() => 2 * random() - 1);
      const a = plain.map((row, i) => row.map((value, j) => round(ofRows[i] * value * ofCols[j])));
      const b = plain.map((row, i) => round(ofRows[i] * (isConsistent ? dot(row, known) : 1 + random())));
      const label = `${kind} ${n}x${n}, seed ${seed}`;
      yield { ...traits, label, scalar, a, b, isConsistent, isScaled, isFixed: n <= 5 && random() < 0.5 };
    }
  }
}

/** How far the residual is from orthogonal to the columns. It is zero for the least, and no size of x excuses it. */
function slopeOf(a, r) {
  return (
    norm(
      a[0].map((_, j) =>
        dot(
          a.map((row) => row[j]),
          r,
        ),
      ),
    ) / norm(a.map(norm))
  );
}

/** The solution, and the share of b that it leaves or, for least squares, could still remove. */
function outcomeOf({ name, form, isLeast }, system) {
  try {
    const { a, b, x } = FORMS[form](orthant[name], system);
    const r = exactResidual(a, x, b);
    return { x, left: (isLeast ? Math.min(norm(r), slopeOf(a, r)) : norm(r)) / norm(b) };
  } catch (error) {
    if (!(error instanceof NumericalError)) throw error;
    return { refusal: error.message };
  }
}

/** What is wrong with an outcome, if anything. */
function faultOf(solver, system) {
  const { x, left, refusal } = outcomeOf(solver, system);
  if (refusal)
    return solver.must(system) || !/singular|rank|definite|converge/.test(refusal) ? refusal : undefined;
  if (left <= PRECISIONS[system.scalar].small) return undefined;
  if (system.isSingular && !['simplicialLdlt', ...RANK_REVEALING].includes(solver.name)) {
    if (left <= MOST_LOST[solver.form === 'sparse' ? 'iterative' : 'dense'][system.scalar]) return undefined;
    // Rounding to f32 can make a singular matrix regular. Its true solution is then large, and is rounded in turn.
    const inDoubles = outcomeOf(solver, { ...system, scalar: 'f64' });
    if (inDoubles.left <= 1e-6 && norm(x.map((value, k) => value - inDoubles.x[k])) <= 1e-4 * norm(x))
      return undefined;
  }
  return `leaves ${left}`;
}

describe.each(Object.keys(PRECISIONS))(
  'success means a small true residual, or the least one, in %s',
  (scalar) => {
    const systems = [...systemsIn(scalar)];

    it.each(SOLVERS)('$form $name', (solver) => {
      const faults = [];
      for (const system of systems.filter(({ isSymmetric }) => isSymmetric || !solver.needsSymmetry)) {
        const fault = faultOf(solver, system);
        if (fault) faults.push(`${system.label}: ${fault}`);
      }
      expect(faults).toEqual([]);
    });
  },
);
