import { Matrix4f, transformPoints } from 'orthant';
import { expect, it, vi } from 'vitest';
import { describePointBatches } from './point-batches.js';
import { describeProductBatches } from './product-batches.js';

// What a Content Security Policy does.
const Module = vi.fn(function () {
  throw new Error('WebAssembly is forbidden');
});
vi.stubGlobal('WebAssembly', { Module });

it('asks for WebAssembly once, and goes on in JavaScript', () => {
  const points = new Float32Array(3000).fill(2);
  for (let turn = 0; turn < 2; turn++) expect(transformPoints(Matrix4f.identity(), points)).toEqual(points);
  expect(Module).toHaveBeenCalledOnce();
});

describePointBatches();
describeProductBatches();
