// Generated from codegen/solvers by `npm run generate`. Do not edit.

import type { SmallSolver } from '../../src/core/fast/small-solvers.js';

/** LU with partial pivoting, by size. */
export const smallLu: Readonly<Record<number, SmallSolver | undefined>> = {
  2: { factor: factor2, solve: solve2 },
  3: { factor: factor3, solve: solve3 },
  4: { factor: factor4, solve: solve4 },
};

function factor2(a: number[], factors: number[], order: number[], share: number): boolean {
  let a00 = a[0];
  let a10 = a[1];
  let a01 = a[2];
  let a11 = a[3];
  let p0 = 0;
  let p1 = 1;
  if (Math.abs(a10) > Math.abs(a00)) {
    const nextA00 = a10;
    a10 = a00;
    const nextA01 = a11;
    a11 = a01;
    const nextP0 = p1;
    p1 = p0;
    a00 = nextA00;
    a01 = nextA01;
    p0 = nextP0;
  }
  if (a00 === 0) return false;
  {
    const t0 = a10 / a00;
    const nextA10 = t0;
    a11 = a11 - t0 * a01;
    a10 = nextA10;
  }
  if (Math.abs(a11) <= share * Math.abs(a01)) return false;
  factors[0] = a00;
  factors[1] = a10;
  factors[2] = a01;
  factors[3] = a11;
  order[0] = p0;
  order[1] = p1;
  return true;
}

function solve2(factors: number[], order: number[], x: number[], at: number): void {
  const b0 = x[at + order[0]];
  const b1 = x[at + order[1]];
  const t0 = (b1 - factors[1] * b0) / factors[3];
  x[at + 0] = (b0 - factors[2] * t0) / factors[0];
  x[at + 1] = t0;
}

function factor3(a: number[], factors: number[], order: number[], share: number): boolean {
  let a00 = a[0];
  let a10 = a[1];
  let a20 = a[2];
  let a01 = a[3];
  let a11 = a[4];
  let a21 = a[5];
  let a02 = a[6];
  let a12 = a[7];
  let a22 = a[8];
  let p0 = 0;
  let p1 = 1;
  let p2 = 2;
  if (Math.abs(a10) > Math.abs(a00) && Math.abs(a10) >= Math.abs(a20)) {
    const nextA00 = a10;
    a10 = a00;
    const nextA01 = a11;
    a11 = a01;
    const nextA02 = a12;
    a12 = a02;
    const nextP0 = p1;
    p1 = p0;
    a00 = nextA00;
    a01 = nextA01;
    a02 = nextA02;
    p0 = nextP0;
  } else if (Math.abs(a20) > Math.abs(a00) && Math.abs(a20) > Math.abs(a10)) {
    const nextA00 = a20;
    a20 = a00;
    const nextA01 = a21;
    a21 = a01;
    const nextA02 = a22;
    a22 = a02;
    const nextP0 = p2;
    p2 = p0;
    a00 = nextA00;
    a01 = nextA01;
    a02 = nextA02;
    p0 = nextP0;
  }
  if (a00 === 0) return false;
  {
    const t0 = a10 / a00;
    const nextA10 = t0;
    const t1 = a20 / a00;
    const nextA20 = t1;
    a11 = a11 - t0 * a01;
    a21 = a21 - t1 * a01;
    a12 = a12 - t0 * a02;
    a22 = a22 - t1 * a02;
    a10 = nextA10;
    a20 = nextA20;
  }
  if (Math.abs(a21) > Math.abs(a11)) {
    const nextA10 = a20;
    a20 = a10;
    const nextA11 = a21;
    a21 = a11;
    const nextA12 = a22;
    a22 = a12;
    const nextP1 = p2;
    p2 = p1;
    a10 = nextA10;
    a11 = nextA11;
    a12 = nextA12;
    p1 = nextP1;
  }
  if (Math.abs(a11) <= share * Math.abs(a01)) return false;
  {
    const t0 = a21 / a11;
    const nextA21 = t0;
    a22 = a22 - t0 * a12;
    a21 = nextA21;
  }
  if (Math.abs(a22) <= share * (Math.abs(a02) + Math.abs(a12))) return false;
  factors[0] = a00;
  factors[1] = a10;
  factors[2] = a20;
  factors[3] = a01;
  factors[4] = a11;
  factors[5] = a21;
  factors[6] = a02;
  factors[7] = a12;
  factors[8] = a22;
  order[0] = p0;
  order[1] = p1;
  order[2] = p2;
  return true;
}

function solve3(factors: number[], order: number[], x: number[], at: number): void {
  const b0 = x[at + order[0]];
  const b1 = x[at + order[1]];
  const b2 = x[at + order[2]];
  const t0 = b1 - factors[1] * b0;
  const t1 = (b2 - factors[2] * b0 - factors[5] * t0) / factors[8];
  const t2 = (t0 - factors[7] * t1) / factors[4];
  x[at + 0] = (b0 - factors[6] * t1 - factors[3] * t2) / factors[0];
  x[at + 1] = t2;
  x[at + 2] = t1;
}

function factor4(a: number[], factors: number[], order: number[], share: number): boolean {
  let a00 = a[0];
  let a10 = a[1];
  let a20 = a[2];
  let a30 = a[3];
  let a01 = a[4];
  let a11 = a[5];
  let a21 = a[6];
  let a31 = a[7];
  let a02 = a[8];
  let a12 = a[9];
  let a22 = a[10];
  let a32 = a[11];
  let a03 = a[12];
  let a13 = a[13];
  let a23 = a[14];
  let a33 = a[15];
  let p0 = 0;
  let p1 = 1;
  let p2 = 2;
  let p3 = 3;
  if (Math.abs(a10) > Math.abs(a00) && Math.abs(a10) >= Math.abs(a20) && Math.abs(a10) >= Math.abs(a30)) {
    const nextA00 = a10;
    a10 = a00;
    const nextA01 = a11;
    a11 = a01;
    const nextA02 = a12;
    a12 = a02;
    const nextA03 = a13;
    a13 = a03;
    const nextP0 = p1;
    p1 = p0;
    a00 = nextA00;
    a01 = nextA01;
    a02 = nextA02;
    a03 = nextA03;
    p0 = nextP0;
  } else if (
    Math.abs(a20) > Math.abs(a00) &&
    Math.abs(a20) > Math.abs(a10) &&
    Math.abs(a20) >= Math.abs(a30)
  ) {
    const nextA00 = a20;
    a20 = a00;
    const nextA01 = a21;
    a21 = a01;
    const nextA02 = a22;
    a22 = a02;
    const nextA03 = a23;
    a23 = a03;
    const nextP0 = p2;
    p2 = p0;
    a00 = nextA00;
    a01 = nextA01;
    a02 = nextA02;
    a03 = nextA03;
    p0 = nextP0;
  } else if (
    Math.abs(a30) > Math.abs(a00) &&
    Math.abs(a30) > Math.abs(a10) &&
    Math.abs(a30) > Math.abs(a20)
  ) {
    const nextA00 = a30;
    a30 = a00;
    const nextA01 = a31;
    a31 = a01;
    const nextA02 = a32;
    a32 = a02;
    const nextA03 = a33;
    a33 = a03;
    const nextP0 = p3;
    p3 = p0;
    a00 = nextA00;
    a01 = nextA01;
    a02 = nextA02;
    a03 = nextA03;
    p0 = nextP0;
  }
  if (a00 === 0) return false;
  {
    const t0 = a10 / a00;
    const nextA10 = t0;
    const t1 = a20 / a00;
    const nextA20 = t1;
    const t2 = a30 / a00;
    const nextA30 = t2;
    a11 = a11 - t0 * a01;
    a21 = a21 - t1 * a01;
    a31 = a31 - t2 * a01;
    a12 = a12 - t0 * a02;
    a22 = a22 - t1 * a02;
    a32 = a32 - t2 * a02;
    a13 = a13 - t0 * a03;
    a23 = a23 - t1 * a03;
    a33 = a33 - t2 * a03;
    a10 = nextA10;
    a20 = nextA20;
    a30 = nextA30;
  }
  if (Math.abs(a21) > Math.abs(a11) && Math.abs(a21) >= Math.abs(a31)) {
    const nextA10 = a20;
    a20 = a10;
    const nextA11 = a21;
    a21 = a11;
    const nextA12 = a22;
    a22 = a12;
    const nextA13 = a23;
    a23 = a13;
    const nextP1 = p2;
    p2 = p1;
    a10 = nextA10;
    a11 = nextA11;
    a12 = nextA12;
    a13 = nextA13;
    p1 = nextP1;
  } else if (Math.abs(a31) > Math.abs(a11) && Math.abs(a31) > Math.abs(a21)) {
    const nextA10 = a30;
    a30 = a10;
    const nextA11 = a31;
    a31 = a11;
    const nextA12 = a32;
    a32 = a12;
    const nextA13 = a33;
    a33 = a13;
    const nextP1 = p3;
    p3 = p1;
    a10 = nextA10;
    a11 = nextA11;
    a12 = nextA12;
    a13 = nextA13;
    p1 = nextP1;
  }
  if (Math.abs(a11) <= share * Math.abs(a01)) return false;
  {
    const t0 = a21 / a11;
    const nextA21 = t0;
    const t1 = a31 / a11;
    const nextA31 = t1;
    a22 = a22 - t0 * a12;
    a32 = a32 - t1 * a12;
    a23 = a23 - t0 * a13;
    a33 = a33 - t1 * a13;
    a21 = nextA21;
    a31 = nextA31;
  }
  if (Math.abs(a32) > Math.abs(a22)) {
    const nextA20 = a30;
    a30 = a20;
    const nextA21 = a31;
    a31 = a21;
    const nextA22 = a32;
    a32 = a22;
    const nextA23 = a33;
    a33 = a23;
    const nextP2 = p3;
    p3 = p2;
    a20 = nextA20;
    a21 = nextA21;
    a22 = nextA22;
    a23 = nextA23;
    p2 = nextP2;
  }
  if (Math.abs(a22) <= share * (Math.abs(a02) + Math.abs(a12))) return false;
  {
    const t0 = a32 / a22;
    const nextA32 = t0;
    a33 = a33 - t0 * a23;
    a32 = nextA32;
  }
  if (Math.abs(a33) <= share * (Math.abs(a03) + Math.abs(a13) + Math.abs(a23))) return false;
  factors[0] = a00;
  factors[1] = a10;
  factors[2] = a20;
  factors[3] = a30;
  factors[4] = a01;
  factors[5] = a11;
  factors[6] = a21;
  factors[7] = a31;
  factors[8] = a02;
  factors[9] = a12;
  factors[10] = a22;
  factors[11] = a32;
  factors[12] = a03;
  factors[13] = a13;
  factors[14] = a23;
  factors[15] = a33;
  order[0] = p0;
  order[1] = p1;
  order[2] = p2;
  order[3] = p3;
  return true;
}

function solve4(factors: number[], order: number[], x: number[], at: number): void {
  const b0 = x[at + order[0]];
  const b1 = x[at + order[1]];
  const b2 = x[at + order[2]];
  const b3 = x[at + order[3]];
  const t0 = b1 - factors[1] * b0;
  const t1 = b2 - factors[2] * b0 - factors[6] * t0;
  const t2 = (b3 - factors[3] * b0 - factors[7] * t0 - factors[11] * t1) / factors[15];
  const t3 = (t1 - factors[14] * t2) / factors[10];
  const t4 = (t0 - factors[13] * t2 - factors[9] * t3) / factors[5];
  x[at + 0] = (b0 - factors[12] * t2 - factors[8] * t3 - factors[4] * t4) / factors[0];
  x[at + 1] = t4;
  x[at + 2] = t3;
  x[at + 3] = t2;
}
