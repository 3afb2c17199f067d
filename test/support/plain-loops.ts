import { installed } from '../../src/core/ops/accelerator.js';
import { expectSame } from './outcome.js';

function withPlainLoops(run) {
  const { accelerator } = installed;
  installed.accelerator = undefined;
  try {
    return run();
  } finally {
    installed.accelerator = accelerator;
  }
}

/** Holds `run` against itself without the accelerator, as in a bundle of small classes. */
export function expectSameLoops(context, run) {
  expectSame(run(), withPlainLoops(run), context);
}
