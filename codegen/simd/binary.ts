import { range } from '../algebra/symbolic.js';
import { constant, type Module } from '../source-file.js';

const BYTES_A_LINE = 48;

/** A list of lines of hexadecimal, as source text. */
export function hexadecimalOf(binary: Uint8Array): string {
  const lines = range(Math.ceil(binary.length / BYTES_A_LINE)).map((k) =>
    Buffer.from(binary).toString('hex', k * BYTES_A_LINE, (k + 1) * BYTES_A_LINE),
  );
  return `[${lines.map((line) => `'${line}'`).join(',')}]`;
}

/** A file that exports a binary as `simd`, in text that needs no loader. */
export function binaryModule(path: string, binary: Uint8Array): Module {
  const docs = ['A WebAssembly module of kernels, in hexadecimal.'];
  const statements = [
    constant('simd', hexadecimalOf(binary), {
      type: 'readonly string[]',
      docs,
      isExported: true,
    }),
  ];
  return { path, origin: 'codegen/simd', imports: {}, statements };
}
