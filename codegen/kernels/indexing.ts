// Run-time indices into values of a known size.

import { timeOf } from '../graph/effects.js';
import type { Node } from '../graph/nodes.js';
import { possibleValues } from './facts.js';
import type { Machine } from './machine.js';
import { refusal } from './refusal.js';

/**
 * The one of `options` that stands at `index`, which is required to name one. A gap in them is an index out of range.
 * `join` makes one thing of two, the first where its condition holds. Each test halves the options that are left.
 * `check` is given the test that the index fits, unless it is sure to.
 */
export function chosenAt<T>(
  machine: Machine,
  index: Node,
  options: ReadonlyMap<number, T>,
  join: (condition: Node, below: T, above: T) => T,
  check = (fits: Node): void => machine.graph.require(fits),
): T {
  const [{ graph }, possible] = [machine, possibleValues(index)];
  // An unrolled loop knows the index, and needs no tests.
  if (machine.isTentative && timeOf(index) > 0 && !possible)
    throw refusal('an index that a loop computes', 'unroll the loop');
  const keys = (possible ?? [...options.keys()]).filter((key) => options.has(key));
  if (keys.length === 0) throw refusal('an index that is always out of range', 'use one that fits');
  if (keys.length !== possible?.length) {
    const [first, last] = [keys[0], keys[keys.length - 1]];
    const tests = (): Node[] => [
      graph.apply('eq', graph.apply('bitOr', index, 0), index),
      graph.apply('ge', index, first),
      graph.apply('le', index, last),
    ];
    const equalities = (): Node[] => keys.map((key) => graph.apply('eq', index, key));
    const isRun = keys.length > 3 && last - first + 1 === keys.length;
    check(isRun ? graph.reduce('and', tests()) : graph.reduce('or', equalities()));
  }
  const among = (from: number, to: number): T => {
    if (to - from === 1) return options.get(keys[from]) as T;
    const middle = (from + to) >> 1;
    return join(graph.apply('lt', index, keys[middle]), among(from, middle), among(middle, to));
  };
  return among(0, keys.length);
}
