import type { FunctionDeclarationStructure } from 'ts-morph';
import { range, type Symbolic } from '../algebra/symbolic.js';
import { cholesky, eliminated, substitute } from '../algebra/triangular.js';
import type { Node } from '../graph/graph.js';
import {
  assign,
  block,
  cells,
  exchange,
  listed,
  load,
  lowerCells,
  named,
  namedSymmetric,
  routine,
  store,
  variables,
  type Cells,
  type Naming,
} from './routine.js';

// LU, LLT and LDLT of small sizes. Each `factor` gives false where the general algorithm must decide.

/** An LDLT pivot below this share of the diagonal entry that it came from may be rounding noise. */
const CLEAR_PIVOT = 1e-5;

const FACTOR = ['a', 'factors', 'order', 'share'];
const SOLVE = ['factors', 'order', 'x', 'at'];

/** Brings the first largest of the `candidates` to place `k`, by the exchanges that `pairsFor` its place lists. */
function pivot(
  n: number,
  k: number,
  candidate: (row: number) => string,
  pairsFor: (row: number) => [string, string][],
): string[] {
  const size = (row: number): string => `Math.abs(${candidate(row)})`;
  const rows = range(n).slice(k);
  return rows.slice(1).map((row, place) => {
    const beats = rows
      .filter((other) => other !== row)
      .map((other) => `${size(row)} ${other < row ? '>' : '>='} ${size(other)}`);
    return block(
      `${place > 0 ? 'else ' : ''}if (${beats.join(' && ')})`,
      exchange([...pairsFor(row), [`p${k}`, `p${row}`]]),
    );
  });
}

function eliminate(n: number, k: number, name: Naming, places: Cells): string[] {
  const changed = places.filter(([i, j]) => i > k && j >= k);
  const statements = assign((graph) => {
    const next = eliminated(variables(graph, n, name), k);
    return changed.map(([i, j]) => [name(i, j), next.at(i, j)]);
  });
  return changed.length > 0 ? [block('', statements)] : [];
}

/** Runs `steps` on variables for `places`, and for the order of the rows. */
function pivotedFactorRoutine(
  n: number,
  name: Naming,
  places: Cells,
  steps: readonly string[],
): FunctionDeclarationStructure {
  return routine(`factor${n}`, FACTOR, 'boolean', [
    ...load(n, name, places),
    ...range(n).map((k) => `let p${k} = ${k};`),
    ...steps,
    ...store(n, name, places, 'factors'),
    ...range(n).map((k) => `order[${k}] = p${k};`),
    'return true;',
  ]);
}

function solveRoutine(
  n: number,
  from: (k: number) => string,
  to: (k: number) => string,
  solve: (t: Symbolic, b: Node[]) => Node[],
): FunctionDeclarationStructure {
  return routine(`solve${n}`, SOLVE, 'void', [
    ...range(n).map((k) => `const b${k} = x[at + ${from(k)}];`),
    ...assign((graph) =>
      solve(
        listed(graph, n, 'factors', named('f')),
        range(n).map((k) => graph.input(`b${k}`)),
      ).map((value, k) => [`x[at + ${to(k)}]`, value]),
    ),
  ]);
}

const ordered = (k: number): string => `order[${k}]`;

export function luRoutines(n: number): FunctionDeclarationStructure[] {
  const a = named('a');
  const above = (k: number): string =>
    range(k)
      .map((row) => `Math.abs(${a(row, k)})`)
      .join(' + ');
  const steps = range(n).flatMap((k) => [
    ...pivot(
      n,
      k,
      (row) => a(row, k),
      (row) => range(n).map((j) => [a(k, j), a(row, j)]),
    ),
    k === 0
      ? `if (${a(0, 0)} === 0) return false;`
      : `if (Math.abs(${a(k, k)}) <= share * (${above(k)})) return false;`,
    ...eliminate(n, k, a, cells(n)),
  ]);
  return [
    pivotedFactorRoutine(n, a, cells(n), steps),
    solveRoutine(n, ordered, String, (t, b) => substitute(t, substitute(t, b, true, true), false, false)),
  ];
}

export function lltRoutines(n: number): FunctionDeclarationStructure[] {
  const factor = assign((graph) => {
    const l = cholesky(listed(graph, n, 'a', named('a')));
    return lowerCells(n).map(([i, j]) => [`factors[${i + j * n}]`, l.at(i, j)]);
  });
  const isDefinite = range(n)
    .map((k) => k * (n + 1))
    .map((at) => (at === 0 ? 'factors[0] > 0' : `factors[${at}] * factors[${at}] > share * a[${at}]`))
    .join(' && ');
  return [
    routine(`factor${n}`, FACTOR, 'boolean', [...factor, `return ${isDefinite};`]),
    solveRoutine(n, String, String, (t, b) =>
      substitute(t.transposed(), substitute(t, b, true, false), false, false),
    ),
  ];
}

export function ldltRoutines(n: number): FunctionDeclarationStructure[] {
  const a = namedSymmetric('a');
  const bothSides = (k: number, row: number): [string, string][] => {
    const moved = (index: number): number => (index === k ? row : index === row ? k : index);
    return lowerCells(n).map(([i, j]) => [a(i, j), a(moved(i), moved(j))]);
  };
  const steps = range(n).flatMap((k) => [
    ...pivot(
      n,
      k,
      (row) => a(row, row),
      (row) => bothSides(k, row),
    ),
    `if (!(${a(k, k)} > ${CLEAR_PIVOT} * Math.abs(a[p${k} * ${n + 1}]))) return false;`,
    ...eliminate(n, k, a, lowerCells(n)),
  ]);
  const solve = (t: Symbolic, b: Node[]): Node[] => {
    const scaled = substitute(t, b, true, true).map((value, k) => t.graph.div(value, t.at(k, k)));
    return substitute(t.transposed(), scaled, false, true);
  };
  return [pivotedFactorRoutine(n, a, lowerCells(n), steps), solveRoutine(n, ordered, ordered, solve)];
}
