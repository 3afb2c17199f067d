// What matrices have beyond the table of operations, and the entries there that need more of a kernel.

import { product } from '../../algebra/products.js';
import { LARGEST_BY_COFACTORS } from '../../algebra/squares.js';
import { refusal } from '../refusal.js';
import { withInPlace, type Table } from './call.js';
import { operationTable } from './operations.js';

const FROM_TABLE = operationTable('matrix');

export const MATRIX: Table = withInPlace(
  {
    ...FROM_TABLE,
    mul: (call) => product(call.self, call.matrix(0)),
    adjoint: (call) => call.self.transposed(),
    determinant(call) {
      const { scalar, rows } = call.valueType;
      if (scalar === 'i32' && rows > LARGEST_BY_COFACTORS)
        throw refusal('`determinant` of `i32` past 4x4', "`cast('f64')` first");
      return FROM_TABLE.determinant(call);
    },
    tryInverse(call) {
      call.machine.mayFail = true;
      return FROM_TABLE.tryInverse(call);
    },
  },
  'mul',
  'adjoint',
);
