// The methods that make a small view of a shipped value, or of another small view.

import { FIXED, FIXED_COLS, FIXED_ROWS, IN_FIELDS, READ_ONLY, ROW_MAJOR } from '../../src/core/shape.js';
import { numberParameters } from './access-members.js';
import { slotName } from './body.js';
import { genericCall, method, type Method, type Parameters } from './members.js';
import { columnShape, hasFields, transposedShape, type ClassShape } from './shapes.js';
import { stepOf } from './view-storage.js';

/** The traits that a view takes from its parent, beside any fixed dimension that it keeps. */
const INHERITED = ROW_MAJOR | READ_ONLY | IN_FIELDS;

/** A view in terms of its parent. What is not given is as in the parent. */
interface Window {
  /** What must hold of the arguments. */
  readonly test?: string;
  readonly slot: string;
  readonly traits: string;
  readonly offset?: string;
  readonly rowStep?: string;
  readonly colStep?: string;
}

/** V8 removes a view only if no test is made of it, and no other result joins it on the way out. */
function maker(name: string, parameters: Parameters, window: Window): Method {
  const { test, slot, traits, offset, rowStep = 'this._rowStep', colStep = 'this._colStep' } = window;
  const start = offset ? `(this._start + ${offset}) | 0` : 'this._start';
  const lines = [
    `const { view } = ${slot};`,
    `if (view !== undefined) return view(this._live(), ${start}, ${rowStep}, ${colStep}, ${traits}, this._memory);`,
  ];
  return method(name, parameters, [
    ...(test ? [`if (${test}) {`, ...lines, '}'] : lines),
    `return ${genericCall('this', name, parameters)};`,
  ]);
}

function diagonalShape(shape: ClassShape): ClassShape {
  return columnShape(shape, Math.min(shape.rows, shape.cols));
}

function otherKind(shape: ClassShape): ClassShape {
  return { ...shape, denseKind: shape.denseKind === 'array' ? 'matrix' : 'array' };
}

/** The classes whose views those methods name. */
export function madeShapes(shape: ClassShape): ClassShape[] {
  const lines = hasFields(shape) ? [] : [columnShape(shape), { ...shape, rows: 1 }, diagonalShape(shape)];
  return [...lines, transposedShape(shape), otherKind(shape)];
}

function matrixMakers(shape: ClassShape): Method[] {
  const kept = (fixed: number, added: number): string => `(this._traits & ${INHERITED | fixed}) | ${added}`;
  return [
    maker(
      '_block',
      { op: 'string', ...numberParameters(['row', 'col', 'rows', 'cols', 'kept']) },
      {
        test: `fits(row, rows, ${shape.rows}) && fits(col, cols, ${shape.cols})`,
        slot: 'slots[rows][cols]',
        offset: 'row * this._rowStep + col * this._colStep',
        traits: `this._traits & (${INHERITED} | kept)`,
      },
    ),
    maker(
      'col',
      { j: 'number' },
      {
        test: `isIndex(j, ${shape.cols})`,
        slot: slotName(columnShape(shape)),
        offset: 'j * this._colStep',
        traits: kept(FIXED_ROWS, FIXED_COLS),
      },
    ),
    maker(
      'row',
      { i: 'number' },
      {
        test: `isIndex(i, ${shape.rows})`,
        slot: slotName({ ...shape, rows: 1 }),
        offset: 'i * this._rowStep',
        traits: kept(FIXED_COLS, FIXED_ROWS),
      },
    ),
    maker(
      'diagonal',
      { 'k?': 'number' },
      {
        test: 'k === undefined',
        slot: slotName(diagonalShape(shape)),
        rowStep: '(this._rowStep + this._colStep) | 0',
        colStep: '0',
        traits: `(this._traits & ${INHERITED}) | ((this._traits & ${FIXED}) === ${FIXED} ? ${FIXED} : ${FIXED_COLS})`,
      },
    ),
  ];
}

function segmentMaker(shape: ClassShape): Method {
  const isRow = shape.rows === 1;
  return maker(
    '_segment',
    { op: 'string', ...numberParameters(['start', 'count']) },
    {
      test: `fits(start, count, ${shape.rows * shape.cols})`,
      slot: isRow ? 'slots[1][count]' : 'slots[count][1]',
      offset: `start * ${stepOf(shape)}`,
      traits: `this._traits & ${INHERITED | (isRow ? FIXED_ROWS : FIXED_COLS)}`,
    },
  );
}

export function viewMakers(shape: ClassShape): Method[] {
  return [
    method('_store', {}, [
      `return storeOf('${shape.scalar}', ${shape.rows}, ${shape.cols}, this._traits, this._live(), this._start, this._rowStep, this._colStep, this._memory);`,
    ]),
    ...(hasFields(shape) ? [segmentMaker(shape)] : matrixMakers(shape)),
    maker(
      'transposeView',
      {},
      {
        slot: slotName(transposedShape(shape)),
        rowStep: 'this._colStep',
        colStep: 'this._rowStep',
        traits: `((this._traits & ${INHERITED}) ^ ${ROW_MAJOR}) | transposedFixedness(this._traits)`,
      },
    ),
    maker(
      otherKind(shape).denseKind,
      {},
      {
        slot: slotName(otherKind(shape)),
        traits: `this._traits & ${INHERITED | FIXED}`,
      },
    ),
  ];
}
