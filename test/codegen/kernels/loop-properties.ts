import { describe, expect, it } from 'vitest';
import { seeded } from '../../support/random.js';
import { expectAgreement } from './agreement.js';
import { tally } from './lane-tally.js';
import { loopArguments, MANNERS, randomLoop } from './random-loops.js';
import { workspace } from './workspace.js';

// To search further: KERNEL_SEED=1000 KERNEL_COUNT=400 npx vitest run test/codegen/kernels -t 'random loops'
const [FIRST, COUNT] = [Number(process.env.KERNEL_SEED ?? 0), Number(process.env.KERNEL_COUNT ?? 24)];

const KERNELS = Array.from({ length: COUNT }, (_, k) =>
  randomLoop(`loop${k}`, 'fdf'[k % 3], k % 3 === 0, seeded(FIRST + k)),
);
workspace.addSource('random-loops.ts', ...KERNELS.map(({ text }) => text));

const COUNTS = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 150];

/** Enough items for lanes. */
const LONG = 403;

describe('random loops', () => {
  let withLanes = 0;

  it.each(KERNELS)('$name agrees with its plain function, and writes nothing else', async (made) => {
    const kernel = (await workspace.load('random-loops.ts'))[made.name];
    tally.turns = 0;
    for (const manner of MANNERS) {
      for (const [k, count] of [...COUNTS, ...(made.isIndependent ? [LONG] : [])].entries()) {
        const context = `${count} items, ${manner}:\n${made.text}`;
        const outcome = expectAgreement(
          kernel,
          () => loopArguments(made, manner, count, FIRST + k),
          0,
          context,
        );
        // With room to spare, only a call that throws may be left to the plain function.
        if (manner !== 'short' && count > 6 && !outcome.thrown) expect(outcome.isFused, context).toBe(true);
      }
    }
    if (tally.turns > LONG) withLanes++;
  });

  it('have run in lanes where their items are independent, but for those that do too little', () => {
    expect(withLanes).toBeGreaterThan(0.5 * KERNELS.filter(({ isIndependent }) => isIndependent).length);
  });
});
