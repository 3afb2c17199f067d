// What the command says of a kernel's loops. One in the source may have become several, and is told of once.

import { NO_ITEMS } from '../lanes/plan.js';
import type { Diagnostic } from './diagnostics.js';
import type { LoopReport } from './emit/lanes.js';

export function loopSummaries(loops: readonly LoopReport[]): string[] {
  const clauses = loops.map(
    ({ label, obstacle }) => `a loop ${obstacle ? 'in JavaScript' : 'with lanes'} at line ${label.line}`,
  );
  return [...new Set(clauses)];
}

export function loopNotes(kernel: string, loops: readonly LoopReport[]): Diagnostic[] {
  const notes = loops.flatMap(({ label, obstacle }): Diagnostic[] =>
    obstacle && obstacle !== NO_ITEMS
      ? [
          {
            severity: 'note',
            ...label,
            message: `this loop of \`${kernel}\` has no SIMD lanes: ${obstacle}.`,
          },
        ]
      : [],
  );
  // The summary lists every loop, so a reason is given once for a kernel.
  return notes.filter((note, k) => notes.findIndex(({ message }) => message === note.message) === k);
}
