// The methods of small views that compute. Values fall back to them where an operand or `out` is a view.

import { FIXED, FIXED_COLS, FIXED_ROWS, LAYOUT, READ_ONLY, ROW_MAJOR } from '../../src/core/shape.js';
import { range } from '../algebra/symbolic.js';
import type { Operation } from '../operations/operation.js';
import { unrolledOperations } from '../operations/table.js';
import { genericCall, helper, method, namesOf, OTHER, OUT, typed } from './members.js';
import type { Helper, Method, Parameters } from './members.js';
import { isOnViews, parametersFor, pointShape } from './operation-members.js';
import {
  columnShape,
  hasFields,
  isFloat,
  isLong,
  nameOf,
  transposedShape,
  type ClassShape,
} from './shapes.js';
import { arrayOf, asCoefficient, blank, stepOf, unspill } from './view-storage.js';

/** A receiver that is `left` has been declined by the unrolled method already. */
const IS_FIRST_TRY = '(this as object) !== left';

const IS_WRITABLE = `!(this._shapeTraits & ${READ_ONLY})`;

/** The test that `object` is a value or a small view, whose constant `key` names the class of `shape`. */
export function has(object: string, shape: ClassShape, key = '_layout'): string {
  return `${object} !== undefined && ${object} !== null && ${object}.${key} === '${nameOf(shape)}'`;
}

function guarded(name: string, parameters: Parameters, guards: readonly string[], result: string): Method {
  return method(name, parameters, [
    `if (${guards.join(' && ')}) return ${result};`,
    `return ${genericCall('this', name, parameters)};`,
  ]);
}

/** A call of the unrolled method on a copy of the receiver. */
function onCopy(name: string, ...args: readonly string[]): string {
  return `this._readInto(left).${name}(${args.join(', ')})`;
}

/** Where a method of the class of `own` puts a result of `shape`, before that goes to `out`. */
function scratchOf(shape: ClassShape, own: ClassShape): string {
  return nameOf(shape) === nameOf(own) ? 'right' : 'out._scratchValue()';
}

/** Which dimensions of a result are fixed, and its storage order, as the generic method has them. */
function resultTraits({ cols }: ClassShape, { name, operands }: Operation): string {
  const lying = `(other.cols === ${cols} ? other._shapeTraits : transposedFixedness(other._shapeTraits))`;
  if (name === 'cross') return `(this._shapeTraits | ${lying}) & ${FIXED}`;
  const kind = operands.at(0)?.[1];
  if (kind === 'point') return `(this._shapeTraits & ${FIXED_ROWS}) | (other._shapeTraits & ${FIXED})`;
  if (kind === 'same') return `this._shapeTraits | (other._shapeTraits & ${FIXED})`;
  const isEither = kind === 'sameOrNumber' || kind === 'bound';
  return isEither
    ? `this._shapeTraits | (typeof other === 'number' ? 0 : other._shapeTraits & ${FIXED})`
    : 'this._shapeTraits';
}

/** The method of a vector takes any operand and any `out`, so only the receiver needs a copy. */
function vectorMethod(shape: ClassShape, operation: Operation): Method {
  const { name, operands, result } = operation;
  const parameters = parametersFor(shape, operation);
  // Integers refuse a large factor before they read their operand, which may run a user's code that needs `left`.
  const copy = isFloat(shape) ? 'left' : blank(shape);
  const call = `this._readInto(${copy}).${name}(${namesOf(parameters).join(', ')})`;
  if (result === 'number') return method(name, parameters, [`return ${call};`]);
  // Comparisons, which V8 can fold, find the everyday results that are plain values.
  const isJoint = name === 'cross' || operands.at(0)?.[1] === 'same';
  const isFixed = `this._shapeTraits === ${FIXED}${isJoint ? ` || (this._shapeTraits < ${FIXED} && other._is${nameOf(shape)} === true)` : ''}`;
  return method(name, parameters, [
    `const result = ${call};`,
    `return out !== undefined || ${isFixed} ? result : deliver(result, undefined, ${resultTraits(shape, operation)});`,
  ]);
}

function operationMethod(shape: ClassShape, operation: Operation): Method {
  const { name, operands, result } = operation;
  const parameters = { ...parametersFor(shape, operation) };
  // A reduction of a value never comes here.
  const guards = operation.isReduction ? [] : [IS_FIRST_TRY];
  const args = operands.map(([operand, kind]) => {
    if (kind === 'number') return operand;
    const wanted = kind === 'point' ? pointShape(shape) : shape;
    const read = `${operand}._operand()`;
    if (shape.denseKind === 'array' && kind !== 'same') {
      parameters[operand] = 'Unrolled | number';
      guards.push(`(typeof ${operand} === 'number' || (${has(operand, shape)}))`);
      return `typeof ${operand} === 'number' ? ${operand} : ${read}`;
    }
    guards.push(has(operand, wanted));
    return read;
  });
  // The generic path reduces in storage order, as Eigen does.
  if (operation.isReduction && name !== 'trace') guards.push(`!(this._shapeTraits & ${ROW_MAJOR})`);
  if (operation.isReduction) {
    const call = onCopy(name, 'axis');
    return guards.length > 0
      ? guarded(name, parameters, guards, call)
      : method(name, parameters, [`return ${call};`]);
  }
  const made = result === 'point' ? pointShape(shape) : shape;
  const call = onCopy(name, ...args, `out && ${scratchOf(made, shape)}`);
  const delivered = `${name === 'tryInverse' ? 'deliverAny' : 'deliver'}(${call}, out, ${resultTraits(shape, operation)})`;
  return guarded(name, parameters, [...guards, `accepts(out, '${nameOf(made)}')`], delivered);
}

function transposeMethod(shape: ClassShape): Method {
  const made = transposedShape(shape);
  const call = onCopy('transpose', `out && ${scratchOf(made, shape)}`);
  const guards = [IS_FIRST_TRY, `accepts(out, '${nameOf(made)}')`];
  return guarded('transpose', OUT, guards, `deliver(${call}, out, transposedFixedness(this._shapeTraits))`);
}

function productMethod(shape: ClassShape): Method {
  const names = range(4).map((k) => `'${nameOf({ ...shape, cols: k + 1 })}'`);
  const made = shape.rows === shape.cols ? 'other._layout' : `[${names.join(', ')}][other.cols - 1]`;
  const factor = `((this as object as Unrolled)._is${nameOf(shape)} ? (this as object as Value) : this._readInto(left))`;
  const call = `${factor}.mul(other._operand(), out && out._scratchValue())`;
  return guarded(
    'mul',
    { ...OTHER, ...OUT },
    [
      has('other', columnShape(shape, shape.cols), '_columnLayout'),
      `(out === undefined || accepts(out, ${made}))`,
    ],
    `deliver(${call}, out, (this._shapeTraits & ${FIXED_ROWS}) | (other._shapeTraits & ${FIXED_COLS}))`,
  );
}

/** `at` and `setAt` go straight to the coefficient. A matrix takes two indices here, and a vector one. */
function indexedMethods(shape: ClassShape): Method[] {
  const { rows, cols, scalar } = shape;
  const [sizes, steps] = hasFields(shape)
    ? [[rows * cols], [stepOf(shape)]]
    : [
        [rows, cols],
        ['this._rowStep', 'this._colStep'],
      ];
  const names = ['i', 'j'].slice(0, sizes.length);
  const indices = Object.fromEntries(names.map((name) => [name, 'number']));
  const inRange = names.map((name, k) => `isIndex(${name}, ${sizes[k]})`).join(' && ');
  const index = `(this._viewStart + ${names.map((name, k) => `${name} * ${steps[k]}`).join(' + ')}) | 0`;
  const rounded = { f64: 'value', f32: 'fround(value)', i32: 'value | 0' }[scalar];
  const otherwise = (name: string): string => `return generic(this, '${name}', ...arguments);`;
  return [
    method('at', indices, [
      `if (!(arguments.length === ${names.length} && ${inRange})) ${otherwise('at')}`,
      `return ${asCoefficient(shape, `${arrayOf(shape)}[${index}]`)};`,
    ]),
    method('setAt', { ...indices, value: 'number' }, [
      `if (!(arguments.length === ${names.length + 1} && ${inRange} && typeof value === 'number' && ${IS_WRITABLE})) ${otherwise('setAt')}`,
      `const data = ${arrayOf(shape)};`,
      `data[${index}] = ${rounded};`,
      ...unspill(shape),
      'return this;',
    ]),
  ];
}

function copyingMethods(shape: ClassShape): Method[] {
  const fills = [...(isLong(shape) ? [] : ['set']), 'setZero', ...(hasFields(shape) ? [] : ['setIdentity'])];
  const toArray = { 'out?': 'number[]', 'offset?': 'number' };
  return [
    guarded('assign', OTHER, [IS_WRITABLE, has('other', shape)], 'this._writeFrom(other._operand())'),
    // A plain array may be a proxy, which could run code that uses `left` while that is being read.
    guarded('toArray', toArray, ['!Array.isArray(out)'], onCopy('toArray', 'out', 'offset')),
    ...fills.map((name) =>
      method(name, { '...args': 'unknown[]' }, [
        `if (${IS_WRITABLE}) return this._writeFrom((right as object as Filling).${name}(...args));`,
        `return generic(this, '${name}', ...args);`,
      ]),
    ),
  ];
}

export function computingMembers(shape: ClassShape): Method[] {
  const isMatrix = shape.denseKind === 'matrix';
  const operations = unrolledOperations(shape.denseKind, shape).filter((each) => isOnViews(shape, each));
  const determinant = method('determinant', {}, [`return ${onCopy('determinant')};`]);
  return [
    ...indexedMethods(shape),
    ...copyingMethods(shape),
    ...operations.map((operation) => (hasFields(shape) ? vectorMethod : operationMethod)(shape, operation)),
    transposeMethod(shape),
    ...(isMatrix ? [productMethod(shape)] : []),
    ...(isMatrix && shape.rows === shape.cols ? [determinant] : []),
  ];
}

/** How the methods of a vector take an operand or an `out` that is not a value of their class. */
function conversions(shape: ClassShape): Helper[] {
  const reader = (name: string, test: string, isEitherWay: boolean): Helper =>
    typed(
      'Unrolled',
      helper(name, { op: 'string', ...OTHER }, [
        `if (${test}) other._readInto(right);`,
        `else readOperand(op, other, left, right, ${isEitherWay});`,
        'return right;',
      ]),
    );
  const asColumn = columnShape(shape, shape.rows * shape.cols);
  return [
    reader('operandOf', has('other', shape), false),
    ...(shape.denseKind === 'matrix'
      ? [reader('vectorOf', has('other', asColumn, '_vectorLayout'), true)]
      : []),
    // A small view reaches the second call only to be refused, so V8 never sees that and can remove the view.
    helper('written', { op: 'string', value: 'object', out: 'Unrolled' }, [
      `if (out === null || out._layout !== '${nameOf(shape)}') return writeResult(op, value, out);`,
      `return out._shapeTraits & ${READ_ONLY} ? writeResult(op, value, out) : out._writeFrom(value as Unrolled);`,
    ]),
  ];
}

/** The functions that those methods call. Each class has its own, so that V8 sees few classes in them. */
export function computingHelpers(shape: ClassShape): Helper[] {
  const delivery = { value: 'unknown', out: 'Unrolled | undefined', traits: 'number' };
  const mayFail = unrolledOperations(shape.denseKind, shape).some(({ name }) => name === 'tryInverse');
  return [
    typed(
      'boolean',
      helper('accepts', { out: 'Unrolled | undefined', layout: 'string' }, [
        `return out === undefined || (out !== null && out._layout === layout && !(out._shapeTraits & ${READ_ONLY}));`,
      ]),
    ),
    helper('deliver', delivery, [
      'if (out !== undefined) return out._writeFrom(value as Unrolled);',
      `return (traits & ${LAYOUT}) === ${FIXED} ? value : (value as Unrolled)._asOwnerView(traits & ${LAYOUT});`,
    ]),
    ...(hasFields(shape) ? conversions(shape) : []),
    ...(mayFail ? [helper('deliverAny', delivery, ['return value && deliver(value, out, traits);'])] : []),
  ];
}
