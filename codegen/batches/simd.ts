import { LEFT_AT, RIGHT_AT } from '../../src/core/fast/simd-batch.js';
import { range } from '../algebra/symbolic.js';
import { repeatWhile, type Code, type WasmModule } from '../simd/assembler.js';
import { F32, F64, VECTOR_BYTES } from '../simd/floats.js';
import { itemOf, nameOf, type BatchOperation } from './operations.js';

const PARAMETERS = { count: 'i32', leftStep: 'i32', rightStep: 'i32', out: 'i32', outStep: 'i32' } as const;

/**
 * Exports the `BatchKernel` of one operation. The columns of the matrix stay in registers, and each column of a
 * result is a combination of them. That needs no shuffling of items, so any stride will do.
 */
export function defineBatchKernel(module: WasmModule, operation: BatchOperation): void {
  const { kind, order } = operation;
  const floats = operation.scalar === 'f32' ? F32 : F64;
  const { vector, bytes, lanes } = floats;
  const { rows, cols } = itemOf(operation);
  /** The vectors that make up a column. The lanes past its end hold whatever follows, and are never stored. */
  const parts = range(Math.ceil(order / lanes));

  module.define(nameOf(operation), PARAMETERS, ({ count, leftStep, rightStep, out, outStep }, declare) => {
    const [left, right] = [declare('i32'), declare('i32')];
    const columns = range(kind === 'direction' ? rows : order).map(() => parts.map(() => declare('v128')));
    const factors = range(rows).map(() => declare('v128'));
    const sums = parts.map(() => declare('v128'));
    const loadMatrix = columns.flatMap((column, k) =>
      parts.map((part) => column[part].set(vector.load(left, k * order * bytes + part * VECTOR_BYTES))),
    );
    const combination = (part: number): Code =>
      columns
        .map((column, k) => (k < rows ? vector.mul(column[part], factors[k]) : column[part]))
        .reduce(vector.add);
    const w = floats.splatLane(sums[parts.length - 1], rows % lanes);
    const storedParts = parts.filter((part) => part * lanes < rows);
    const resultColumn = (at: number): Code[] => [
      ...factors.map((factor, k) => factor.set(floats.loadSplat(right, at + k * bytes))),
      ...sums.map((sum, part) => sum.set(combination(part))),
      ...(kind === 'projective' ? storedParts.map((part) => sums[part].set(vector.div(sums[part], w))) : []),
      ...storedParts.map((part) =>
        floats.storeLanes(out, at + part * VECTOR_BYTES, sums[part], Math.min(lanes, rows - part * lanes)),
      ),
    ];
    return [
      left.set(LEFT_AT),
      right.set(RIGHT_AT),
      ...(kind === 'product' ? [] : loadMatrix),
      repeatWhile(count, [
        ...(kind === 'product' ? [...loadMatrix, left.advance(leftStep)] : []),
        ...range(cols).flatMap((col) => resultColumn(col * rows * bytes)),
        right.advance(rightStep),
        out.advance(outStep),
        count.advance(-1),
      ]),
    ];
  });
}
