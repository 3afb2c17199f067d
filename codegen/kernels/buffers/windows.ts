// Matrices in a buffer, with sizes and positions that may be known only at run time.

import type { NumericScalar } from '../../../src/core/scalar.js';
import type { Buffer } from '../../graph/effects.js';
import { isConstant, type Node } from '../../graph/nodes.js';
import { callParts, checkBounds, checkDefined } from '../exits.js';
import { store } from '../library/cells.js';
import { MOST_COEFFICIENTS } from '../limits.js';
import { forEachOf } from '../loops/series.js';
import type { Machine } from '../machine.js';
import { refusal, unavailable } from '../refusal.js';
import {
  asNumber,
  BufferCell,
  Builtin,
  callable,
  SymbolicMatrix,
  type Part,
  type Series,
  type Value,
} from '../values.js';
import { addressOf, moved, ORIGIN, type Position } from './addresses.js';

export interface Window {
  readonly buffer: Buffer;
  readonly category: 'matrix' | 'array';
  readonly scalar: NumericScalar;
  readonly rows: Node;
  readonly cols: Node;
  /** Where its coefficient (i, j) is in the buffer. */
  locate(i: Position, j: Position): readonly [row: Position, col: Position];
  /** The expression for the library's own view, which is asked for its errors. */
  readonly spelled: readonly Part[];
}

export class DynamicMatrix extends Builtin {
  constructor(
    readonly window: Window,
    parts: Builtin['parts'],
  ) {
    super(NAME, parts);
  }
}

type Block = readonly [row: Node, col: Node, rows: Node, cols: Node];

const NAME = 'a matrix with a run-time size';

/** The block that a method takes, from its arguments. */
function blockOf({ graph }: Machine, { rows, cols }: Window, name: string, args: readonly Node[]): Block {
  const [zero, one] = [graph.constant(0), graph.constant(1)];
  const [a, b, c, d] = args;
  const along = (start: Node, count: Node): Block => {
    if (isConstant(cols, 1)) return [start, zero, count, one];
    if (isConstant(rows, 1)) return [zero, start, one, count];
    throw refusal(`\`${name}\` of ${NAME} that may not be a vector`, 'take a `col` or a `row` first');
  };
  const blocks: Record<string, () => Block> = {
    row: () => [a, zero, one, cols],
    col: () => [zero, a, rows, one],
    block: () => [a, b, c, d],
    topLeftCorner: () => [zero, zero, a, b],
    topRightCorner: () => [zero, graph.sub(cols, b), a, b],
    bottomLeftCorner: () => [graph.sub(rows, a), zero, a, b],
    bottomRightCorner: () => [graph.sub(rows, a), graph.sub(cols, b), a, b],
    topRows: () => [zero, zero, a, cols],
    bottomRows: () => [graph.sub(rows, a), zero, a, cols],
    middleRows: () => [a, zero, b, cols],
    leftCols: () => [zero, zero, rows, a],
    rightCols: () => [zero, graph.sub(cols, a), rows, a],
    middleCols: () => [zero, a, rows, b],
    head: () => along(zero, a),
    tail: () => along(graph.sub(graph.mul(rows, cols), a), a),
    segment: () => along(a, b),
  };
  return blocks[name]();
}

/** How many arguments each of those methods takes. */
const BLOCKS: Readonly<Record<string, number>> = {
  ...{ row: 1, col: 1, block: 4, head: 1, tail: 1, segment: 2 },
  ...{ topLeftCorner: 2, topRightCorner: 2, bottomLeftCorner: 2, bottomRightCorner: 2 },
  ...{ topRows: 1, bottomRows: 1, middleRows: 2, leftCols: 1, rightCols: 1, middleCols: 2 },
};

function callOn(window: Window, name: string, args: readonly Node[]): Part[] {
  return callParts(
    window.spelled,
    name,
    args.map((arg) => [arg]),
  );
}

function within({ graph }: Machine, window: Window, [row, col, rows, cols]: Block, spelled: Part[]): Window {
  const locate: Window['locate'] = (i, j) => window.locate(moved(graph, i, row), moved(graph, j, col));
  return { ...window, rows, cols, locate, spelled };
}

function checked(machine: Machine, window: Window, block: Block, call: Part[]): Window {
  const [row, col, rows, cols] = block;
  const ranges = [
    { start: row, count: rows, size: window.rows },
    { start: col, count: cols, size: window.cols },
  ];
  checkBounds(machine, ranges, call);
  return within(machine, window, block, call);
}

/** The cells of a window whose sizes are constants. */
export function cellsOf(machine: Machine, window: Window, rows: number, cols: number): SymbolicMatrix {
  const { buffer, category, scalar } = window;
  const cells = Array.from({ length: rows * cols }, (_, k) => {
    const [i, j] = [k % rows, Math.floor(k / rows)].map((shift) => ({ ...ORIGIN, shift }));
    return new BufferCell(addressOf(machine.graph, buffer, ...window.locate(i, j)), scalar);
  });
  cells.forEach((cell) => machine.externals.add(cell));
  return new SymbolicMatrix({ category, scalar, rows, cols }, cells);
}

/** Coefficient (i, j), which is known to be there. */
export function cellAt(machine: Machine, window: Window, i: Node, j: Node): SymbolicMatrix {
  const one = machine.graph.constant(1);
  return cellsOf(machine, within(machine, window, [i, j, one, one], []), 1, 1);
}

/** A window as a kernel holds it. With constant sizes it is a matrix like any other, and has every method. */
export function viewOf(machine: Machine, window: Window): Value {
  const [rows, cols] = [window.rows, window.cols].map((size) =>
    size.kind === 'constant' ? size.value : NaN,
  );
  const isFixed = [rows, cols].every((size) => size >>> 0 === size) && rows * cols <= MOST_COEFFICIENTS;
  return isFixed ? cellsOf(machine, window, rows, cols) : dynamicMatrixOf(machine, window);
}

/** The 1x1 block that one index names, counting column by column. */
function blockAt({ graph }: Machine, { rows, cols }: Window, index: Node): Block {
  const [zero, one] = [graph.constant(0), graph.constant(1)];
  if (isConstant(cols, 1)) return [index, zero, one, one];
  if (isConstant(rows, 1)) return [zero, index, one, one];
  return [graph.apply('remainder', index, rows), graph.apply('floor', graph.div(index, rows)), one, one];
}

/** The one coefficient that the indices name. `coeff` and `setCoeff` do not check them, and so neither does a twin. */
function coefficientOf(
  machine: Machine,
  window: Window,
  name: string,
  args: readonly Value[],
): SymbolicMatrix {
  const { graph } = machine;
  const given = args.map((arg) => asNumber(arg, `\`${name}\``));
  const indices = name.startsWith('set') ? given.slice(0, -1) : given;
  const one = graph.constant(1);
  const [i, j] = [asNumber(indices[0], `\`${name}\``), indices[1]];
  const block: Block = j ? [i, j, one, one] : blockAt(machine, window, i);
  const call = callOn(window, name, given);
  if (name === 'setAt') checkDefined(machine, given.slice(-1), call);
  if (name === 'at' || name === 'setAt') return cellsOf(machine, checked(machine, window, block, call), 1, 1);
  const { valueType, cells } = cellsOf(machine, within(machine, window, block, call), 1, 1);
  const address = { ...(cells[0] as BufferCell).address, isChecked: false };
  return new SymbolicMatrix(valueType, [new BufferCell(address, window.scalar)]);
}

function linesOf(machine: Machine, window: Window, name: 'col' | 'row'): Series {
  const item = (k: Node): Value =>
    viewOf(machine, within(machine, window, blockOf(machine, window, name, [k]), callOn(window, name, [k])));
  return { length: name === 'col' ? window.cols : window.rows, item };
}

/** `madeAt` is 0 for a matrix that the kernel is given. */
export function dynamicMatrixOf(machine: Machine, window: Window, madeAt = machine.timeline.tick()): Builtin {
  const { graph } = machine;
  const { rows, cols, scalar } = window;
  const size = graph.mul(rows, cols);
  const cellNumbered = (k: Node): SymbolicMatrix =>
    cellsOf(machine, within(machine, window, blockAt(machine, window, k), []), 1, 1);
  const converted = (name: string, changes: Partial<Window>): Value =>
    dynamicMatrixOf(machine, { ...window, ...changes, spelled: callOn(window, name, []) });
  const lines = (way: string, name: 'col' | 'row'): Value => {
    const member = (key: string): never => {
      throw unavailable(`\`${key}\` of \`${way}()\` with a run-time size`, 'loop over it with `for…of`');
    };
    return new Builtin(`\`${way}()\``, {
      series: linesOf(machine, window, name),
      member,
      madeAt: machine.timeline.tick(),
    });
  };
  const fill = (value: Node): Value => {
    forEachOf(machine, { length: size, item: cellNumbered }, (cell) =>
      store(machine, cell as SymbolicMatrix, [value]),
    );
    return matrix;
  };
  const get = (name: string) => (args: readonly Value[]) =>
    machine.read(coefficientOf(machine, window, name, args).cells[0]);
  const set = (name: string) => (args: readonly Value[]) => {
    store(machine, coefficientOf(machine, window, name, args), [asNumber(args.at(-1), `\`${name}\``)]);
    return matrix;
  };
  const methods: Record<string, (args: readonly Value[]) => Value> = {
    ...{ at: get('at'), coeff: get('coeff'), setAt: set('setAt'), setCoeff: set('setCoeff') },
    transposeView: () =>
      converted('transposeView', { rows: cols, cols: rows, locate: (i, j) => window.locate(j, i) }),
    array: () => converted('array', { category: 'array' }),
    matrix: () => converted('matrix', { category: 'matrix' }),
    colwise: () => lines('colwise', 'col'),
    rowwise: () => lines('rowwise', 'row'),
    setZero: () => fill(graph.constant(0)),
    setOnes: () => fill(graph.constant(1)),
    setConstant([value]) {
      const number = asNumber(value, '`setConstant`');
      checkDefined(machine, [number], callOn(window, 'setConstant', [number]));
      return fill(number);
    },
  };
  const block = (name: string) => (args: readonly Value[]) => {
    const given = Array.from({ length: BLOCKS[name] }, (_, k) => asNumber(args[k], `\`${name}\``));
    return viewOf(
      machine,
      checked(machine, window, blockOf(machine, window, name, given), callOn(window, name, given)),
    );
  };
  const properties: Record<string, Value> = { rows, cols, size, scalar };
  const matrix: Builtin = new DynamicMatrix(window, {
    madeAt,
    differsFrom(other) {
      const areGiven = other instanceof DynamicMatrix && madeAt === 0 && other.parts.madeAt === 0;
      if (areGiven) machine.requireApart(window.buffer, other.window.buffer);
      return areGiven;
    },
    series: { length: size, item: (k) => machine.read(cellNumbered(k).cells[0]) },
    spelled: () => window.spelled,
    member(key) {
      if (Object.hasOwn(properties, key)) return properties[key];
      if (Object.hasOwn(BLOCKS, key)) return callable(`the method \`${key}\``, block(key));
      if (Object.hasOwn(methods, key)) return callable(`the method \`${key}\``, methods[key]);
      const instead =
        key === 'mul'
          ? 'write a loop of `dot`s, or multiply outside the kernel'
          : 'loop over its columns or coefficients, or take a block of a constant size';
      throw unavailable(`\`${key}\` of ${NAME}`, instead);
    },
  });
  return matrix;
}
