import { StructureKind } from 'ts-morph';
import { FLOAT_SCALARS, type FloatScalar } from '../../src/core/scalar.js';
import { nameOf } from '../classes/shapes.js';
import { capitalised, type Module, type Statement } from '../source-file.js';
import { FUNCTIONS, functionStatements } from './functions.js';
import { quaternionShape, quaternionStatements } from './quaternion.js';
import { routineFunctions } from './routines.js';
import { transformShape, transformStatements } from './transform.js';

/** A module with one function that makes `name`. It is handed what checks the operands that it cannot take itself. */
function factoryModule(
  name: string,
  parameters: Record<string, string>,
  returnType: string,
  imports: readonly string[],
  body: Statement[],
): Module {
  const factory: Statement = {
    kind: StructureKind.Function,
    name: `unroll${capitalised(name)}`,
    docs: [`Makes the unrolled part of \`${name}\`.`],
    isExported: true,
    parameters: Object.entries(parameters).map(([key, type]) => ({ name: key, type })),
    returnType,
    statements: body,
  };
  return {
    path: `geometry/${name}.ts`,
    origin: 'codegen/geometry',
    imports: { '../../src/core/classes/unrolled.js': ['slotOf', 'type Unrolled', ...imports] },
    statements: [factory],
  };
}

/** The hand-written methods that a class may fall back to: its public ones, and those behind its statics. */
function fallbacksIn(statement: Statement): string[] {
  if (typeof statement === 'string') return [];
  if (statement.kind === StructureKind.Function) return [`_${statement.name}`];
  if (statement.kind !== StructureKind.Class) return [];
  return (statement.methods ?? []).map(({ name }) => name).filter((name) => !name.startsWith('_'));
}

function classModule(
  name: string,
  scalar: FloatScalar,
  body: Statement[],
  more: Module['imports'] = {},
): Module {
  const rounding = scalar === 'f32' ? ['const { fround } = Math;'] : [];
  const generic = `Fallback<'${body.flatMap(fallbacksIn).join("' | '")}'>`;
  const imports = ['hasRoom', 'type Fallback', 'type UnrolledPart'];
  const module = factoryModule(name, { generic }, 'UnrolledPart', imports, [...rounding, ...body]);
  return { ...module, imports: { ...module.imports, ...more } };
}

function functionModule(name: string): Module {
  const quaternions =
    FUNCTIONS[name].result === 'parts' ? FLOAT_SCALARS.map((scalar) => nameOf(quaternionShape(scalar))) : [];
  const parameters = {
    checked: '(...args: unknown[]) => unknown',
    ...Object.fromEntries(quaternions.map((Class) => [Class, "UnrolledPart['Value']"])),
  };
  return factoryModule(name, parameters, 'unknown', quaternions.length > 0 ? ['type UnrolledPart'] : [], [
    'const { fround } = Math;',
    ...functionStatements(name),
  ]);
}

/** The unrolled parts of quaternions, transforms, and the functions that build and take apart a 4x4. */
export function geometryModules(): Module[] {
  return [
    ...FLOAT_SCALARS.flatMap((scalar) => [
      classModule(nameOf(quaternionShape(scalar)), scalar, quaternionStatements(scalar), {
        './routines.js': ['slerp', 'slerpShare'],
      }),
      ...[2, 3].map((dimension) =>
        classModule(
          nameOf(transformShape(scalar, dimension)),
          scalar,
          transformStatements(scalar, dimension),
        ),
      ),
    ]),
    ...Object.keys(FUNCTIONS).map(functionModule),
    {
      path: 'geometry/routines.ts',
      origin: 'codegen/geometry',
      imports: {
        '../../src/core/ops/lists.js': ['type List'],
        '../../src/core/storage/strided.js': ['type Fields'],
      },
      statements: routineFunctions(),
    },
  ];
}
