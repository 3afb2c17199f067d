import { ts } from 'ts-morph';
import { unavailable } from '../refusal.js';

const { SyntaxKind: Kind } = ts;

const ADVICE: Partial<Record<ts.SyntaxKind, [construct: string, instead?: string]>> = {
  [Kind.TryStatement]: ['`try`', 'catch around the call of the kernel'],
  [Kind.ForInStatement]: ['`for…in`', 'name the fields, or loop over an array'],
  [Kind.ClassDeclaration]: ['a class', 'use plain objects and functions'],
  [Kind.ClassExpression]: ['a class', 'use plain objects and functions'],
  [Kind.EnumDeclaration]: ['an enum', 'use its members as constants at the top of a module'],
  [Kind.ThisKeyword]: ['`this`', 'pass the object as a parameter'],
  [Kind.AwaitExpression]: ['`await`'],
  [Kind.YieldExpression]: ['`yield`'],
  [Kind.TemplateExpression]: ['a template string'],
  [Kind.BigIntLiteral]: ['a bigint', 'use a number'],
  [Kind.DeleteExpression]: ['`delete`', 'make a new object'],
  [Kind.TypeOfExpression]: ['`typeof`', 'write one function for each type'],
  [Kind.InstanceOfKeyword]: ['`instanceof`', 'write one function for each type'],
  [Kind.InKeyword]: ['`in`', 'compare the field with `undefined`'],
  [Kind.GetAccessor]: ['a getter', 'use a plain field or a function'],
  [Kind.SetAccessor]: ['a setter', 'use a plain field or a function'],
};

const WRAPPERS = [
  Kind.ParenthesizedExpression,
  Kind.AsExpression,
  Kind.SatisfiesExpression,
  Kind.NonNullExpression,
  Kind.TypeAssertionExpression,
  Kind.ExpressionWithTypeArguments,
];

export function excerpt(node: ts.Node): string {
  const text = node.getText().replace(/\s+/g, ' ');
  return `\`${text.length > 40 ? `${text.slice(0, 39)}…` : text}\``;
}

/** The refusal of a construct that is not part of the language of kernels. */
export function unsupportedSyntax(node: ts.Node): Error {
  const [construct, instead] = ADVICE[node.kind] ?? [excerpt(node)];
  return unavailable(construct, instead);
}

/** A node and all within it, in order. It does not recurse, since a long sum is a deep tree. */
export function nodesIn(root: ts.Node): ts.Node[] {
  const [found, pending] = [[] as ts.Node[], [root]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const children: ts.Node[] = [];
    found.push(next);
    next.forEachChild((child) => void children.push(child));
    while (children.length > 0) pending.push(children.pop() as ts.Node);
  }
  return found;
}

/** The expression inside any brackets and type assertions. */
export function bare(node: ts.Expression): ts.Expression {
  return isWrapper(node) ? bare(node.expression) : node;
}

export function isWrapper(node: ts.Node): node is ts.Expression & { expression: ts.Expression } {
  return WRAPPERS.includes(node.kind);
}

export function isAssignment({ kind }: ts.BinaryOperatorToken): boolean {
  return kind >= Kind.FirstAssignment && kind <= Kind.LastAssignment;
}

export function isStep(node: ts.Node): node is ts.PrefixUnaryExpression | ts.PostfixUnaryExpression {
  const isUnary = ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node);
  return isUnary && (node.operator === Kind.PlusPlusToken || node.operator === Kind.MinusMinusToken);
}

export function isAccess(node: ts.Node): node is ts.AccessExpression {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
}
