import { FLOAT_SCALARS } from '../../src/core/scalar.js';
import { WasmModule } from '../simd/assembler.js';
import { binaryModule } from '../simd/binary.js';
import { constant, type Module } from '../source-file.js';
import { batchFunction, defineBatchKernel } from './loops.js';
import { hasKernel, nameOf, operationsOf, type BatchKind, type BatchOperation } from './operations.js';

const SUMMARIES: Record<BatchKind, string> = {
  product: 'Products of square matrices.',
  projective: 'Points through a matrix, divided by w.',
  affine: 'Points through a matrix whose last row is that of the identity.',
  direction: 'Directions through the linear part of a matrix.',
};

function inEveryScalar(kind: BatchKind): BatchOperation[] {
  return FLOAT_SCALARS.flatMap((scalar) => operationsOf(kind, scalar));
}

function entryFor(operation: BatchOperation): string {
  const name = nameOf(operation);
  return `${operation.order}: { loop: ${name}${hasKernel(operation) ? `, kernel: '${name}'` : ''} }`;
}

function loopModule(kind: BatchKind): Module {
  const tables = FLOAT_SCALARS.map(
    (scalar) => `${scalar}: { ${operationsOf(kind, scalar).map(entryFor).join()} }`,
  );
  const details = { type: 'Batches', docs: [SUMMARIES[kind]], isExported: true };
  return {
    path: `batches/${kind}.ts`,
    origin: 'codegen/batches',
    imports: { '../../src/core/fast/simd-batch.js': ['type Batches', 'type Run'] },
    statements: [
      constant(`${kind}Batches`, `{ ${tables.join()} }`, details),
      ...inEveryScalar(kind).map(batchFunction),
    ],
  };
}

/** The loops over flat arrays, and their SIMD versions in a small module of their own. */
export function batchModules(): Module[] {
  const kinds = Object.keys(SUMMARIES) as BatchKind[];
  const module = new WasmModule();
  for (const operation of kinds.flatMap(inEveryScalar).filter(hasKernel))
    defineBatchKernel(module, operation);
  return [...kinds.map(loopModule), binaryModule('batches/simd.ts', module.encode())];
}
