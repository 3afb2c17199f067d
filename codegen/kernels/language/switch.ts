import { ts } from 'ts-morph';
import { located } from '../refusal.js';
import { operate } from './operators.js';
import type { Scope } from './scope.js';

/**
 * Runs a `switch`. Each clause is a place that paths leave for, as they do for the end of a loop, so one that is fallen
 * into is still read once. `run` is given the statements of a clause, and the way out of the whole.
 */
export function runSwitch(
  { expression, caseBlock: { clauses } }: ts.SwitchStatement,
  scope: Scope,
  run: (statements: readonly ts.Statement[], leave: () => void) => void,
): void {
  const { machine } = scope;
  const subject = scope.evaluate(expression);
  const jumps: (() => void)[] = [];
  const dispatch = (leave: () => void): void => {
    for (const [k, clause] of clauses.entries()) {
      if (!ts.isCaseClause(clause)) continue;
      const label = clause.expression;
      const isMatch = located(label, () => operate(machine.graph, '===', subject, scope.evaluate(label)));
      machine.fork(
        isMatch,
        () => void jumps[k](),
        () => undefined,
      );
      if (!machine.isLive) return;
    }
    (jumps[clauses.findIndex(ts.isDefaultClause)] ?? leave)();
  };
  const runThrough = (k: number, leave: () => void): void => {
    if (k < 0) return dispatch(leave);
    machine.gather((jump) => {
      jumps[k] = jump;
      runThrough(k - 1, leave);
    });
    if (machine.isLive) run(clauses[k].statements, leave);
  };
  machine.gather((leave) => runThrough(clauses.length - 1, leave));
}
