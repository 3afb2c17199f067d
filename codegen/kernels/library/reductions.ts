import { dot } from '../../algebra/products.js';
import { range, type Symbolic } from '../../algebra/symbolic.js';
import { requireFinite } from '../../algebra/vectors.js';
import type { Node, Operator } from '../../graph/graph.js';
import { refusal } from '../refusal.js';
import { nonzero, numeric } from '../scalars.js';
import { ofFloats, tableOf, type Call, type Formula, type Table } from './call.js';
import { length } from './ranges.js';

/** Turns all the coefficients, or one line of them, into one. */
export type Reduction = (a: Symbolic, call: Call) => Node;

function folding(operator: Operator, empty: number | boolean): (a: Symbolic) => Node {
  return (a) => (a.coefficients.length > 0 ? a.reduce(operator) : a.graph.constant(empty));
}

function truths(a: Symbolic): Symbolic {
  return a.map((value) => nonzero(a.graph, value));
}

const sum = folding('add', 0);

export const REDUCTIONS: Readonly<Record<string, Reduction>> = {
  sum,
  prod: folding('mul', 1),
  minCoeff: (a) => a.reduce('min'),
  maxCoeff: (a) => a.reduce('max'),
  squaredNorm: (a) => sum(a.apply('mul', a)),
  all: (a) => folding('and', true)(truths(a)),
  any: (a) => folding('or', false)(truths(a)),
  count: (a) => sum(truths(a).map((truth) => numeric(a.graph, truth))),
};

/** Those that `i32` defines in a way of its own. */
const FLOAT_REDUCTIONS: Readonly<Record<string, Reduction>> = {
  norm: length,
  stableNorm: length,
  blueNorm: length,
  hypotNorm: length,
  mean(a) {
    requireFinite(a.graph, sum(a));
    return a.graph.div(sum(a), a.coefficients.length);
  },
  lpNorm(a, call) {
    const p = call.known(0);
    if (p === 2) return length(a);
    if (p === 1 || p === Infinity) return folding(p === 1 ? 'add' : 'max', 0)(a.apply('abs'));
    throw refusal(`\`lpNorm(${p})\``, 'use 1, 2 or Infinity, or write it with `pow` and `sum`');
  },
  redux: (a, call) => a.coefficients.reduce((total, value) => call.callback(0)(total, value)),
};

/** Every reduction, as `over` applies it. */
export function reductionTable(over: (reduction: Reduction) => Formula): Table {
  return {
    ...tableOf(Object.keys(REDUCTIONS), (name) => over(REDUCTIONS[name])),
    ...tableOf(Object.keys(FLOAT_REDUCTIONS), (name) => ofFloats(over(FLOAT_REDUCTIONS[name]))),
  };
}

function extremum(beats: 'lt' | 'gt'): Formula {
  return ({ self: a, machine }) => {
    const { graph } = machine;
    // The plain function deals with NaN.
    graph.require(graph.apply('ge', a.apply('abs').reduce('max'), 0));
    const entry = (k: number): Node[] => [
      a.coefficients[k],
      ...[k % a.rows, Math.floor(k / a.rows), k].map((n) => graph.constant(n)),
    ];
    const best = range(a.coefficients.length)
      .map(entry)
      .reduce((leader, next) => graph.choose(graph.apply(beats, next[0], leader[0]), next, leader));
    const found = machine.fields(['value', 'row', 'col', 'index'].map((key, k) => [key, best[k]]));
    return Object.assign(found, { isExtremum: true });
  };
}

export const WHOLE_REDUCTIONS: Table = {
  ...reductionTable((reduction) => (call) => reduction(call.self, call)),
  argMin: extremum('lt'),
  argMax: extremum('gt'),
  dot: (call) =>
    call.self.coefficients.length > 0 ? dot(call.self, call.vector(0)) : call.graph.constant(0),
  equals: (call) => REDUCTIONS.all(call.self.apply('eq', call.matrix(0)), call),
  hasNaN: (call) => REDUCTIONS.any(call.self.apply('ne', call.self), call),
};
