import { startOf } from '../../src/core/ops/folds.js';
import { product } from '../algebra/products.js';
import { Symbolic } from '../algebra/symbolic.js';
import { Graph } from '../graph/graph.js';
import { literal, Schedule } from '../graph/schedule.js';
import { atom } from '../graph/syntax.js';
import { isFloat, type ClassShape } from './shapes.js';
import { loop, rounded } from './storage.js';

// Loops that fill the packed array `m`, for products and transposes that are too large to unroll.

/** A tile of 4x3 totals leaves four of x64's sixteen registers for its factors. */
const TILE_ROWS = 4;
const TILE_COLS = 3;

/** Declares the packed array of `object`: a copy, where it may be `m`. One coefficient shows that through a proxy too. */
function operandArray(name: string, object: string, mayBeResult: boolean): string {
  return `const ${name} = ${mayBeResult ? `out && Object.is(${object}._m[1], m[1]) ? ${object}._m.slice() : ` : ''}${object}._m;`;
}

function indexText(start: string, offset: number): string {
  return offset === 0 ? start : `${start} + ${offset}`;
}

/** Covers `size` with whole tiles in a loop of `index`, and the rest with one smaller tile. */
function tiled(index: string, size: number, side: number, tile: (side: number) => string[]): string[] {
  const rest = size % side;
  return [
    ...(size > rest ? [loop(index, size - rest, tile(side), side)] : []),
    ...(rest > 0 ? [`{\n${[`const ${index} = ${size - rest};`, ...tile(rest)].join('\n')}\n}`] : []),
  ];
}

/** The `rows` by `cols` coefficients of the product from (`i`, `j`) on, each summed in the generic path's order. */
function productTile(left: ClassShape, rows: number, cols: number): string[] {
  const graph = new Graph(isFloat(left) ? 'float' : 'int');
  const depth = left.cols;
  const column = new Symbolic(graph, rows, 1, (i) => graph.input(`a[${indexText('p', i)}]`, `a${i}`));
  const row = new Symbolic(graph, 1, cols, (_, j) => graph.input(`b[${indexText('q', j * depth)}]`, `b${j}`));
  const names = Array.from({ length: rows * cols }, (_, k) => `c${k % rows}${Math.floor(k / rows)}`);
  const totals = new Symbolic(graph, rows, cols, (i, j) => graph.input(names[i + j * rows]));
  const { coefficients } = totals.apply('add', product(column, row));
  const schedule = new Schedule(graph.domain, coefficients);
  coefficients.forEach((node, k) => schedule.statements.push(`${names[k]} = ${schedule.take(node).text};`));
  const places = names.map((_, k) => indexText('r', (k % rows) + Math.floor(k / rows) * left.rows));
  return [
    ...names.map((name) => `let ${name} = ${literal(startOf('sum', depth))};`),
    loop('k', depth, [
      `const p = i + k * ${left.rows};`,
      `const q = k + j * ${depth};`,
      ...schedule.statements,
    ]),
    `const r = i + j * ${left.rows};`,
    ...names.map((name, k) => `m[${places[k]}] = ${rounded(left.scalar, atom(name))};`),
  ];
}

/** The product of two objects of these shapes. */
export function loopedProduct(left: ClassShape, right: ClassShape, objects: [string, string]): string[] {
  return [
    operandArray('a', objects[0], right.rows === right.cols),
    operandArray('b', objects[1], left.rows === left.cols),
    ...tiled('j', right.cols, TILE_COLS, (cols) =>
      tiled('i', left.rows, TILE_ROWS, (rows) => productTile(left, rows, cols)),
    ),
  ];
}

/** The transpose of `this`. */
export function loopedTranspose({ rows, cols }: ClassShape): string[] {
  return [
    operandArray('a', 'this', rows === cols),
    loop('j', cols, [loop('i', rows, [`m[j + i * ${cols}] = a[i + j * ${rows}];`])]),
  ];
}
