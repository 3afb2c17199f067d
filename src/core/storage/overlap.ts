import { installed, type Accelerator } from '../ops/accelerator.js';
import { ComputedStore } from './computed.js';
import type { Store } from './store.js';
import { fieldAt, isPacked, isTyped, PACKED_LIMIT, StridedStore, type Fields } from './strided.js';

type Search = Accelerator['searchOverlap'];

/** A stride, and the most times that it can be taken. */
type Term = readonly [step: number, most: number];

/** Past this many trials a search gives up and reports an overlap, which costs only a copy. */
const SEARCH_BUDGET = 100_000;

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
  const tryFrom = (index: number, span: number, sum: number): boolean => {
    if (index === terms.length) return sum >= low && sum <= high;
    const [step, most] = terms[index];
    const rest = span - step * most;
    const last = Math.min(most, Math.floor((high - sum) / step));
    for (let taken = Math.max(0, Math.ceil((low - sum - rest) / step)); taken <= last; taken++) {
      if (++trials > SEARCH_BUDGET || tryFrom(index + 1, rest, sum + taken * step)) return true;
    }
    return false;
  };
  const span = terms.reduce((total, [step, most]) => total + step * most, 0);
  return tryFrom(0, span, 0);
}

/** The lowest index that a store uses. */
function firstOf({ rows, cols, offset, rowStep, colStep }: StridedStore): number {
  return offset + Math.min(rowStep * (rows - 1), 0) + Math.min(colStep * (cols - 1), 0);
}

/** How far its highest index is from its lowest. */
function spanOf({ rows, cols, rowStep, colStep }: StridedStore): number {
  return Math.abs(rowStep) * (rows - 1) + Math.abs(colStep) * (cols - 1);
}

function termsOf({ rows, cols, rowStep, colStep }: StridedStore, unit: number): Term[] {
  return [
    [unit * Math.abs(rowStep), rows - 1],
    [unit * Math.abs(colStep), cols - 1],
  ];
}

/** Whether the terms of two stores whose ranges meet have a sum in [low, high], so that they share an address. */
export function search(a: Store, aUnit: number, b: Store, bUnit: number, low: number, high: number): boolean {
  return reaches([...termsOf(a as StridedStore, aUnit), ...termsOf(b as StridedStore, bUnit)], low, high);
}

/** Whether two stores share an address. The data of `b` starts `shift` after that of `a`, and an element takes a unit. */
function meet(
  a: StridedStore,
  aUnit: number,
  b: StridedStore,
  bUnit: number,
  shift: number,
  settle: Search | undefined,
): boolean {
  // Counting a's addresses up from its first and b's down from its last makes every term positive.
  const gap = shift + bUnit * (firstOf(b) + spanOf(b)) - aUnit * firstOf(a);
  const low = gap - aUnit + 1;
  const high = gap + bUnit - 1;
  if (high < 0 || low > aUnit * spanOf(a) + bUnit * spanOf(b)) return false;
  return settle?.(a, aUnit, b, bUnit, low, high) ?? true;
}

function isShared(buffer: ArrayBufferLike): boolean {
  return buffer[Symbol.toStringTag] === 'SharedArrayBuffer';
}

/**
 * Whether one store's data may be a proxy of the other's, such as Vue's `reactive` makes of plain arrays and objects.
 * Nothing tells a proxy from its target, but the two hold the same numbers. A false alarm costs only a copy.
 */
function mayBeProxied(a: StridedStore, b: StridedStore): boolean {
  if (isPacked(a) && isPacked(b)) {
    const { data } = a;
    let k = 0;
    if (data.length !== b.data.length) return false;
    while (k < data.length && Object.is(data[k], b.data[k])) k++;
    return k === data.length;
  }
  if (a.storage !== 'fields' || b.storage !== 'fields') return false;
  for (let k = 0; k < 4; k++) {
    if (!Object.is(fieldAt(a.data as Fields, k), fieldAt(b.data as Fields, k))) return false;
  }
  return true;
}

function stridedOverlap(
  a: StridedStore,
  b: StridedStore,
  isWary: boolean,
  settle: Search | undefined,
): boolean {
  if (a.data === b.data || (isWary && mayBeProxied(a, b))) return meet(a, 1, b, 1, 0, settle);
  // Asking a small typed array for its buffer moves it off the heap, so ask only where users could have.
  if (!(a.memory.exposed && b.memory.exposed && isTyped(a) && isTyped(b))) return false;
  const x = a.data;
  const y = b.data;
  // Two SharedArrayBuffer objects can stand for one block of memory, and nothing tells whether they do.
  if (x.buffer !== y.buffer && !(isShared(x.buffer) && isShared(y.buffer))) return false;
  return meet(a, x.BYTES_PER_ELEMENT, b, y.BYTES_PER_ELEMENT, y.byteOffset - x.byteOffset, settle);
}

function overlapsBy(a: Store, b: Store, isWary: boolean, settle: Search | undefined): boolean {
  if (a.rows * a.cols * b.rows * b.cols === 0) return false;
  if (a instanceof ComputedStore) {
    for (const source of a.sources) if (overlapsBy(source, b, isWary, settle)) return true;
    return false;
  }
  if (b instanceof ComputedStore) return overlapsBy(b, a, isWary, settle);
  return stridedOverlap(a as StridedStore, b as StridedStore, isWary, settle);
}

/** Whether writing to one store can change the other. Exact for strides; a computed view counts as all it reads. */
export function overlaps(a: Store, b: Store): boolean {
  return overlapsBy(a, b, false, search);
}

/**
 * The same, for a caller who copies `source` if so. Equal data counts as the same data, which sees through proxies. A
 * small source is copied sooner than searched, so only the classes of large values bring the search.
 */
export function mayOverlap(source: Store, target: Store): boolean {
  const isLarge = source.rows * source.cols > PACKED_LIMIT;
  return overlapsBy(source, target, true, isLarge ? installed.accelerator?.searchOverlap : undefined);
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
  const down = Math.abs(rowStep);
  const right = Math.abs(colStep);
  if (down === 0 || right === 0) return (down === 0 && rows > 1) || (right === 0 && cols > 1);
  const divisor = greatestCommonDivisor(down, right);
  return right / divisor < rows && down / divisor < cols;
}
