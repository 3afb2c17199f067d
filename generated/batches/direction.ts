// Generated from codegen/batches by `npm run generate`. Do not edit.

import type { Batches, Run } from '../../src/core/fast/simd-batch.js';

/** Directions through the linear part of a matrix. */
export const directionBatches: Batches = {
  f32: { 3: { loop: direction3f, kernel: 'direction3f' }, 4: { loop: direction4f, kernel: 'direction4f' } },
  f64: { 3: { loop: direction3d }, 4: { loop: direction4d } },
};

function direction3f(count: number, left: Run, right: Run, out: Run): void {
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
  for (let item = 0; item < count; item++) {
    const b00 = b[j];
    const b10 = b[(j + 1) | 0];
    c[k] = a00 * b00 + a01 * b10;
    c[(k + 1) | 0] = a10 * b00 + a11 * b10;
    j = (j + rightStep) | 0;
    k = (k + outStep) | 0;
  }
}

function direction4f(count: number, left: Run, right: Run, out: Run): void {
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
  for (let item = 0; item < count; item++) {
    const b00 = b[j];
    const b10 = b[(j + 1) | 0];
    const b20 = b[(j + 2) | 0];
    c[k] = a00 * b00 + a01 * b10 + a02 * b20;
    c[(k + 1) | 0] = a10 * b00 + a11 * b10 + a12 * b20;
    c[(k + 2) | 0] = a20 * b00 + a21 * b10 + a22 * b20;
    j = (j + rightStep) | 0;
    k = (k + outStep) | 0;
  }
}

function direction3d(count: number, left: Run, right: Run, out: Run): void {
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
  for (let item = 0; item < count; item++) {
    const b00 = b[j];
    const b10 = b[(j + 1) | 0];
    c[k] = a00 * b00 + a01 * b10;
    c[(k + 1) | 0] = a10 * b00 + a11 * b10;
    j = (j + rightStep) | 0;
    k = (k + outStep) | 0;
  }
}

function direction4d(count: number, left: Run, right: Run, out: Run): void {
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
  for (let item = 0; item < count; item++) {
    const b00 = b[j];
    const b10 = b[(j + 1) | 0];
    const b20 = b[(j + 2) | 0];
    c[k] = a00 * b00 + a01 * b10 + a02 * b20;
    c[(k + 1) | 0] = a10 * b00 + a11 * b10 + a12 * b20;
    c[(k + 2) | 0] = a20 * b00 + a21 * b10 + a22 * b20;
    j = (j + rightStep) | 0;
    k = (k + outStep) | 0;
  }
}
