import { StructureKind, type ClassDeclarationStructure } from 'ts-morph';
import { constant, type Module, type Statement } from '../source-file.js';
import { accessMembers, storageOf, zerosList } from './access-members.js';
import { slotName } from './body.js';
import { coefficientMembers } from './coefficient-members.js';
import { checkedConstructor, unrolledStatics } from './construction.js';
import { geometryMembers, geometryResults } from './geometry-members.js';
import type { Helper, Member, Method } from './members.js';
import { hasMappedProduct, productMembers, resultShapes } from './product-members.js';
import { reductionMembers } from './reduction-members.js';
import { isShipped, nameOf, summaryOf, typeOf, type ClassShape, type Extent } from './shapes.js';
import { squareMembers } from './square-members.js';

const ORIGIN = 'codegen/classes';

const SHIPPED_IMPORTS = {
  '../src/core/classes/unrolled.js': [
    ...['defineUnrolledClass', 'deliverSingle', 'doubtedDeterminant'],
    ...['generic', 'genericStatic', 'hasRoom', 'instantiate', 'otherProduct', 'slotOf'],
    ...['type CoeffArray', 'type FixedClass', 'type ColumnMajor', 'type Matrix', 'type Unrolled'],
  ],
};

/** What a file in a user's project may import. */
const PUBLIC_IMPORTS = {
  orthant: [
    ...['arrayType', 'Dynamic', 'matrixType'],
    ...['type CoeffArray', 'type DynamicClass', 'type FixedClass', 'type Matrix'],
  ],
  'orthant/runtime': [
    ...[
      'defineUnrolledClass',
      'deliverSingle',
      'generic',
      'genericStatic',
      'hasRoom',
      'instantiate',
      'slotOf',
    ],
    'type Unrolled',
  ],
};

function exported(shape: ClassShape<Extent>, classType: string, definition: string): Statement[] {
  const { generic, parameters } = typeOf(shape);
  return typeAndClass(
    { name: nameOf(shape), summary: summaryOf(shape), type: `${generic}<${parameters}>` },
    classType,
    definition,
  );
}

/** The type and the class that share a name. The annotation lets bundlers drop a class that nothing names. */
export function typeAndClass(
  { name, summary, type }: Record<'name' | 'summary' | 'type', string>,
  classType: string,
  definition: string,
): Statement[] {
  const docs = [summary];
  return [
    {
      kind: StructureKind.TypeAlias,
      name,
      type,
      docs,
      isExported: true,
      leadingTrivia: '\n',
    },
    {
      ...constant(name, `/* @__PURE__ */ ${definition}`, { type: classType, docs, isExported: true }),
      leadingTrivia: '\n',
    },
  ];
}

export function slotConstant(shape: ClassShape): Statement {
  return constant(
    slotName(shape),
    `slotOf('${shape.denseKind}', '${shape.scalar}', ${shape.rows}, ${shape.cols})`,
  );
}

/** The class `Value`, and the functions beside it. */
export function valueClass(
  storage: Partial<ClassDeclarationStructure>,
  members: readonly Member[],
): Statement[] {
  const methods = members.filter((member): member is Method => member.kind === StructureKind.Method);
  return [
    { kind: StructureKind.Class, name: 'Value', ...storage, methods },
    ...members.filter((member): member is Helper => member.kind === StructureKind.Function),
  ];
}

/** The module of one unrolled class. `known` are the classes that it has unrolled products with. */
export function fixedClassModule(shape: ClassShape, known: readonly ClassShape[]): Module {
  const { denseKind, scalar, rows, cols } = shape;
  const name = nameOf(shape);
  const classType = `FixedClass<'${denseKind}', ${typeOf(shape).parameters}>`;
  const products = productMembers(shape, known);
  const members = [
    ...accessMembers(shape),
    ...coefficientMembers(shape, denseKind === 'array' || products.some((member) => member.name === 'mul')),
    ...products,
    ...reductionMembers(shape),
    ...squareMembers(shape),
    ...geometryMembers(shape),
  ];
  const statics = unrolledStatics(shape);
  const definition = [
    `name: '${name}', world: '${denseKind}', scalar: '${scalar}', rows: ${rows}, cols: ${cols}, Value, Checked`,
    `statics: { ${statics.map((helper) => helper.name).join(', ')} }`,
    ...(hasMappedProduct(shape) ? ['mulColumnMajor'] : []),
  ];
  const body: Statement[] = [
    ...[...resultShapes(shape, known), ...geometryResults(shape)].map(slotConstant),
    ...zerosList(shape),
    ...valueClass(storageOf(shape), members),
    checkedConstructor(shape),
    ...statics,
    `\nreturn defineUnrolledClass({ ${definition.join(', ')} });`,
  ];
  // Reading a parameter takes less bytecode than reading a constant, and V8 inlines by size.
  const parameters = scalar === 'f32' ? [{ name: 'fround', type: '(value: number) => number' }] : [];
  return {
    path: `${name}.ts`,
    origin: ORIGIN,
    imports: isShipped(shape) ? SHIPPED_IMPORTS : PUBLIC_IMPORTS,
    statements: [
      ...exported(shape, classType, scalar === 'f32' ? 'define(Math.fround)' : 'define()'),
      { kind: StructureKind.Function, name: 'define', parameters, returnType: classType, statements: body },
    ],
  };
}

/** A user's module for a shape that is left to the generic path. */
export function genericClassModule(shape: ClassShape<Extent>): Module {
  const { parameters } = typeOf(shape);
  const kind = shape.rows === 'X' || shape.cols === 'X' ? 'DynamicClass' : 'FixedClass';
  const statements = exported(
    shape,
    `${kind}<'${shape.denseKind}', ${parameters}>`,
    `${shape.denseKind}Type(${parameters})`,
  );
  return { path: `${nameOf(shape)}.ts`, origin: ORIGIN, imports: PUBLIC_IMPORTS, statements };
}

/** One module that names every dynamic and half-dynamic class. They run on the generic path. */
export function dynamicClassesModule(shapes: readonly ClassShape<Extent>[]): Module {
  const statements = shapes.flatMap((shape) => {
    const { parameters } = typeOf(shape);
    const kind = shape.rows === 1 || shape.cols === 1 ? 'DynamicVectorClass' : 'DynamicClass';
    const definition = `defineLargeClass(loops, '${nameOf(shape)}', '${shape.denseKind}', ${parameters})`;
    return exported(shape, `${kind}<'${shape.denseKind}', ${parameters}>`, definition);
  });
  const imports = {
    '../src/core/classes/dynamic.js': ['defineLargeClass'],
    '../src/core/shape.js': ['Dynamic'],
    '../src/core/types/classes.js': ['type DynamicClass', 'type DynamicVectorClass'],
    '../src/core/types/values.js': ['type CoeffArray', 'type Matrix'],
    './loops/index.js': ['loops'],
  };
  return { path: 'dynamic.ts', origin: ORIGIN, imports, statements };
}

export function indexModule(modules: readonly Module[]): Module {
  const statements = modules.map(({ path }): Statement => ({
    kind: StructureKind.ExportDeclaration,
    moduleSpecifier: `./${path.replace(/\.ts$/, '.js')}`,
  }));
  return { path: 'index.ts', origin: ORIGIN, imports: {}, statements };
}
