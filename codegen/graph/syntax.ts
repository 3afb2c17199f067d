import type { Domain, Operator } from './operators.js';

/** Source text, and how tightly it binds. */
export interface Expression {
  readonly text: string;
  readonly precedence: number;
}

const [CONDITIONAL, OR, AND, BITWISE, COMPARISON] = [0, 1, 2, 3, 4];
const [ADDITIVE, MULTIPLICATIVE, UNARY, ATOM] = [5, 6, 7, 8];

const COMPARISONS = { lt: '<', le: '<=', gt: '>', ge: '>=', eq: '===', ne: '!==' };

const BITWISE_SYMBOLS: Partial<Record<Operator, string>> = {
  bitAnd: '&',
  bitOr: '|',
  bitXor: '^',
  shiftLeft: '<<',
  shiftRight: '>>',
  shiftRightUnsigned: '>>>',
};

export function atom(text: string): Expression {
  return { text, precedence: text.startsWith('-') ? UNARY : ATOM };
}

function within(precedence: number, { text, precedence: own }: Expression): string {
  return own < precedence ? `(${text})` : text;
}

/** Floating-point operators do not associate, so a right operand of equal precedence keeps its brackets. */
function infix(symbol: string, precedence: number, [a, b]: readonly Expression[]): Expression {
  return { text: `${within(precedence, a)} ${symbol} ${within(precedence + 1, b)}`, precedence };
}

function call(name: string, operands: readonly Expression[]): Expression {
  return atom(`Math.${name}(${operands.map(({ text }) => text).join(', ')})`);
}

/** The text of an expression that is to be joined to others by `&&`. */
export function asConjunct(expression: Expression): string {
  return within(AND, expression);
}

export function negated(expression: Expression): string {
  const isNegation = expression.precedence === UNARY && expression.text.startsWith('!');
  return isNegation ? expression.text.slice(1) : `!${within(ATOM, expression)}`;
}

export function conditional(test: Expression, a: Expression, b: Expression): Expression {
  return { text: `${within(OR, test)} ? ${within(OR, a)} : ${b.text}`, precedence: CONDITIONAL };
}

/** Wraps to 32 bits. */
export function wrapped(expression: Expression): Expression {
  const isWhole = expression.precedence === BITWISE || /^Math\.imul\([^()]*\)$/.test(expression.text);
  return isWhole ? expression : { text: `${within(UNARY, expression)} | 0`, precedence: BITWISE };
}

/**
 * One operation as TypeScript. Integer sums are left unwrapped: they are exact in doubles,
 * and the product or the store that takes them wraps them.
 */
export function spell(
  operator: Operator,
  domain: Domain,
  given: readonly Expression[],
  areExact: readonly boolean[],
): Expression {
  const needsWrapping = domain === 'int' && !['add', 'sub', 'mul', 'neg'].includes(operator);
  const operands = given.map((operand, k) => (needsWrapping && !areExact[k] ? wrapped(operand) : operand));
  const symbol = BITWISE_SYMBOLS[operator];
  if (symbol)
    return {
      text: operands.map((operand) => within(UNARY, operand)).join(` ${symbol} `),
      precedence: BITWISE,
    };
  switch (operator) {
    case 'add':
      return infix('+', ADDITIVE, operands);
    case 'sub':
      return infix('-', ADDITIVE, operands);
    case 'mul':
      return domain === 'int' ? call('imul', operands) : infix('*', MULTIPLICATIVE, operands);
    case 'div':
      return domain === 'int'
        ? wrapped(infix('/', MULTIPLICATIVE, operands))
        : infix('/', MULTIPLICATIVE, operands);
    case 'neg':
      return { text: `-${within(ATOM, operands[0])}`, precedence: UNARY };
    case 'sqrt':
      return domain === 'int' ? wrapped(call(operator, operands)) : call(operator, operands);
    case 'remainder':
      return infix('%', MULTIPLICATIVE, operands);
    case 'and':
      return infix('&&', AND, operands);
    case 'or':
      return infix('||', OR, operands);
    case 'not':
      return { text: `!${within(ATOM, operands[0])}`, precedence: UNARY };
    case 'lt':
    case 'le':
    case 'gt':
    case 'ge':
    case 'eq':
    case 'ne':
      return infix(COMPARISONS[operator], COMPARISON, operands);
    default:
      return call(operator, operands);
  }
}

export function capitalised(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}
