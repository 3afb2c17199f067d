// Operations on square matrices, and on matrices and quaternions as transformations.

import { trace } from '../algebra/products.js';
import * as rotations from '../algebra/rotations.js';
import { determinantOf, inverseOf, LARGEST_BY_COFACTORS } from '../algebra/squares.js';
import { projectivePoint, transformedDirection } from '../algebra/transforms.js';
import { FLOATS, operation, OTHER, UNROLLED } from './operation.js';
import type { Operand, Operation, Shape, Traits } from './operation.js';

/** The largest size whose elimination is unrolled. */
const LARGEST_ELIMINATED = 8;

const POINT: Operand<'point'> = ['other', 'point'];

const SQUARE: Partial<Traits> = { shape: 'square' };
const MAPPING: Partial<Traits> = { ...FLOATS, ...UNROLLED, shape: 'homogeneous' };
const QUATERNION: Partial<Traits> = { ...FLOATS, ...UNROLLED, of: ['quaternion'] };

function unrolledUpTo(size: number): Partial<Traits> {
  return { ...SQUARE, ...FLOATS, unrolled: ({ rows }) => rows <= size };
}

/** The smaller classes have a `determinant` of their own, which keeps a result of zero on the fast path. */
function isEliminated({ scalar, rows }: Shape): boolean {
  return scalar !== 'i32' && rows > LARGEST_BY_COFACTORS && rows <= LARGEST_ELIMINATED;
}

export const SQUARES: readonly Operation[] = [
  operation('trace', [], 'number', trace, SQUARE, UNROLLED, { isReduction: true }),
  operation('determinant', [], 'number', determinantOf, SQUARE, { unrolled: isEliminated }),
  operation('inverse', [], 'same', inverseOf, unrolledUpTo(LARGEST_ELIMINATED)),
  operation('tryInverse', [], 'same', (a) => inverseOf(a, true), unrolledUpTo(LARGEST_BY_COFACTORS)),
  operation('transformPoint', [POINT], 'point', projectivePoint, MAPPING),
  operation('transformDirection', [POINT], 'point', transformedDirection, MAPPING, {
    of: ['matrix', 'transform'],
  }),

  operation('conjugate', [], 'same', rotations.conjugate, QUATERNION),
  operation('inverse', [], 'same', rotations.quaternionInverse, QUATERNION, { isRare: true }),
  operation('mul', [OTHER], 'same', rotations.quaternionProduct, QUATERNION, { inPlace: 'mulInPlace' }),
  operation('angularDistance', [OTHER], 'number', rotations.angularDistance, FLOATS, { of: ['quaternion'] }),
  operation('rotate', [POINT], 'point', rotations.rotated, QUATERNION),
  operation('toRotationMatrix', [], 'rotationMatrix', rotations.rotationMatrix, QUATERNION),
];
