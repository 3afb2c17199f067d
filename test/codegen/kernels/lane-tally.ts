import { startLanes as start } from '../../../src/runtime/index.js';

/** What lanes have done in the twins that tests load. While `isOff`, those run as they do without WebAssembly. */
export const tally = { turns: 0, advances: 0, isOff: false };

export function startLanes(...args) {
  const run = tally.isOff ? undefined : start(...args);
  if (!run) return undefined;
  const advance = run.advance.bind(run);
  run.advance = () => {
    const turns = advance();
    tally.turns += turns;
    tally.advances++;
    return turns;
  };
  return run;
}
