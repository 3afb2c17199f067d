import { isBoolean, valueOfConstant, type Node } from '../../graph/nodes.js';
import type { Graph } from '../../graph/graph.js';
import type { Operator } from '../../graph/operators.js';
import { refusal } from '../refusal.js';
import { numeric } from '../../algebra/scalars.js';
import { asNumber, describe, SymbolicMatrix, isNode, usable, type Value } from '../values.js';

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

export function isNullish(value: Value): value is null | undefined {
  return usable(value) === null || value === undefined;
}

export function truthOf(graph: Graph, value: Value): Node {
  if (!isNode(value)) return graph.constant(Boolean(usable(value)));
  return isBoolean(value) ? value : graph.apply('gt', graph.apply('abs', value), 0);
}

/** A number, or a boolean as 0 or 1. */
export function numberOf(graph: Graph, value: Value, use: string): Node {
  return isNode(value) ? numeric(graph, value) : asNumber(value, use);
}

function equality(graph: Graph, symbol: string, a: Value, b: Value): Node {
  const isLoose = symbol.length === 2;
  if (isNode(a) && isNode(b)) {
    if (!isLoose && isBoolean(a) !== isBoolean(b)) return graph.constant(false);
    return graph.apply('eq', numberOf(graph, a, symbol), numberOf(graph, b, symbol));
  }
  if (isNullish(a) || isNullish(b)) return graph.constant(isLoose ? isNullish(a) && isNullish(b) : a === b);
  if (typeof a === 'string' && typeof b === 'string') return graph.constant(a === b);
  throw refusal(`\`${symbol}\` of ${describe(a)} and ${describe(b)}`, 'compare numbers, or use `equals`');
}

/** A binary operator that evaluates both its operands. */
export function operate(graph: Graph, symbol: string, a: Value, b: Value): Node {
  if (symbol === '===' || symbol === '==') return equality(graph, symbol, a, b);
  if (symbol === '!==' || symbol === '!=') return graph.apply('not', equality(graph, symbol, a, b));
  if (a instanceof SymbolicMatrix || b instanceof SymbolicMatrix) {
    throw refusal(`\`${symbol}\` on a matrix`, 'use a method such as `add`, `mul` or `scale`');
  }
  const operands = [a, b].map((operand) => asNumber(operand, `\`${symbol}\``));
  const result = graph.apply(ON_NUMBERS[symbol], ...operands);
  // Arithmetic on constants, such as `i * 0.5`, gives a zero that counts as written, and not as a dropped product.
  const isKnown = result.kind === 'constant' && operands.every(({ kind }) => kind === 'constant');
  return isKnown ? graph.constant(valueOfConstant(result)) : result;
}
