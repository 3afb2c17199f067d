// Whether fusing a kernel pays. The times are rough, and in nanoseconds.

import type { Trace } from '../trace.js';
import { allocationTime } from './costs.js';
import type { Block } from './workspace.js';

/** Past this, a file is of megabytes, and V8 is slow to optimise it. */
const MOST_OPERATIONS = 40_000;

/** An operation of straight-line code takes longer once that outgrows the processor's caches. */
export const CACHED_OPERATIONS = 3000;
const OPERATION_TIME = { cached: 0.2, uncached: 0.45 };

const COPY_TIME = 0.3;

/** What the plain function takes for a statement or a call. */
const STEP_TIME = 3;

/** Why a twin had better call the plain function, if it had. `operations` and `blocks` are those that its results need. */
export function whyNotFused(
  { graph, inputs, methods, steps }: Trace,
  operations: number,
  blocks: readonly Block[],
): string | undefined {
  if (graph.isTooLarge || operations > MOST_OPERATIONS)
    return `it would unroll to more than ${MOST_OPERATIONS} operations`;
  if (blocks.length === 0 && operations <= CACHED_OPERATIONS) return undefined;
  const stores = [
    ...blocks.map(({ contents }) => contents.length),
    ...inputs.matrices.map(({ outputs }) => outputs.size),
  ];
  const copies = blocks.length > 0 ? stores.reduce((sum, count) => sum + count) : 0;
  const operationTime = operations > CACHED_OPERATIONS ? OPERATION_TIME.uncached : OPERATION_TIME.cached;
  const results = inputs.matrices.filter(({ isResult }) => isResult);
  const allocation = results.reduce((sum, { outputs }) => sum + allocationTime(outputs.size), 0);
  const fused = operations * operationTime + copies * COPY_TIME + methods.routineTime + allocation;
  const plain = methods.plainTime + steps * STEP_TIME;
  if (fused <= plain) return undefined;
  return `the library's own loops are quicker here, at an estimated ${Math.round(plain)} ns against ${Math.round(fused)}`;
}
