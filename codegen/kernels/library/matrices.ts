// What matrices have beyond the table of operations, and the entries there that need more of a kernel.

import { defaultPrecision } from '../../../src/core/scalar.js';
import { LARGEST_BY_COFACTORS } from '../../algebra/squares.js';
import { unitOrthogonal } from '../../algebra/vectors.js';
import { refusal } from '../refusal.js';
import { ofFloats, withInPlace, type Table } from './call.js';
import { determinant, inverse, product } from './dense.js';
import { operationTable } from './operations.js';

const INVERSE = ofFloats((call) => inverse(call.machine, call.self));

export const MATRIX: Table = withInPlace(
  {
    ...operationTable('matrix'),
    mul: (call) => product(call.machine, call.self, call.matrix(0)),
    unitOrthogonal: (call) => unitOrthogonal(call.self, defaultPrecision(call.valueType.scalar)),
    adjoint: (call) => call.self.transposed(),
    determinant(call) {
      const { scalar, rows } = call.valueType;
      if (scalar === 'i32' && rows > LARGEST_BY_COFACTORS)
        throw refusal('`determinant` of `i32` past 4x4', "`cast('f64')` first");
      return determinant(call.machine, call.self);
    },
    inverse: INVERSE,
    tryInverse(call) {
      call.machine.mayFail = true;
      return INVERSE(call);
    },
  },
  'mul',
  'adjoint',
);
