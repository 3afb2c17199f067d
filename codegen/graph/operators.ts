import { floatFormulas, integerFormulas, type Formula } from '../../src/core/ops/formulas.js';
import { roundTo } from '../../src/core/scalar.js';

/** What arithmetic is done in. `f32` rounds at every step, and `i32` wraps to 32 bits. */
export type Arithmetic = 'f64' | 'f32' | 'i32';

/** The operators whose result has the type of the arithmetic. */
const ARITHMETIC = ['add', 'sub', 'mul', 'div', 'min', 'max', 'neg', 'abs', 'sqrt'] as const;

/** The other functions of `Math`, with JavaScript's meaning. */
export const MATH_FUNCTIONS = [
  ...(['sin', 'cos', 'tan', 'asin', 'acos', 'atan', 'atan2', 'hypot'] as const),
  ...(['sinh', 'cosh', 'tanh', 'asinh', 'acosh', 'atanh'] as const),
  ...(['exp', 'expm1', 'log', 'log2', 'log10', 'log1p', 'pow', 'cbrt'] as const),
  ...(['floor', 'ceil', 'round', 'trunc', 'sign', 'fround', 'imul', 'clz32'] as const),
];

/** The operators that give a boolean, which a constant holds as 0 or 1. */
const TESTS = {
  lt: (a, b): boolean => a < b,
  le: (a, b): boolean => a <= b,
  gt: (a, b): boolean => a > b,
  ge: (a, b): boolean => a >= b,
  eq: (a, b): boolean => a === b,
  ne: (a, b): boolean => a !== b,
  and: (a, b): boolean => a !== 0 && b !== 0,
  or: (a, b): boolean => a !== 0 || b !== 0,
  not: (a): boolean => a === 0,
  /** False of what is read past the end of a typed array. */
  defined: (): boolean => true,
} satisfies Record<string, (a: number, b: number) => boolean>;

/** JavaScript's other operators on numbers. */
const INFIX = {
  remainder: (a, b): number => a % b,
  bitAnd: (a, b): number => a & b,
  bitOr: (a, b): number => a | b,
  bitXor: (a, b): number => a ^ b,
  shiftLeft: (a, b): number => a << b,
  shiftRight: (a, b): number => a >> b,
  shiftRightUnsigned: (a, b): number => a >>> b,
} satisfies Record<string, (a: number, b: number) => number>;

type Test = keyof typeof TESTS;

/** What passes put in: a choice of two values that are both computed, and one lane of a vector in all of them. */
type Lowered = 'select' | 'lane';

export type Operator =
  (typeof ARITHMETIC | typeof MATH_FUNCTIONS)[number] | Test | keyof typeof INFIX | Lowered | 'load';

export const COMMUTATIVE: readonly Operator[] = ['add', 'mul', 'min', 'max', 'eq', 'ne'];

export function isTest(operator: Operator): operator is Test {
  return operator in TESTS;
}

function isInfix(operator: Operator): operator is keyof typeof INFIX {
  return operator in INFIX;
}

function isArithmetic(operator: Operator): operator is (typeof ARITHMETIC)[number] {
  return (ARITHMETIC as readonly Operator[]).includes(operator);
}

const GIVING_INTEGERS: readonly Operator[] = [
  'bitAnd',
  'bitOr',
  'bitXor',
  'shiftLeft',
  'shiftRight',
  'imul',
  'clz32',
];

export function resultType(operator: Operator, arithmetic: Arithmetic): Arithmetic | 'boolean' {
  if (isTest(operator)) return 'boolean';
  if (isArithmetic(operator) || operator === 'select' || operator === 'lane') return arithmetic;
  return operator === 'fround' ? 'f32' : GIVING_INTEGERS.includes(operator) ? 'i32' : 'f64';
}

/** What the printed code would compute. */
export function evaluate(
  operator: Operator,
  arithmetic: Arithmetic,
  values: readonly number[],
): number | boolean {
  const [a, b = 0, c] = values;
  if (isTest(operator)) return TESTS[operator](a, b);
  if (operator === 'load') throw new Error('a load has no value until run time');
  if (isInfix(operator)) return INFIX[operator](a, b);
  if (operator === 'select' || operator === 'lane') return operator === 'lane' ? a : a ? b : c;
  if (!isArithmetic(operator)) return (Math[operator] as (...values: number[]) => number)(...values);
  const formula: Formula = (arithmetic === 'i32' ? integerFormulas : floatFormulas)[operator];
  return roundTo(arithmetic, formula(a, b, 0));
}
