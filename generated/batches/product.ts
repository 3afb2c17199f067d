// Generated from codegen/batches by `npm run generate`. Do not edit.

import type { Batches, Run } from '../../src/core/fast/simd-batch.js';

/** Products of square matrices. */
export const productBatches: Batches = {
  f32: {
    2: { loop: product2f, kernel: 'product2f' },
    3: { loop: product3f, kernel: 'product3f' },
    4: { loop: product4f, kernel: 'product4f' },
  },
  f64: {
    2: { loop: product2d, kernel: 'product2d' },
    3: { loop: product3d, kernel: 'product3d' },
    4: { loop: product4d, kernel: 'product4d' },
  },
};

function product2f(count: number, left: Run, right: Run, out: Run): void {
  const a = left.data;
  const leftStep = left.step | 0;
  let i = left.start | 0;
  const b = right.data;
  const rightStep = right.step | 0;
  let j = right.start | 0;
  const c = out.data;
  const outStep = out.step | 0;
  let k = out.start | 0;
  count |= 0;
  for (let item = 0; item < count; item++) {
    const a00 = a[i];
    const b00 = b[j];
    const a01 = a[(i + 2) | 0];
    const b10 = b[(j + 1) | 0];
    const a10 = a[(i + 1) | 0];
    const a11 = a[(i + 3) | 0];
    c[k] = a00 * b00 + a01 * b10;
    c[(k + 1) | 0] = a10 * b00 + a11 * b10;
    const b01 = b[(j + 2) | 0];
    const b11 = b[(j + 3) | 0];
    c[(k + 2) | 0] = a00 * b01 + a01 * b11;
    c[(k + 3) | 0] = a10 * b01 + a11 * b11;
    i = (i + leftStep) | 0;
    j = (j + rightStep) | 0;
    k = (k + outStep) | 0;
  }
}

function product3f(count: number, left: Run, right: Run, out: Run): void {
  const a = left.data;
  const leftStep = left.step | 0;
  let i = left.start | 0;
  const b = right.data;
  const rightStep = right.step | 0;
  let j = right.start | 0;
  const c = out.data;
  const outStep = out.step | 0;
  let k = out.start | 0;
  count |= 0;
  for (let item = 0; item < count; item++) {
    const a00 = a[i];
    const b00 = b[j];
    const a01 = a[(i + 3) | 0];
    const b10 = b[(j + 1) | 0];
    const a02 = a[(i + 6) | 0];
    const b20 = b[(j + 2) | 0];
    const a10 = a[(i + 1) | 0];
    const a20 = a[(i + 2) | 0];
    const a11 = a[(i + 4) | 0];
    const a21 = a[(i + 5) | 0];
    const a12 = a[(i + 7) | 0];
    const a22 = a[(i + 8) | 0];
    c[k] = a00 * b00 + a01 * b10 + a02 * b20;
    c[(k + 1) | 0] = a10 * b00 + a11 * b10 + a12 * b20;
    c[(k + 2) | 0] = a20 * b00 + a21 * b10 + a22 * b20;
    const b01 = b[(j + 3) | 0];
    const b11 = b[(j + 4) | 0];
    const b21 = b[(j + 5) | 0];
    c[(k + 3) | 0] = a00 * b01 + a01 * b11 + a02 * b21;
    c[(k + 4) | 0] = a10 * b01 + a11 * b11 + a12 * b21;
    c[(k + 5) | 0] = a20 * b01 + a21 * b11 + a22 * b21;
    const b02 = b[(j + 6) | 0];
    const b12 = b[(j + 7) | 0];
    const b22 = b[(j + 8) | 0];
    c[(k + 6) | 0] = a00 * b02 + a01 * b12 + a02 * b22;
    c[(k + 7) | 0] = a10 * b02 + a11 * b12 + a12 * b22;
    c[(k + 8) | 0] = a20 * b02 + a21 * b12 + a22 * b22;
    i = (i + leftStep) | 0;
    j = (j + rightStep) | 0;
    k = (k + outStep) | 0;
  }
}

function product4f(count: number, left: Run, right: Run, out: Run): void {
  const a = left.data;
  const leftStep = left.step | 0;
  let i = left.start | 0;
  const b = right.data;
  const rightStep = right.step | 0;
  let j = right.start | 0;
  const c = out.data;
  const outStep = out.step | 0;
  let k = out.start | 0;
  count |= 0;
  for (let item = 0; item < count; item++) {
    const a00 = a[i];
    const b00 = b[j];
    const a01 = a[(i + 4) | 0];
    const b10 = b[(j + 1) | 0];
    const a02 = a[(i + 8) | 0];
    const b20 = b[(j + 2) | 0];
    const a03 = a[(i + 12) | 0];
    const b30 = b[(j + 3) | 0];
    const a10 = a[(i + 1) | 0];
    const a20 = a[(i + 2) | 0];
    const a30 = a[(i + 3) | 0];
    const a11 = a[(i + 5) | 0];
    const a21 = a[(i + 6) | 0];
    const a31 = a[(i + 7) | 0];
    const a12 = a[(i + 9) | 0];
    const a22 = a[(i + 10) | 0];
    const a32 = a[(i + 11) | 0];
    const a13 = a[(i + 13) | 0];
    const a23 = a[(i + 14) | 0];
    const a33 = a[(i + 15) | 0];
    c[k] = a00 * b00 + a01 * b10 + a02 * b20 + a03 * b30;
    c[(k + 1) | 0] = a10 * b00 + a11 * b10 + a12 * b20 + a13 * b30;
    c[(k + 2) | 0] = a20 * b00 + a21 * b10 + a22 * b20 + a23 * b30;
    c[(k + 3) | 0] = a30 * b00 + a31 * b10 + a32 * b20 + a33 * b30;
    const b01 = b[(j + 4) | 0];
    const b11 = b[(j + 5) | 0];
    const b21 = b[(j + 6) | 0];
    const b31 = b[(j + 7) | 0];
    c[(k + 4) | 0] = a00 * b01 + a01 * b11 + a02 * b21 + a03 * b31;
    c[(k + 5) | 0] = a10 * b01 + a11 * b11 + a12 * b21 + a13 * b31;
    c[(k + 6) | 0] = a20 * b01 + a21 * b11 + a22 * b21 + a23 * b31;
    c[(k + 7) | 0] = a30 * b01 + a31 * b11 + a32 * b21 + a33 * b31;
    const b02 = b[(j + 8) | 0];
    const b12 = b[(j + 9) | 0];
    const b22 = b[(j + 10) | 0];
    const b32 = b[(j + 11) | 0];
    c[(k + 8) | 0] = a00 * b02 + a01 * b12 + a02 * b22 + a03 * b32;
    c[(k + 9) | 0] = a10 * b02 + a11 * b12 + a12 * b22 + a13 * b32;
    c[(k + 10) | 0] = a20 * b02 + a21 * b12 + a22 * b22 + a23 * b32;
    c[(k + 11) | 0] = a30 * b02 + a31 * b12 + a32 * b22 + a33 * b32;
    const b03 = b[(j + 12) | 0];
    const b13 = b[(j + 13) | 0];
    const b23 = b[(j + 14) | 0];
    const b33 = b[(j + 15) | 0];
    c[(k + 12) | 0] = a00 * b03 + a01 * b13 + a02 * b23 + a03 * b33;
    c[(k + 13) | 0] = a10 * b03 + a11 * b13 + a12 * b23 + a13 * b33;
    c[(k + 14) | 0] = a20 * b03 + a21 * b13 + a22 * b23 + a23 * b33;
    c[(k + 15) | 0] = a30 * b03 + a31 * b13 + a32 * b23 + a33 * b33;
    i = (i + leftStep) | 0;
    j = (j + rightStep) | 0;
    k = (k + outStep) | 0;
  }
}

function product2d(count: number, left: Run, right: Run, out: Run): void {
  const a = left.data;
  const leftStep = left.step | 0;
  let i = left.start | 0;
  const b = right.data;
  const rightStep = right.step | 0;
  let j = right.start | 0;
  const c = out.data;
  const outStep = out.step | 0;
  let k = out.start | 0;
  count |= 0;
  for (let item = 0; item < count; item++) {
    const a00 = a[i];
    const b00 = b[j];
    const a01 = a[(i + 2) | 0];
    const b10 = b[(j + 1) | 0];
    const a10 = a[(i + 1) | 0];
    const a11 = a[(i + 3) | 0];
    c[k] = a00 * b00 + a01 * b10;
    c[(k + 1) | 0] = a10 * b00 + a11 * b10;
    const b01 = b[(j + 2) | 0];
    const b11 = b[(j + 3) | 0];
    c[(k + 2) | 0] = a00 * b01 + a01 * b11;
    c[(k + 3) | 0] = a10 * b01 + a11 * b11;
    i = (i + leftStep) | 0;
    j = (j + rightStep) | 0;
    k = (k + outStep) | 0;
  }
}

function product3d(count: number, left: Run, right: Run, out: Run): void {
  const a = left.data;
  const leftStep = left.step | 0;
  let i = left.start | 0;
  const b = right.data;
  const rightStep = right.step | 0;
  let j = right.start | 0;
  const c = out.data;
  const outStep = out.step | 0;
  let k = out.start | 0;
  count |= 0;
  for (let item = 0; item < count; item++) {
    const a00 = a[i];
    const b00 = b[j];
    const a01 = a[(i + 3) | 0];
    const b10 = b[(j + 1) | 0];
    const a02 = a[(i + 6) | 0];
    const b20 = b[(j + 2) | 0];
    const a10 = a[(i + 1) | 0];
    const a20 = a[(i + 2) | 0];
    const a11 = a[(i + 4) | 0];
    const a21 = a[(i + 5) | 0];
    const a12 = a[(i + 7) | 0];
    const a22 = a[(i + 8) | 0];
    c[k] = a00 * b00 + a01 * b10 + a02 * b20;
    c[(k + 1) | 0] = a10 * b00 + a11 * b10 + a12 * b20;
    c[(k + 2) | 0] = a20 * b00 + a21 * b10 + a22 * b20;
    const b01 = b[(j + 3) | 0];
    const b11 = b[(j + 4) | 0];
    const b21 = b[(j + 5) | 0];
    c[(k + 3) | 0] = a00 * b01 + a01 * b11 + a02 * b21;
    c[(k + 4) | 0] = a10 * b01 + a11 * b11 + a12 * b21;
    c[(k + 5) | 0] = a20 * b01 + a21 * b11 + a22 * b21;
    const b02 = b[(j + 6) | 0];
    const b12 = b[(j + 7) | 0];
    const b22 = b[(j + 8) | 0];
    c[(k + 6) | 0] = a00 * b02 + a01 * b12 + a02 * b22;
    c[(k + 7) | 0] = a10 * b02 + a11 * b12 + a12 * b22;
    c[(k + 8) | 0] = a20 * b02 + a21 * b12 + a22 * b22;
    i = (i + leftStep) | 0;
    j = (j + rightStep) | 0;
    k = (k + outStep) | 0;
  }
}

function product4d(count: number, left: Run, right: Run, out: Run): void {
  const a = left.data;
  const leftStep = left.step | 0;
  let i = left.start | 0;
  const b = right.data;
  const rightStep = right.step | 0;
  let j = right.start | 0;
  const c = out.data;
  const outStep = out.step | 0;
  let k = out.start | 0;
  count |= 0;
  for (let item = 0; item < count; item++) {
    const a00 = a[i];
    const b00 = b[j];
    const a01 = a[(i + 4) | 0];
    const b10 = b[(j + 1) | 0];
    const a02 = a[(i + 8) | 0];
    const b20 = b[(j + 2) | 0];
    const a03 = a[(i + 12) | 0];
    const b30 = b[(j + 3) | 0];
    const a10 = a[(i + 1) | 0];
    const a20 = a[(i + 2) | 0];
    const a30 = a[(i + 3) | 0];
    const a11 = a[(i + 5) | 0];
    const a21 = a[(i + 6) | 0];
    const a31 = a[(i + 7) | 0];
    const a12 = a[(i + 9) | 0];
    const a22 = a[(i + 10) | 0];
    const a32 = a[(i + 11) | 0];
    const a13 = a[(i + 13) | 0];
    const a23 = a[(i + 14) | 0];
    const a33 = a[(i + 15) | 0];
    c[k] = a00 * b00 + a01 * b10 + a02 * b20 + a03 * b30;
    c[(k + 1) | 0] = a10 * b00 + a11 * b10 + a12 * b20 + a13 * b30;
    c[(k + 2) | 0] = a20 * b00 + a21 * b10 + a22 * b20 + a23 * b30;
    c[(k + 3) | 0] = a30 * b00 + a31 * b10 + a32 * b20 + a33 * b30;
    const b01 = b[(j + 4) | 0];
    const b11 = b[(j + 5) | 0];
    const b21 = b[(j + 6) | 0];
    const b31 = b[(j + 7) | 0];
    c[(k + 4) | 0] = a00 * b01 + a01 * b11 + a02 * b21 + a03 * b31;
    c[(k + 5) | 0] = a10 * b01 + a11 * b11 + a12 * b21 + a13 * b31;
    c[(k + 6) | 0] = a20 * b01 + a21 * b11 + a22 * b21 + a23 * b31;
    c[(k + 7) | 0] = a30 * b01 + a31 * b11 + a32 * b21 + a33 * b31;
    const b02 = b[(j + 8) | 0];
    const b12 = b[(j + 9) | 0];
    const b22 = b[(j + 10) | 0];
    const b32 = b[(j + 11) | 0];
    c[(k + 8) | 0] = a00 * b02 + a01 * b12 + a02 * b22 + a03 * b32;
    c[(k + 9) | 0] = a10 * b02 + a11 * b12 + a12 * b22 + a13 * b32;
    c[(k + 10) | 0] = a20 * b02 + a21 * b12 + a22 * b22 + a23 * b32;
    c[(k + 11) | 0] = a30 * b02 + a31 * b12 + a32 * b22 + a33 * b32;
    const b03 = b[(j + 12) | 0];
    const b13 = b[(j + 13) | 0];
    const b23 = b[(j + 14) | 0];
    const b33 = b[(j + 15) | 0];
    c[(k + 12) | 0] = a00 * b03 + a01 * b13 + a02 * b23 + a03 * b33;
    c[(k + 13) | 0] = a10 * b03 + a11 * b13 + a12 * b23 + a13 * b33;
    c[(k + 14) | 0] = a20 * b03 + a21 * b13 + a22 * b23 + a23 * b33;
    c[(k + 15) | 0] = a30 * b03 + a31 * b13 + a32 * b23 + a33 * b33;
    i = (i + leftStep) | 0;
    j = (j + rightStep) | 0;
    k = (k + outStep) | 0;
  }
}
