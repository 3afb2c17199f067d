// Methods that read and set single coefficients, rearrange them, or take a function or a mask.

import { Symbolic } from '../../algebra/symbolic.js';
import { refusal } from '../refusal.js';
import { Fields, isNode, SymbolicMatrix, type CellRef } from '../values.js';
import { tableOf, withInPlace, type Call, type Formula, type Table } from './call.js';
import { store } from './cells.js';
import { operationTable } from './operations.js';

/** The column-major index that the first `count` arguments name. */
function indexOf(call: Call, count: number): number {
  const { rows, cols } = call.valueType;
  const [i, j] = [call.known(0), count > 1 ? call.known(1) : 0];
  // The unchecked forms must be in range too.
  if (i >>> 0 !== i || j >>> 0 !== j || i + j * rows >= rows * cols || (count > 1 && i >= rows))
    throw refusal(`an index for \`${call.name}\` is out of range`, `use one that fits ${rows}x${cols}`);
  return i + j * rows;
}

const getOne: Formula = (call) => call.self.coefficients[indexOf(call, call.args.length)];

const setOne: Formula = (call) => {
  const { valueType, cells, isReadOnly } = call.receiver as SymbolicMatrix;
  const one = new SymbolicMatrix(valueType, [cells[indexOf(call, call.args.length - 1)]], isReadOnly);
  store(call.machine, one, [call.coefficient(call.args.at(-1))]);
  return call.receiver;
};

/** Values that are given row by row. */
export const fromLiterals: Formula = (call) => call.built((i, j) => call.args[i * call.valueType.cols + j]);

/** A copy of a matrix, or of an object's `x`, `y`, `z` and `w`. */
export const fromComponents: Formula = (call) => {
  const [source] = call.args;
  if (!(source instanceof Fields)) return call.matrix(0);
  return call.built((i) => call.machine.read(source.cells.get('xyzw'[i]) as CellRef));
};

/** Values that are given column by column in a list, from an offset. */
export function fromList(call: Call): Symbolic {
  const values = call.items(call.args[0]).slice(call.args[1] === undefined ? 0 : call.known(1));
  return call.built((i, j) => values[i + j * call.valueType.rows]);
}

export const filled: Formula = (call) => call.built(() => call.args[0]);

const FILLS = 'Zero Ones Identity Unit UnitX UnitY UnitZ UnitW LinSpaced'.split(' ');

export const SHARED: Table = withInPlace(
  {
    at: getOne,
    coeff: getOne,
    setAt: setOne,
    setCoeff: setOne,
    value: (call) => call.self.coefficients[0],
    set: fromLiterals,
    setConstant: filled,
    ...tableOf(
      FILLS.map((name) => `set${name}`),
      () => (call) => call.constants,
    ),
    assign: (call) => call.matrix(0),
    swap(call) {
      const own = call.self.coefficients;
      store(call.machine, call.receiver as SymbolicMatrix, call.matrix(0).coefficients);
      store(call.machine, call.args[0] as SymbolicMatrix, own);
      return call.receiver;
    },
    cast: (call) =>
      call.args[0] === 'f32' && call.valueType.scalar !== 'bool' ? call.self.apply('fround') : call.self,
    transpose: (call) => call.self.transposed(),
    reverseInPlace: ({ self: a }) => a.map((_, i, j) => a.at(a.rows - 1 - i, a.cols - 1 - j)),
    unaryExpr: (call) => call.self.map((value) => call.callback(0)(value)),
    binaryExpr(call) {
      const other = call.matrix(0);
      return call.self.map((value, i, j) => call.callback(1)(value, other.at(i, j)));
    },
    select(call) {
      const [a, b] = call.args
        .slice(0, 2)
        .map((arg) => (isNode(arg) ? call.self.map(() => arg) : call.dense(arg)));
      return call.self.map((test, i, j) => call.graph.select(test, a.at(i, j), b.at(i, j)));
    },
  },
  'transpose',
);

export const ARRAY: Table = {
  ...operationTable('array'),
  clamp(call) {
    const low = call.either(0);
    const lows = low instanceof Symbolic ? low : call.self.map(() => low);
    call.graph.require(...lows.apply('le', call.either(1)).coefficients);
    return call.self.apply('max', call.bound(0)).apply('min', call.bound(1));
  },
};
