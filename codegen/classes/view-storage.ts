// How the small views of a shipped class reach their coefficients. `Strided` in the run time describes each member.

import type { ClassDeclarationStructure } from 'ts-morph';
import { OWNER, ROW_MAJOR } from '../../src/core/shape.js';
import { range } from '../algebra/symbolic.js';
import { helper, method, typed, type Helper, type Method, type Parameters } from './members.js';
import { componentsOf, hasFields, isFloat, isLong, type ClassShape } from './shapes.js';
import { localNames } from './storage.js';

const VIEW_FIELDS: Parameters = {
  data: 'object',
  viewStart: 'number',
  rowStep: 'number',
  colStep: 'number',
  shapeTraits: 'number',
  viewMemory: 'ViewMemory',
};

/** V8 always inlines a constructor of four stores. One that it has no room to inline takes several times as long. */
const CONSTRUCTED = Object.keys(VIEW_FIELDS).slice(0, 4);

/** The function that makes a view. */
export function viewFunction(): Helper {
  return typed(
    'View',
    helper('view', VIEW_FIELDS, [
      `const made = new View(${CONSTRUCTED.join(', ')});`,
      'made._shapeTraits = shapeTraits;',
      'made._viewMemory = viewMemory;',
      'return made;',
    ]),
  );
}

/** The field with the step from one coefficient to the next in a column, or in a row vector. */
export function stepOf({ rows }: ClassShape): string {
  return rows === 1 ? 'this._colStep' : 'this._rowStep';
}

/** The data of a view, by `call` unless it is the array of a fixed value. V8 then need not inline the call to remove the view. */
export function unlessDirect(call: string): string {
  return `(this._viewMemory === undefined ? this._data : ${call})`;
}

/** The array that an index can reach. Only a vector can be a view of fields. */
export function arrayOf(shape: ClassShape): string {
  return hasFields(shape) ? unlessDirect('this._indexable()') : 'this._liveData()';
}

/** A new value to read into. */
export function blank(shape: ClassShape): string {
  return `new Value(${hasFields(shape) ? componentsOf(shape).map(() => 0) : ''}) as object as Unrolled`;
}

/** An element as a field holds it. Integers may lie in an array of doubles, and must not turn the field into one. */
export function asCoefficient(shape: ClassShape, element: string): string {
  return isFloat(shape) ? element : `${element} | 0`;
}

/** Lines that hand a changed `data` back to the fields that it came from. */
export function unspill(shape: ClassShape): string[] {
  return hasFields(shape) ? [`if (this._viewMemory === null) this._data._load(data);`] : [];
}

/** The fields, the constructor, and `x y z w`. */
export function viewStorage(shape: ClassShape): Partial<ClassDeclarationStructure> {
  const names = Object.keys(VIEW_FIELDS);
  const at = (k: number): string =>
    k === 0 ? 'this._viewStart' : `this._viewStart + ${k > 1 ? `${k} * ` : ''}${stepOf(shape)}`;
  return {
    properties: names.map((name) => ({
      name: `_${name}`,
      type: `Strided['_${name}']`,
      hasDeclareKeyword: true,
    })),
    ctors: [
      {
        parameters: CONSTRUCTED.map((name) => ({ name, type: VIEW_FIELDS[name] })),
        statements: CONSTRUCTED.map(
          (name) => `this._${name} = ${name === 'data' ? "data as Strided['_data']" : name};`,
        ),
      },
    ],
    ...(hasFields(shape) && {
      getAccessors: componentsOf(shape).map((name, k) => ({
        name,
        returnType: 'number',
        statements: [`return ${asCoefficient(shape, `${arrayOf(shape)}[${at(k)}]`)};`],
      })),
      setAccessors: componentsOf(shape).map((name, k) => ({
        name,
        parameters: [{ name: 'value', type: 'number' }],
        statements: [`this.setAt(${k}, value);`],
      })),
    }),
  };
}

/** The element of `data` that is `i` steps after `k`. */
function elementAt(i: number): string {
  return ['data[k]', 'data[(k + step) | 0]'][i] ?? `data[(k + ${i} * step) | 0]`;
}

/** `visits`, after the lines that find the first element and the step within a column, or within a row vector. */
function overData(shape: ClassShape, visits: readonly string[]): string[] {
  const start = [`const data = ${arrayOf(shape)};`, `const step = ${stepOf(shape)};`];
  if (hasFields(shape)) return [...start, 'const k = this._viewStart;', ...visits];
  // Where an access has seen both kinds of array, V8 tells them apart at each. A vector must stay short enough to inline.
  return [
    ...start,
    'let k = this._viewStart;',
    'if (Array.isArray(data as unknown)) {',
    ...visits,
    '} else {',
    ...visits,
    '}',
  ];
}

const NEXT_COLUMN = 'k = (k + this._colStep) | 0';

/** Lines that visit each coefficient, given its column-major index and its element of `data`. */
function eachElement(shape: ClassShape, visit: (k: number, element: string) => string): string[] {
  const [length, lines] = shape.rows === 1 ? [shape.cols, 1] : [shape.rows, shape.cols];
  const visits = range(lines).flatMap((j) => [
    ...(j > 0 ? [`${NEXT_COLUMN};`] : []),
    ...range(length).map((i) => visit(i + j * length, elementAt(i))),
  ]);
  return overData(shape, visits);
}

function readLines(shape: ClassShape): string[] {
  const { rows, cols } = shape;
  if (!isLong(shape))
    return eachElement(
      shape,
      (k, element) => `${coefficientOf(shape, 'into', k)} = ${asCoefficient(shape, element)};`,
    );
  const column = range(rows).map((i) => `m[j${i ? ` + ${i}` : ''}] = ${asCoefficient(shape, elementAt(i))};`);
  return overData(shape, [
    `for (let j = 0; j < ${rows * cols}; j += ${rows}, ${NEXT_COLUMN}) {`,
    ...column,
    '}',
  ]);
}

function coefficientOf(shape: ClassShape, object: string, k: number): string {
  return hasFields(shape) ? `${object}._${componentsOf(shape)[k]}` : `m[${k}]`;
}

function packedArray(shape: ClassShape, object: string): string[] {
  return hasFields(shape) ? [] : [`const m = ${object}._m;`];
}

function readMethod(lines: readonly string[]): Method {
  return typed(
    'Value & Unrolled',
    method('_readInto', { into: 'Unrolled' }, [...lines, 'return into as Value & Unrolled;']),
  );
}

/** It reads all before it writes any: a write through a proxy may run code that uses `value` for something else. */
function writeMethod(shape: ClassShape, stores: (names: string[]) => string[]): Method {
  const names = localNames(shape, '');
  return method('_writeFrom', { value: 'Unrolled' }, [
    ...packedArray(shape, 'value'),
    ...names.map((name, k) => `const ${name} = ${coefficientOf(shape, 'value', k)};`),
    ...stores(names),
    'return this;',
  ]);
}

function ownerMethod(shape: ClassShape): Method {
  const { rows, cols } = shape;
  const size = rows * cols;
  const made = (rowStep: string, colStep: string): string =>
    `view(data, 0, ${rowStep}, ${colStep}, traits | ${OWNER}, memoryOf(data, ${size}, false))`;
  const isByRows = `traits & ${ROW_MAJOR}`;
  if (hasFields(shape)) {
    return method('_asOwnerView', { traits: 'number' }, [
      `const data = Array(${range(size).map((k) => (k === 0 ? 0.5 : 0))});`,
      ...componentsOf(shape).map((name, k) => `data[${k}] = this._${name};`),
      `return ${made(`${isByRows} ? ${cols} : 1`, `${isByRows} ? 1 : ${rows}`)};`,
    ]);
  }
  // The value is a new result, so its array can be taken over.
  return method('_asOwnerView', { traits: 'number' }, [
    'const data = this._m;',
    `return ${isByRows} ? ${made(`${cols}`, '1')}._writeFrom(this as object as Unrolled) : ${made('1', `${rows}`)};`,
  ]);
}

function operandMethod(value: string): Method {
  return typed('Unrolled', method('_operand', {}, [`return ${value};`]));
}

function liveMethod(lines: string[]): Method {
  return typed("Strided['_data']", method('_liveData', {}, lines));
}

/** The methods of a view that move its coefficients. */
export function viewAccessors(shape: ClassShape): Method[] {
  const spill = method('_indexable', {}, [
    `return this._viewMemory === null ? spill(this._data) : this._liveData();`,
  ]);
  return [
    liveMethod(['if (!isLive(this._viewMemory, this._data)) follow(this);', 'return this._data;']),
    ...(hasFields(shape) ? [typed('number[]', spill)] : []),
    readMethod([...packedArray(shape, 'into'), ...readLines(shape)]),
    writeMethod(shape, (names) => [
      ...eachElement(shape, (k, element) => `${element} = ${names[k]};`),
      ...unspill(shape),
    ]),
    method('_scratchValue', {}, ['return right;']),
    operandMethod('this._readInto(right)'),
  ];
}

/** Those that a value has in their place. */
export function valueAccessors(shape: ClassShape): Method[] {
  const live = liveMethod([`return this${hasFields(shape) ? '' : '._m'} as object as Strided['_data'];`]);
  const common = [live, operandMethod('this as object as Unrolled'), ownerMethod(shape)];
  if (!hasFields(shape)) return common;
  return [
    ...common,
    readMethod(componentsOf(shape).map((name) => `into._${name} = this._${name};`)),
    writeMethod(shape, (names) => names.map((name) => `this._${name} = ${name};`)),
  ];
}
