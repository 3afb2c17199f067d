// The loop of one operation over flat arrays, stated once and printed twice: as JavaScript and as SIMD.

import { StructureKind, type FunctionDeclarationStructure } from 'ts-morph';
import { LEFT_AT, RIGHT_AT } from '../../src/core/fast/simd-batch.js';
import { product } from '../algebra/products.js';
import { range, Symbolic } from '../algebra/symbolic.js';
import { affinePoint, projectivePoint, transformedDirection } from '../algebra/transforms.js';
import { Graph } from '../graph/graph.js';
import { packed } from '../graph/lanes.js';
import { element, liveNodes, variable, type Node } from '../graph/nodes.js';
import { loop, store, type Statement } from '../graph/statements.js';
import { simdOf } from '../printers/simd.js';
import { typeScriptOf } from '../printers/typescript.js';
import type { WasmModule } from '../simd/assembler.js';
import { F32, F64 } from '../simd/floats.js';
import { itemOf, nameOf, type BatchOperation } from './operations.js';

const FORMULAS = {
  product,
  projective: projectivePoint,
  affine: affinePoint,
  direction: transformedDirection,
};

/** For each run of items, the variables that hold its array and the start of its current item. */
const RUNS = { left: ['a', 'i'], right: ['b', 'j'], out: ['c', 'k'] };

type RunName = keyof typeof RUNS;

/** The runs that move on at each item. Points and directions all go through one matrix. */
function movingRuns({ kind }: BatchOperation): RunName[] {
  return kind === 'product' ? ['left', 'right', 'out'] : ['right', 'out'];
}

/** The loop over `count` items, in which each store writes up to `width` coefficients of a column. */
function batchLoop(operation: BatchOperation, graph: Graph, width: number): Statement {
  const { kind, scalar, order } = operation;
  const current = (run: RunName, rows: number, cols: number): Symbolic => {
    const [array, start] = RUNS[run];
    return new Symbolic(graph, rows, cols, (i, j) =>
      graph.input(element(array, i + j * rows, start), scalar, `${array}${i}${j}`),
    );
  };
  const { rows, cols } = itemOf(operation);
  const result = FORMULAS[kind](current('left', order, order), current('right', rows, cols));
  const pieces = range(cols).flatMap((col) =>
    range(Math.ceil(rows / width)).map((part) => {
      const nodes = result.column(col).coefficients.slice(part * width, (part + 1) * width);
      const place = { ...element(RUNS.out[0], part * width + col * rows, RUNS.out[1]), lanes: nodes.length };
      return { col, place, value: width === 1 ? nodes[0] : (packed(graph, nodes, width) as Node) };
    }),
  );
  // An item of `out` may be that of an operand. A store could then overwrite the matrix, or the same column on the right.
  const loads = [...liveNodes(pieces.map(({ value }) => value))].sort((a, b) => a.id - b.id);
  const atRisk = (col: number): Node[] =>
    loads.filter((node) => {
      if (node.kind !== 'input' || node.place.kind !== 'element') return false;
      return node.place.array === RUNS.left[0] || Math.floor(node.place.offset / rows) === col;
    });
  const integers = graph.for('i32');
  const advance = (run: RunName): Statement => {
    const [start, step] = [RUNS[run][1], `${run}Step`].map((name) => integers.variable(name, 'i32'));
    return store(variable(RUNS[run][1]), integers.add(start, step));
  };
  return loop('item', 'count', [
    ...pieces.map(({ col, place, value }) => store(place, value, atRisk(col))),
    ...movingRuns(operation).map(advance),
  ]);
}

/** The JavaScript loop of one operation. Each scalar has its own, so that V8 sees one kind of array in it. */
export function batchFunction(operation: BatchOperation): FunctionDeclarationStructure {
  const [runs, moving] = [Object.keys(RUNS) as RunName[], movingRuns(operation)];
  const opening = runs.flatMap((run) => [
    `const ${RUNS[run][0]} = ${run}.data;`,
    ...(moving.includes(run) ? [`const ${run}Step = ${run}.step | 0;`] : []),
    `${moving.includes(run) ? 'let' : 'const'} ${RUNS[run][1]} = ${run}.start | 0;`,
  ]);
  return {
    kind: StructureKind.Function,
    name: nameOf(operation),
    parameters: [{ name: 'count', type: 'number' }, ...runs.map((name) => ({ name, type: 'Run' }))],
    returnType: 'void',
    statements: typeScriptOf([
      ...opening,
      'count |= 0;',
      batchLoop(operation, new Graph(operation.scalar), 1),
    ]),
  };
}

/** Exports the `BatchKernel` of one operation. Its lanes are the rows of one item, so items may lie at any stride. */
export function defineBatchKernel(module: WasmModule, operation: BatchOperation): void {
  const { scalar } = operation;
  const floats = scalar === 'f32' ? F32 : F64;
  const statement = batchLoop(operation, new Graph(scalar, scalar), floats.lanes);
  const parameters = { count: 'i32', leftStep: 'i32', rightStep: 'i32', k: 'i32', outStep: 'i32' } as const;
  module.define(nameOf(operation), parameters, (given, declare) => {
    const [i, j] = [declare('i32'), declare('i32')];
    return [i.set(LEFT_AT), j.set(RIGHT_AT), ...simdOf([statement], floats, { ...given, i, j }, declare)];
  });
}
