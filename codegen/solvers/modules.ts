import type { FunctionDeclarationStructure } from 'ts-morph';
import { capitalised, constant, type Module } from '../source-file.js';
import { fullLuRoutines, qrRoutines } from './general-factors.js';
import { EIGEN, jacobiRoutine, SVD } from './jacobi.js';
import { ldltRoutines, lltRoutines, luRoutines } from './triangular-factors.js';

const TRIANGULAR_SIZES = [2, 3, 4];
const JACOBI_SIZES = [2, 3];

const GENERAL = 'SmallGeneralSolver';

/** A module that exports the table `name`, from a size to its routine or routines. */
function tableModule(
  file: string,
  name: string,
  summary: string,
  routinesFor: (n: number) => FunctionDeclarationStructure[],
  solverType = 'SmallSolver',
): Module {
  const isJacobi = file === 'eigen' || file === 'svd';
  const [sizes, entryType] = isJacobi ? [JACOBI_SIZES, capitalised(name)] : [TRIANGULAR_SIZES, solverType];
  const entries = sizes.map(
    (n) => `${n}: ${isJacobi ? file + n : `{ factor: factor${n}, solve: solve${n} }`}`,
  );
  const type = `Readonly<Record<number, ${entryType} | undefined>>`;
  const table = constant(name, `{ ${entries.join(', ')} }`, {
    type,
    docs: [`${summary}, by size.`],
    isExported: true,
  });
  return {
    path: `solvers/${file}.ts`,
    origin: 'codegen/solvers',
    imports: { '../../src/core/fast/small-solvers.js': [`type ${entryType}`] },
    statements: [table, ...sizes.flatMap(routinesFor)],
  };
}

/** The unrolled decompositions of small matrices. */
export function solverModules(): Module[] {
  return [
    tableModule('lu', 'smallLu', 'LU with partial pivoting', luRoutines),
    tableModule('llt', 'smallLlt', 'The Cholesky decomposition', lltRoutines),
    tableModule('ldlt', 'smallLdlt', 'Pivoted LDLT of a clearly positive definite matrix', ldltRoutines),
    tableModule('full-lu', 'smallFullLu', 'LU with full pivoting', fullLuRoutines, GENERAL),
    tableModule('qr', 'smallQr', 'QR by reflections', qrRoutines('none'), GENERAL),
    tableModule('column-qr', 'smallColumnQr', 'QR with pivoted columns', qrRoutines('columns'), GENERAL),
    tableModule('full-qr', 'smallFullQr', 'QR with full pivoting', qrRoutines('full'), GENERAL),
    tableModule('eigen', 'smallEigen', 'The symmetric eigenproblem', (n) => [jacobiRoutine(EIGEN, n)]),
    tableModule('svd', 'smallSvd', 'The singular value decomposition', (n) => [jacobiRoutine(SVD, n)]),
  ];
}
