import type { TypedData } from '../scalar.js';
import { ComputedStore } from './computed.js';
import type { Store } from './store.js';
import { FieldStore, PackedStore, StridedStore, type Fields } from './strided.js';

/** A stride, and the most times that it can be taken. */
type Term = readonly [step: number, most: number];

/** Past this many trials a search gives up and reports an overlap, which costs only a copy. */
const SEARCH_BUDGET = 100_000;

const FIELDS: readonly (keyof Fields)[] = ['_x', '_y', '_z', '_w'];

/** Whether some sum of the terms lies in [low, high]. */
function reaches(unsorted: Term[], low: number, high: number): boolean {
  const terms: [number, number][] = [];
  for (const [step, most] of unsorted.sort((a, b) => b[0] - a[0])) {
    if (step === 0 || most === 0) continue;
    const last = terms[terms.length - 1];
    if (last?.[0] === step) last[1] += most;
    else terms.push([step, most]);
  }
  let trials = 0;
  const search = (index: number, span: number, sum: number): boolean => {
    if (index === terms.length) return sum >= low && sum <= high;
    const [step, most] = terms[index];
    const rest = span - step * most;
    const last = Math.min(most, Math.floor((high - sum) / step));
    for (let taken = Math.max(0, Math.ceil((low - sum - rest) / step)); taken <= last; taken++) {
      if (++trials > SEARCH_BUDGET || search(index + 1, rest, sum + taken * step)) return true;
    }
    return false;
  };
  const span = terms.reduce((total, [step, most]) => total + step * most, 0);
  return search(0, span, 0);
}

/** The addresses of a store as its lowest one plus sums of positive terms, `unit` to a coefficient. */
function footprint(
  store: StridedStore,
  base: number,
  unit: number,
): { first: number; last: number; terms: Term[] } {
  const down = store.rowStep * (store.rows - 1);
  const right = store.colStep * (store.cols - 1);
  const first = base + unit * (store.offset + Math.min(down, 0) + Math.min(right, 0));
  const terms: Term[] = [
    [unit * Math.abs(store.rowStep), store.rows - 1],
    [unit * Math.abs(store.colStep), store.cols - 1],
  ];
  return { first, last: first + unit * (Math.abs(down) + Math.abs(right)), terms };
}

function meet(
  a: StridedStore,
  aBase: number,
  aUnit: number,
  b: StridedStore,
  bBase: number,
  bUnit: number,
): boolean {
  const left = footprint(a, aBase, aUnit);
  const right = footprint(b, bBase, bUnit);
  // Counting a's addresses up from its first and b's down from its last makes every term positive.
  const gap = right.last - left.first;
  return reaches([...left.terms, ...right.terms], gap - aUnit + 1, gap + bUnit - 1);
}

function isShared(buffer: ArrayBufferLike): boolean {
  return buffer[Symbol.toStringTag] === 'SharedArrayBuffer';
}

/**
 * Whether one store's data may be a proxy of the other's, such as Vue's `reactive` makes of plain arrays and objects.
 * Nothing tells a proxy from its target, but the two hold the same numbers. A false alarm costs only a copy.
 */
function mayBeProxied(a: StridedStore, b: StridedStore): boolean {
  if (a instanceof PackedStore && b instanceof PackedStore) {
    return a.data.length === b.data.length && a.data.every((value, k) => Object.is(value, b.data[k]));
  }
  return (
    a instanceof FieldStore &&
    b instanceof FieldStore &&
    FIELDS.every((key) => Object.is(a.data[key], b.data[key]))
  );
}

function stridedOverlap(a: StridedStore, b: StridedStore, isWary: boolean): boolean {
  if (a.data === b.data || (isWary && mayBeProxied(a, b))) return meet(a, 0, 1, b, 0, 1);
  // Asking a small typed array for its buffer moves it off the heap, so ask only where users could have.
  if (!(a.memory.exposed && b.memory.exposed)) return false;
  const [x, y] = [a.data, b.data] as TypedData[];
  if (!(ArrayBuffer.isView(x) && ArrayBuffer.isView(y))) return false;
  // Two SharedArrayBuffer objects can stand for one block of memory, and nothing tells whether they do.
  if (x.buffer !== y.buffer && !(isShared(x.buffer) && isShared(y.buffer))) return false;
  return meet(a, x.byteOffset, x.BYTES_PER_ELEMENT, b, y.byteOffset, y.BYTES_PER_ELEMENT);
}

/**
 * Whether writing to one store can change the other. Exact for strides; a computed view counts as all it reads.
 * With `isWary`, equal data counts as the same data, which sees through proxies.
 */
export function overlaps(a: Store, b: Store, isWary = false): boolean {
  if (a.rows * a.cols * b.rows * b.cols === 0) return false;
  if (a instanceof ComputedStore) return a.sources.some((source) => overlaps(source, b, isWary));
  if (b instanceof ComputedStore) return overlaps(b, a, isWary);
  return stridedOverlap(a as StridedStore, b as StridedStore, isWary);
}

/** Whether two stores of one shape keep each coefficient in the same place. */
export function coincide(a: Store, b: Store): boolean {
  return (
    a instanceof StridedStore &&
    b instanceof StridedStore &&
    a.data === b.data &&
    a.offset === b.offset &&
    (a.rows === 1 || a.rowStep === b.rowStep) &&
    (a.cols === 1 || a.colStep === b.colStep)
  );
}

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}

/** Whether these strides put two coefficients in one place. */
export function repeatsCoefficients(rows: number, cols: number, rowStep: number, colStep: number): boolean {
  if (rows * cols === 0) return false;
  const [down, right] = [Math.abs(rowStep), Math.abs(colStep)];
  if (down === 0 || right === 0) return (down === 0 && rows > 1) || (right === 0 && cols > 1);
  const divisor = greatestCommonDivisor(down, right);
  return right / divisor < rows && down / divisor < cols;
}
