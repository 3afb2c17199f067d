import { range } from '../algebra/symbolic.js';

/** How many coefficients one turn of a loop takes. V8 does not unroll, and checks the stack at every turn. */
export const UNROLL = 4;

/** The index variable of each run that a loop may take. */
const INDICES: Record<string, string> = { target: 'o', mask: 'm', a: 'i', b: 'j' };

/**
 * Statements that walk `runs` together. `statement` gets the expression for the current coefficient of each
 * run, and for the place in the walk.
 */
export function walk(
  runs: readonly string[],
  statement: (coefficients: string[], place: string) => string,
): string[] {
  const opening = runs.flatMap((run) => [
    `const { data: ${run}Data, step: ${run}Step } = ${run};`,
    `let ${INDICES[run]} = ${run}.start | 0;`,
  ]);
  const at = (ahead: number): string =>
    statement(
      runs.map((run) => `${run}Data[${ahead ? `(${INDICES[run]} + ${ahead}) | 0` : INDICES[run]}]`),
      ahead ? `k + ${ahead}` : 'k',
    );
  const areAdjacent = runs.map((run) => `${run}Step === 1`).join(' && ');
  const leaps = runs.map((run) => `${INDICES[run]} = (${INDICES[run]} + ${UNROLL}) | 0`).join(', ');
  const steps = runs.map((run) => `${INDICES[run]} = (${INDICES[run]} + ${run}Step) | 0`).join(', ');
  return [
    ...opening,
    'let k = 0;',
    `if (${areAdjacent}) { for (; k + ${UNROLL} <= count; k += ${UNROLL}, ${leaps}) { ${range(UNROLL).map(at).join('\n')} } }`,
    `for (; k < count; k++, ${steps}) ${at(0)}`,
  ];
}
