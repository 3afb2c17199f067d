// Operations on vectors as points and directions.

import { length, normalized } from '../algebra/norms.js';
import { cross, dot, wedge } from '../algebra/products.js';
import * as vectors from '../algebra/vectors.js';
import { ALWAYS, operation, OTHER, SHAPES, type Operand, type Operation, type Shape } from './operation.js';

const VECTOR: Operand<'vector'> = ['other', 'vector'];

const OF_VECTORS = { of: ['matrix'], shape: 'vector' } as const;

function isShortColumn({ rows, cols }: Shape): boolean {
  return cols === 1 && rows <= 4;
}

/** The generic methods work from unit vectors, which survive any scale, and so round otherwise. */
const GEOMETRIC = {
  ...OF_VECTORS,
  scalars: 'floats',
  unrolled: isShortColumn,
  isLong: true,
  isInexact: true,
} as const;

export const VECTORS: readonly Operation[] = [
  operation({
    ...OF_VECTORS,
    name: 'dot',
    of: ['matrix', 'quaternion'],
    operands: [VECTOR],
    result: 'number',
    formula: dot,
    unrolled: ALWAYS,
  }),
  operation({
    name: 'cross',
    of: ['matrix'],
    shape: 'vector2',
    operands: [VECTOR],
    result: 'number',
    formula: (a, b) => wedge(a, b, 0, 1),
    unrolled: ALWAYS,
  }),
  operation({
    name: 'cross',
    of: ['matrix'],
    shape: 'vector3',
    operands: [VECTOR],
    result: 'same',
    formula: cross,
    unrolled: ALWAYS,
  }),
  operation({
    name: 'normalized',
    of: ['matrix', 'quaternion'],
    scalars: 'floats',
    operands: [],
    result: 'same',
    formula: normalized,
    unrolled: SHAPES.vector,
    inPlace: 'normalize',
  }),
  operation({
    ...OF_VECTORS,
    name: 'homogeneous',
    operands: [],
    result: 'other',
    formula: vectors.homogeneous,
  }),
  operation({
    ...OF_VECTORS,
    name: 'hnormalized',
    scalars: 'floats',
    operands: [],
    result: 'other',
    formula: vectors.hnormalized,
  }),
  operation({
    name: 'lerp',
    of: ['matrix'],
    scalars: 'floats',
    operands: [OTHER, ['t', 'number']],
    result: 'same',
    formula: vectors.lerp,
    unrolled: isShortColumn,
  }),
  operation({
    ...GEOMETRIC,
    name: 'distance',
    operands: [VECTOR],
    result: 'number',
    formula: (a, b) => length(a.apply('sub', b)),
  }),
  operation({
    ...GEOMETRIC,
    name: 'squaredDistance',
    operands: [VECTOR],
    result: 'number',
    formula: vectors.squaredDistance,
    isInexact: false,
  }),
  operation({
    ...GEOMETRIC,
    name: 'angleTo',
    operands: [VECTOR],
    result: 'number',
    formula: vectors.angleTo,
  }),
  operation({ ...GEOMETRIC, name: 'reflect', operands: [VECTOR], result: 'same', formula: vectors.reflect }),
  operation({
    ...GEOMETRIC,
    name: 'projectOnto',
    operands: [VECTOR],
    result: 'same',
    formula: vectors.projectOnto,
  }),
  operation({
    ...GEOMETRIC,
    name: 'refract',
    operands: [VECTOR, ['eta', 'number']],
    result: 'same',
    formula: vectors.refract,
  }),
  operation({
    ...GEOMETRIC,
    name: 'moveTowards',
    operands: [VECTOR, ['step', 'number']],
    result: 'same',
    formula: vectors.moveTowards,
  }),
  operation({
    ...GEOMETRIC,
    name: 'clampLength',
    operands: [
      ['min', 'number'],
      ['max', 'number'],
    ],
    result: 'same',
    formula: vectors.clampLength,
  }),
];
