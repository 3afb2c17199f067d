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
  factors[0] = t0;
  const t1 = a[1] / t0;
  factors[1] = t1;
  factors[3] = Math.sqrt(a[3] - t1 * t1);
  return factors[0] > 0 && factors[3] * factors[3] > share * a[3];
}

function solve2(factors: number[], _order: number[], x: number[], at: number): void {
  const b0 = x[at + 0];
  const b1 = x[at + 1];
  const f00 = factors[0];
  const t0 = b0 / f00;
  const f10 = factors[1];
  const f11 = factors[3];
  const t1 = (b1 - f10 * t0) / f11 / f11;
  x[at + 0] = (t0 - f10 * t1) / f00;
  x[at + 1] = t1;
}

function factor3(a: number[], factors: number[], _order: number[], share: number): boolean {
  const t0 = Math.sqrt(a[0]);
  factors[0] = t0;
  const t1 = a[1] / t0;
  factors[1] = t1;
  const t2 = a[2] / t0;
  factors[2] = t2;
  const t3 = Math.sqrt(a[4] - t1 * t1);
  factors[4] = t3;
  const t4 = (a[5] - t2 * t1) / t3;
  factors[5] = t4;
  factors[8] = Math.sqrt(a[8] - t2 * t2 - t4 * t4);
  return factors[0] > 0 && factors[4] * factors[4] > share * a[4] && factors[8] * factors[8] > share * a[8];
}

function solve3(factors: number[], _order: number[], x: number[], at: number): void {
  const b0 = x[at + 0];
  const b1 = x[at + 1];
  const b2 = x[at + 2];
  const f00 = factors[0];
  const t0 = b0 / f00;
  const f20 = factors[2];
  const f21 = factors[5];
  const f10 = factors[1];
  const f11 = factors[4];
  const t1 = (b1 - f10 * t0) / f11;
  const f22 = factors[8];
  const t2 = (b2 - f20 * t0 - f21 * t1) / f22 / f22;
  const t3 = (t1 - f21 * t2) / f11;
  x[at + 0] = (t0 - f20 * t2 - f10 * t3) / f00;
  x[at + 1] = t3;
  x[at + 2] = t2;
}

function factor4(a: number[], factors: number[], _order: number[], share: number): boolean {
  const t0 = Math.sqrt(a[0]);
  factors[0] = t0;
  const t1 = a[1] / t0;
  factors[1] = t1;
  const t2 = a[2] / t0;
  factors[2] = t2;
  const t3 = a[3] / t0;
  factors[3] = t3;
  const t4 = Math.sqrt(a[5] - t1 * t1);
  factors[5] = t4;
  const t5 = (a[6] - t2 * t1) / t4;
  factors[6] = t5;
  const t6 = (a[7] - t3 * t1) / t4;
  factors[7] = t6;
  const t7 = Math.sqrt(a[10] - t2 * t2 - t5 * t5);
  factors[10] = t7;
  const t8 = (a[11] - t3 * t2 - t6 * t5) / t7;
  factors[11] = t8;
  factors[15] = Math.sqrt(a[15] - t3 * t3 - t6 * t6 - t8 * t8);
  return (
    factors[0] > 0 &&
    factors[5] * factors[5] > share * a[5] &&
    factors[10] * factors[10] > share * a[10] &&
    factors[15] * factors[15] > share * a[15]
  );
}

function solve4(factors: number[], _order: number[], x: number[], at: number): void {
  const b0 = x[at + 0];
  const b1 = x[at + 1];
  const b2 = x[at + 2];
  const b3 = x[at + 3];
  const f00 = factors[0];
  const t0 = b0 / f00;
  const f30 = factors[3];
  const f31 = factors[7];
  const f10 = factors[1];
  const f11 = factors[5];
  const t1 = (b1 - f10 * t0) / f11;
  const f32 = factors[11];
  const f20 = factors[2];
  const f21 = factors[6];
  const f22 = factors[10];
  const t2 = (b2 - f20 * t0 - f21 * t1) / f22;
  const f33 = factors[15];
  const t3 = (b3 - f30 * t0 - f31 * t1 - f32 * t2) / f33 / f33;
  const t4 = (t2 - f32 * t3) / f22;
  const t5 = (t1 - f31 * t3 - f21 * t4) / f11;
  x[at + 0] = (t0 - f30 * t3 - f20 * t4 - f10 * t5) / f00;
  x[at + 1] = t5;
  x[at + 2] = t4;
  x[at + 3] = t3;
}
