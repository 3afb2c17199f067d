import { BLOCK_AT, PACKED_DEPTH, PACKED_ROWS, PANEL_AT, TILE_AT } from '../../src/core/fast/simd-layout.js';
import { range } from '../algebra/symbolic.js';
import {
  both,
  count,
  equal,
  integers,
  least,
  less,
  minus,
  plus,
  repeatWhile,
  times,
  when,
  type Callee,
  type Code,
  type Declare,
  type Local,
  type WasmModule,
} from './assembler.js';
import { VECTOR_BYTES, type Floats } from './floats.js';

/** A tile is this many vectors tall and columns wide. Its sums and one step's operands fill the 16 registers. */
const TILE_VECTORS = 2;
const TILE_COLS = 4;

/**
 * Packs up to `width` lines of `depth` values so that the values of each step are adjacent.
 * Missing lines repeat the last one; their results are never stored.
 */
function definePack(module: WasmModule, floats: Floats, width: number): Callee {
  const { scalar, vector, bytes } = floats;
  const parameters = integers('to', 'from', 'lines', 'depth', 'lineStep', 'depthStep');
  return module.define('_pack', parameters, ({ to, from, lines, depth, lineStep, depthStep }, declare) => {
    const end = declare('i32');
    const gaps = range(width).map(() => declare('i32'));
    const eachStep = (copies: Code[]): Code =>
      repeatWhile(less(to, end), [...copies, to.advance(width * bytes), from.advance(depthStep)]);
    const byVectors = range(width / floats.lanes).map((k) =>
      vector.store(to, k * VECTOR_BYTES, vector.load(from, k * VECTOR_BYTES)),
    );
    const byScalars = gaps.map((gap, k) =>
      scalar.store(to, k * bytes, scalar.load(k === 0 ? from : plus(from, gap))),
    );
    return [
      end.set(plus(to, times(depth, width * bytes))),
      when(
        both(equal(lineStep, bytes), equal(lines, width)),
        [eachStep(byVectors)],
        [...gaps.map((gap, k) => gap.set(times(least(k, minus(lines, 1)), lineStep))), eachStep(byScalars)],
      ),
    ];
  });
}

/** The sums of one tile, by columns, and the code that works on them. */
interface Tile {
  readonly sums: Local[][];
  readonly clear: Code[];
  /** Adds the outer product of the column at `a` and a row, whose coefficient `j` is in each lane of `factorAt(j)`. */
  step(a: Code, factorAt: (j: number) => Code): Code[];
}

function declareTile(floats: Floats, declare: Declare): Tile {
  const { vector } = floats;
  const sums = range(TILE_COLS).map(() => range(TILE_VECTORS).map(() => declare('v128')));
  const column = range(TILE_VECTORS).map(() => declare('v128'));
  const factor = declare('v128');
  return {
    sums,
    clear: sums.flat().map((sum) => sum.set(floats.splat(floats.constant(-0)))),
    step: (a, factorAt) => [
      ...column.map((part, i) => part.set(vector.load(a, i * VECTOR_BYTES))),
      ...sums.flatMap((parts, j) => [
        factor.set(factorAt(j)),
        ...parts.map((sum, i) => sum.set(vector.add(sum, vector.mul(column[i], factor)))),
      ]),
    ],
  };
}

/** One tile of `alpha * a * b` from packed operands, added to `c` or stored over it. */
function defineTile(module: WasmModule, floats: Floats): Callee {
  const { vector, bytes } = floats;
  const parameters = { ...integers('depth', 'a', 'c', 'cStep', 'adds'), alpha: floats.type };
  return module.define('_tile', parameters, ({ depth, a, c, cStep, adds, alpha }, declare) => {
    const tile = declareTile(floats, declare);
    const [factor, b, end] = [declare('v128'), declare('i32'), declare('i32')];
    const [aStep, bStep] = [TILE_VECTORS * VECTOR_BYTES, TILE_COLS * bytes];
    // One step a turn. Unrolled, V8 hoists the next step's loads, runs out of registers, and is half as fast.
    const step = [...tile.step(a, (j) => floats.loadSplat(b, j * bytes)), a.advance(aStep), b.advance(bStep)];
    const storeAll = (valueOf: (scaled: Code, offset: number) => Code): Code[] =>
      tile.sums.flatMap((parts) => [
        ...parts.map((sum, i) =>
          vector.store(c, i * VECTOR_BYTES, valueOf(vector.mul(sum, factor), i * VECTOR_BYTES)),
        ),
        c.advance(cStep),
      ]);
    return [
      ...tile.clear,
      b.set(PANEL_AT),
      end.set(plus(PANEL_AT, times(depth, bStep))),
      repeatWhile(less(b, end), step),
      factor.set(floats.splat(alpha)),
      when(
        adds,
        storeAll((scaled, offset) => vector.add(vector.load(c, offset), scaled)),
        storeAll((scaled) => scaled),
      ),
    ];
  });
}

/** Moves the part of a tile that lies inside the result from the tile's own space to `c`. */
function defineEdge(module: WasmModule, { scalar, bytes, type }: Floats): Callee {
  const parameters = integers('rows', 'cols', 'c', 'cStep', 'adds');
  return module.define('_edge', parameters, ({ rows, cols, c, cStep, adds }, declare) => {
    const [i, j, value] = [declare('i32'), declare('i32'), declare(type)];
    const move = [
      value.set(scalar.load(plus(times(j, TILE_VECTORS * VECTOR_BYTES), i), TILE_AT)),
      when(adds, [value.set(scalar.add(scalar.load(plus(c, i)), value))]),
      scalar.store(plus(c, i), 0, value),
    ];
    return [count(j, cols, 1, [count(i, times(rows, bytes), bytes, move), c.advance(cStep)])];
  });
}

/**
 * Exports `multiply_f32` or `multiply_f64`: `c = alpha * a * b`, or `c += alpha * a * b` with `adds`.
 * Steps are in bytes. `a` and `b` may have any; `c` is column-major.
 */
export function defineProduct(module: WasmModule, floats: Floats): void {
  const tileRows = TILE_VECTORS * floats.lanes;
  const packLeft = definePack(module, floats, tileRows);
  const packRight = tileRows === TILE_COLS ? packLeft : definePack(module, floats, TILE_COLS);
  const tile = defineTile(module, floats);
  const edge = defineEdge(module, floats);

  const parameters = {
    ...integers('rows', 'cols', 'depth'),
    ...integers('a', 'aRowStep', 'aColStep'),
    ...integers('b', 'bRowStep', 'bColStep'),
    ...integers('c', 'cStep', 'adds'),
    alpha: floats.type,
  };

  const block = module.define('_block', parameters, (args, declare) => {
    const { rows, cols, depth, a, aRowStep, aColStep, b, bRowStep, bColStep, c, cStep, adds, alpha } = args;
    const [i, j, height, width, corner] = range(5).map(() => declare('i32'));
    const packed = plus(BLOCK_AT, times(times(i, depth), floats.bytes));
    const measure = height.set(least(tileRows, minus(rows, i)));
    return [
      count(i, rows, tileRows, [
        measure,
        packLeft(packed, plus(a, times(i, aRowStep)), height, depth, aRowStep, aColStep),
      ]),
      count(j, cols, TILE_COLS, [
        width.set(least(TILE_COLS, minus(cols, j))),
        packRight(PANEL_AT, plus(b, times(j, bColStep)), width, depth, bColStep, bRowStep),
        count(i, rows, tileRows, [
          measure,
          corner.set(plus(plus(c, times(j, cStep)), times(i, floats.bytes))),
          when(
            equal(times(height, width), tileRows * TILE_COLS),
            [tile(depth, packed, corner, cStep, adds, alpha)],
            [
              tile(depth, packed, TILE_AT, TILE_VECTORS * VECTOR_BYTES, 0, alpha),
              edge(height, width, corner, cStep, adds),
            ],
          ),
        ]),
      ]),
    ];
  });

  module.define(`multiply_${floats.type}`, parameters, (args, declare) => {
    const { rows, cols, depth, a, aRowStep, aColStep, b, bRowStep, bColStep, c, cStep, adds, alpha } = args;
    const [i, k] = [declare('i32'), declare('i32')];
    const call = block(
      ...[least(PACKED_ROWS, minus(rows, i)), cols, least(PACKED_DEPTH, minus(depth, k))],
      ...[plus(plus(a, times(i, aRowStep)), times(k, aColStep)), aRowStep, aColStep],
      ...[plus(b, times(k, bRowStep)), bRowStep, bColStep],
      ...[plus(c, times(i, floats.bytes)), cStep, adds, alpha],
    );
    return [count(k, depth, PACKED_DEPTH, [count(i, rows, PACKED_ROWS, [call]), adds.set(1)])];
  });
}

/**
 * Exports `multiplySmall_f32` or `multiplySmall_f64`: `c = a * b`, for column-major operands with no gaps. It packs
 * nothing, and has only whole tiles, so it reads and writes up to a tile past the last row and column of each.
 */
export function defineSmallProduct(module: WasmModule, floats: Floats): void {
  const { vector, bytes } = floats;
  const tileBytes = TILE_VECTORS * VECTOR_BYTES;
  const parameters = integers('rows', 'cols', 'depth', 'a', 'b', 'c');
  module.define(`multiplySmall_${floats.type}`, parameters, ({ rows, cols, depth, a, b, c }, declare) => {
    const tile = declareTile(floats, declare);
    const [height, length, top, j, left, right, end] = range(7).map(() => declare('i32'));
    const step = [
      ...tile.step(left, (col) => floats.loadSplat(col === 0 ? right : plus(right, times(length, col)), 0)),
      left.advance(height),
      right.advance(bytes),
    ];
    const stores = tile.sums.flatMap((parts) => [
      ...parts.map((sum, i) => vector.store(left, i * VECTOR_BYTES, sum)),
      left.advance(height),
    ]);
    return [
      height.set(times(rows, bytes)),
      length.set(times(depth, bytes)),
      count(j, cols, TILE_COLS, [
        // From the bottom up, so that what runs over into the next column is overwritten.
        top.set(both(plus(height, tileBytes - 1), -tileBytes)),
        repeatWhile(less(0, top), [
          top.advance(-tileBytes),
          ...tile.clear,
          left.set(plus(a, top)),
          right.set(plus(b, times(j, length))),
          end.set(plus(right, length)),
          repeatWhile(less(right, end), step),
          left.set(plus(plus(c, top), times(j, height))),
          ...stores,
        ]),
      ]),
    ];
  });
}
