// Operations on square matrices, and on matrices and quaternions as transformations.

import { trace } from '../algebra/products.js';
import * as rotations from '../algebra/rotations.js';
import { determinantOf, inverseOf, LARGEST_BY_COFACTORS } from '../algebra/squares.js';
import type { Symbolic } from '../algebra/symbolic.js';
import { projectivePoint, transformedDirection } from '../algebra/transforms.js';
import { ALWAYS, operation, OTHER, type Operand, type Operation, type Shape } from './operation.js';

/** The largest size whose elimination is unrolled. */
const LARGEST_ELIMINATED = 8;

const POINT: Operand<'point'> = ['other', 'point'];

const SQUARE = { of: ['matrix'], shape: 'square', operands: [] } as const;
const INVERSE = { ...SQUARE, scalars: 'floats', result: 'same' } as const;
const MAPPING = {
  shape: 'homogeneous',
  scalars: 'floats',
  operands: [POINT],
  result: 'point',
  unrolled: ALWAYS,
} as const;
const QUATERNION = { of: ['quaternion'], scalars: 'floats', unrolled: ALWAYS } as const;

/** The smaller classes have a `determinant` of their own, which keeps a result of zero on the fast path. */
function isEliminated({ scalar, rows }: Shape): boolean {
  return scalar !== 'i32' && rows > LARGEST_BY_COFACTORS && rows <= LARGEST_ELIMINATED;
}

const tryInverse = (a: Symbolic): Symbolic => inverseOf(a, true);

export const SQUARES: readonly Operation[] = [
  operation({
    ...SQUARE,
    name: 'trace',
    result: 'number',
    formula: trace,
    unrolled: ALWAYS,
    isReduction: true,
  }),
  operation({
    ...SQUARE,
    name: 'determinant',
    result: 'number',
    formula: determinantOf,
    unrolled: isEliminated,
  }),
  operation({
    ...INVERSE,
    name: 'inverse',
    formula: inverseOf,
    unrolled: ({ rows }) => rows <= LARGEST_ELIMINATED,
  }),
  operation({
    ...INVERSE,
    name: 'tryInverse',
    formula: tryInverse,
    unrolled: ({ rows }) => rows <= LARGEST_BY_COFACTORS,
  }),
  operation({ ...MAPPING, name: 'transformPoint', of: ['matrix'], formula: projectivePoint }),
  operation({
    ...MAPPING,
    name: 'transformDirection',
    of: ['matrix', 'transform'],
    formula: transformedDirection,
  }),

  operation({ ...QUATERNION, name: 'conjugate', operands: [], result: 'same', formula: rotations.conjugate }),
  operation({
    ...QUATERNION,
    name: 'inverse',
    operands: [],
    result: 'same',
    formula: rotations.quaternionInverse,
    isLong: true,
  }),
  operation({
    ...QUATERNION,
    name: 'mul',
    operands: [OTHER],
    result: 'same',
    formula: rotations.quaternionProduct,
    inPlace: 'mulInPlace',
  }),
  operation({
    ...QUATERNION,
    name: 'angularDistance',
    operands: [OTHER],
    result: 'number',
    formula: rotations.angularDistance,
  }),
  operation({
    ...QUATERNION,
    name: 'rotate',
    operands: [POINT],
    result: 'point',
    formula: rotations.rotated,
  }),
  operation({
    ...QUATERNION,
    name: 'toRotationMatrix',
    operands: [],
    result: 'rotationMatrix',
    formula: rotations.rotationMatrix,
  }),
];
