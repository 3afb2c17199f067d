import type { Module } from '../source-file.js';
import { defineArithmetic } from './arithmetic.js';
import { WasmModule } from './assembler.js';
import { binaryModule } from './binary.js';
import { F32, F64 } from './floats.js';
import { defineProduct, defineSmallProduct } from './product.js';
import { defineVectorKernels } from './vectors.js';

/** The kernels of large products, factorisations and sums. */
export function simdModule(): Module {
  const module = new WasmModule();
  defineProduct(module, F64);
  defineProduct(module, F32);
  defineSmallProduct(module, F64);
  defineSmallProduct(module, F32);
  defineVectorKernels(module);
  defineArithmetic(module, F64);
  defineArithmetic(module, F32);
  return binaryModule('simd.ts', module.encode());
}
