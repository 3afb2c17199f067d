import { GROUP_ROWS } from '../../src/sparse/ops/group-layout.js';
import { range } from '../algebra/symbolic.js';
import type { Module } from '../source-file.js';
import { integers, less, loadInteger, repeatWhile, WasmModule } from './assembler.js';
import { F64 } from './floats.js';
import { binaryModule } from './binary.js';

/** The product of a sparse matrix and a vector, as `GroupKernel` describes it. */
export function sparseModule(): Module {
  const module = new WasmModule();
  const { load, store, add, mul } = F64.scalar;
  const parameters = integers('ends', 'last', 'places', 'values', 'y');
  module.define('multiply', parameters, ({ ends, last, places, values, y }, declare) => {
    const end = declare('i32');
    const sums = range(GROUP_ROWS).map(() => declare('f64'));
    const step = [
      ...sums.map((sum, k) => sum.set(add(sum, mul(load(values, 8 * k), load(loadInteger(places, 4 * k)))))),
      places.advance(4 * GROUP_ROWS),
      values.advance(8 * GROUP_ROWS),
    ];
    const group = [
      end.set(loadInteger(ends)),
      ...sums.map((sum) => sum.set(F64.constant(0))),
      repeatWhile(less(places, end), step),
      ...sums.map((sum, k) => store(y, 8 * k, sum)),
      ends.advance(4),
      y.advance(8 * GROUP_ROWS),
    ];
    return [repeatWhile(less(ends, last), group)];
  });
  return binaryModule('sparse.ts', module.encode());
}
