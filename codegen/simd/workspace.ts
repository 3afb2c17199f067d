import { range } from '../algebra/symbolic.js';
import type { Module } from '../source-file.js';
import {
  integers,
  least,
  less,
  minus,
  plus,
  repeatWhile,
  times,
  WasmModule,
  when,
  type Code,
  type Declare,
  type Local,
} from './assembler.js';
import { binaryModule } from './binary.js';
import { F64, VECTOR_BYTES } from './floats.js';

/** The most vectors in a column of a tile, and the most columns. Nine sums and one step's operands fit the 16 registers. */
const TILE_SIDE = 3;

const PRODUCT = integers('c', 'rows', 'cols', 'depth', 'a', 'aColStep', 'b', 'bRowStep', 'bColStep');

type Product = Record<keyof typeof PRODUCT, Local>;

/** Runs `code(size)` for the largest size up to `TILE_SIDE` of which `fits` holds. */
function largestThat(fits: (size: number) => Code, code: (size: number) => Code[], size = TILE_SIDE): Code[] {
  return size === 1 ? code(1) : [when(fits(size), code(size), largestThat(fits, code, size - 1))];
}

/** Unlike the large product, it does not pack its factors: they are in the first-level cache as they lie. */
function product(
  { c, rows, cols, depth, a, aColStep, b, bRowStep, bColStep }: Product,
  declare: Declare,
): Code[] {
  const { vector, bytes } = F64;
  const [height, row, last, left, right, end, target] = range(7).map(() => declare('i32'));
  const vectors = (): Local[] => range(TILE_SIDE).map(() => declare('v128'));
  const [sums, column, factor] = [range(TILE_SIDE).map(vectors), vectors(), declare('v128')];

  const tile = (tall: number, wide: number): Code[] => {
    // Where the rows are odd, the last vector starts one row early, and so computes that row twice.
    const placeOf = (start: Local, i: number): [Code, number] =>
      i === tall - 1 ? [plus(start, last), 0] : [start, i * VECTOR_BYTES];
    const step = (total: (sum: Local, term: Code) => Code): Code[] => [
      ...range(tall).map((i) => column[i].set(vector.load(...placeOf(left, i)))),
      ...range(wide).flatMap((j) => [
        factor.set(F64.loadSplat(j === 0 ? right : plus(right, times(bColStep, j)), 0)),
        ...range(tall).map((i) => sums[j][i].set(total(sums[j][i], vector.mul(column[i], factor)))),
      ]),
      left.advance(aColStep),
      right.advance(bRowStep),
    ];
    return [
      last.set(least((tall - 1) * VECTOR_BYTES, minus(minus(height, row), VECTOR_BYTES))),
      ...step((_, term) => term),
      repeatWhile(less(left, end), step(vector.add)),
      ...range(wide).flatMap((j) => [
        ...range(tall).map((i) => vector.store(...placeOf(target, i), sums[j][i])),
        target.advance(height),
      ]),
      row.advance(tall * VECTOR_BYTES),
    ];
  };

  const strip = (wide: number): Code[] => [
    row.set(0),
    repeatWhile(less(row, height), [
      left.set(plus(a, row)),
      right.set(b),
      target.set(plus(c, row)),
      end.set(plus(left, times(depth, aColStep))),
      ...largestThat(
        (tall) => less((tall - 1) * VECTOR_BYTES, minus(height, row)),
        (tall) => tile(tall, wide),
      ),
    ]),
    c.advance(times(height, wide)),
    b.advance(times(bColStep, wide)),
    cols.advance(-wide),
  ];

  return [
    ...[c, a, aColStep, b, bRowStep, bColStep].map((index) => index.set(times(index, bytes))),
    height.set(times(rows, bytes)),
    repeatWhile(
      less(0, cols),
      largestThat((wide) => less(wide - 1, cols), strip),
    ),
  ];
}

/** The product of matrices in a twin's workspace, as `Multiply` describes it. */
export function workspaceModule(): Module {
  const module = new WasmModule();
  module.define('multiply', PRODUCT, product);
  return binaryModule('workspace.ts', module.encode());
}
