// The symmetric eigenproblem and the SVD of small sizes, by Jacobi rotations. They keep the vectors orthogonal
// at any rank and for repeated values, which formulas in the roots of the characteristic polynomial do not.

import type { FunctionDeclarationStructure } from 'ts-morph';
import { exchanging } from '../algebra/elimination.js';
import { identity, range, Symbolic } from '../algebra/symbolic.js';
import { mirrored } from '../algebra/triangular.js';
import { Graph } from '../graph/graph.js';
import { element, type Input, type Node } from '../graph/nodes.js';
import { define, loop, store, when, type Statement } from '../graph/statements.js';
import { cells, declining, lowerCells, matrixIn, routine, storeCells, type Cells } from './routine.js';

/** The cap on sweeps, past which the general algorithm takes over. Four is usual. */
const MOST_SWEEPS = 20;

/** Above this, the square of what counts as negligible does not underflow. The caller sees to the other end. */
const LEAST_SCALE = 1e-100;

/** The matrix that is made diagonal, and then the bases that gather its rotations. */
type State = readonly Symbolic[];

interface Rotation {
  readonly cos: Node;
  readonly sin: Node;
}

interface Problem {
  readonly name: string;
  readonly isSymmetric: boolean;
  /** The parameter that each basis goes to. */
  readonly bases: readonly string[];
  /** Makes zero the two entries off the diagonal in rows and columns `p` and `q`. */
  step(state: State, p: number, q: number): State;
}

/** The lesser rotation that makes a symmetric 2x2 diagonal, and that diagonal. */
function diagonalizing(
  graph: Graph,
  first: Node,
  between: Node,
  second: Node,
): Rotation & { diagonal: Node[] } {
  const half = graph.mul(0.5, graph.sub(second, first));
  const squares = graph.add(graph.add(graph.mul(half, half), graph.mul(between, between)), 1e-290);
  const signed = graph.select(graph.apply('lt', half, 0), graph.apply('neg', between), between);
  const tan = graph.div(signed, graph.add(graph.apply('abs', half), graph.apply('sqrt', squares)));
  const cos = graph.div(1, graph.apply('sqrt', graph.add(1, graph.mul(tan, tan))));
  const shift = graph.mul(tan, between);
  return { cos, sin: graph.mul(tan, cos), diagonal: [graph.sub(first, shift), graph.add(second, shift)] };
}

/** Columns p and q become `cos p - sin q` and `sin p + cos q`. */
function rotatedColumns(a: Symbolic, p: number, q: number, { cos, sin }: Rotation): Symbolic {
  const [x, y] = [a.column(p), a.column(q)];
  return a
    .with(0, p, x.apply('mul', cos).apply('sub', y.apply('mul', sin)))
    .with(0, q, x.apply('mul', sin).apply('add', y.apply('mul', cos)));
}

/** Rotates both sides. The 2x2 where those rows and columns meet is known to come out as `diagonal`. */
function rotated(
  a: Symbolic,
  p: number,
  q: number,
  left: Rotation,
  right: ReturnType<typeof diagonalizing>,
): Symbolic {
  const both = rotatedColumns(rotatedColumns(a, p, q, right).transposed(), p, q, left).transposed();
  const isInPlane = (index: number): boolean => index === p || index === q;
  return both.map((own, i, j) => {
    if (!isInPlane(i) || !isInPlane(j)) return own;
    return i === j ? right.diagonal[+(i === q)] : a.graph.constant(0);
  });
}

export const EIGEN: Problem = {
  name: 'eigen',
  isSymmetric: true,
  bases: ['vectors'],
  step([a, v], p, q) {
    const rotation = diagonalizing(a.graph, a.at(p, p), a.at(p, q), a.at(q, q));
    return [rotated(a, p, q, rotation, rotation), rotatedColumns(v, p, q, rotation)];
  },
};

/** Each step turns two rows so that their 2x2 is symmetric, and then both sides so that it is diagonal. */
export const SVD: Problem = {
  name: 'svd',
  isSymmetric: false,
  bases: ['left', 'right'],
  step([a, u, v], p, q) {
    const { graph } = a;
    const [w, x, y, z] = [a.at(p, p), a.at(p, q), a.at(q, p), a.at(q, q)];
    const skew = graph.sub(y, x);
    const trace = graph.select(
      graph.apply('gt', graph.apply('abs', skew), 1e-140),
      graph.add(w, z),
      graph.constant(1),
    );
    const reciprocal = graph.div(
      1,
      graph.apply('sqrt', graph.add(graph.mul(trace, trace), graph.mul(skew, skew))),
    );
    const [cos, sin] = [graph.mul(trace, reciprocal), graph.mul(skew, reciprocal)];
    const turned = (along: Node, operator: 'add' | 'sub', across: Node): Node =>
      graph.apply(operator, graph.mul(cos, along), graph.mul(sin, across));
    const right = diagonalizing(graph, turned(w, 'add', y), turned(x, 'add', z), turned(z, 'sub', x));
    const left = { cos: turned(right.cos, 'add', right.sin), sin: turned(right.sin, 'sub', right.cos) };
    return [rotated(a, p, q, left, right), rotatedColumns(u, p, q, left), rotatedColumns(v, p, q, right)];
  },
};

export function jacobiRoutine(
  { name, isSymmetric, bases, step }: Problem,
  n: number,
): FunctionDeclarationStructure {
  const [matrices, places] = [['a', ...bases], isSymmetric ? lowerCells(n) : cells(n)];
  const placesOf = (k: number): Cells => (k === 0 ? places : cells(n));
  // The state lives in variables. Each statement that reads them has a graph of its own, since they change in between.
  const current = (graph = new Graph()): State =>
    matrices.map((matrix, k) => {
      const whole = new Symbolic(graph, n, n, (i, j) => graph.variable(`${matrix}${i}${j}`));
      return k === 0 && isSymmetric ? mirrored(whole) : whole;
    });
  /** Where `test` holds, sets all the variables at once to what `change` makes of them. */
  const update = (test: (a: Symbolic) => Node, change: (state: State) => State): Statement => {
    const before = current();
    const stores = change(before).flatMap((after, k) =>
      placesOf(k).flatMap(([i, j]) => {
        const old = before[k].at(i, j) as Input;
        return after.at(i, j) === old ? [] : store(old.place, after.at(i, j), [old]);
      }),
    );
    return when([test(current()[0])], stores);
  };

  const graph = new Graph();
  const start = [matrixIn(graph, n, 'a'), ...bases.map(() => identity(graph, n))];
  const entries = Symbolic.vector(
    graph,
    places.map(([i, j]) => graph.variable(`a${i}${j}`)),
  );
  const scale = graph.apply('sqrt', entries.apply('mul', entries).reduce('add'));
  graph.require(
    graph.apply('or', graph.apply('ge', scale, LEAST_SCALE), entries.apply('eq', 0).reduce('and')),
  );

  const planes = cells(n).filter(([p, q]) => p < q);
  const matters = (a: Symbolic, among: Cells): Node => {
    const offDiagonal = Symbolic.vector(a.graph, [
      ...new Set(among.flatMap(([p, q]) => [a.at(p, q), a.at(q, p)])),
    ]);
    return offDiagonal.apply('abs').apply('gt', a.graph.variable('negligible')).reduce('or');
  };
  const [unfinished] = current();
  const sweep = [
    when([unfinished.graph.apply('not', matters(unfinished, planes))], ['break;']),
    `if (sweep === ${MOST_SWEEPS}) return false;`,
    ...planes.map(([p, q]) =>
      update(
        (a) => matters(a, [[p, q]]),
        (state) => step(state, p, q),
      ),
    ),
  ];

  // A singular value hands its sign to the left vector. Subtracting from zero leaves no -0.
  const negated = (a: Symbolic, isChosen: (i: number, j: number) => boolean): Symbolic =>
    a.map((own, i, j) => (isChosen(i, j) ? a.graph.sub(0, own) : own));
  const signs = range(isSymmetric ? 0 : n).map((k) =>
    update(
      (a) => a.graph.apply('lt', a.at(k, k), 0),
      ([a, u]) => [negated(a, (i, j) => i === k && j === k), negated(u, (_, j) => j === k)],
    ),
  );
  // A bubble sort of the diagonal and the bases' columns: eigenvalues rise, and singular values fall.
  const sorting = range(n - 1)
    .flatMap((done) => range(n - 1 - done))
    .map((k) => {
      const source = exchanging(k, k + 1);
      return update(
        (a) => a.graph.apply(isSymmetric ? 'gt' : 'lt', a.at(k, k), a.at(k + 1, k + 1)),
        ([a, ...rest]) => [
          a.map((own, i, j) => (i === j ? a.at(source(i), source(i)) : own)),
          ...rest.map((basis) => basis.map((_, i, j) => basis.at(i, source(j)))),
        ],
      );
    });

  const [result, ...vectors] = current();
  return routine(`${name}${n}`, ['a', 'values', ...bases], 'boolean', [
    ...start.flatMap((matrix, k) =>
      placesOf(k).map(([i, j]) => define(`${matrices[k]}${i}${j}`, matrix.at(i, j))),
    ),
    ...declining(graph),
    define('negligible', graph.mul(0.25 * Number.EPSILON, scale)),
    loop('sweep', MOST_SWEEPS + 1, sweep),
    ...signs,
    ...sorting,
    ...range(n).map((k) => store(element('values', k), result.at(k, k))),
    ...bases.flatMap((basis, k) => storeCells(basis, vectors[k], cells(n))),
    'return true;',
  ]);
}
