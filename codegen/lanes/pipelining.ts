// Starts divisions and square roots one group early. A short loop would otherwise spend much of its time waiting for them.

import { LANES } from '../../src/runtime/lanes-layout.js';
import { mapped, resultsOf, type Group } from './group.js';
import { liveValues, type Value, type Values } from './values.js';

/** What leads up to them may be computed twice, once for each group, which pays only up to this many instructions. */
const LONGEST_LEAD = 36;

/** The group with those results handed to it by the one before, if that is quicker. It loads from the next group's windows. */
export function pipelined(values: Values, group: Group): Group | undefined {
  if (group.branches.length > 0) return undefined;
  const liveIn = (own: Group): Value[] => liveValues([...resultsOf(own), own.failure]);
  const slow = liveIn(group).filter(
    ({ name, isFixed }) => !isFixed && (name === 'f32x4.div' || name === 'f32x4.sqrt'),
  );
  if (slow.length === 0 || liveValues(slow).filter(({ isFixed }) => !isFixed).length > LONGEST_LEAD)
    return undefined;
  const variables = new Map(slow.map((value) => [value, values.variable()]));
  const rest = mapped(group, values.substitution(variables));
  const needed = new Set(liveIn(rest));
  const later = values.substitution(
    new Map([[values.turn, values.apply('i32.add', [values.turn, values.scalar(LANES)])]]),
  );
  const early = [...variables]
    .filter(([, variable]) => needed.has(variable))
    .map(([first, variable]) => ({ variable, first, next: values.pinned(later(first)) }));
  return { ...rest, accumulators: [...early, ...rest.accumulators] };
}
