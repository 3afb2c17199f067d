// Operations on vectors as points and directions.

import { length, normalized } from '../algebra/norms.js';
import { cross, dot, wedge } from '../algebra/products.js';
import * as vectors from '../algebra/vectors.js';
import { FLOATS, number, operation, OTHER, SHAPES, UNROLLED } from './operation.js';
import type { Operand, Operation, Traits } from './operation.js';

const VECTOR: Operand<'vector'> = ['other', 'vector'];

const OF_VECTORS: Partial<Traits> = { shape: 'vector' };
const OF_QUATERNIONS_TOO: Partial<Traits> = { of: ['matrix', 'quaternion'], unrolled: SHAPES.vector };
const SHORT_COLUMNS: Partial<Traits> = { ...FLOATS, unrolled: ({ rows, cols }) => cols === 1 && rows <= 4 };

/** The generic methods work from unit vectors, which survive any scale, and so round otherwise. */
const GEOMETRIC: Partial<Traits> = { ...OF_VECTORS, ...SHORT_COLUMNS, isRare: true, isInexact: true };

export const VECTORS: readonly Operation[] = [
  operation('dot', [VECTOR], 'number', dot, OF_VECTORS, OF_QUATERNIONS_TOO),
  operation('cross', [VECTOR], 'number', (a, b) => wedge(a, b, 0, 1), UNROLLED, { shape: 'vector2' }),
  operation('cross', [VECTOR], 'same', cross, UNROLLED, { shape: 'vector3' }),
  operation('normalized', [], 'same', normalized, FLOATS, OF_QUATERNIONS_TOO, { inPlace: 'normalize' }),
  operation('homogeneous', [], 'other', vectors.homogeneous, OF_VECTORS),
  operation('hnormalized', [], 'other', vectors.hnormalized, OF_VECTORS, FLOATS),
  operation('lerp', [OTHER, number('t')], 'same', vectors.lerp, SHORT_COLUMNS),
  operation('distance', [VECTOR], 'number', (a, b) => length(a.apply('sub', b)), GEOMETRIC),
  operation('squaredDistance', [VECTOR], 'number', vectors.squaredDistance, OF_VECTORS, SHORT_COLUMNS),
  operation('angleTo', [VECTOR], 'number', vectors.angleTo, GEOMETRIC),
  operation('reflect', [VECTOR], 'same', vectors.reflect, GEOMETRIC),
  operation('projectOnto', [VECTOR], 'same', vectors.projectOnto, GEOMETRIC),
  operation('refract', [VECTOR, number('eta')], 'same', vectors.refract, GEOMETRIC),
  operation('moveTowards', [VECTOR, number('step')], 'same', vectors.moveTowards, GEOMETRIC),
  operation('clampLength', [number('min'), number('max')], 'same', vectors.clampLength, GEOMETRIC),
];
