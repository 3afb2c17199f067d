import { describe, expect, it } from 'vitest';
import { determinant, inverse, squaredDeterminantBound } from '../../codegen/algebra/inverse.js';
import { addScaled, cross, dot, product, trace } from '../../codegen/algebra/products.js';
import { Symbolic } from '../../codegen/algebra/symbolic.js';
import { Graph } from '../../codegen/graph/graph.js';
import { expectClose } from '../support/close.js';
import { plainProduct, rowsOf, table } from '../support/kinds.js';

const graph = new Graph();

const unknown = (name, rows, cols) =>
  new Symbolic(graph, rows, cols, (i, j) => graph.variable(`${name}${i}${j}`));
const known = (rows) =>
  new Symbolic(graph, rows.length, rows[0].length, (i, j) => graph.constant(rows[i][j]));
const valuesOf = (a) => table(a.rows, a.cols, (i, j) => a.at(i, j).value);

/** How many distinct operations a result takes. A subtraction counts as an addition. */
function costOf(result) {
  const nodes = new Set(result.coefficients ?? [result]);
  const cost = {};
  for (const { operator, operands } of nodes) {
    if (!operator) continue;
    const kind = operator === 'sub' ? 'add' : operator;
    cost[kind] = (cost[kind] ?? 0) + 1;
    for (const operand of operands) nodes.add(operand);
  }
  return cost;
}

describe('operation counts', () => {
  it.each([
    [2, 2, 2],
    [3, 3, 3],
    [4, 4, 4],
    [4, 4, 1],
    [2, 3, 4],
  ])('of a %ix%i times %i columns', (rows, depth, cols) => {
    const cost = costOf(product(unknown('a', rows, depth), unknown('b', depth, cols)));
    expect(cost).toEqual({ mul: rows * cols * depth, add: rows * cols * (depth - 1) });
  });

  it('of a matrix times its own transpose, which is symmetric', () => {
    const a = unknown('a', 3, 4);
    expect(costOf(product(a, a.transposed()))).toEqual({ mul: 6 * 4, add: 6 * 3 });
  });

  it('of the vector formulas', () => {
    const [u, v] = [unknown('u', 3, 1), unknown('v', 3, 1)];
    expect(costOf(dot(u, v))).toEqual({ mul: 3, add: 2 });
    expect(costOf(cross(u, v))).toEqual({ mul: 6, add: 3 });
    expect(costOf(addScaled(u, v, graph.input('s')))).toEqual({ mul: 3, add: 3 });
    expect(costOf(trace(unknown('a', 4, 4)))).toEqual({ add: 3 });
  });

  // A 4x4 expands into four 3x3 minors, which share six 2x2 minors.
  it.each([
    [2, { mul: 2, add: 1 }],
    [3, { mul: 3 * 2 + 3, add: 3 + 2 }],
    [4, { mul: 6 * 2 + 4 * 3 + 4, add: 6 + 4 * 2 + 3 }],
  ])('of the determinant of order %i', (n, cost) => {
    expect(costOf(determinant(unknown('a', n, n)))).toEqual(cost);
  });

  // The cofactors, then n products for the determinant, one division, and n² products to scale.
  it.each([
    [2, { neg: 2, mul: 2 + 4, add: 1, div: 1 }],
    [3, { mul: 9 * 2 + 3 + 9, add: 9 + 2, div: 1 }],
    [4, { mul: 12 * 2 + 16 * 3 + 4 + 16, add: 12 + 16 * 2 + 3, div: 1 }],
  ])('of the inverse of order %i', (n, cost) => {
    expect(costOf(inverse(unknown('a', n, n)).inverse)).toEqual(cost);
  });
});

describe('on constants, the formulas fold to their values', () => {
  it.each([
    ['5', 5],
    ['1 2; 3 4', -2],
    ['2 0 1; 1 3 2; 1 1 4', 18],
    ['2 1 1 3; 1 3 2 1; 1 1 4 2; 3 1 1 5', 7],
  ])('for the determinant and the inverse of %s', (text, expected) => {
    const rows = rowsOf(text);
    const result = inverse(known(rows));
    expect([determinant(known(rows)).value, result.determinant.value]).toEqual([expected, expected]);
    const identity = table(rows.length, rows.length, (i, j) => +(i === j));
    expectClose(plainProduct(rows, valuesOf(result.inverse)), identity, 1e-14);
  });

  it('for products and for the bound on a determinant', () => {
    expect(valuesOf(product(known(rowsOf('1 2; 3 4')), known(rowsOf('5; 6'))))).toEqual(rowsOf('17; 39'));
    expect(valuesOf(cross(known(rowsOf('1 2 3')), known(rowsOf('4 5 7'))))).toEqual(rowsOf('-1 5 -3'));
    expect(squaredDeterminantBound(known(rowsOf('1 2; 3 4')), 1e-28).value).toBe(10 * 20);
  });
});
