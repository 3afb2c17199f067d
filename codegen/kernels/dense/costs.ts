// What products and factorisations take: unrolled, as routines, and in the plain function. The figures were measured on V8.

import { PACKED_LIMIT } from '../../../src/core/storage/strided.js';
import { range, type Symbolic } from '../../algebra/symbolic.js';
import type { Node } from '../../graph/nodes.js';

export interface Cost {
  /** How many multiplications it unrolls to, where known zeros drop out. */
  readonly unrolled: number;
  /** The most for which a routine is not worth calling. */
  readonly breakEven: number;
  /** Whether it is quicker unrolled even past that, so that a routine only saves code. */
  readonly isQuickerUnrolled: boolean;
  /** In nanoseconds. */
  readonly routineTime: number;
  readonly plainTime: number;
}

/** Nanoseconds for each multiplication of a product: in a workspace, and in the library by its scalar. */
const PRODUCT_TIME = { routine: 0.125, f32: 0.04, f64: 0.09, i32: 1, bool: 1 };

/** Nanoseconds for the library to read an operand of `size` coefficients. */
export function readingTime(size: number): number {
  return 3 + 0.4 * size;
}

/** Nanoseconds to make a matrix. A large one has a typed array, which is slow to allocate. */
export function allocationTime(size: number): number {
  return size > PACKED_LIMIT ? 800 : 0.3 * size;
}

export function isZero(node: Node): boolean {
  return node.kind === 'constant' && node.value === 0;
}

function nonzeros({ coefficients }: Symbolic): number {
  return coefficients.filter((node) => !isZero(node)).length;
}

function isKnown({ coefficients }: Symbolic): boolean {
  return coefficients.every(({ kind }) => kind === 'constant');
}

export function productCost(a: Symbolic, b: Symbolic): Cost {
  const terms = range(a.cols).map((k) => nonzeros(a.column(k)) * nonzeros(b.block(k, 0, 1, b.cols)));
  const [all, { scalar }] = [a.rows * a.cols * b.cols, a.graph];
  const copied = a.rows * a.cols + b.rows * b.cols + a.rows * b.cols;
  // Integers wrap, which the routine's doubles do not.
  const hasRoutine = a.rows * b.cols > 1 && scalar !== 'i32';
  return {
    unrolled: isKnown(a) && isKnown(b) ? 0 : terms.reduce((sum, count) => sum + count, 0),
    breakEven: hasRoutine ? 100 + all / 4 + copied / 2 : Infinity,
    isQuickerUnrolled: false,
    routineTime: all * PRODUCT_TIME.routine,
    // The library's quick products repay their set-up only on large matrices.
    plainTime: Math.min(all, 250) + all * PRODUCT_TIME[scalar],
  };
}

/** Of a factorisation with `factoring` multiplications for each of `size` coefficients, and a solution for `b`. */
function solvingCost(a: Symbolic, size: number, factoring: number, b: Symbolic | undefined): Cost {
  const cols = b?.cols ?? 0;
  const all = a.rows ** 2 * (factoring + cols);
  const unrolled = isKnown(a) ? (b && !isKnown(b) ? size * cols : 0) : size * (factoring + cols);
  // Up to an inverse of 8x8, a routine is slower than the library's unrolled classes.
  const breakEven = Math.max(2 * 8 ** 3, all / 4);
  return { unrolled, breakEven, isQuickerUnrolled: true, routineTime: all / 2, plainTime: all };
}

export function triangularCost(t: Symbolic, b: Symbolic): Cost {
  return solvingCost(t, nonzeros(t), 0, b);
}

export function definiteCost(a: Symbolic, b?: Symbolic): Cost {
  return solvingCost(a, nonzeros(a), a.rows / 6, b);
}

/** Unrolled, each pivot is a choice among rows. That costs more than the arithmetic, and mixes zeros with the rest. */
export function pivotedCost(a: Symbolic, b?: Symbolic): Cost {
  const candidates = nonzeros(a.map((value, i, j) => (i > j ? value : a.graph.constant(0))));
  return solvingCost(a, candidates > a.rows ? a.rows ** 2 : nonzeros(a), a.rows, b);
}
