// Decides whether a loop can run four turns at a time, and compiles it if so.

import { MOST_NUMBERS, MOST_STREAMS } from '../../src/runtime/lanes-layout.js';
import { finite } from '../algebra/scalars.js';
import { countOf, isInvariant, type Count } from '../graph/counting.js';
import { definedness, isLoad, storesIn, type Carried, type Effect, type Loop } from '../graph/effects.js';
import type { Graph } from '../graph/graph.js';
import { isBoolean, isConstant, sourcesOf, type Branch, type Node } from '../graph/nodes.js';
import { binaryOf } from './binary.js';
import { blended } from './blending.js';
import { stricter } from './cancellation.js';
import { carriedValuesOf, type Reduction, type Steady } from './carried.js';
import { Cells } from './cells.js';
import { Entry } from './entry.js';
import { mapped, resultsOf, type Accumulator } from './group.js';
import { Guards } from './guards.js';
import { branchesOf } from './needs.js';
import { Obstacle } from './obstacle.js';
import { Reals } from './reals.js';
import { DOUBLES, windowsOf, type Stream } from './streams.js';
import { Translation } from './translation.js';
import { Values, type Value } from './values.js';

/** A loop's lanes, and all that JavaScript must give them. Its nodes are computed before the loop, but for `numbers`. */
export interface LanePlan {
  readonly count: Count;
  /** How many turns lanes may do. */
  readonly turns: Node;
  /** All must hold. The first is that there are enough turns. */
  readonly checks: readonly Node[];
  readonly streams: readonly Stream[];
  readonly roles: string;
  readonly budget: number;
  readonly numbers: readonly Node[];
  /** Those of the numbers that read no carried value, and so are handed over once. */
  readonly fixed: readonly Node[];
  readonly steady: readonly Steady[];
  /** Each is given back in the number that held its head. */
  readonly reduced: readonly Carried[];
  readonly binary: Uint8Array;
}

/** A turn with more operations than this is mostly spills, and its binary is large. */
const MOST_OPERATIONS = 1500;

/** Costs, in units of the time that JavaScript takes for one operation. */
const COSTS = { access: 4, series: 60, start: 9000, stream: 4000, byte: 0.5 };

export const NO_ITEMS = 'it has no items in a buffer';

const SERIES = ['sin', 'cos', 'tan', 'asin', 'acos', 'atan', 'atan2', 'exp', 'log', 'pow'];

const IDENTITIES = { add: -0, min: Infinity, pmin: Infinity, max: -Infinity, pmax: -Infinity };

/** The nodes that differ from turn to turn, among the roots and what they are computed from. */
function changingNodes(loop: Loop, roots: readonly Node[]): Node[] {
  const items = new Set<Node | Branch>(roots);
  const changing: Node[] = [];
  for (const item of items) {
    if (item.kind !== 'branch' && isInvariant(item, loop)) continue;
    if (item.kind !== 'branch') changing.push(item);
    const isRead = item.kind !== 'branch' && isLoad(item);
    for (const source of isRead ? [item.address.row, item.address.col] : sourcesOf(item)) items.add(source);
  }
  return changing;
}

function costOf(node: Node): number {
  if (node.kind !== 'operation') return 1;
  return isLoad(node) ? COSTS.access : SERIES.includes(node.operator) ? COSTS.series : 1;
}

/** The nodes that decide whether an effect ends the turn. */
function testedBy(effect: Effect): Node[] {
  if (!('bounds' in effect) || !effect.bounds) return [effect.when];
  return [
    effect.bounds.reach,
    ...effect.bounds.ranges.flatMap(({ start, count, size }) => [start, count, size]),
  ];
}

/** The lanes in which an effect ends the turn. */
function leavingOf(effect: Effect, entry: Entry, values: Values, translation: Translation): Value {
  if (!('bounds' in effect) || !effect.bounds)
    return translation.mask(effect.kind === 'break' ? effect.when : stricter(entry, effect.when));
  const faults = effect.bounds.ranges.map(({ start, count, size }) => {
    if (!entry.isInvariant(count) || !entry.isInvariant(size))
      throw new Obstacle('the size of a block changes from turn to turn');
    return values.integer(
      'ge_u',
      translation.integers.index(start),
      translation.integers.startsIn(size, count),
    );
  });
  return values.and(
    translation.mask(effect.bounds.reach),
    faults.reduce((a, b) => values.or(a, b), values.never),
  );
}

/** Sums are kept in doubles, two to a vector. */
function accumulatorOf(
  { carried, reducer, terms }: Reduction,
  entry: Entry,
  values: Values,
  reals: Reals,
  translation: Translation,
): Accumulator {
  const swapped = (vector: Value): Value => values.shuffle(vector, vector, [2, 3, 0, 1]);
  const doubles = (vector: Value): Value[] =>
    [vector, swapped(vector)].map((half) => values.apply('f64x2.promote_low_f32x4', [half]));
  const combined = (parts: readonly Value[]): Value =>
    parts.reduce((a, b) => values.apply(`f64x2.${reducer}`, [a, b]));
  const vectors = terms.map(({ when, value }) => {
    const real = translation.real(value);
    reals.requireFinite(real.value, real);
    reals.requireDigits(real.value, real);
    if (real.isWhole) reals.requireExact(real.value, real);
    return values.select(translation.mask(when), real.value, IDENTITIES[reducer]);
  });
  const [variable, identity, place] = [
    values.variable(),
    values.vector(IDENTITIES[reducer]),
    entry.placeOf(carried.head),
  ];
  const pairs = reducer === 'add' ? [variable] : doubles(variable);
  const total = combined([values.load('v128.load64_splat', place), ...pairs, ...pairs.map(swapped)]);
  const result = values.store('v128.store64_lane', place, total, 0);
  if (reducer === 'add')
    return {
      variable,
      first: doubles(identity)[0],
      next: combined([combined(vectors.flatMap(doubles)), variable]),
      result,
    };
  return {
    variable,
    first: identity,
    next: vectors.reduce((a, b) => values.extreme(reducer, a, b), variable),
    result,
  };
}

function planned(graph: Graph, loop: Loop, used: readonly Node[]): LanePlan {
  const turnNodes = changingNodes(loop, [...used, ...loop.carried.map(({ next }) => next)]);
  const elements = [...turnNodes.filter(isLoad), ...storesIn(loop.body)].map(
    ({ address }) => address.buffer.element,
  );
  if (elements.length === 0) throw new Obstacle(NO_ITEMS);
  if (!elements.includes('f32'))
    throw new Obstacle(elements.includes('f64') ? DOUBLES : 'it has no `f32` items');
  if (loop.needsDoubles) throw new Obstacle('it computes with `f64` values, and lanes are `f32`');
  if (turnNodes.length > MOST_OPERATIONS)
    throw new Obstacle(`a turn has more than ${MOST_OPERATIONS} operations`);
  if (loop.body.some(({ kind }) => kind === 'loop')) throw new Obstacle('it holds another loop');
  const count = countOf(graph, loop);
  if (!count) throw new Obstacle('its number of turns is not known when it starts');
  const { steady, reductions, records, isRecordBroken, hasScratch } = carriedValuesOf(graph, loop, used);
  const turns = hasScratch ? graph.sub(count.turns, 1) : count.turns;
  const values = new Values();
  const entry = new Entry(graph, values, loop, turns, steady);
  entry.requireWhole(count.start);
  for (const { step } of steady) entry.checks.add(finite(graph, step));
  for (const { carried } of reductions) entry.checks.add(definedness(graph, carried.first));

  const stores = storesIn(loop.body);
  const exits = loop.body.slice(1).filter(({ kind }) => kind !== 'store');
  const nodes = changingNodes(loop, [
    ...stores.flatMap(({ when, value, address }) => [when, value, address.row, address.col]),
    ...reductions.flatMap(({ terms }) => terms.flatMap(({ when, value }) => [when, value])),
    ...exits.flatMap(testedBy),
    isRecordBroken,
  ]);
  const accesses = [...nodes.filter(isLoad), ...stores];
  const windows = windowsOf(entry, accesses);

  const guards = new Guards(values);
  const reals = new Reals(values, guards);
  const cells = new Cells(entry, values, guards, reals, windows, () => translation);
  const translation: Translation = new Translation(entry, values, guards, reals, cells, records);
  const writes = cells.writes();
  const accumulators = reductions.map((reduction) =>
    accumulatorOf(reduction, entry, values, reals, translation),
  );
  const leavings = [
    ...exits.map((exit) => leavingOf(exit, entry, values, translation)),
    translation.mask(isRecordBroken),
  ];
  const roots = [...resultsOf({ writes, accumulators }), ...leavings];
  const branches = branchesOf(values, roots);
  const { quick, careful } = guards.failures(roots, branches);
  const leaves = leavings.reduce((a, b) => values.or(a, b));
  if (entry.numbers.length > MOST_NUMBERS || cells.streams.length > MOST_STREAMS)
    throw new Obstacle('it reads too many values');

  const cost = nodes.reduce((sum, node) => sum + costOf(node), COSTS.access * stores.length);
  const isLong = graph.apply(
    'ge',
    turns,
    Math.ceil((COSTS.start + COSTS.stream * cells.streams.length) / cost),
  );
  const checks = [isLong, ...[...entry.checks].filter((check) => !isConstant(check, 1))];
  if (isConstant(isLong, 0)) throw new Obstacle('it has too few turns to pay for the copies');
  if (leaves === values.always || checks.some((check) => isBoolean(check) && isConstant(check, 0)))
    throw new Obstacle('its indices or its numbers do not suit `f32`');
  const final = blended(values, [...roots, quick, careful]);
  const [quickGroup, carefulGroup] = [quick, careful].map((mask) =>
    mapped({ writes, accumulators, failure: values.or(leaves, mask), branches }, final),
  );
  return {
    ...{ count, turns, checks, steady, streams: cells.streams, numbers: entry.numbers },
    fixed: entry.numbers.filter((node) => entry.isInvariant(node)),
    roles: cells.roles([...roots, careful]).join(''),
    budget: cost / COSTS.byte,
    reduced: reductions.map(({ carried }) => carried),
    binary: binaryOf(values, quickGroup, carefulGroup),
  };
}

/** The lanes of a loop, or why it has none. `used` are the values that its effects use, after its own test. */
export function lanesOf(graph: Graph, loop: Loop, used: readonly Node[]): LanePlan | string {
  try {
    return planned(graph, loop, used);
  } catch (error) {
    if (error instanceof Obstacle) return error.message;
    throw error;
  }
}
