import { isBoolean, isConstant, valueOfConstant, type Node } from '../../graph/nodes.js';
import type { Graph } from '../../graph/graph.js';
import type { Operator } from '../../graph/operators.js';
import { areSameBuffer } from '../buffers/choices.js';
import { asOptional, coerced, computed } from '../optional.js';
import { refusal } from '../refusal.js';
import { numeric } from '../../algebra/scalars.js';
import { asNumber, describe, SymbolicMatrix, isNode, Optional, usable, type Value } from '../values.js';
import { areSameWord } from '../words.js';

const ON_NUMBERS: Readonly<Record<string, Operator>> = {
  '+': 'add',
  '-': 'sub',
  '*': 'mul',
  '/': 'div',
  '%': 'remainder',
  '**': 'pow',
  '<': 'lt',
  '<=': 'le',
  '>': 'gt',
  '>=': 'ge',
  '&': 'bitAnd',
  '|': 'bitOr',
  '^': 'bitXor',
  '<<': 'shiftLeft',
  '>>': 'shiftRight',
  '>>>': 'shiftRightUnsigned',
};

export function truthOf(graph: Graph, value: Value): Node {
  if (value instanceof Optional) return graph.apply('and', value.isPresent, truthOf(graph, value.value));
  const isEmpty = areSameWord(graph, value, '');
  if (isEmpty) return graph.apply('not', isEmpty);
  if (!isNode(value)) return graph.constant(Boolean(usable(value)));
  return isBoolean(value) ? value : graph.apply('gt', graph.apply('abs', value), 0);
}

/** A number, or a boolean as 0 or 1. */
export function numberOf(graph: Graph, given: Value, use: string): Node {
  const value = coerced(graph, given);
  return isNode(value) ? numeric(graph, value) : asNumber(value, use);
}

/** Equality where a side may be missing. */
function optionalEquality(graph: Graph, symbol: string, a: Optional, b: Optional): Node {
  const all = (...tests: Node[]): Node => graph.reduce('and', tests);
  const not = (test: Node): Node => graph.apply('not', test);
  const isSameKind = graph.apply('or', all(a.isNull, b.isNull), all(not(a.isNull), not(b.isNull)));
  const areMissing = all(
    not(a.isPresent),
    not(b.isPresent),
    symbol.length === 2 ? graph.constant(true) : isSameKind,
  );
  if (a.value === undefined || b.value === undefined) return areMissing;
  return graph.apply(
    'or',
    all(a.isPresent, b.isPresent, equality(graph, symbol, a.value, b.value)),
    areMissing,
  );
}

function equality(graph: Graph, symbol: string, a: Value, b: Value): Node {
  const isLoose = symbol.length === 2;
  if (isNode(a) && isNode(b)) {
    if (!isLoose && isBoolean(a) !== isBoolean(b)) return graph.constant(false);
    return graph.apply('eq', numberOf(graph, a, symbol), numberOf(graph, b, symbol));
  }
  const [first, second] = [a, b].map((value) => asOptional(graph, usable(value)));
  if (!isConstant(first.isPresent, 1) || !isConstant(second.isPresent, 1))
    return optionalEquality(graph, symbol, first, second);
  const areSame = areSameWord(graph, a, b) ?? areSameBuffer(graph, a, b);
  if (areSame) return areSame;
  throw refusal(`\`${symbol}\` of ${describe(a)} and ${describe(b)}`, 'compare numbers, or use `equals`');
}

/** A binary operator that evaluates both its operands. */
export function operate(graph: Graph, symbol: string, a: Value, b: Value): Node {
  if (symbol === '===' || symbol === '==') return equality(graph, symbol, a, b);
  if (symbol === '!==' || symbol === '!=') return graph.apply('not', equality(graph, symbol, a, b));
  if (a instanceof SymbolicMatrix || b instanceof SymbolicMatrix) {
    throw refusal(`\`${symbol}\` on a matrix`, 'use a method such as `add`, `mul` or `scale`');
  }
  const operands = [a, b].map((operand) => asNumber(coerced(graph, operand), `\`${symbol}\``));
  const result = graph.apply(ON_NUMBERS[symbol], ...operands);
  // Arithmetic on constants, such as `i * 0.5`, gives a zero that counts as written, and not as a dropped product.
  const isKnown = result.kind === 'constant' && operands.every(({ kind }) => kind === 'constant');
  return isKnown ? graph.constant(valueOfConstant(result)) : computed(graph, result);
}
