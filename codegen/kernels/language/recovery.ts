// Reading on past a refusal. The kernel is read again without the refused statement, and what that statement would have
// made or changed is unusable. A statement that uses such a value is left out in turn, and is not reported.

import { ts } from 'ts-morph';
import { isPastLimit } from '../limits.js';
import { KernelError, together } from '../refusal.js';
import { isAssignedTo } from '../state/syntax.js';
import { Unusable, type Value } from '../values.js';
import { bare, isAccess, nodesIn } from './constructs.js';
import type { Scope } from './scope.js';

/** Stands for what a refused statement or parameter would have given. */
export const LEFT_OUT = new Unusable('a value from code that was refused; mend that first');

/** Each statement that is left out costs one more reading. */
const MOST_READINGS = 100;

const statements = new WeakMap<KernelError, ts.Statement>();

/** Runs `work`, and notes the innermost statement of any refusal. */
export function withinStatement(node: ts.Statement, work: () => void): void {
  try {
    work();
  } catch (error) {
    if (error instanceof KernelError && !statements.has(error)) statements.set(error, node);
    throw error;
  }
}

/** The variable that a chain of members and calls starts from. */
function rootOf(given: ts.Expression): ts.Expression {
  const node = bare(given);
  return isAccess(node) || ts.isCallExpression(node) ? rootOf(node.expression) : node;
}

/** The variables that a statement may change, by assignment or by a call whose result is dropped. */
function changedBy(statement: ts.Statement, scope: Scope): ts.Identifier[] {
  // An argument is as unknown after a change as it was before.
  const isOwn = (node: ts.Identifier): boolean =>
    !ts.findAncestor(scope.interpreter.symbolOf(node)?.valueDeclaration, ts.isParameter);
  return nodesIn(statement).flatMap((node) => {
    if (ts.isIdentifier(node)) return isAssignedTo(node) ? node : [];
    const call = ts.isExpressionStatement(node) && ts.isCallExpression(node.expression) && node.expression;
    const targets = call ? [call] : isAccess(node) && isAssignedTo(node) ? [node] : [];
    return targets.map(rootOf).filter(ts.isIdentifier).filter(isOwn);
  });
}

function namesIn(name: ts.BindingName): ts.Identifier[] {
  if (ts.isIdentifier(name)) return [name];
  return name.elements.flatMap((element) => (ts.isOmittedExpression(element) ? [] : namesIn(element.name)));
}

/** Stands in for a statement that was refused. */
export function leaveOut(statement: ts.Statement, scope: Scope, finish: (value: Value) => void): void {
  const { machine } = scope;
  for (const name of changedBy(statement, scope)) {
    const cell = scope.find(name);
    if (cell && !cell.owner) machine.write(cell, LEFT_OUT);
  }
  if (ts.isVariableStatement(statement)) {
    for (const name of statement.declarationList.declarations.flatMap(({ name }) => namesIn(name)))
      scope.declare(name, LEFT_OUT);
  }
  if (ts.isClassDeclaration(statement) && statement.name) scope.declare(statement.name, LEFT_OUT);
  const home = ts.findAncestor(statement, ts.isFunctionLike);
  const returns = (node: ts.Node): boolean =>
    ts.isReturnStatement(node) && ts.findAncestor(node, ts.isFunctionLike) === home;
  if (ts.isReturnStatement(statement)) finish(LEFT_OUT);
  else if (nodesIn(statement).some(returns)) {
    const isTaken = machine.graph.variable(`returns${statement.pos}`, 'boolean');
    machine.fork(
      isTaken,
      () => void finish(LEFT_OUT),
      () => undefined,
    );
  }
}

/** What `read` gives. Where that is refused, or `earlier` has refusals, it throws them all as one. */
export function readingOn<T>(
  read: (leftOut: ReadonlySet<ts.Statement>) => T,
  earlier: readonly KernelError[],
): T {
  const [found, leftOut] = [[...earlier], new Set<ts.Statement>()];
  while (leftOut.size < MOST_READINGS) {
    try {
      const result = read(leftOut);
      if (found.length === 0) return result;
      break;
    } catch (error) {
      if (!(error instanceof KernelError)) throw error;
      const statement = statements.get(error);
      // With a statement left out, a loop may no longer end, and the kernel as a whole is not the user's.
      const isLast = !statement || leftOut.has(statement) || isPastLimit(error.reason);
      if (found.length === 0 || (!isLast && error.reason !== LEFT_OUT.reason)) found.push(error);
      if (isLast) break;
      leftOut.add(statement);
    }
  }
  throw together(found);
}
