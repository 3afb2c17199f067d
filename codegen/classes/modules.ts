import { StructureKind, type ClassDeclarationStructure } from 'ts-morph';
import { constant, type Module, type Statement } from '../source-file.js';
import { accessMembers, storageOf, zerosList } from './access-members.js';
import { slotName } from './body.js';
import { checkedConstructor, unrolledStatics } from './construction.js';
import type { Helper, Member, Method } from './members.js';
import { operationMembers, operationResults } from './operation-members.js';
import { productMembers, productResults } from './product-members.js';
import { hasViews, isShipped, nameOf, summaryOf, typeOf, type ClassShape, type Extent } from './shapes.js';
import { squareMembers } from './square-members.js';
import { scratchLines, viewClass, viewImports, viewsDefinition, viewStatics } from './view-class.js';
import { madeShapes, valueMakers } from './view-makers.js';
import { valueAccessors } from './view-storage.js';

const ORIGIN = 'codegen/classes';

/** What every unrolled class imports. */
const RUN_TIME = ['generic', 'genericStatic', 'hasRoom', 'instantiate', 'type Unrolled'];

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

/** The slots through which the class of `own` finds those of its results. */
export function slotConstants(own: ClassShape, results: readonly ClassShape[]): Statement[] {
  const others = new Map(results.map((result) => [nameOf(result), result]));
  others.delete(nameOf(own));
  return [...others.values()].map(slotConstant);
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
  const withViews = hasViews(shape);
  const members = [
    ...(withViews ? [...valueAccessors(shape), ...valueMakers(shape)] : []),
    ...accessMembers(shape),
    ...operationMembers(denseKind, shape),
    ...productMembers(shape, known),
    ...squareMembers(shape),
  ];
  const slots = slotConstants(shape, [
    ...productResults(shape, known),
    ...operationResults(denseKind, shape),
    ...(withViews ? madeShapes(shape) : []),
  ]);
  // A square matrix is the class of its own transposed views.
  if (withViews && rows === cols) slots.push(slotConstant(shape));
  const types = ['type FixedClass', `type ${typeOf(shape).generic}`];
  const needed = [...members.flatMap(({ imports = [] }) => imports), ...(slots.length > 0 ? ['slotOf'] : [])];
  const runTime = [
    ...new Set([...RUN_TIME, ...needed, ...(withViews ? viewImports(shape) : ['defineUnrolledClass'])]),
  ];
  const statics = [...unrolledStatics(shape), ...(withViews ? viewStatics(shape) : [])];
  const definition = [
    `name: '${name}', world: '${denseKind}', scalar: '${scalar}', rows: ${rows}, cols: ${cols}, Value, Checked`,
    `statics: { ${statics.map((helper) => helper.name).join(', ')} }`,
  ];
  const given = `{ ${definition.join(', ')} }`;
  const defined = withViews
    ? [
        `\nconst Class = defineShippedClass<${classType}>(${given}, ${viewsDefinition(shape)});`,
        ...scratchLines(shape),
        'return Class;',
      ]
    : [`\nreturn defineUnrolledClass(${given});`];
  const body: Statement[] = [
    ...slots,
    ...zerosList(shape),
    ...valueClass(storageOf(shape), members),
    ...(withViews ? viewClass(shape) : []),
    checkedConstructor(shape),
    ...statics,
    ...defined,
  ];
  // Reading a parameter takes less bytecode than reading a constant, and V8 inlines by size.
  const parameters = scalar === 'f32' ? [{ name: 'fround', type: '(value: number) => number' }] : [];
  return {
    path: `${name}.ts`,
    origin: ORIGIN,
    imports: isShipped(shape)
      ? { '../src/core/classes/unrolled.js': [...runTime, ...types] }
      : { orthant: types, 'orthant/runtime': runTime },
    statements: [
      ...exported(shape, classType, scalar === 'f32' ? 'define(Math.fround)' : 'define()'),
      { kind: StructureKind.Function, name: 'define', parameters, returnType: classType, statements: body },
    ],
  };
}

/** A user's module for a shape that is left to the generic path. */
export function genericClassModule(shape: ClassShape<Extent>): Module {
  const [{ generic, parameters }, isDynamic] = [typeOf(shape), shape.rows === 'X' || shape.cols === 'X'];
  const kind = isDynamic ? 'DynamicClass' : 'FixedClass';
  const names = [
    `${shape.denseKind}Type`,
    ...(isDynamic ? ['Dynamic'] : []),
    `type ${kind}`,
    `type ${generic}`,
  ];
  const statements = exported(
    shape,
    `${kind}<'${shape.denseKind}', ${parameters}>`,
    `${shape.denseKind}Type(${parameters})`,
  );
  return { path: `${nameOf(shape)}.ts`, origin: ORIGIN, imports: { orthant: names }, statements };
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
