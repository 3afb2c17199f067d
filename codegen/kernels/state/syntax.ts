// Questions about the syntax around a name.

import { ts } from 'ts-morph';
import { bare, isAssignment, isStep, isWrapper, nodesIn } from '../language/constructs.js';
import type { Program } from '../sources/program.js';
import { ANY } from './references.js';

const indices = new WeakMap<ts.SourceFile, Map<string, ts.Identifier[]>>();

/** The identifiers of a file that have this text. */
export function identifiersIn(file: ts.SourceFile, text: string): ts.Identifier[] {
  if (!indices.has(file)) {
    const index = new Map<string, ts.Identifier[]>();
    for (const name of nodesIn(file).filter(ts.isIdentifier)) {
      if (!index.has(name.text)) index.set(name.text, []);
      index.get(name.text)?.push(name);
    }
    indices.set(file, index);
  }
  return indices.get(file)?.get(text) ?? [];
}

/** The other places in its file that name what `name` declares. */
export function usesOf(program: Program, name: ts.Identifier): ts.Identifier[] {
  const symbol = program.symbolOf(name);
  return identifiersIn(name.getSourceFile(), name.text).filter(
    (use) => use !== name && program.symbolOf(use) === symbol,
  );
}

export function isExported(name: ts.Identifier): boolean {
  return (ts.getCombinedModifierFlags(name.parent as ts.Declaration) & ts.ModifierFlags.Export) !== 0;
}

/** Whether an expression is written to or deleted, on its own or as part of a pattern. */
export function isAssignedTo(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isBinaryExpression(parent)) return parent.left === node && isAssignment(parent.operatorToken);
  if (ts.isForOfStatement(parent) || ts.isForInStatement(parent)) return parent.initializer === node;
  if (ts.isPropertyAssignment(parent)) return parent.initializer === node && isAssignedTo(parent.parent);
  if (ts.isShorthandPropertyAssignment(parent)) return parent.name === node && isAssignedTo(parent.parent);
  if (ts.isSpreadAssignment(parent)) return isAssignedTo(parent.parent);
  if (isWrapper(parent) || ts.isArrayLiteralExpression(parent) || ts.isSpreadElement(parent))
    return isAssignedTo(parent);
  return isStep(parent) || ts.isDeleteExpression(parent);
}

/** The key that a name or an index spells, or `ANY`. */
export function keyIn(key: ts.Node): string {
  const isName = ts.isIdentifier(key) && !ts.isElementAccessExpression(key.parent);
  return isName || ts.isStringLiteralLike(key) || ts.isNumericLiteral(key) ? key.text : ANY;
}

/** Whether a function has a way to its receiver or its arguments that is not a parameter. */
export function hasHiddenParameters(node: ts.Node): boolean {
  return nodesIn(node).some(
    (part) =>
      part.kind === ts.SyntaxKind.ThisKeyword ||
      (ts.isIdentifier(part) && /^(this|arguments)$/.test(part.text)),
  );
}

/** The user's function that an expression is sure to be. */
export function functionOf(program: Program, given: ts.Expression): ts.FunctionLikeDeclaration | undefined {
  const node = bare(given);
  if (ts.isArrowFunction(node) || ts.isFunctionExpression(node)) return node;
  const name = ts.isPropertyAccessExpression(node) ? node.name : node;
  for (const declaration of (ts.isIdentifier(name) && program.symbolOf(name)?.declarations) || []) {
    if (ts.isFunctionDeclaration(declaration) && declaration.body)
      return reassignmentOf(program, declaration) ? undefined : declaration;
    const isConstant = ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const;
    const value = isConstant && ts.isVariableDeclaration(declaration) && declaration.initializer;
    if (value && ts.isFunctionLike(bare(value))) return functionOf(program, value);
  }
  return undefined;
}

/** JavaScript lets the name of a function be set to another. */
export function reassignmentOf(program: Program, { name }: ts.FunctionDeclaration): ts.Node | undefined {
  return name && usesOf(program, name).find(isAssignedTo);
}

/** The outermost of the brackets and type assertions around an expression. */
export function wrapped(node: ts.Node): ts.Node {
  return isWrapper(node.parent) ? wrapped(node.parent) : node;
}

/** A member whose code runs only once its class has an instance. */
function isInstanceMember(node: ts.Node): boolean {
  const isStatic = (part: ts.Node): boolean =>
    part.kind === ts.SyntaxKind.StaticKeyword ||
    ts.isClassStaticBlockDeclaration(part) ||
    ts.isDecorator(part) ||
    ts.isComputedPropertyName(part);
  return ts.isClassElement(node) && !nodesIn(node.parent).some(isStatic);
}

/** Whether a statement or a declaration at the top of a module neither runs nor names any of the user's code as it loads. */
export function isInert(program: Program, node: ts.Node): boolean {
  if (ts.isFunctionDeclaration(node) || ts.isImportDeclaration(node) || ts.isExportDeclaration(node))
    return true;
  const isDeferred = (part: ts.Node): boolean =>
    ts.isTypeNode(part) ||
    ts.isInterfaceDeclaration(part) ||
    (ts.isClassDeclaration(node) && isInstanceMember(part));
  return nodesIn(node).every((part) => {
    if (ts.isAwaitExpression(part) || part.kind === ts.SyntaxKind.AwaitKeyword) return false;
    const declaration = ts.isIdentifier(part) ? program.symbolOf(part)?.valueDeclaration : undefined;
    if (
      !declaration ||
      ts.findAncestor(part, isDeferred) ||
      ts.findAncestor(declaration, (around) => around === node)
    )
      return true;
    return ['language', 'library'].includes(program.originOf(declaration.getSourceFile()));
  });
}
