import { ts } from 'ts-morph';
import { casesOf } from '../buffers/choices.js';
import { runOf } from '../buffers/typed-arrays.js';
import { narrowed, orDefault } from '../optional.js';
import { located, refusal } from '../refusal.js';
import type { Value } from '../values.js';
import { bare, excerpt, unsupportedSyntax } from './constructs.js';
import { itemsOf, readersOf } from './iteration.js';
import { propertyKey, readElement, readMember, writeElement } from './members.js';
import type { Scope } from './scope.js';

/** Declares the names of a parameter, a variable or a part of a pattern, with its default where `given` is missing. */
export function bind(
  { name, initializer }: { name: ts.BindingName; initializer?: ts.Expression },
  given: Value,
  scope: Scope,
): void {
  const { machine } = scope;
  const value = initializer ? orDefault(machine, given, () => scope.evaluate(initializer)) : given;
  if (ts.isIdentifier(name)) return scope.declare(name, value);
  located(name, () => {
    if (ts.isObjectBindingPattern(name)) {
      for (const element of name.elements) {
        if (element.dotDotDotToken) throw unsupportedSyntax(element);
        const key = propertyKey(element.propertyName ?? (element.name as ts.Identifier), scope);
        bind(element, readMember(machine, value, key), scope);
      }
    } else bindAll(name.elements, leadingItemsOf(name, value, scope), scope);
  });
}

/** The items that a pattern takes. Of a typed array those are only the first few. */
function leadingItemsOf({ elements }: ts.ArrayBindingPattern, value: Value, { machine }: Scope): Value[] {
  const hasRest = elements.some((element) => ts.isBindingElement(element) && element.dotDotDotToken);
  const isTyped = [...(casesOf(machine.graph, value)?.keys() ?? [value])].every(runOf);
  if (hasRest || !isTyped) return itemsOf(machine, value);
  return elements.map((_, k) => readElement(machine, value, machine.graph.constant(k)));
}

export function bindAll(
  elements: readonly (ts.ArrayBindingElement | ts.ParameterDeclaration)[],
  values: readonly Value[],
  scope: Scope,
): void {
  elements.forEach((element, k) => {
    if (ts.isOmittedExpression(element)) return;
    bind(element, element.dotDotDotToken ? scope.machine.list(values.slice(k)) : values[k], scope);
  });
}

/** What stands on the left of an assignment, with its own operands evaluated. */
export interface Reference {
  get(): Value;
  set(value: Value): void;
}

function destructuring(
  pattern: ts.ArrayLiteralExpression | ts.ObjectLiteralExpression,
  value: Value,
  scope: Scope,
): void {
  if (ts.isArrayLiteralExpression(pattern)) {
    const readers = readersOf(scope.machine, value);
    pattern.elements.forEach(
      (element, k) => ts.isOmittedExpression(element) || referenceTo(element, scope).set(readers[k]?.()),
    );
    return;
  }
  for (const property of pattern.properties) {
    const isPlain = ts.isShorthandPropertyAssignment(property) && !property.objectAssignmentInitializer;
    if (!isPlain && !ts.isPropertyAssignment(property)) throw unsupportedSyntax(property);
    const target = referenceTo(
      ts.isPropertyAssignment(property) ? property.initializer : property.name,
      scope,
    );
    target.set(readMember(scope.machine, value, propertyKey(property.name, scope)));
  }
}

export function referenceTo(target: ts.Expression, scope: Scope): Reference {
  const [node, { machine }] = [bare(target), scope];
  if (ts.isIdentifier(node)) {
    const cell = scope.find(node);
    if (!cell)
      throw refusal(
        `a write to ${excerpt(node)}, which is outside the kernel`,
        'return the value, or write it to a parameter',
      );
    const declaration = scope.interpreter.symbolOf(node)?.valueDeclaration;
    if (declaration && ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const)
      throw refusal(`a write to the constant ${excerpt(node)}`, 'declare it with `let`');
    return { get: () => narrowed(machine, machine.read(cell)), set: (value) => machine.write(cell, value) };
  }
  if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) {
    const owner = scope.evaluate(node.expression);
    const key = ts.isPropertyAccessExpression(node)
      ? node.name.text
      : scope.evaluate(node.argumentExpression);
    return {
      get: () => readElement(machine, owner, key),
      set: (value) => writeElement(machine, owner, key, value),
    };
  }
  if (!ts.isArrayLiteralExpression(node) && !ts.isObjectLiteralExpression(node))
    throw unsupportedSyntax(node);
  return { get: () => undefined, set: (value) => destructuring(node, value, scope) };
}
