import { Matrix4f, multiplyEach, transformPoints } from 'orthant';
import { expect, it, vi } from 'vitest';
import { describePointBatches } from './point-batches.js';
import { describeProductBatches } from './product-batches.js';

it('starts one small module, at the first batch that is long enough', () => {
  const { Instance } = WebAssembly;
  const spy = vi.spyOn(WebAssembly, 'Instance').mockImplementation(function (module, imports) {
    return new Instance(module, imports);
  });
  const m = Matrix4f.constant(3);
  transformPoints(m, new Float32Array(3));
  expect(spy).not.toHaveBeenCalled();
  transformPoints(m, new Float32Array(3000));
  multiplyEach(Matrix4f, m, new Float32Array(1600).fill(5));
  expect(spy).toHaveBeenCalledOnce();
  const memory = new Float32Array(spy.mock.calls[0][1].host.memory.buffer);
  expect(memory.byteLength).toBe(256 * 1024);
  expect(memory.includes(4 * 3 * 5)).toBe(true);
  spy.mockRestore();
});

describePointBatches();
describeProductBatches();
