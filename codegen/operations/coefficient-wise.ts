// Operations that treat each coefficient on its own.

import { addScaled } from '../algebra/products.js';
import { finite, powers } from '../algebra/scalars.js';
import type { Symbolic } from '../algebra/symbolic.js';
import type { Operator } from '../graph/operators.js';
import { ALWAYS, operation, OTHER, type Operand, type Operation, type Receiver } from './operation.js';

type Traits = Partial<Operation>;

const [MATRIX, ARRAY, BOTH]: Receiver[][] = [['matrix'], ['array'], ['matrix', 'array']];

const [UNROLLED, FLOATS, MASKS, TEST]: Traits[] = [
  { unrolled: ALWAYS },
  { scalars: 'floats' },
  { scalars: 'masks', result: 'mask' },
  { result: 'mask' },
];

const [EITHER, BOUND]: Operand[] = [
  ['other', 'sameOrNumber'],
  ['other', 'bound'],
];

function unary(
  name: string,
  of: Receiver[],
  given: Operator | ((a: Symbolic) => Symbolic),
  ...traits: Traits[]
): Operation {
  const formula = typeof given === 'string' ? (a: Symbolic): Symbolic => a.apply(given) : given;
  return Object.assign({ name, of, operands: [], result: 'same' as const, formula }, ...traits);
}

function binary(
  name: string,
  of: Receiver[],
  operator: Operator,
  operand: Operand,
  ...traits: Traits[]
): Operation {
  const formula: Operation['formula'] = (a, b) => a.apply(operator, b);
  return Object.assign({ name, of, operands: [operand], result: 'same' as const, formula }, ...traits);
}

/** Arithmetic that is unrolled, and has an in-place form. */
function arithmetic(name: string, of: Receiver[], operator: Operator, operand: Operand): Operation {
  return binary(name, of, operator, operand, UNROLLED, { inPlace: `${name}InPlace` });
}

const square = (a: Symbolic): Symbolic => a.apply('mul', a);
const reciprocal = (a: Symbolic): Symbolic => a.map((value) => a.graph.div(1, value));

const AS_IN_MATH = 'exp log log10 log1p sin cos tan asin acos atan sinh cosh tanh floor ceil sign'.split(
  ' ',
) as Operator[];

export const COEFFICIENT_WISE: readonly Operation[] = [
  unary('clone', [...BOTH, 'quaternion'], (a) => a, UNROLLED),
  unary('conjugate', BOTH, (a) => a),
  unary('neg', BOTH, 'neg', UNROLLED),
  arithmetic('scale', BOTH, 'mul', ['factor', 'number']),
  operation({
    name: 'addScaled',
    of: BOTH,
    operands: [OTHER, ['factor', 'number']],
    result: 'same',
    formula: addScaled,
    unrolled: ALWAYS,
  }),
  binary('and', BOTH, 'and', OTHER, MASKS),
  binary('or', BOTH, 'or', OTHER, MASKS),
  unary('not', BOTH, 'not', MASKS),

  arithmetic('add', MATRIX, 'add', OTHER),
  arithmetic('sub', MATRIX, 'sub', OTHER),
  arithmetic('div', MATRIX, 'div', ['divisor', 'number']),
  binary('cwiseProduct', MATRIX, 'mul', OTHER, UNROLLED),
  binary('cwiseQuotient', MATRIX, 'div', OTHER, UNROLLED),
  binary('cwiseMin', MATRIX, 'min', BOUND, UNROLLED),
  binary('cwiseMax', MATRIX, 'max', BOUND, UNROLLED),
  binary('cwiseEqual', MATRIX, 'eq', BOUND, TEST),
  binary('cwiseNotEqual', MATRIX, 'ne', BOUND, TEST),
  unary('cwiseAbs', MATRIX, 'abs', UNROLLED),
  unary('cwiseAbs2', MATRIX, square),
  unary('cwiseSqrt', MATRIX, 'sqrt', FLOATS),
  unary('cwiseInverse', MATRIX, reciprocal, FLOATS),

  ...(['add', 'sub', 'mul', 'div'] as const).map((name) => arithmetic(name, ARRAY, name, EITHER)),
  ...(['min', 'max'] as const).map((name) => binary(name, ARRAY, name, BOUND, UNROLLED)),
  ...(['lt', 'le', 'gt', 'ge', 'eq', 'ne'] as const).map((name) => binary(name, ARRAY, name, BOUND, TEST)),
  ...AS_IN_MATH.map((name) => unary(name, ARRAY, name, FLOATS)),
  unary('abs', ARRAY, 'abs', UNROLLED),
  unary('square', ARRAY, square, UNROLLED),
  unary('sqrt', ARRAY, 'sqrt', FLOATS, UNROLLED),
  unary('abs2', ARRAY, square),
  unary('cube', ARRAY, (a) => square(a).apply('mul', a)),
  unary('inverse', ARRAY, reciprocal, FLOATS),
  unary('rsqrt', ARRAY, (a) => reciprocal(a.apply('sqrt')), FLOATS),
  unary('arg', ARRAY, (a) => a.map((value) => a.graph.apply('atan2', 0, value)), FLOATS),
  // Halves go away from zero, where `Math.round` sends them up.
  unary('round', ARRAY, (a) => a.apply('sign').apply('mul', a.apply('abs').apply('round'))),
  unary('isFinite', ARRAY, (a) => a.map((value) => finite(a.graph, value)), FLOATS, TEST),
  unary('isInf', ARRAY, (a) => a.apply('abs').apply('eq', Infinity), TEST),
  unary('isNaN', ARRAY, (a) => a.apply('ne', a), TEST),
  operation({
    name: 'pow',
    of: ARRAY,
    scalars: 'floats',
    operands: [EITHER],
    result: 'same',
    formula: powers,
  }),
];
