import { ts } from 'ts-morph';
import type { Label } from '../../graph/effects.js';
import { located } from '../refusal.js';
import { unsupportedSyntax } from './constructs.js';
import { evaluateTest } from './expressions.js';
import { declareAll, labelOf, loop, loopOver, type Exits } from './loops.js';
import { leaveOut, withinStatement } from './recovery.js';
import type { Scope } from './scope.js';
import { runSwitch } from './switch.js';
import { spelledError } from './throws.js';

function block(statements: readonly ts.Statement[], scope: Scope, exits: Exits): void {
  for (const node of statements.filter(ts.isFunctionDeclaration)) {
    if (node.name && node.body) scope.declare(node.name, scope.interpreter.closure(node, scope));
  }
  for (const statement of statements) if (scope.machine.isLive) execute(statement, scope, exits);
}

function run(node: ts.Statement, scope: Scope, exits: Exits): unknown {
  const { machine } = scope;
  machine.step();
  machine.label = (): Label => labelOf(node);
  if (ts.isExpressionStatement(node)) return scope.evaluate(node.expression);
  if (ts.isVariableStatement(node)) return declareAll(node.declarationList, scope);
  if (ts.isBlock(node)) return block(node.statements, scope.inner(), exits);
  if (ts.isSwitchStatement(node)) {
    const inner = scope.inner();
    return runSwitch(node, inner, (statements, leave) =>
      block(statements, inner, { ...exits, break: leave }),
    );
  }
  if (ts.isReturnStatement(node)) return exits.return(node.expression && scope.evaluate(node.expression));
  if (ts.isIfStatement(node)) {
    const arm = (statement?: ts.Statement) => (): undefined =>
      void (statement && execute(statement, scope, exits));
    return machine.fork(
      evaluateTest(node.expression, scope),
      arm(node.thenStatement),
      arm(node.elseStatement),
    );
  }
  if (ts.isForStatement(node) || ts.isWhileStatement(node) || ts.isDoStatement(node)) {
    return loop(execute, node, scope, exits);
  }
  if (ts.isForOfStatement(node)) return loopOver(execute, node, scope, exits);
  if (ts.isLabeledStatement(node)) {
    return machine.gather((leave) => {
      const labelled = new Map(exits.labelled).set(`break ${node.label.text}`, leave);
      execute(node.statement, scope, { ...exits, labelled });
    });
  }
  if (ts.isBreakOrContinueStatement(node) && node.label) {
    const jump = exits.labelled?.get(
      `${ts.isBreakStatement(node) ? 'break' : 'continue'} ${node.label.text}`,
    );
    if (!jump) throw unsupportedSyntax(node);
    return jump();
  }
  if (ts.isBreakStatement(node) && exits.break) return exits.break();
  if (ts.isContinueStatement(node) && exits.continue) return exits.continue();
  if (ts.isThrowStatement(node)) return machine.abandon(() => spelledError(node.expression, scope));
  const isInert = [
    ts.isEmptyStatement,
    ts.isFunctionDeclaration,
    ts.isTypeAliasDeclaration,
    ts.isInterfaceDeclaration,
  ];
  if (!isInert.some((test) => test(node))) throw unsupportedSyntax(node);
  return undefined;
}

export function execute(node: ts.Statement, scope: Scope, exits: Exits): void {
  if (scope.interpreter.leftOut.has(node)) return leaveOut(node, scope, exits.return);
  withinStatement(node, () => located(node, () => scope.machine.attempt(() => void run(node, scope, exits))));
}
