// Loops that fill the packed array `m`, for products and transposes that are too large to unroll.

import { startOf } from '../../src/core/ops/folds.js';
import { product } from '../algebra/products.js';
import { range, Symbolic } from '../algebra/symbolic.js';
import { Graph } from '../graph/graph.js';
import { element, variable, type Node } from '../graph/nodes.js';
import { define, loop, store, type Statement } from '../graph/statements.js';
import type { ClassShape } from './shapes.js';

/** A tile of 4x3 totals leaves four of x64's sixteen registers for its factors. */
const TILE_ROWS = 4;
const TILE_COLS = 3;

/** Declares the packed array of `object`: a copy, where it may be `m`. One coefficient shows that through a proxy too. */
function operandArray(name: string, object: string, mayBeResult: boolean): string {
  return `const ${name} = ${mayBeResult ? `out && Object.is(${object}._m[1], m[1]) ? ${object}._m.slice() : ` : ''}${object}._m;`;
}

/** Defines the index `name` of the coefficient in row `row` and column `col` of a matrix with `rows` rows. */
function defineIndex(name: string, row: string, col: string, rows: number): Statement {
  const graph = new Graph('i32');
  return define(name, graph.add(graph.variable(row, 'i32'), graph.mul(graph.variable(col, 'i32'), rows)));
}

/** Covers `size` with whole tiles in a loop of `index`, and the rest with one smaller tile. */
function tiled(index: string, size: number, side: number, tile: (side: number) => Statement[]): Statement[] {
  const rest = size % side;
  return [
    ...(size > rest ? [loop(index, size - rest, tile(side), side)] : []),
    ...(rest > 0 ? [loop(index, size, tile(rest), rest, size - rest)] : []),
  ];
}

/** The `rows` by `cols` coefficients of the product from (`i`, `j`) on, each summed in the generic path's order. */
function productTile(
  { scalar, rows: height, cols: depth }: ClassShape,
  rows: number,
  cols: number,
): Statement[] {
  const graph = new Graph(scalar);
  const column = new Symbolic(graph, rows, 1, (i) => graph.input(element('a', i, 'p'), scalar, `a${i}`));
  const row = new Symbolic(graph, 1, cols, (_, j) =>
    graph.input(element('b', j * depth, 'q'), scalar, `b${j}`),
  );
  const names = range(rows * cols).map((k) => `c${k % rows}${Math.floor(k / rows)}`);
  const total = (k: number): Node => graph.variable(names[k], graph.arithmetic);
  const next = product(column, row).coefficients.map((term, k) =>
    store(variable(names[k]), graph.add(total(k), term)),
  );
  return [
    ...names.map((name) => define(name, graph.constant(scalar === 'i32' ? 0 : startOf('sum', depth)))),
    loop('k', depth, [defineIndex('p', 'i', 'k', height), defineIndex('q', 'k', 'j', depth), ...next]),
    defineIndex('r', 'i', 'j', height),
    ...names.map((_, k) =>
      store(element('m', (k % rows) + Math.floor(k / rows) * height, 'r'), graph.rounded(total(k))),
    ),
  ];
}

/** The product of two objects of these shapes. */
export function loopedProduct(left: ClassShape, right: ClassShape, objects: [string, string]): Statement[] {
  return [
    operandArray('a', objects[0], right.rows === right.cols),
    operandArray('b', objects[1], left.rows === left.cols),
    ...tiled('j', right.cols, TILE_COLS, (cols) =>
      tiled('i', left.rows, TILE_ROWS, (rows) => productTile(left, rows, cols)),
    ),
  ];
}

/** The transpose of `this`. */
export function loopedTranspose({ rows, cols }: ClassShape): Statement[] {
  return [
    operandArray('a', 'this', rows === cols),
    loop('j', cols, [loop('i', rows, [`m[j + i * ${cols}] = a[i + j * ${rows}]!;`])]),
  ];
}
