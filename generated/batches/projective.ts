// Generated from codegen/batches by `npm run generate`. Do not edit.

import type { Batches, Run } from '../../src/core/fast/simd-batch.js';

/** Points through a matrix, divided by w. */
export const projectiveBatches: Batches = {
  f32: {
    3: { loop: projective3f, kernel: 'projective3f' },
    4: { loop: projective4f, kernel: 'projective4f' },
  },
  f64: { 3: { loop: projective3d }, 4: { loop: projective4d } },
};

function projective3f(count: number, left: Run, right: Run, out: Run): void {
  const a = left.data;
  const i = left.start | 0;
  const b = right.data;
  const rightStep = right.step | 0;
  let j = right.start | 0;
  const c = out.data;
  const outStep = out.step | 0;
  let k = out.start | 0;
  count |= 0;
  const a00 = a[i];
  const a10 = a[(i + 1) | 0];
  const a20 = a[(i + 2) | 0];
  const a01 = a[(i + 3) | 0];
  const a11 = a[(i + 4) | 0];
  const a21 = a[(i + 5) | 0];
  const a02 = a[(i + 6) | 0];
  const a12 = a[(i + 7) | 0];
  const a22 = a[(i + 8) | 0];
  for (let item = 0; item < count; item++) {
    const b00 = b[j];
    const b10 = b[(j + 1) | 0];
    const t0 = 1 / (a20 * b00 + a21 * b10 + a22);
    c[k] = (a00 * b00 + a01 * b10 + a02) * t0;
    c[(k + 1) | 0] = (a10 * b00 + a11 * b10 + a12) * t0;
    j = (j + rightStep) | 0;
    k = (k + outStep) | 0;
  }
}

function projective4f(count: number, left: Run, right: Run, out: Run): void {
  const a = left.data;
  const i = left.start | 0;
  const b = right.data;
  const rightStep = right.step | 0;
  let j = right.start | 0;
  const c = out.data;
  const outStep = out.step | 0;
  let k = out.start | 0;
  count |= 0;
  const a00 = a[i];
  const a10 = a[(i + 1) | 0];
  const a20 = a[(i + 2) | 0];
  const a30 = a[(i + 3) | 0];
  const a01 = a[(i + 4) | 0];
  const a11 = a[(i + 5) | 0];
  const a21 = a[(i + 6) | 0];
  const a31 = a[(i + 7) | 0];
  const a02 = a[(i + 8) | 0];
  const a12 = a[(i + 9) | 0];
  const a22 = a[(i + 10) | 0];
  const a32 = a[(i + 11) | 0];
  const a03 = a[(i + 12) | 0];
  const a13 = a[(i + 13) | 0];
  const a23 = a[(i + 14) | 0];
  const a33 = a[(i + 15) | 0];
  for (let item = 0; item < count; item++) {
    const b00 = b[j];
    const b10 = b[(j + 1) | 0];
    const b20 = b[(j + 2) | 0];
    const t0 = 1 / (a30 * b00 + a31 * b10 + a32 * b20 + a33);
    c[k] = (a00 * b00 + a01 * b10 + a02 * b20 + a03) * t0;
    c[(k + 1) | 0] = (a10 * b00 + a11 * b10 + a12 * b20 + a13) * t0;
    c[(k + 2) | 0] = (a20 * b00 + a21 * b10 + a22 * b20 + a23) * t0;
    j = (j + rightStep) | 0;
    k = (k + outStep) | 0;
  }
}

function projective3d(count: number, left: Run, right: Run, out: Run): void {
  const a = left.data;
  const i = left.start | 0;
  const b = right.data;
  const rightStep = right.step | 0;
  let j = right.start | 0;
  const c = out.data;
  const outStep = out.step | 0;
  let k = out.start | 0;
  count |= 0;
  const a00 = a[i];
  const a10 = a[(i + 1) | 0];
  const a20 = a[(i + 2) | 0];
  const a01 = a[(i + 3) | 0];
  const a11 = a[(i + 4) | 0];
  const a21 = a[(i + 5) | 0];
  const a02 = a[(i + 6) | 0];
  const a12 = a[(i + 7) | 0];
  const a22 = a[(i + 8) | 0];
  for (let item = 0; item < count; item++) {
    const b00 = b[j];
    const b10 = b[(j + 1) | 0];
    const t0 = a20 * b00 + a21 * b10 + a22;
    c[k] = (a00 * b00 + a01 * b10 + a02) / t0;
    c[(k + 1) | 0] = (a10 * b00 + a11 * b10 + a12) / t0;
    j = (j + rightStep) | 0;
    k = (k + outStep) | 0;
  }
}

function projective4d(count: number, left: Run, right: Run, out: Run): void {
  const a = left.data;
  const i = left.start | 0;
  const b = right.data;
  const rightStep = right.step | 0;
  let j = right.start | 0;
  const c = out.data;
  const outStep = out.step | 0;
  let k = out.start | 0;
  count |= 0;
  const a00 = a[i];
  const a10 = a[(i + 1) | 0];
  const a20 = a[(i + 2) | 0];
  const a30 = a[(i + 3) | 0];
  const a01 = a[(i + 4) | 0];
  const a11 = a[(i + 5) | 0];
  const a21 = a[(i + 6) | 0];
  const a31 = a[(i + 7) | 0];
  const a02 = a[(i + 8) | 0];
  const a12 = a[(i + 9) | 0];
  const a22 = a[(i + 10) | 0];
  const a32 = a[(i + 11) | 0];
  const a03 = a[(i + 12) | 0];
  const a13 = a[(i + 13) | 0];
  const a23 = a[(i + 14) | 0];
  const a33 = a[(i + 15) | 0];
  for (let item = 0; item < count; item++) {
    const b00 = b[j];
    const b10 = b[(j + 1) | 0];
    const b20 = b[(j + 2) | 0];
    const t0 = a30 * b00 + a31 * b10 + a32 * b20 + a33;
    c[k] = (a00 * b00 + a01 * b10 + a02 * b20 + a03) / t0;
    c[(k + 1) | 0] = (a10 * b00 + a11 * b10 + a12 * b20 + a13) / t0;
    c[(k + 2) | 0] = (a20 * b00 + a21 * b10 + a22 * b20 + a23) / t0;
    j = (j + rightStep) | 0;
    k = (k + outStep) | 0;
  }
}
