import type { FunctionDeclarationStructure } from 'ts-morph';
import { constant, type Module } from '../source-file.js';
import { eigenRoutine, svdRoutine } from './jacobi.js';
import { ldltRoutines, lltRoutines, luRoutines } from './triangular-factors.js';

const TRIANGULAR_SIZES = [2, 3, 4];
const JACOBI_SIZES = [2, 3];

/** A module that exports one table, from a size to its routine or routines. */
function tableModule(
  file: string,
  name: string,
  summary: string,
  entries: string[],
  entryType: string,
  routines: FunctionDeclarationStructure[],
): Module {
  const type = `Readonly<Record<number, ${entryType} | undefined>>`;
  return {
    path: `solvers/${file}.ts`,
    origin: 'codegen/solvers',
    imports: { '../../src/core/fast/small-solvers.js': [`type ${entryType}`] },
    statements: [
      constant(name, `{ ${entries.join(', ')} }`, { type, docs: [`${summary}, by size.`], isExported: true }),
      ...routines,
    ],
  };
}

function triangularModule(
  file: string,
  name: string,
  summary: string,
  routinesFor: typeof luRoutines,
): Module {
  const entries = TRIANGULAR_SIZES.map((n) => `${n}: { factor: factor${n}, solve: solve${n} }`);
  return tableModule(file, name, summary, entries, 'SmallSolver', TRIANGULAR_SIZES.flatMap(routinesFor));
}

function jacobiModule(
  file: string,
  name: string,
  summary: string,
  type: string,
  routineFor: typeof svdRoutine,
): Module {
  return tableModule(
    file,
    name,
    summary,
    JACOBI_SIZES.map((n) => `${n}: ${file}${n}`),
    type,
    JACOBI_SIZES.map(routineFor),
  );
}

/** The unrolled decompositions of small matrices. */
export function solverModules(): Module[] {
  return [
    triangularModule('lu', 'smallLu', 'LU with partial pivoting', luRoutines),
    triangularModule('llt', 'smallLlt', 'The Cholesky decomposition', lltRoutines),
    triangularModule('ldlt', 'smallLdlt', 'Pivoted LDLT of a clearly positive definite matrix', ldltRoutines),
    jacobiModule('eigen', 'smallEigen', 'The symmetric eigenproblem', 'SmallEigen', eigenRoutine),
    jacobiModule('svd', 'smallSvd', 'The singular value decomposition', 'SmallSvd', svdRoutine),
  ];
}
