import type { Accelerator } from '../ops/accelerator.js';
import { copyInto } from '../ops/coefficient-wise.js';
import { startOf } from '../ops/folds.js';
import type { Store } from '../storage/store.js';
import { fieldAt, isTyped, PERMANENT, StridedStore, type Fields } from '../storage/strided.js';
import { factorBlockedLu } from './blocked-lu.js';
import type { Loops } from './loops.js';
import { pooledZeros } from './pool.js';
import { setProduct, WORTHWHILE_PRODUCT } from './product.js';
import { scratchCopy, withScratch } from './scratch.js';
import { mapBySimd } from './simd-arithmetic.js';
import { solveTriangular } from './substitution.js';
import {
  advance,
  areTyped,
  prefersRows,
  walkAnyOrder,
  walkColumnMajor,
  walkLines,
  type Cursor,
} from './traversal.js';

/** From this many rows on, a factorisation or a substitution is worth copying to the SIMD kernels. */
const WORTHWHILE = 12;

/** From this length on, the engine's own copy is quicker than a loop. */
const LONG_RUN = 48;

function copyRun(count: number, target: Cursor, a: Cursor): void {
  target.data.set(a.data.subarray(a.start, a.start + count), target.start);
}

/** A source as the typed loops need it. A large one that is not typed repeats a small value, whose data is soon copied. */
function asTyped(source: Store): Store {
  const { storage, scalar, rows, cols, traits } = source;
  if (storage !== 'packed' && storage !== 'fields') return source;
  const { data, offset, rowStep, colStep } = source as StridedStore;
  const values =
    storage === 'packed' ? (data as number[]) : [0, 1, 2, 3].map((k) => fieldAt(data as Fields, k));
  const copy = pooledZeros(scalar, values.length);
  copy.set(values);
  return new StridedStore('typed', scalar, rows, cols, traits, copy, offset, rowStep, colStep, PERMANENT);
}

/** Walks the stores together. Only the first may be written. */
function eachRun(stores: Store[], run: (count: number, cursors: Cursor[]) => void): boolean {
  if (!isTyped(stores[0])) return false;
  for (let k = 1; k < stores.length; k++) stores[k] = asTyped(stores[k]);
  if (!areTyped(stores)) return false;
  const { count, lines, cursors } = walkAnyOrder(stores);
  for (let line = 0; line < lines; line++, advance(cursors)) run(count, cursors);
  return true;
}

/** The operations on large operands, by the loops over typed arrays and the SIMD kernels. */
export function typedLoops(
  loops: Loops,
): Omit<
  Accelerator,
  'allocate' | 'searchOverlap' | 'mapped' | 'copied' | 'copy' | 'fill' | 'equals' | 'isApprox'
> {
  const total = new Float64Array(1);
  return {
    mapSingle(name, target, a, b, c): boolean {
      const loop = name === 'copy' ? loops[a.scalar].convert[target.scalar] : loops[a.scalar].single[name];
      const isPlainCopy = name === 'copy' && a.scalar === target.scalar;
      return (
        !!loop &&
        eachRun([target, a], (count, runs) => {
          if (isPlainCopy && count >= LONG_RUN && runs[0].step === 1 && runs[1].step === 1)
            copyRun(count, runs[0], runs[1]);
          else if (!mapBySimd(name, a, count, runs[0], runs[1], b)) loop(count, runs[0], runs[1], b, c);
        })
      );
    },

    mapPair(name, target, a, b, c): boolean {
      const { pair, single } = loops[a.scalar];
      const loop = pair[name];
      const withNumber = single[name];
      return (
        !!loop &&
        eachRun([target, a, b], (count, runs) => {
          // A broadcast operand is one number for the length of a run.
          const number = withNumber && runs[2].step === 0 ? runs[2].data[runs[2].start] : undefined;
          if (mapBySimd(name, a, count, runs[0], runs[1], number ?? runs[2])) return;
          if (withNumber && number !== undefined) withNumber(count, runs[0], runs[1], number, c);
          else loop(count, runs[0], runs[1], runs[2], c);
        })
      );
    },

    select(target, mask, a, b): boolean {
      const loop = loops[a.scalar].select;
      return eachRun([target, mask, a, b], (count, runs) => loop(count, runs[0], runs[1], runs[2], runs[3]));
    },

    fold(name, a, start): number | undefined {
      const loop = loops[a.scalar].fold[name];
      if (!loop || !isTyped(a)) return undefined;
      const { count, lines, cursors } = walkColumnMajor([a]);
      total[0] = start;
      for (let line = 0; line < lines; line++, advance(cursors)) loop(count, cursors[0], total, 0);
      return total[0];
    },

    foldColumns(name, a, totals): boolean {
      if (!isTyped(a) || Array.isArray(totals)) return false;
      const byRows = prefersRows(a);
      const loop = loops[a.scalar][byRows ? 'across' : 'fold'][name];
      if (!loop) return false;
      const { count, lines, cursors } = walkLines([a], byRows);
      for (let line = 0; line < lines; line++, advance(cursors)) loop(count, cursors[0], totals, line);
      return true;
    },

    some(name, a): boolean | undefined {
      const loop = loops[a.scalar].probe[name];
      let found = false;
      return loop && eachRun([a], (count, runs) => (found ||= loop(count, runs[0]))) ? found : undefined;
    },

    indexOfBest(name, a): number | undefined {
      const loop = loops[a.scalar].extremum[name];
      if (!loop || !isTyped(a)) return undefined;
      const { count, lines, cursors } = walkColumnMajor([a]);
      const run = cursors[0];
      let best = startOf(name, 1);
      let index = 0;
      for (let line = 0; line < lines; line++, advance(cursors)) {
        const place = loop(count, run, best);
        if (place < 0) continue;
        best = run.data[run.start + place * run.step];
        index = line * count + place;
      }
      return index;
    },

    dot(a, b): number | undefined {
      const loop = loops[a.scalar].dot;
      if (!loop || !isTyped(a) || !isTyped(b)) return undefined;
      const { count, cursors } = walkLines([a, b], false);
      return loop(count, cursors[0], cursors[1], startOf('sum', count));
    },

    multiply(target, a, b): boolean {
      if (a.scalar === 'i32' || a.rows * a.cols * b.cols < WORTHWHILE_PRODUCT) return false;
      setProduct(target, a, b);
      return true;
    },

    substitute(triangle, x, isLower, isUnit): boolean {
      if (triangle.rows < WORTHWHILE) return false;
      withScratch(() => {
        const solution = scratchCopy(x);
        solveTriangular(scratchCopy(triangle), solution, isLower, isUnit);
        copyInto(x, solution);
      });
      return true;
    },

    factorLu(a): Int32Array | undefined {
      if (a.rows < WORTHWHILE) return undefined;
      return withScratch(() => {
        const lu = scratchCopy(a);
        const swaps = factorBlockedLu(lu);
        copyInto(a, lu);
        return swaps;
      });
    },
  };
}
