import { MatrixXd } from 'orthant';
import { expect, it, vi } from 'vitest';
import { simd } from '../../src/core/fast/simd.js';
import { expectRefusal } from '../support/refusal.js';
import { describeProducts } from './products.js';
import { describeDecompositions } from './properties.js';

it('starts the kernels on first use, in a memory that never grows', () => {
  const { Instance } = WebAssembly;
  const started = vi.spyOn(WebAssembly, 'Instance').mockImplementation(function (module, imports) {
    return new Instance(module, imports);
  });
  expect(MatrixXd.ones(1500, 30).mul(MatrixXd.ones(30, 1500)).sum()).toBe(30 * 1500 * 1500);
  expect(simd().f64.includes(30)).toBe(true);
  expect(simd().f64.byteLength).toBe(32 * 2 ** 20);
  const [[, { host }]] = started.mock.calls;
  expect(host.memory.buffer).toBe(simd().f64.buffer);
  expectRefusal(RangeError, 'Maximum memory size exceeded', () => host.memory.grow(1));
  started.mockRestore();
});

describeProducts();
describeDecompositions();
