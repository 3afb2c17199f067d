// What a kernel throws, as an expression for its twin. It is needed once the plain function can no longer take the call.

import { ts } from 'ts-morph';
import { spelledValue } from '../library/steps.js';
import type { Part } from '../values.js';
import { bare } from './constructs.js';
import type { Scope } from './scope.js';

function joined(pieces: readonly (readonly Part[] | undefined)[], separator: string): Part[] | undefined {
  if (pieces.includes(undefined)) return undefined;
  return ['(', ...pieces.flatMap((piece, k) => [k > 0 ? separator : '', ...(piece as Part[])]), ')'];
}

function isText(given: ts.Expression): boolean {
  const node = bare(given);
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken)
    return isText(node.left) || isText(node.right);
  return ts.isStringLiteralLike(node) || ts.isTemplateExpression(node);
}

export function spelledError(given: ts.Expression, scope: Scope): readonly Part[] | undefined {
  const node = bare(given);
  const inner = (part: ts.Expression): readonly Part[] | undefined => joined([spelledError(part, scope)], '');
  if (ts.isTemplateExpression(node)) {
    const spans = node.templateSpans.flatMap(({ expression, literal }) => [
      inner(expression),
      [JSON.stringify(literal.text)],
    ]);
    return joined([[JSON.stringify(node.head.text)], ...spans], ' + ');
  }
  if (ts.isBinaryExpression(node) && isText(node))
    return joined([inner(node.left), inner(node.right)], ' + ');
  const name = ts.isNewExpression(node) || ts.isCallExpression(node) ? bare(node.expression) : undefined;
  const isError = name && ts.isIdentifier(name) && (ts.isNewExpression(node) || name.text.endsWith('Error'));
  if (!isError) return spelledValue(scope.machine, scope.evaluate(node));
  const type = scope.interpreter.spelled(name);
  const args = [...((node as ts.NewExpression).arguments ?? [])].map((arg) => spelledError(arg, scope));
  const list = joined(args, ', ');
  return type && list ? [ts.isNewExpression(node) ? 'new ' : '', type, ...list] : undefined;
}
