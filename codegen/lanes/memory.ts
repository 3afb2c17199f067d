// Moves the elements of four windows into lanes and back. Lane k of a vector belongs to the window of turn k.

import { LANES, STREAMS_AT } from '../../src/runtime/lanes-layout.js';
import { range } from '../algebra/symbolic.js';
import type { ElementType } from '../graph/effects.js';
import type { Pointer, Value, Values, Write } from './values.js';

export const BYTES: Record<ElementType, number> = {
  f64: 8,
  f32: 4,
  i32: 4,
  u32: 4,
  i16: 2,
  u16: 2,
  i8: 1,
  u8: 1,
  u8c: 1,
};

/** Where the four windows of a group start. */
export interface Items {
  readonly pointers: readonly Pointer[];
  /** The bytes from each to the next, if that is a constant. */
  readonly step?: number;
  readonly isGathered?: boolean;
}

function headerOf(values: Values, stream: number, word: 0 | 1): Value {
  return values.load('i32.load', [values.scalar(STREAMS_AT), 8 * stream + 4 * word]);
}

export function streamItems(values: Values, stream: number, step: number | undefined): Items {
  const start = headerOf(values, stream, 0);
  const pace = step === undefined ? headerOf(values, stream, 1) : values.scalar(step);
  const addresses = [
    step === 0 ? start : values.apply('i32.add', [start, values.apply('i32.mul', [values.turn, pace])]),
  ];
  if (step !== undefined && step >= 0)
    return { pointers: range(LANES).map((k) => [addresses[0], k * step]), step };
  while (addresses.length < LANES) addresses.push(values.apply('i32.add', [addresses.at(-1) as Value, pace]));
  return { pointers: addresses.map((address) => [address, 0]) };
}

export function tableItems(values: Values, stream: number, indices: Value, element: ElementType): Items {
  const start = values.integer('splat', headerOf(values, stream, 0));
  const addresses = values.integer('add', start, values.shift('shl', indices, Math.log2(BYTES[element])));
  return { pointers: range(LANES).map((k) => [values.lane(addresses, k), 0]), isGathered: true };
}

function moved([address, offset]: Pointer, bytes: number): Pointer {
  return [address, offset + bytes];
}

/** Lanes 0 and 1 of two vectors in turn, or their lanes 2 and 3. */
function interleaved(values: Values, a: Value, b: Value, half: number): Value {
  return values.shuffle(
    a,
    b,
    [0, 4, 1, 5].map((lane) => lane + 2 * half),
  );
}

/** Lane k of each of four vectors. */
export function transposed(values: Values, [a, b, c, d]: readonly Value[], k: number): Value {
  const [front, back] = [interleaved(values, a, b, k >> 1), interleaved(values, c, d, k >> 1)];
  return values.shuffle(
    front,
    back,
    [0, 1, 4, 5].map((lane) => lane + 2 * (k & 1)),
  );
}

/** An integer as an element would hold it, from the bits of a word that start `at` bytes in. */
export function narrowed(values: Values, word: Value, element: ElementType, at = 0): Value {
  const spare = 32 - 8 * BYTES[element];
  return values.shift(
    element.startsWith('i') ? 'shr_s' : 'shr_u',
    values.shift('shl', word, spare - 8 * at),
    spare,
  );
}

/** The element at an offset in each window: a float, or an integer in 32 bits. An `f64` is the same for all. */
export function loaded(values: Values, items: Items, element: ElementType, offset: number): Value {
  const [{ pointers, step, isGathered = false }, at] = [items, offset * BYTES[element]];
  if (element === 'f64') return values.load('f64.load', moved(pointers[0], at));
  if (step === 0 || step === 4) {
    const word = values.load(step === 0 ? 'v128.load32_splat' : 'v128.load', moved(pointers[0], at & ~3));
    return narrowed(values, word, element, at & 3);
  }
  const [rows, k] = [
    pointers.map((pointer) => values.load('v128.load', moved(pointer, at & ~15))),
    (at >> 2) & 3,
  ];
  const word = transposed(values, rows, k);
  values.columns.set(word, { rows, k, isGathered });
  return narrowed(values, word, element, at & 3);
}

/** Stores of the vectors to their offsets in each window, and to nothing else. */
export function stored(
  values: Values,
  { pointers, step }: Items,
  element: ElementType,
  vectors: ReadonlyMap<number, Value>,
): Write[] {
  const bytes = BYTES[element];
  const [only] = vectors.values();
  if (step === 4 && bytes === 4) return [values.store('v128.store', pointers[0], only)];
  if (step === 1) {
    const lowBytes = range(16).map((k) => (4 * k) % 16);
    return [
      values.store(
        'v128.store32_lane',
        pointers[0],
        values.apply('i8x16.shuffle', [only, only], lowBytes),
        0,
      ),
    ];
  }
  const left = [...vectors.keys()].sort((a, b) => a - b);
  const pieces: ((pointer: Pointer, k: number) => Write)[] = [];
  while (left.length > 0) {
    const [first] = left;
    const length = (bytes === 4 && [4, 2].find((n) => left[n - 1] === first + n - 1)) || 1;
    const run = left.splice(0, length).map((offset) => vectors.get(offset) as Value);
    pieces.push((pointer, k) => {
      const place = moved(pointer, first * bytes);
      if (length === 4) return values.store('v128.store', place, transposed(values, run, k));
      if (length === 2)
        return values.store('v128.store64_lane', place, interleaved(values, run[0], run[1], k >> 1), k & 1);
      return values.store(`v128.store${(8 * bytes) as 8 | 16 | 32}_lane`, place, run[0], (4 / bytes) * k);
    });
  }
  return pointers.flatMap((pointer, k) => pieces.map((piece) => piece(pointer, k)));
}
