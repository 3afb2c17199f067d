// Generated from codegen/solvers by `npm run generate`. Do not edit.

import type { SmallSolver } from '../../src/core/fast/small-solvers.js';

/** The Cholesky decomposition, by size. */
export const smallLlt: Readonly<Record<number, SmallSolver | undefined>> = {
  2: { factor: factor2, solve: solve2 },
  3: { factor: factor3, solve: solve3 },
  4: { factor: factor4, solve: solve4 },
};

function factor2(a: number[], factors: number[], _order: number[], share: number): boolean {
  const t0 = Math.sqrt(a[0]);
  if (!(t0 > 0)) return false;
  const a11 = a[3];
  const t1 = a[1] / t0;
  const t2 = Math.sqrt(a11 - t1 * t1);
  if (!(t2 * t2 > share * a11)) return false;
  factors[0] = t0;
  factors[1] = t1;
  factors[3] = t2;
  return true;
}

function solve2(factors: number[], _order: number[], x: number[], at: number): void {
  const f00 = factors[0];
  const t0 = x[at] / f00;
  const f10 = factors[1];
  const f11 = factors[3];
  const t1 = (x[(at + 1) | 0] - f10 * t0) / f11 / f11;
  x[at] = (t0 - f10 * t1) / f00;
  x[(at + 1) | 0] = t1;
}

function factor3(a: number[], factors: number[], _order: number[], share: number): boolean {
  const t0 = Math.sqrt(a[0]);
  if (!(t0 > 0)) return false;
  const a11 = a[4];
  const t1 = a[1] / t0;
  const t2 = Math.sqrt(a11 - t1 * t1);
  if (!(t2 * t2 > share * a11)) return false;
  const a22 = a[8];
  const t3 = a[2] / t0;
  const t4 = (a[5] - t3 * t1) / t2;
  const t5 = Math.sqrt(a22 - t3 * t3 - t4 * t4);
  if (!(t5 * t5 > share * a22)) return false;
  factors[0] = t0;
  factors[1] = t1;
  factors[2] = t3;
  factors[4] = t2;
  factors[5] = t4;
  factors[8] = t5;
  return true;
}

function solve3(factors: number[], _order: number[], x: number[], at: number): void {
  const f00 = factors[0];
  const t0 = x[at] / f00;
  const f20 = factors[2];
  const f21 = factors[5];
  const f10 = factors[1];
  const f11 = factors[4];
  const t1 = (x[(at + 1) | 0] - f10 * t0) / f11;
  const f22 = factors[8];
  const t2 = (x[(at + 2) | 0] - f20 * t0 - f21 * t1) / f22 / f22;
  const t3 = (t1 - f21 * t2) / f11;
  x[at] = (t0 - f20 * t2 - f10 * t3) / f00;
  x[(at + 1) | 0] = t3;
  x[(at + 2) | 0] = t2;
}

function factor4(a: number[], factors: number[], _order: number[], share: number): boolean {
  const t0 = Math.sqrt(a[0]);
  if (!(t0 > 0)) return false;
  const a11 = a[5];
  const t1 = a[1] / t0;
  const t2 = Math.sqrt(a11 - t1 * t1);
  if (!(t2 * t2 > share * a11)) return false;
  const a22 = a[10];
  const t3 = a[2] / t0;
  const t4 = (a[6] - t3 * t1) / t2;
  const t5 = Math.sqrt(a22 - t3 * t3 - t4 * t4);
  if (!(t5 * t5 > share * a22)) return false;
  const a33 = a[15];
  const t6 = a[3] / t0;
  const t7 = (a[7] - t6 * t1) / t2;
  const t8 = (a[11] - t6 * t3 - t7 * t4) / t5;
  const t9 = Math.sqrt(a33 - t6 * t6 - t7 * t7 - t8 * t8);
  if (!(t9 * t9 > share * a33)) return false;
  factors[0] = t0;
  factors[1] = t1;
  factors[2] = t3;
  factors[3] = t6;
  factors[5] = t2;
  factors[6] = t4;
  factors[7] = t7;
  factors[10] = t5;
  factors[11] = t8;
  factors[15] = t9;
  return true;
}

function solve4(factors: number[], _order: number[], x: number[], at: number): void {
  const f00 = factors[0];
  const t0 = x[at] / f00;
  const f30 = factors[3];
  const f31 = factors[7];
  const f10 = factors[1];
  const f11 = factors[5];
  const t1 = (x[(at + 1) | 0] - f10 * t0) / f11;
  const f32 = factors[11];
  const f20 = factors[2];
  const f21 = factors[6];
  const f22 = factors[10];
  const t2 = (x[(at + 2) | 0] - f20 * t0 - f21 * t1) / f22;
  const f33 = factors[15];
  const t3 = (x[(at + 3) | 0] - f30 * t0 - f31 * t1 - f32 * t2) / f33 / f33;
  const t4 = (t2 - f32 * t3) / f22;
  const t5 = (t1 - f31 * t3 - f21 * t4) / f11;
  x[at] = (t0 - f30 * t3 - f20 * t4 - f10 * t5) / f00;
  x[(at + 1) | 0] = t5;
  x[(at + 2) | 0] = t4;
  x[(at + 3) | 0] = t3;
}
