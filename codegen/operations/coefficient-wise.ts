// Operations that treat each coefficient on its own.

import { addScaled } from '../algebra/products.js';
import { finite, powers } from '../algebra/scalars.js';
import type { Symbolic } from '../algebra/symbolic.js';
import { isTest, type Operator } from '../graph/operators.js';
import { FLOATS, number, operation, OTHER, UNROLLED } from './operation.js';
import type { Operand, Operation, Traits } from './operation.js';

type Given = Partial<Traits>[];

const ARRAY: Partial<Traits> = { of: ['array'] };
const BOTH: Partial<Traits> = { of: ['matrix', 'array'] };
const MASKS: Partial<Traits> = { ...BOTH, scalars: 'masks' };

const RARE: Partial<Traits> = { isRare: true };

const EITHER: Operand<'sameOrNumber'> = ['other', 'sameOrNumber'];
const BOUND: Operand<'bound'> = ['other', 'bound'];

function unary(name: string, given: Operator | ((a: Symbolic) => Symbolic), ...traits: Given): Operation {
  return operation(
    name,
    [],
    'same',
    (a) => (typeof given === 'string' ? a.apply(given) : given(a)),
    ...traits,
  );
}

function binary(name: string, operator: Operator, operand: Operand, ...traits: Given): Operation {
  return operation(
    name,
    [operand],
    isTest(operator) ? 'mask' : 'same',
    (a, b) => a.apply(operator, b),
    ...traits,
  );
}

/** Arithmetic that is unrolled, and has an in-place form. */
function arithmetic(name: string, operator: Operator, operand: Operand, ...traits: Given): Operation {
  return binary(name, operator, operand, UNROLLED, { inPlace: `${name}InPlace` }, ...traits);
}

const square = (a: Symbolic): Symbolic => a.apply('mul', a);
const reciprocal = (a: Symbolic): Symbolic => a.map((value) => a.graph.div(1, value));

const AS_IN_MATH = 'exp log log10 log1p sin cos tan asin acos atan sinh cosh tanh floor ceil sign'.split(
  ' ',
) as Operator[];

export const COEFFICIENT_WISE: readonly Operation[] = [
  unary('clone', (a) => a, UNROLLED, { of: ['matrix', 'array', 'quaternion'] }),
  unary('conjugate', (a) => a, BOTH),
  unary('neg', 'neg', BOTH, UNROLLED),
  arithmetic('scale', 'mul', number('factor'), BOTH),
  operation('addScaled', [OTHER, number('factor')], 'same', addScaled, BOTH, UNROLLED),
  binary('and', 'and', OTHER, MASKS),
  binary('or', 'or', OTHER, MASKS),
  unary('not', 'not', MASKS),

  arithmetic('add', 'add', OTHER),
  arithmetic('sub', 'sub', OTHER),
  arithmetic('div', 'div', number('divisor')),
  binary('cwiseProduct', 'mul', OTHER, UNROLLED),
  binary('cwiseQuotient', 'div', OTHER, UNROLLED, RARE),
  binary('cwiseMin', 'min', BOUND, UNROLLED, RARE),
  binary('cwiseMax', 'max', BOUND, UNROLLED, RARE),
  binary('cwiseEqual', 'eq', BOUND),
  binary('cwiseNotEqual', 'ne', BOUND),
  unary('cwiseAbs', 'abs', UNROLLED, RARE),
  unary('cwiseAbs2', square),
  unary('cwiseSqrt', 'sqrt', FLOATS),
  unary('cwiseInverse', reciprocal, FLOATS),

  ...(['add', 'sub', 'mul', 'div'] as const).map((name) => arithmetic(name, name, EITHER, ARRAY)),
  ...(['min', 'max'] as const).map((name) => binary(name, name, BOUND, ARRAY, UNROLLED)),
  ...(['lt', 'le', 'gt', 'ge', 'eq', 'ne'] as const).map((name) => binary(name, name, BOUND, ARRAY)),
  ...AS_IN_MATH.map((name) => unary(name, name, ARRAY, FLOATS)),
  unary('abs', 'abs', ARRAY, UNROLLED),
  unary('square', square, ARRAY, UNROLLED),
  unary('sqrt', 'sqrt', ARRAY, FLOATS, UNROLLED),
  unary('abs2', square, ARRAY),
  unary('cube', (a) => square(a).apply('mul', a), ARRAY),
  unary('inverse', reciprocal, ARRAY, FLOATS),
  unary('rsqrt', (a) => reciprocal(a.apply('sqrt')), ARRAY, FLOATS),
  unary('arg', (a) => a.map((value) => a.graph.apply('atan2', 0, value)), ARRAY, FLOATS),
  // Halves go away from zero, where `Math.round` sends them up.
  unary('round', (a) => a.apply('sign').apply('mul', a.apply('abs').apply('round')), ARRAY),
  operation('pow', [EITHER], 'same', powers, ARRAY, FLOATS),
  operation('isFinite', [], 'mask', (a) => a.map((value) => finite(a.graph, value)), ARRAY, FLOATS),
  operation('isInf', [], 'mask', (a) => a.apply('abs').apply('eq', Infinity), ARRAY),
  operation('isNaN', [], 'mask', (a) => a.apply('ne', a), ARRAY),
];
