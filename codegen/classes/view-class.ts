// The class of small views that goes with each shipped class, and what its values and statics gain from it.

import { StructureKind } from 'ts-morph';
import { TYPED_ARRAYS } from '../../src/core/scalar.js';
import { FIXED } from '../../src/core/shape.js';
import { code } from '../graph/statements.js';
import { constant, type Statement } from '../source-file.js';
import { areNumbers } from './access-members.js';
import { helper, type Helper } from './members.js';
import { columnShape, componentsOf, hasFields, nameOf, type ClassShape } from './shapes.js';
import { linesOf, roundedValues } from './storage.js';
import { viewMakers } from './view-makers.js';
import { computingHelpers, computingMembers, has } from './view-members.js';
import { blank, viewAccessors, viewFunction, viewStorage } from './view-storage.js';

/** What the class imports from small-views.ts and its neighbours. */
const VIEW_IMPORTS = [
  ...'defineShippedClass fits follow isIndex isLive memoryOf offsetOf smallSlots storeOf transposedFixedness'.split(
    ' ',
  ),
  ...['type Filling', 'type Strided', 'type ViewMemory'],
];

export function viewImports(shape: ClassShape): string[] {
  return hasFields(shape) ? [...VIEW_IMPORTS, 'readOperand', 'spill', 'writeResult'] : VIEW_IMPORTS;
}

export function viewClass(shape: ClassShape): Statement[] {
  const methods = [...viewAccessors(shape), ...viewMakers(shape), ...computingMembers(shape)];
  return [
    constant('slots', `smallSlots('${shape.denseKind}', '${shape.scalar}')`),
    { kind: StructureKind.Class, name: 'View', ...viewStorage(shape), methods },
    constant('onViews', 'View.prototype'),
    viewFunction(),
    ...computingHelpers(shape),
  ];
}

/** The `ViewClass` that the class is defined with. */
export function viewsDefinition(shape: ClassShape): string {
  const vector = hasFields(shape)
    ? `, _vectorLayout: '${nameOf(columnShape(shape, shape.rows * shape.cols))}'`
    : '';
  return `{ prototype: View.prototype, view, names: { _layout: '${nameOf(shape)}', _columnLayout: '${nameOf(columnShape(shape))}'${vector} } }`;
}

/** The values that hold the receiver and the operand while a method runs. No value may be made before the class is defined. */
export function scratchLines(shape: ClassShape): string[] {
  return ['left', 'right'].map((name) => `const ${name} = ${blank(shape)};`);
}

/** A column vector also comes from a point of another library, which has no `_library`. */
function fromPoint(shape: ClassShape): string[] {
  const names = componentsOf(shape);
  const next = 'xyzw'[names.length];
  return [
    "if (typeof other === 'object' && other !== null && other._library === undefined) {",
    `const { ${[...names, ...(next ?? [])]} } = other as object as Record<string, unknown>;`,
    ...linesOf(shape, [
      code`if (${areNumbers(names)}${next ? ` && ${next} === undefined` : ''}) return new Value(${roundedValues(shape, names)});`,
    ]),
    '}',
  ];
}

export function viewStatics(shape: ClassShape): Helper[] {
  const { rows, cols, scalar } = shape;
  const end = `start + ${rows * cols}`;
  // A row has one direction, along which its natural stride runs.
  const steps = rows === 1 ? `${cols}, 1` : `1, ${rows}`;
  return [
    helper('from', { other: 'Unrolled' }, [
      ...(cols === 1 ? fromPoint(shape) : []),
      `if (${has('other', shape)}) return other._readInto(${blank(shape)});`,
      "return genericStatic(Checked, 'from', [other]);",
    ]),
    helper('map', { buffer: 'unknown', 'options?': 'unknown' }, [
      'const start = offsetOf(options);',
      `if (arguments.length < 3 && buffer instanceof ${TYPED_ARRAYS[scalar].name} && start >= 0 && ${end} <= buffer.length)`,
      `  return view(buffer, start, ${steps}, ${FIXED}, ${end});`,
      "return genericStatic(Checked, 'map', arguments);",
    ]),
  ];
}
