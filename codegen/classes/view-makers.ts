// The methods that make a small view of a shipped value, or of another small view.

import { FIXED, FIXED_COLS, FIXED_ROWS, OWNER, READ_ONLY, ROW_MAJOR } from '../../src/core/shape.js';
import { numberParameters } from './access-members.js';
import { slotName } from './body.js';
import { genericCall, method, type Method, type Parameters } from './members.js';
import { columnShape, hasFields, nameOf, transposedShape, type ClassShape } from './shapes.js';
import { unlessDirect } from './view-storage.js';

/** The traits that a view takes from its parent, beside any fixed dimension that it keeps. */
const INHERITED = ROW_MAJOR | READ_ONLY;

/** The arguments of a view's constructor, as expressions. */
type Fields = Record<'data' | 'start' | 'rowStep' | 'colStep' | 'traits' | 'memory', string>;

const OF_VIEW: Fields = {
  data: unlessDirect('this._liveData()'),
  start: 'this._viewStart',
  rowStep: 'this._rowStep',
  colStep: 'this._colStep',
  traits: 'this._shapeTraits',
  memory: 'this._viewMemory',
};

function ofValue(shape: ClassShape): Fields {
  const [data, memory] = hasFields(shape) ? ['this', 'null'] : ['this._m', 'undefined'];
  return { data, start: '0', rowStep: '1', colStep: `${shape.rows}`, traits: `${FIXED}`, memory };
}

/** A view in terms of its parent. What is not given is as in the parent. */
interface Window extends Partial<Fields> {
  /** What must hold of the arguments. */
  readonly test?: string;
  /** Its shape, or where the arguments decide that, an expression for its slot. */
  readonly shape: ClassShape | string;
  readonly offset?: string;
}

/** V8 removes a view only if no test is made of it, and no other result joins it on the way out. */
function maker(parent: Fields, name: string, parameters: Parameters, window: Window): Method {
  const { test, shape, offset, data, start, rowStep, colStep, traits, memory } = { ...parent, ...window };
  const first = offset ? `(${start === '0' ? '' : `${start} + `}${offset}) | 0` : start;
  const lines = [
    `const { view } = ${typeof shape === 'string' ? shape : slotName(shape)};`,
    `if (view !== undefined) return view(${[data, first, rowStep, colStep, traits, memory].join(', ')});`,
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

function times(index: string, step: string): string {
  return step === '1' ? index : `${index} * ${step}`;
}

/** The traits of a view that keeps the dimensions in `kept` fixed if they were, and fixes those in `added`. */
function traitsOf({ traits }: Fields, kept: number, added = 0): string {
  if (traits === `${FIXED}`) return `${kept | added}`;
  return added ? `(${traits} & ${INHERITED | kept}) | ${added}` : `${traits} & ${INHERITED | kept}`;
}

function blockMakers(shape: ClassShape, parent: Fields): Method[] {
  const { rowStep, colStep, traits } = parent;
  if (hasFields(shape)) {
    const isRow = shape.rows === 1;
    const segment = {
      test: `fits(start, count, ${shape.rows * shape.cols})`,
      shape: isRow ? 'slots[1][count]' : 'slots[count][1]',
      offset: times('start', isRow ? colStep : rowStep),
      traits: traitsOf(parent, isRow ? FIXED_ROWS : FIXED_COLS),
    };
    return [maker(parent, '_segment', { op: 'string', ...numberParameters(['start', 'count']) }, segment)];
  }
  return [
    maker(
      parent,
      '_block',
      { op: 'string', ...numberParameters(['row', 'col', 'rows', 'cols', 'kept']) },
      {
        test: `fits(row, rows, ${shape.rows}) && fits(col, cols, ${shape.cols})`,
        shape: 'slots[rows][cols]',
        offset: `${times('row', rowStep)} + ${times('col', colStep)}`,
        traits: traits === `${FIXED}` ? 'kept' : `${traits} & (${INHERITED} | kept)`,
      },
    ),
    maker(
      parent,
      'col',
      { j: 'number' },
      {
        test: `isIndex(j, ${shape.cols})`,
        shape: columnShape(shape),
        offset: times('j', colStep),
        traits: traitsOf(parent, FIXED_ROWS, FIXED_COLS),
      },
    ),
    maker(
      parent,
      'row',
      { i: 'number' },
      {
        test: `isIndex(i, ${shape.rows})`,
        shape: { ...shape, rows: 1 },
        offset: times('i', rowStep),
        traits: traitsOf(parent, FIXED_COLS, FIXED_ROWS),
      },
    ),
  ];
}

function otherKindMaker(shape: ClassShape, parent: Fields): Method {
  const made = otherKind(shape);
  return maker(parent, made.denseKind, {}, { shape: made, traits: traitsOf(parent, FIXED) });
}

/** A value has the commonest of them with its fields as constants, which leaves V8 more room to inline. */
export function valueMakers(shape: ClassShape): Method[] {
  const parent = ofValue(shape);
  return [...blockMakers(shape, parent), ...(hasFields(shape) ? [otherKindMaker(shape, parent)] : [])];
}

export function viewMakers(shape: ClassShape): Method[] {
  const { start, rowStep, colStep, traits, memory } = OF_VIEW;
  // A value inherits these, and has no `_data`.
  const shared = { ...OF_VIEW, data: 'this._liveData()' };
  const diagonal = maker(
    shared,
    'diagonal',
    { 'k?': 'number' },
    {
      test: 'k === undefined',
      shape: diagonalShape(shape),
      rowStep: `(${rowStep} + ${colStep}) | 0`,
      colStep: '0',
      traits: `(${traits} & ${INHERITED}) | ((${traits} & ${FIXED}) === ${FIXED} ? ${FIXED} : ${FIXED_COLS})`,
    },
  );
  return [
    method('_store', {}, [
      `const traits = (this as object as Unrolled)._is${nameOf(shape)} ? ${FIXED | OWNER} : ${traits};`,
      `return storeOf('${shape.scalar}', ${shape.rows}, ${shape.cols}, traits, this._liveData(), ${start}, ${rowStep}, ${colStep}, ${memory});`,
    ]),
    ...blockMakers(shape, OF_VIEW),
    ...(hasFields(shape) ? [] : [diagonal]),
    maker(
      shared,
      'transposeView',
      {},
      {
        shape: transposedShape(shape),
        rowStep: colStep,
        colStep: rowStep,
        traits: `((${traits} & ${INHERITED}) ^ ${ROW_MAJOR}) | transposedFixedness(${traits})`,
      },
    ),
    otherKindMaker(shape, shared),
  ];
}
