import { typeAndClass } from './classes/modules.js';
import { DYNAMIC_SHAPES, FIXED_SHAPES, nameOf, summaryOf, typeOf } from './classes/shapes.js';
import type { ClassShape, Extent } from './classes/shapes.js';
import type { Module, Statement } from './source-file.js';

function complexClass(shape: ClassShape<Extent>): Statement[] {
  const { denseKind, scalar, rows, cols } = shape;
  const name = nameOf(shape).replace(/.$/, 'c$&');
  const { parameters } = typeOf(shape);
  const isFixed = rows !== 'X' && cols !== 'X';
  const kind = isFixed ? 'Fixed' : rows === 1 || cols === 1 ? 'DynamicVector' : 'Dynamic';
  const sizes = [rows, cols].map((size) => (size === 'X' ? 'undefined' : size));
  const callee = isFixed ? 'defineComplexClass(' : 'defineLargeComplexClass(loops, ';
  return typeAndClass(
    {
      name,
      summary: summaryOf(shape).replace('`', 'complex `'),
      type: `Complex${denseKind === 'array' ? 'Array' : 'Matrix'}<${parameters}>`,
    },
    `Complex${kind}Class<'${denseKind}', ${parameters}>`,
    `${callee}'${name}', '${denseKind}', '${scalar}', ${sizes.join(', ')})`,
  );
}

/** One module that names the complex counterpart of every shipped class of floats. */
export function complexClassesModule(): Module {
  const shapes = [...FIXED_SHAPES, ...DYNAMIC_SHAPES].filter(({ scalar }) => scalar !== 'i32');
  return {
    path: 'complex.ts',
    origin: 'codegen/complex.ts',
    imports: {
      '../src/complex/classes/define.js': ['defineComplexClass', 'defineLargeComplexClass'],
      '../src/complex/types/classes.js': [
        'type ComplexDynamicClass',
        'type ComplexDynamicVectorClass',
        'type ComplexFixedClass',
      ],
      '../src/complex/types/values.js': ['type ComplexArray', 'type ComplexMatrix'],
      '../src/core/shape.js': ['type Dynamic'],
      './loops/index.js': ['loops'],
    },
    statements: shapes.flatMap(complexClass),
  };
}
