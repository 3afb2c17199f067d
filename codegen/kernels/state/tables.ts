// A typed array of the module is folded only as a table: a `const` of its own, of which every use is plainly a read.

import { ts } from 'ts-morph';
import { refusal } from '../refusal.js';
import type { Program } from '../sources/program.js';
import { identifiersIn, isAssignedTo, isExported, usesOf, wrapped } from './syntax.js';

function isRead(program: Program, use: ts.Identifier): boolean {
  const node = wrapped(use);
  const { parent } = node;
  if (ts.isTypeQueryNode(parent)) return true;
  if (ts.isForOfStatement(parent)) return parent.expression === node;
  if (ts.isPropertyAccessExpression(parent)) return parent.name.text === 'length';
  if (ts.isElementAccessExpression(parent)) {
    const key = program.checker.getTypeAtLocation(parent.argumentExpression);
    const isIndex = program.checker.isTypeAssignableTo(key, program.checker.getNumberType());
    return isIndex && !isAssignedTo(parent);
  }
  if (!ts.isCallExpression(parent) || !ts.isPropertyAccessExpression(parent.expression)) return false;
  const { name } = parent.expression;
  const home = program.symbolOf(name as ts.Identifier)?.declarations?.[0]?.getSourceFile();
  return name.text === 'fromArray' && home !== undefined && program.originOf(home) !== 'user';
}

/** Refuses a declaration that has made a typed array, unless that is a table. `isWhole` says that it is all of the value. */
export function checkTable(program: Program, node: ts.Node, name: string, isWhole: boolean): void {
  const own = ts.isVariableDeclaration(node) && ts.isIdentifier(node.name) ? node.name : undefined;
  const isTable =
    isWhole &&
    own &&
    !isExported(own) &&
    identifiersIn(own.getSourceFile(), 'eval').length === 0 &&
    usesOf(program, own).every((use) => isRead(program, use));
  if (!isTable)
    throw refusal(
      `\`${name}\` holds a typed array that may be changed or handed on`,
      'export it, so that the twin uses it at run time, or pass it in',
    );
}
