// Whether a loop is unrolled. Unrolling folds constants and makes indices known; it stops paying once the code is long.

import { allEffects } from '../../graph/effects.js';
import type { Machine } from '../machine.js';
import { isRefusal, refusal } from '../refusal.js';

/** Past these counts of turns, a loop that computes stays a loop: if it may end early, if it stores, and in any case. */
const MOST_TURNS = { leaving: 4, storing: 8, computing: 64 };

/** So does one of more than `MOST_TURNS.leaving` turns that has come to this many operations. */
const MOST_OPERATIONS = 2500;

/** Thrown out of an attempt to unroll. */
class StaysLoop extends Error {
  constructor(readonly isForced: boolean) {
    super();
  }
}

/** What the code that unrolls a loop reports. */
export interface Watch {
  /** Before each turn, with how many have been made. */
  beforeTurn(turns: number): void;
  /** The loop's test has turned out to depend on a run-time value. */
  endIsUnknown(): never;
}

function watchOf(machine: Machine, mayGiveUp: boolean, wasLong: boolean): Watch {
  const { graph, timeline, waiting } = machine;
  const stores = (): number =>
    allEffects(timeline.frame.effects).filter(({ kind }) => kind === 'store' || kind === 'loop').length;
  const [operationsBefore, storesBefore] = [graph.operations, stores()];
  return {
    beforeTurn(turns) {
      const operations = graph.operations - operationsBefore;
      if (mayGiveUp && wasLong) throw new StaysLoop(false);
      if (!mayGiveUp || turns < MOST_TURNS.leaving) return;
      const isLong =
        machine.waiting > waiting ||
        operations > MOST_OPERATIONS ||
        (turns >= MOST_TURNS.storing && stores() > storesBefore) ||
        (turns >= MOST_TURNS.computing && operations > 0);
      if (isLong) throw new StaysLoop(false);
    },
    endIsUnknown() {
      throw new StaysLoop(true);
    },
  };
}

/** What has been decided of the loops of one trace. */
interface Decisions {
  /** Those that cannot stay loops, since their counters must be known. */
  readonly mustUnroll: Set<object>;
  /** Those in the present nest that have proved long. A nest is traced many times, and tries to unroll each only once. */
  long: Set<object> | undefined;
}

const decisions = new WeakMap<Machine, Decisions>();

/** Reads a loop by `unroll` where that pays or is the only way, and else by `roll`. `key` stands for the loop. */
export function readLoop(
  machine: Machine,
  key: object,
  unroll: (watch: Watch) => void,
  roll: () => void,
): void {
  const known = decisions.get(machine) ?? { mustUnroll: new Set(), long: undefined };
  decisions.set(machine, known);
  const outer = known.long;
  known.long ??= new Set();
  try {
    readNested(machine, key, unroll, roll, known.mustUnroll, known.long);
  } finally {
    known.long = outer;
  }
}

function readNested(
  machine: Machine,
  key: object,
  unroll: (watch: Watch) => void,
  roll: () => void,
  mustUnroll: Set<object>,
  long: Set<object>,
): void {
  const [rollBack, { isTentative }] = [machine.checkpoint(), machine];
  const mayGiveUp = !machine.isLoading && !machine.unrollsAll && !mustUnroll.has(key);
  try {
    return unroll(watchOf(machine, mayGiveUp, long.has(key)));
  } catch (error) {
    if (!(error instanceof StaysLoop)) throw error;
    rollBack();
    if (error.isForced && machine.isLoading)
      throw refusal('a module constant whose loop ends at a run-time value', 'export it');
    if (error.isForced) return roll();
  }
  try {
    machine.isTentative = true;
    roll();
    long.add(key);
    return void Object.assign(machine, { isTentative, hasChosenLoop: true });
  } catch (error) {
    if (!isRefusal(error)) throw error;
    rollBack();
    mustUnroll.add(key);
  }
  return readLoop(machine, key, unroll, roll);
}
