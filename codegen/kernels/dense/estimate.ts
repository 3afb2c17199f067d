// Whether fusing a kernel pays. The times are rough, in nanoseconds, and lean towards fusing, which also allocates nothing.

import type { Trace } from '../trace.js';
import type { Block } from './workspace.js';

/** Past this, a file is of megabytes, and V8 is slow to optimise it. */
const MOST_OPERATIONS = 40_000;

/** An operation of straight-line code takes longer once that outgrows the processor's caches. */
const CACHED_OPERATIONS = 3000;
const OPERATION_TIME = { cached: 0.2, uncached: 0.45 };

const COPY_TIME = 0.3;

/** What the plain function takes for a statement or a call, and for each coefficient that it gives the library. */
const STEP_TIME = 3;
const COEFFICIENT_TIME = 0.4;

/** How many times slower the estimate for fused code may be. */
const MARGIN = 1.1;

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
  const fused = operations * operationTime + copies * COPY_TIME + methods.routineTime;
  const plain = methods.plainTime + steps * STEP_TIME + methods.coefficients * COEFFICIENT_TIME;
  if (fused < plain * MARGIN) return undefined;
  return `the library's own loops are quicker here, by an estimated ${(fused / plain).toFixed(1)} times`;
}
