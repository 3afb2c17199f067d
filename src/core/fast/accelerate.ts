import { copyDirectly, mapDirectly } from '../direct/coefficient-wise.js';
import { DirectMatrix } from '../direct/matrix.js';
import { override } from '../direct/override.js';
import { DirectDiagonal, DirectSelfadjoint, DirectTriangular } from '../direct/structured.js';
import { DirectVectorwise } from '../direct/vectorwise.js';
import { installed, type Accelerator } from '../ops/accelerator.js';
import { search } from '../storage/overlap.js';
import { typedLoops } from './large.js';
import type { Loops } from './loops.js';
import { isSmall, suitLists, useListLoops } from './packing.js';
import { allocateMovable } from './pool.js';
import { offerSimd } from './simd.js';
import { multiplySmall } from './small-product.js';
import {
  copySmall,
  dotSmall,
  equalsSmall,
  fillSmall,
  foldSmall,
  foldSmallColumns,
  indexOfBestSmall,
  isApproxSmall,
  mapSmall,
  selectSmall,
  someSmall,
} from './small.js';

/** Sends small operands to the loops over lists, and the rest to those over typed arrays. */
function acceleratorOver(loops: Loops): Accelerator {
  const typed = typedLoops(loops);
  return {
    ...typed,
    allocate: allocateMovable,
    searchOverlap: search,
    mapped: mapDirectly,
    copied: copyDirectly,

    copy(target, source): boolean {
      if (!suitLists(target, source, source)) {
        const name = target.scalar === 'bool' && source.scalar !== 'bool' ? 'nonzero' : 'copy';
        return typed.mapSingle(name, target, source, 0, 0);
      }
      copySmall(target, source);
      return true;
    },

    fill(target, value): boolean {
      if (!suitLists(target, target, target)) return typed.mapSingle('constant', target, target, value, 0);
      fillSmall(target, value);
      return true;
    },

    mapSingle(name, target, a, b, c): boolean {
      if (!suitLists(target, a, a)) return typed.mapSingle(name, target, a, b, c);
      mapSmall(name, target, a, b, c);
      return true;
    },

    mapPair(name, target, a, b, c): boolean {
      if (!suitLists(target, a, b)) return typed.mapPair(name, target, a, b, c);
      mapSmall(name, target, a, b, c);
      return true;
    },

    select(target, mask, a, b): boolean {
      if (!(suitLists(target, a, b) && isSmall(mask))) return typed.select(target, mask, a, b);
      selectSmall(target, mask, a, b);
      return true;
    },

    foldColumns(name, a, totals): boolean {
      if (!isSmall(a)) return typed.foldColumns(name, a, totals);
      foldSmallColumns(name, a, totals as number[]);
      return true;
    },

    fold: (name, a, start) => (suitLists(a, a, a) ? foldSmall(name, a, start) : typed.fold(name, a, start)),
    some: (name, a) => (suitLists(a, a, a) ? someSmall(name, a) : typed.some(name, a)),
    indexOfBest: (name, a) => (suitLists(a, a, a) ? indexOfBestSmall(name, a) : typed.indexOfBest(name, a)),
    equals: (a, b) => (isSmall(a) && isSmall(b) ? equalsSmall(a, b) : undefined),
    isApprox: (a, b, precision) => (isSmall(a) && isSmall(b) ? isApproxSmall(a, b, precision) : undefined),
    dot: (a, b) => (suitLists(a, b, b) && a.scalar !== 'i32' ? dotSmall(a, b) : typed.dot(a, b)),

    multiply(target, a, b): boolean {
      const areSmall = a.scalar !== 'i32' && isSmall(target) && isSmall(a) && isSmall(b);
      if (!areSmall || !(suitLists(a, a, a) || suitLists(b, b, b))) return typed.multiply(target, a, b);
      multiplySmall(target, a, b);
      return true;
    },
  };
}

/** Makes every operation use these loops from now on. */
export function accelerate(loops: Loops): void {
  if (installed.accelerator) return;
  installed.accelerator = acceleratorOver(loops);
  useListLoops(loops.lists);
  offerSimd(loops.simd);
  [DirectMatrix, DirectVectorwise, DirectDiagonal, DirectTriangular, DirectSelfadjoint].forEach(override);
}
