import { ts } from 'ts-morph';
import { checkLimit } from '../limits.js';
import { located, refusal, unavailable } from '../refusal.js';
import type { Value } from '../values.js';
import { unsupportedSyntax } from './constructs.js';
import { evaluateTest } from './expressions.js';
import { sequenceOf, turnsOver } from './iteration.js';
import { bind, referenceTo } from './patterns.js';
import { leaveOut, withinStatement } from './recovery.js';
import type { Scope } from './scope.js';
import { runSwitch } from './switch.js';

/** The ways out of the function and the loop that a statement is in. */
export interface Exits {
  return(value: Value): void;
  break?(): void;
  continue?(): void;
}

function checkBlockScoped(list: ts.VariableDeclarationList): void {
  if (!/^(const|let)\b/.test(list.getText()))
    throw unavailable(`\`${list.getText().split(/\s/)[0]}\``, 'use `const` or `let`');
}

function declareAll(list: ts.VariableDeclarationList, scope: Scope): void {
  checkBlockScoped(list);
  for (const declaration of list.declarations) bind(declaration, undefined, scope);
}

function turn(body: ts.Statement, scope: Scope, exits: Exits): void {
  scope.machine.gather((leave) => execute(body, scope, { ...exits, continue: leave }));
}

function loop(node: ts.ForStatement | ts.WhileStatement | ts.DoStatement, outer: Scope, exits: Exits): void {
  const { machine } = outer;
  const parts = ts.isForStatement(node)
    ? node
    : { initializer: undefined, condition: node.expression, incrementor: undefined };
  const { initializer, condition, incrementor } = parts;
  let scope = outer.inner();
  if (initializer && ts.isVariableDeclarationList(initializer)) declareAll(initializer, scope);
  else if (initializer) scope.evaluate(initializer);
  scope = scope.renewed();
  const goesOn = (): boolean => {
    if (!condition) return true;
    const test = evaluateTest(condition, scope);
    if (test.kind === 'constant') return test.value === 1;
    return located(condition, () => {
      throw refusal(
        'a loop whose end depends on a run-time value',
        'loop to a constant bound, and `break` early',
      );
    });
  };
  for (let turns = 0; (turns === 0 && ts.isDoStatement(node)) || goesOn(); turns++) {
    checkLimit('iterations', turns + 1);
    turn(node.statement, scope, exits);
    if (!machine.isLive) return;
    scope = scope.renewed();
    if (incrementor) scope.evaluate(incrementor);
  }
}

function loopOver(node: ts.ForOfStatement, outer: Scope, exits: Exits): void {
  const { initializer, awaitModifier } = node;
  if (awaitModifier) throw unsupportedSyntax(awaitModifier);
  const sequence = sequenceOf(outer.machine, outer.evaluate(node.expression));
  for (const next of turnsOver(outer.machine, sequence, exits.break!)) {
    const scope = outer.inner();
    if (ts.isVariableDeclarationList(initializer)) {
      checkBlockScoped(initializer);
      bind(initializer.declarations[0], next(), scope);
    } else referenceTo(initializer, scope).set(next());
    turn(node.statement, scope, exits);
    if (!outer.machine.isLive) return;
  }
}

function block(statements: readonly ts.Statement[], scope: Scope, exits: Exits): void {
  for (const node of statements.filter(ts.isFunctionDeclaration)) {
    if (node.name && node.body) scope.declare(node.name, scope.interpreter.closure(node, scope));
  }
  for (const statement of statements) if (scope.machine.isLive) execute(statement, scope, exits);
}

function run(node: ts.Statement, scope: Scope, exits: Exits): unknown {
  const { machine } = scope;
  machine.step();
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
    return machine.gather((leave) => loop(node, scope, { ...exits, break: leave }));
  }
  if (ts.isForOfStatement(node))
    return machine.gather((leave) => loopOver(node, scope, { ...exits, break: leave }));
  if (ts.isBreakStatement(node) && exits.break) return exits.break();
  if (ts.isContinueStatement(node) && exits.continue) return exits.continue();
  // The plain function does the throwing.
  if (ts.isThrowStatement(node)) return machine.abandon();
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
