import type { FunctionDeclarationStructure } from 'ts-morph';
import { range } from '../algebra/symbolic.js';
import {
  assign,
  block,
  cells,
  exchange,
  load,
  lowerCells,
  named,
  namedSymmetric,
  routine,
  store,
  type Assignments,
  type Cells,
  type Naming,
} from './routine.js';

// The symmetric eigenproblem and the SVD of small sizes, by Jacobi rotations. They keep the vectors orthogonal
// at any rank and for repeated values, which formulas in the roots of the characteristic polynomial do not.

/** The cap on sweeps, past which the general algorithm takes over. Four is usual. */
const MOST_SWEEPS = 20;

/** Above this, the square of what counts as negligible does not underflow. The caller sees to the other end. */
const LEAST_SCALE = 1e-100;

type Pair = readonly [string, string];

function planes(n: number): Cells {
  return cells(n).filter(([p, q]) => p < q);
}

/** `x, y = cos x - sin y, sin x + cos y` for each pair. */
function rotate(pairs: readonly Pair[], cos: string, sin: string): string[] {
  return assign((graph) =>
    pairs.flatMap(([first, second]): Assignments => {
      const [x, y, c, s] = [first, second, cos, sin].map((name) => graph.input(name));
      return [
        [first, graph.sub(graph.mul(c, x), graph.mul(s, y))],
        [second, graph.add(graph.mul(s, x), graph.mul(c, y))],
      ];
    }),
  );
}

/** Defines the `cos` and `sin` of the lesser turn that makes a symmetric 2x2 diagonal, and the `shift` of its diagonal. */
function diagonalizing(first: string, between: string, second: string): string[] {
  return [
    `const half = 0.5 * (${second} - ${first});`,
    `const radius = Math.sqrt(half * half + ${between} * ${between} + 1e-290);`,
    'const far = Math.abs(half) + radius;',
    `const tan = (half < 0 ? -${between} : ${between}) / far;`,
    'const cos = 1 / Math.sqrt(1 + tan * tan);',
    'const sin = tan * cos;',
    `const shift = tan * ${between};`,
  ];
}

function columns(n: number, name: Naming, p: number, q: number): Pair[] {
  return range(n).map((row) => [name(row, p), name(row, q)]);
}

/** The pairs of columns `p` and `q` outside the 2x2 that is being made diagonal. */
function beyondPlane(n: number, name: Naming, p: number, q: number): Pair[] {
  return columns(n, name, p, q).filter((_, row) => row !== p && row !== q);
}

function opening(n: number, a: Naming, places: Cells, bases: Naming[]): string[] {
  const squares = places.map(([i, j]) => `${a(i, j)} * ${a(i, j)}`).join(' + ');
  return [
    ...load(n, a, places),
    `const scale = Math.sqrt(${squares});`,
    `if (scale < ${LEAST_SCALE} && (${places.map(([i, j]) => `${a(i, j)} !== 0`).join(' || ')})) return false;`,
    'const negligible = 0.25 * Number.EPSILON * scale;',
    ...bases.flatMap((basis) => cells(n).map(([i, j]) => `let ${basis(i, j)} = ${+(i === j)};`)),
  ];
}

/** Runs each step whose condition holds, until none does. */
function sweeps(steps: readonly [condition: string, statements: string[]][]): string {
  const isUnfinished = steps.map(([condition]) => condition).join(' || ');
  return block(`for (let sweep = 0; ${isUnfinished}; sweep++)`, [
    `if (sweep === ${MOST_SWEEPS}) return false;`,
    ...steps.flatMap(([condition, statements]) =>
      steps.length === 1 ? statements : block(`if (${condition})`, statements),
    ),
  ]);
}

/** Sorts the diagonal, and the bases' columns with it, and then stores them all. */
function closing(n: number, a: Naming, isOutOfOrder: '<' | '>', outputs: Record<string, Naming>): string[] {
  const passes = range(n - 1).flatMap((done) => range(n - 1 - done));
  const bases = Object.entries(outputs);
  return [
    ...passes.map((k) =>
      block(
        `if (${a(k, k)} ${isOutOfOrder} ${a(k + 1, k + 1)})`,
        exchange([[a(k, k), a(k + 1, k + 1)], ...bases.flatMap(([, basis]) => columns(n, basis, k, k + 1))]),
      ),
    ),
    ...range(n).map((k) => `values[${k}] = ${a(k, k)};`),
    ...bases.flatMap(([list, basis]) => store(n, basis, cells(n), list)),
    'return true;',
  ];
}

const matters = (variable: string): string => `Math.abs(${variable}) > negligible`;

export function eigenRoutine(n: number): FunctionDeclarationStructure {
  const [a, v] = [namedSymmetric('a'), named('v')];
  const steps = planes(n).map(([p, q]): [string, string[]] => [
    matters(a(p, q)),
    [
      ...diagonalizing(a(p, p), a(p, q), a(q, q)),
      `${a(p, p)} = ${a(p, p)} - shift; ${a(q, q)} = ${a(q, q)} + shift; ${a(p, q)} = 0;`,
      ...rotate([...beyondPlane(n, a, p, q), ...columns(n, v, p, q)], 'cos', 'sin'),
    ],
  ]);
  return routine(`eigen${n}`, ['a', 'values', 'vectors'], 'boolean', [
    ...opening(n, a, lowerCells(n), [v]),
    sweeps(steps),
    ...closing(n, a, '>', { vectors: v }),
  ]);
}

/** Each step turns two rows so that their 2x2 is symmetric, and then both sides so that it is diagonal. */
export function svdRoutine(n: number): FunctionDeclarationStructure {
  const [a, u, v] = [named('a'), named('u'), named('v')];
  const transposed: Naming = (i, j) => a(j, i);
  const steps = planes(n).map(([p, q]): [string, string[]] => {
    const [w, x, y, z] = [a(p, p), a(p, q), a(q, p), a(q, q)];
    return [
      `${matters(x)} || ${matters(y)}`,
      [
        `const skew = ${y} - ${x};`,
        `const trace = Math.abs(skew) > 1e-140 ? ${w} + ${z} : 1;`,
        'const reciprocal = 1 / Math.sqrt(trace * trace + skew * skew);',
        'const evenCos = trace * reciprocal; const evenSin = skew * reciprocal;',
        `const first = evenCos * ${w} + evenSin * ${y};`,
        `const between = evenCos * ${x} + evenSin * ${z};`,
        `const second = evenCos * ${z} - evenSin * ${x};`,
        ...diagonalizing('first', 'between', 'second'),
        'const leftCos = cos * evenCos + sin * evenSin; const leftSin = sin * evenCos - cos * evenSin;',
        `${w} = first - shift; ${z} = second + shift; ${x} = 0; ${y} = 0;`,
        ...rotate([...beyondPlane(n, transposed, p, q), ...columns(n, u, p, q)], 'leftCos', 'leftSin'),
        ...rotate([...beyondPlane(n, a, p, q), ...columns(n, v, p, q)], 'cos', 'sin'),
      ],
    ];
  });
  const signs = range(n).map((k) =>
    block(
      `if (${a(k, k)} < 0)`,
      [a(k, k), ...range(n).map((row) => u(row, k))].map((name) => `${name} = 0 - ${name};`),
    ),
  );
  return routine(`svd${n}`, ['a', 'values', 'left', 'right'], 'boolean', [
    ...opening(n, a, cells(n), [u, v]),
    sweeps(steps),
    ...signs,
    ...closing(n, a, '<', { left: u, right: v }),
  ]);
}
