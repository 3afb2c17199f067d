// Where a twin keeps the matrices that are too large to unroll, and their product. A matrix is the index of its first
// coefficient, and is column-major unless its steps are given.

import { simd } from '../../generated/workspace.js';
import { startSimd } from '../core/fast/simd.js';

/** `c = a * b`, for at least two rows and a depth of at least one. `c` overlaps neither factor. */
type Multiply = (
  ...args: [
    ...[c: number, rows: number, cols: number, depth: number],
    ...[a: number, aColStep: number],
    ...[b: number, bRowStep: number, bColStep: number],
  ]
) => void;

/** Without WebAssembly: in tiles of two rows and four columns. Those at an edge repeat a row or a column. */
function multiplyIn(data: Float64Array): Multiply {
  return (c, rows, cols, depth, a, aColStep, b, bRowStep, bColStep) => {
    for (let j = 0; j < cols; j += 4) {
      const j1 = Math.min(j + 1, cols - 1);
      const j2 = Math.min(j + 2, cols - 1);
      const j3 = Math.min(j + 3, cols - 1);
      const gap1 = (j1 - j) * bColStep;
      const gap2 = (j2 - j) * bColStep;
      const gap3 = (j3 - j) * bColStep;
      for (let row = 0; row < rows; row += 2) {
        const i = Math.min(row, rows - 2);
        // prettier-ignore
        let c00 = -0, c10 = -0, c01 = -0, c11 = -0, c02 = -0, c12 = -0, c03 = -0, c13 = -0;
        for (let k = 0, p = a + i, q = b + j * bColStep; k < depth; k++) {
          const a0 = data[p];
          const a1 = data[(p + 1) | 0];
          const b0 = data[q];
          const b1 = data[(q + gap1) | 0];
          const b2 = data[(q + gap2) | 0];
          const b3 = data[(q + gap3) | 0];
          c00 += a0 * b0;
          c10 += a1 * b0;
          c01 += a0 * b1;
          c11 += a1 * b1;
          c02 += a0 * b2;
          c12 += a1 * b2;
          c03 += a0 * b3;
          c13 += a1 * b3;
          p = (p + aColStep) | 0;
          q = (q + bRowStep) | 0;
        }
        const at = c + i;
        data[at + j * rows] = c00;
        data[at + j * rows + 1] = c10;
        data[at + j1 * rows] = c01;
        data[at + j1 * rows + 1] = c11;
        data[at + j2 * rows] = c02;
        data[at + j2 * rows + 1] = c12;
        data[at + j3 * rows] = c03;
        data[at + j3 * rows + 1] = c13;
      }
    }
  };
}

const multipliers = /* @__PURE__ */ new WeakMap<Float64Array, Multiply>();

/** At least `count` doubles, in a WebAssembly memory if there can be one. */
export function workspaceOf(count: number): Float64Array {
  const engine = startSimd<{ multiply: Multiply }>(simd, count * Float64Array.BYTES_PER_ELEMENT);
  if (!engine) return new Float64Array(count);
  multipliers.set(engine.f64, engine.kernels.multiply);
  return engine.f64;
}

/** The product of matrices in a workspace. */
export function multiplierOf(workspace: Float64Array): Multiply {
  return multipliers.get(workspace) ?? multiplyIn(workspace);
}
