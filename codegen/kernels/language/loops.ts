// `for`, `while`, `do` and `for…of`.

import { ts } from 'ts-morph';
import type { Label } from '../../graph/effects.js';
import { BufferChoice, withEachBuffer } from '../buffers/choices.js';
import { checkLimit } from '../limits.js';
import { rolledLoop, type Jumps } from '../loops/rolled.js';
import { breakUnless, forEachOf } from '../loops/series.js';
import { readLoop, type Watch } from '../loops/unrolling.js';
import { unavailable } from '../refusal.js';
import { Builtin, type Value } from '../values.js';
import { unsupportedSyntax } from './constructs.js';
import { evaluateTest } from './expressions.js';
import { sequenceOf, turnsOver } from './iteration.js';
import { bind, referenceTo } from './patterns.js';
import type { Scope } from './scope.js';

/** The ways out of the function and the loop that a statement is in. */
export interface Exits {
  return(value: Value): void;
  break?(): void;
  continue?(): void;
  /** The jumps to labels, by their text, such as `break rows`. */
  readonly labelled?: ReadonlyMap<string, () => void>;
}

type Execute = (node: ts.Statement, scope: Scope, exits: Exits) => void;

function checkBlockScoped(list: ts.VariableDeclarationList): void {
  if (!/^(const|let)\b/.test(list.getText()))
    throw unavailable(`\`${list.getText().split(/\s/)[0]}\``, 'use `const` or `let`');
}

export function declareAll(list: ts.VariableDeclarationList, scope: Scope): void {
  checkBlockScoped(list);
  for (const declaration of list.declarations) bind(declaration, undefined, scope);
}

export function labelOf(node: ts.Node): Label {
  const file = node.getSourceFile();
  const { line, character } = file.getLineAndCharacterOfPosition(node.getStart());
  return { file: file.fileName, line: line + 1, column: character + 1 };
}

function turn(execute: Execute, body: ts.Statement, scope: Scope, exits: Exits): void {
  scope.machine.gather((leave) => {
    const labelled = new Map(exits.labelled);
    for (let node = body.parent.parent; ts.isLabeledStatement(node); node = node.parent)
      labelled
        .set(`break ${node.label.text}`, exits.break as () => void)
        .set(`continue ${node.label.text}`, leave);
    execute(body, scope, { ...exits, continue: leave, labelled });
  });
}

/** The same ways out, from within a loop that stays a loop. */
function through(jumps: Jumps, exits: Exits): Exits {
  const labelled = [...(exits.labelled ?? [])].map(
    ([text, jump]) => [text, (): void => jumps.through(jump)] as const,
  );
  return {
    break: jumps.break,
    return: (value) => jumps.through(exits.return, value),
    labelled: new Map(labelled),
  };
}

export function loop(
  execute: Execute,
  node: ts.ForStatement | ts.WhileStatement | ts.DoStatement,
  outer: Scope,
  exits: Exits,
): void {
  const { machine } = outer;
  const parts = ts.isForStatement(node)
    ? node
    : { initializer: undefined, condition: node.expression, incrementor: undefined };
  const { initializer, condition, incrementor } = parts;
  const [first, isTestedLast] = [outer.inner(), ts.isDoStatement(node)];
  if (initializer && ts.isVariableDeclarationList(initializer)) declareAll(initializer, first);
  else if (initializer) first.evaluate(initializer);

  const unroll = (watch: Watch, leave: () => void): void => {
    let scope = first.renewed();
    const goesOn = (): boolean => {
      const test = condition && evaluateTest(condition, scope);
      return !test || (test.kind === 'constant' ? test.value === 1 : watch.endIsUnknown());
    };
    for (let turns = 0; (turns === 0 && isTestedLast) || goesOn(); turns++) {
      watch.beforeTurn(turns);
      checkLimit('iterations', turns + 1);
      turn(execute, node.statement, scope, { ...exits, break: leave });
      if (!machine.isLive) return;
      scope = scope.renewed();
      if (incrementor) scope.evaluate(incrementor);
    }
  };
  const roll = (): void => {
    const scope = first.renewed();
    const oneTurn = (jumps: Jumps): void => {
      const test = (): void => condition && breakUnless(machine, evaluateTest(condition, scope), jumps);
      if (!isTestedLast) test();
      turn(execute, node.statement, scope, through(jumps, exits));
      if (incrementor && machine.isLive) scope.evaluate(incrementor);
      if (isTestedLast && machine.isLive) test();
    };
    rolledLoop(machine, labelOf(node), oneTurn);
  };
  readLoop(machine, node, (watch) => machine.gather((leave) => unroll(watch, leave)), roll);
}

export function loopOver(execute: Execute, node: ts.ForOfStatement, outer: Scope, exits: Exits): void {
  const [{ machine }, { initializer, awaitModifier }] = [outer, node];
  if (awaitModifier) throw unsupportedSyntax(awaitModifier);
  const visit = (item: Value, inner: Exits): void => {
    const scope = outer.inner();
    if (ts.isVariableDeclarationList(initializer)) {
      checkBlockScoped(initializer);
      bind(initializer.declarations[0], item, scope);
    } else referenceTo(initializer, scope).set(item);
    turn(execute, node.statement, scope, inner);
  };
  const items = outer.evaluate(node.expression);
  if (items instanceof BufferChoice || (items instanceof Builtin && items.parts.series)) {
    return void withEachBuffer(machine, [items], ([own]) => {
      const {
        name,
        parts: { series },
      } = own as Builtin;
      if (!series) throw unavailable(`a loop over ${name}`, 'loop over what it is computed from');
      machine.label = (): Label => labelOf(node);
      forEachOf(machine, series, (item, _, jumps) => visit(item, through(jumps, exits)));
    });
  }
  machine.gather((leave) => {
    for (const next of turnsOver(machine, sequenceOf(machine, items), leave)) {
      visit(next(), { ...exits, break: leave });
      if (!machine.isLive) return;
    }
  });
}
