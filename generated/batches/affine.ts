// Generated from codegen/batches by `npm run generate`. Do not edit.

import type { Batches, Run } from '../../src/core/fast/simd-batch.js';

/** Points through a matrix whose last row is that of the identity. */
export const affineBatches: Batches = {
  f32: { 3: { loop: affine3f, kernel: 'affine3f' }, 4: { loop: affine4f, kernel: 'affine4f' } },
  f64: { 3: { loop: affine3d }, 4: { loop: affine4d } },
};

function affine3f(count: number, left: Run, right: Run, out: Run): void {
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
  const a01 = a[(i + 3) | 0];
  const a11 = a[(i + 4) | 0];
  const a02 = a[(i + 6) | 0];
  const a12 = a[(i + 7) | 0];
  for (let item = 0; item < count; item++) {
    const b00 = b[j];
    const b10 = b[(j + 1) | 0];
    c[k] = a00 * b00 + a01 * b10 + a02;
    c[(k + 1) | 0] = a10 * b00 + a11 * b10 + a12;
    j = (j + rightStep) | 0;
    k = (k + outStep) | 0;
  }
}

function affine4f(count: number, left: Run, right: Run, out: Run): void {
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
  const a01 = a[(i + 4) | 0];
  const a11 = a[(i + 5) | 0];
  const a21 = a[(i + 6) | 0];
  const a02 = a[(i + 8) | 0];
  const a12 = a[(i + 9) | 0];
  const a22 = a[(i + 10) | 0];
  const a03 = a[(i + 12) | 0];
  const a13 = a[(i + 13) | 0];
  const a23 = a[(i + 14) | 0];
  for (let item = 0; item < count; item++) {
    const b00 = b[j];
    const b10 = b[(j + 1) | 0];
    const b20 = b[(j + 2) | 0];
    c[k] = a00 * b00 + a01 * b10 + a02 * b20 + a03;
    c[(k + 1) | 0] = a10 * b00 + a11 * b10 + a12 * b20 + a13;
    c[(k + 2) | 0] = a20 * b00 + a21 * b10 + a22 * b20 + a23;
    j = (j + rightStep) | 0;
    k = (k + outStep) | 0;
  }
}

function affine3d(count: number, left: Run, right: Run, out: Run): void {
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
  const a01 = a[(i + 3) | 0];
  const a11 = a[(i + 4) | 0];
  const a02 = a[(i + 6) | 0];
  const a12 = a[(i + 7) | 0];
  for (let item = 0; item < count; item++) {
    const b00 = b[j];
    const b10 = b[(j + 1) | 0];
    c[k] = a00 * b00 + a01 * b10 + a02;
    c[(k + 1) | 0] = a10 * b00 + a11 * b10 + a12;
    j = (j + rightStep) | 0;
    k = (k + outStep) | 0;
  }
}

function affine4d(count: number, left: Run, right: Run, out: Run): void {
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
  const a01 = a[(i + 4) | 0];
  const a11 = a[(i + 5) | 0];
  const a21 = a[(i + 6) | 0];
  const a02 = a[(i + 8) | 0];
  const a12 = a[(i + 9) | 0];
  const a22 = a[(i + 10) | 0];
  const a03 = a[(i + 12) | 0];
  const a13 = a[(i + 13) | 0];
  const a23 = a[(i + 14) | 0];
  for (let item = 0; item < count; item++) {
    const b00 = b[j];
    const b10 = b[(j + 1) | 0];
    const b20 = b[(j + 2) | 0];
    c[k] = a00 * b00 + a01 * b10 + a02 * b20 + a03;
    c[(k + 1) | 0] = a10 * b00 + a11 * b10 + a12 * b20 + a13;
    c[(k + 2) | 0] = a20 * b00 + a21 * b10 + a22 * b20 + a23;
    j = (j + rightStep) | 0;
    k = (k + outStep) | 0;
  }
}
