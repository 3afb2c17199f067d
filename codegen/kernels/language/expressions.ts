import { ts } from 'ts-morph';
import type { Graph } from '../../graph/graph.js';
import { isBoolean, isConstant, type Node } from '../../graph/nodes.js';
import { withEachBuffer } from '../buffers/choices.js';
import { checkCount } from '../limits.js';
import { branchOn, coerced, computed, narrowed, optional, present, withEachCase } from '../optional.js';
import { located, refusal } from '../refusal.js';
import {
  asNumber,
  describe,
  Fields,
  Builtin,
  invoke,
  isNode,
  Optional,
  type ExternalObject,
  type Value,
} from '../values.js';
import { wordsOf } from '../words.js';
import { bare, unsupportedSyntax, isAccess, isAssignment, isStep } from './constructs.js';
import { itemsOf } from './iteration.js';
import { propertyKey, readElement, readMember } from './members.js';
import { numberOf, operate, truthOf } from './operators.js';
import { referenceTo } from './patterns.js';
import type { Scope } from './scope.js';

const { SyntaxKind: Kind } = ts;

function evaluateAll(nodes: readonly ts.Expression[], scope: Scope): Value[] {
  const values = nodes.flatMap((node) =>
    ts.isSpreadElement(node)
      ? itemsOf(scope.machine, evaluate(node.expression, scope))
      : [evaluate(node, scope)],
  );
  checkCount(values.length, `a list of ${values.length} values`);
  return values;
}

/** What is known of a left side that may be missing, where it is the result: for `||` it is truthy, and for `&&` falsy. */
function settled(graph: Graph, symbol: string, left: Optional): Value {
  if (symbol === '||') return left.value;
  return isNode(left.value) || wordsOf(graph, left.value)
    ? left
    : optional(graph.constant(false), undefined, left.isNull);
}

/** `&&`, `||` and `??`, which may skip their right side. */
function logical(symbol: string, left: Value, right: () => Value, { machine }: Scope): Value {
  const { graph } = machine;
  if (symbol === '??') return branchOn(machine, left, (value) => value, right);
  const test = truthOf(graph, left);
  const goesOn = symbol === '&&' ? test : graph.apply('not', test);
  if (isConstant(goesOn, 0)) return left;
  let other: Value;
  const result = machine.fork(
    goesOn,
    () => (other = right()),
    () => (left instanceof Optional ? settled(graph, symbol, left) : left),
  );
  const areTests = left === test && isNode(other) && isBoolean(other);
  return areTests ? graph.apply(symbol === '&&' ? 'and' : 'or', test, truthOf(graph, other)) : result;
}

/** Whether an expression is truthy. Since nothing else of it is kept, the sides of `&&` and `||` may differ in type. */
export function evaluateTest(node: ts.Expression, scope: Scope): Node {
  const inner = bare(node);
  const symbol = ts.isBinaryExpression(inner) && inner.operatorToken.getText();
  if (symbol !== '&&' && symbol !== '||') return truthOf(scope.machine.graph, evaluate(node, scope));
  const { left, right } = inner as ts.BinaryExpression;
  return logical(symbol, evaluateTest(left, scope), () => evaluateTest(right, scope), scope) as Node;
}

function combined(
  node: ts.BinaryExpression,
  symbol: string,
  left: Value,
  scope: Scope,
  keep = (value: Value): Value => value,
): Value {
  const right = (): Value => evaluate(node.right, scope);
  if (['&&', '||', '??'].includes(symbol)) return logical(symbol, left, () => keep(right()), scope);
  return keep(operate(scope.machine.graph, symbol, left, right()));
}

function binary(node: ts.BinaryExpression, scope: Scope): Value {
  const symbol = node.operatorToken.getText();
  if (symbol === 'instanceof' || symbol === 'in') throw unsupportedSyntax(node.operatorToken);
  if (symbol === ',') return evaluateAll([node.left, node.right], scope)[1];
  if (!isAssignment(node.operatorToken)) return combined(node, symbol, evaluate(node.left, scope), scope);
  const target = referenceTo(node.left, scope);
  const keep = (value: Value): Value => {
    target.set(value);
    return value;
  };
  return symbol === '='
    ? keep(evaluate(node.right, scope))
    : combined(node, symbol.slice(0, -1), target.get(), scope, keep);
}

function unary(node: ts.PrefixUnaryExpression | ts.PostfixUnaryExpression, scope: Scope): Value {
  const { graph } = scope.machine;
  const { operator, operand } = node;
  const use = `\`${ts.tokenToString(operator)}\``;
  if (isStep(node)) {
    const target = referenceTo(operand, scope);
    const before = asNumber(coerced(graph, target.get()), use);
    const after = graph.apply(operator === Kind.PlusPlusToken ? 'add' : 'sub', before, 1);
    target.set(after);
    return ts.isPrefixUnaryExpression(node) ? after : before;
  }
  if (operator === Kind.ExclamationToken) return graph.apply('not', evaluateTest(operand, scope));
  const number = numberOf(graph, evaluate(operand, scope), use);
  if (operator === Kind.TildeToken) return graph.apply('bitXor', number, -1);
  return computed(graph, operator === Kind.MinusToken ? graph.apply('neg', number) : number);
}

function objectLiteral(node: ts.ObjectLiteralExpression, scope: Scope): Value {
  const { machine, interpreter } = scope;
  const [entries, externals] = [new Map<string, Value>(), new Map<ExternalObject, Node>()];
  const spread = (source: Value): void => {
    if (!(source instanceof Fields)) throw refusal(`spreading ${describe(source)}`, 'name its parts');
    for (const [object, condition] of source.externals) {
      object.isSpread = true;
      // A field that its type does not name would replace one that is here already.
      for (const key of entries.keys()) if (!source.cells.has(key)) object.missing.add(key);
      const earlier = externals.get(object) ?? condition;
      externals.delete(object);
      externals.set(object, machine.graph.apply('or', earlier, condition));
    }
    const keys = [...source.cells.keys()];
    machine.valuesIn(source).forEach((value, k) => entries.set(keys[k], value));
  };
  const add = (property: ts.ObjectLiteralElementLike): unknown => {
    if (ts.isSpreadAssignment(property)) return spread(evaluate(property.expression, scope));
    if (ts.isAccessor(property)) throw unsupportedSyntax(property);
    const key = propertyKey(property.name, scope);
    if (ts.isMethodDeclaration(property)) return entries.set(key, interpreter.closure(property, scope));
    return entries.set(
      key,
      evaluate(ts.isPropertyAssignment(property) ? property.initializer : property.name, scope),
    );
  };
  for (const property of node.properties) located(property, () => add(property));
  return Object.assign(machine.fields(entries), { externals });
}

type Link = ts.AccessExpression | ts.CallExpression | ts.NewExpression;

function access(node: ts.AccessExpression, owner: Value, scope: Scope): Value {
  if (ts.isPropertyAccessExpression(node))
    return located(node.name, () => readMember(scope.machine, owner, node.name.text));
  const { argumentExpression: index } = node;
  return located(index, () => readElement(scope.machine, owner, evaluate(index, scope)));
}

function call(node: ts.CallExpression | ts.NewExpression, target: Value, scope: Scope): Value {
  const { machine } = scope;
  const [callee, given] = [present(machine, target), evaluateAll(node.arguments ?? [], scope)];
  return located(ts.isPropertyAccessExpression(node.expression) ? node.expression.name : node, () => {
    machine.step();
    const takesMissing = callee instanceof Builtin && (callee.parts.closure ?? callee.parts.takesMissing);
    const apply = (args: readonly Value[]): Value => {
      if (ts.isCallExpression(node)) return invoke(callee, args);
      if (callee instanceof Builtin && callee.parts.construct) return callee.parts.construct(args);
      throw refusal(`\`new\` of ${describe(callee)}`, 'use a class of the library, or a plain object');
    };
    return takesMissing
      ? apply(given)
      : withEachCase(machine, given, (args) => withEachBuffer(machine, args, apply));
  });
}

function link(node: Link, owner: Value, scope: Scope): Value {
  return isAccess(node) ? access(node, owner, scope) : call(node, owner, scope);
}

/** What `rest` gives of the value of a chain. A `?.` that meets nothing skips all that follows it, and `rest` too. */
function chain(node: ts.Expression, scope: Scope, rest: (value: Value) => Value): Value {
  if (!ts.isOptionalChain(node)) return rest(evaluate(node, scope));
  if (ts.isNonNullExpression(node)) return chain(node.expression, scope, rest);
  const onward = (owner: Value): Value => rest(link(node, owner, scope));
  return chain(node.expression, scope, (owner) =>
    node.questionDotToken ? branchOn(scope.machine, owner, onward, () => undefined) : onward(owner),
  );
}

function valueOf(node: ts.Expression, scope: Scope): Value {
  const { machine, interpreter } = scope;
  const { graph } = machine;
  if (ts.isNumericLiteral(node)) return graph.constant(Number(node.text));
  if (ts.isStringLiteralLike(node)) return node.text;
  if (node.kind === Kind.TrueKeyword || node.kind === Kind.FalseKeyword)
    return graph.constant(node.kind === Kind.TrueKeyword);
  if (node.kind === Kind.NullKeyword) return null;
  if (ts.isIdentifier(node)) {
    const cell = scope.find(node);
    return narrowed(machine, cell ? machine.read(cell) : interpreter.outer(node));
  }
  if (ts.isBinaryExpression(node)) return binary(node, scope);
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) return unary(node, scope);
  if (ts.isConditionalExpression(node)) {
    return machine.fork(
      evaluateTest(node.condition, scope),
      () => evaluate(node.whenTrue, scope),
      () => evaluate(node.whenFalse, scope),
    );
  }
  if (isAccess(node) || ts.isCallExpression(node) || ts.isNewExpression(node)) {
    const { expression } = node;
    return ts.isOptionalChain(node)
      ? chain(node, scope, (value) => value)
      : link(node, evaluate(expression, scope), scope);
  }
  if (ts.isArrayLiteralExpression(node)) return machine.list(evaluateAll(node.elements, scope));
  if (ts.isObjectLiteralExpression(node)) return objectLiteral(node, scope);
  if (ts.isArrowFunction(node) || ts.isFunctionExpression(node)) return interpreter.closure(node, scope);
  if (ts.isVoidExpression(node)) return void evaluate(node.expression, scope);
  throw unsupportedSyntax(node);
}

export function evaluate(node: ts.Expression, scope: Scope): Value {
  return located(node, () => valueOf(bare(node), scope));
}
