// Reductions that take an argument or give more than a number, and all reductions as `colwise()` applies them.

import { length } from '../../algebra/norms.js';
import { all, any } from '../../algebra/scalars.js';
import { range, type Symbolic } from '../../algebra/symbolic.js';
import type { Node } from '../../graph/nodes.js';
import { REDUCTIONS } from '../../operations/reductions.js';
import { refusal } from '../refusal.js';
import { ofFloats, type Call, type Formula, type Table } from './call.js';

/** Turns all the coefficients, or one line of them, into one. */
export type Reduction = (a: Symbolic, call: Call) => Node;

const lpNorm: Reduction = (a, call) => {
  const p = call.known(0);
  if (p === 2) return length(a);
  if (p === 1 || p === Infinity) return a.apply('abs').reduce(p === 1 ? 'add' : 'max', 0);
  throw refusal(`\`lpNorm(${p})\``, 'use 1, 2 or Infinity, or write it with `pow` and `sum`');
};

const redux: Reduction = (a, call) => a.coefficients.reduce((total, value) => call.callback(0)(total, value));

/** Every reduction, as `over` applies it. */
export function reductionTable(over: (reduction: Reduction) => Formula): Table {
  const entries = REDUCTIONS.map(({ name, formula, scalars }) => {
    const applied = over((a) => formula(a) as Node);
    return [name, scalars === 'floats' ? ofFloats(applied) : applied] as const;
  });
  return { ...Object.fromEntries(entries), lpNorm: ofFloats(over(lpNorm)), redux: ofFloats(over(redux)) };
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
  equals: (call) => all(call.self.apply('eq', call.matrix(0))),
  hasNaN: (call) => any(call.self.apply('ne', call.self)),
};
