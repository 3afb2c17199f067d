import { constant, type Module } from '../source-file.js';
import { defineArithmetic } from './arithmetic.js';
import { WasmModule } from './assembler.js';
import { F32, F64 } from './floats.js';
import { defineProduct } from './product.js';
import { defineVectorKernels } from './vectors.js';

const BYTES_A_LINE = 48;

/** A file that exports a binary as `simd`, in text that needs no loader. */
export function binaryModule(path: string, binary: Uint8Array): Module {
  const hex = Buffer.from(binary).toString('hex');
  const lines = hex.match(new RegExp(`.{1,${2 * BYTES_A_LINE}}`, 'g')) ?? [];
  const docs = ['A WebAssembly module of kernels, in hexadecimal.'];
  const statements = [
    constant('simd', `[${lines.map((line) => `'${line}'`).join(',')}]`, {
      type: 'readonly string[]',
      docs,
      isExported: true,
    }),
  ];
  return { path, origin: 'codegen/simd', imports: {}, statements };
}

/** The kernels of large products, factorisations and sums. */
export function simdModule(): Module {
  const module = new WasmModule();
  defineProduct(module, F64);
  defineProduct(module, F32);
  defineVectorKernels(module);
  defineArithmetic(module, F64);
  defineArithmetic(module, F32);
  return binaryModule('simd.ts', module.encode());
}
