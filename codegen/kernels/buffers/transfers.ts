// `map`, `fromArray` and `toArray`, between values and a typed array.

import type { NumericScalar } from '../../../src/core/scalar.js';
import { MAX_SIZE } from '../../../src/core/shape.js';
import { OPTION_KINDS } from '../../../src/core/views/maps.js';
import { isConstant, type Node } from '../../graph/nodes.js';
import { callParts, checkBounds } from '../exits.js';
import { load } from '../library/cells.js';
import { spelledMatrix, spelledValue } from '../library/steps.js';
import type { Machine } from '../machine.js';
import { refusal } from '../refusal.js';
import {
  asNumber,
  describe,
  Fields,
  isNode,
  type Part,
  type Run,
  type SymbolicMatrix,
  type Value,
} from '../values.js';
import { addressOf, moved, movedBySteps, ORIGIN } from './addresses.js';
import { ARRAY_CLASSES, type DynamicType } from './layouts.js';
import { orElse, runOf } from './typed-arrays.js';
import { dynamicMatrixOf, viewOf, type Window } from './windows.js';

function callOf(machine: Machine, target: readonly Part[], name: string, args: readonly Value[]): Part[] {
  return callParts(
    target,
    name,
    args.map((arg) => spelledValue(machine, arg) ?? ['undefined']),
  );
}

/** Checks that `size` elements from an offset are in the buffer, and gives their addresses. */
function addressesOf(
  machine: Machine,
  [array, offset]: readonly Value[],
  size: number,
  target: readonly Part[],
  name: string,
): ReturnType<typeof addressOf>[] {
  const [{ graph }, run] = [machine, runOf(array) as Run];
  const start = orElse(machine, offset, graph.constant(0), `the offset of \`${name}\``);
  const ranges = [{ start, count: graph.constant(size), size: run.length }];
  checkBounds(machine, ranges, callOf(machine, target, name, [array, offset]));
  const first = moved(graph, moved(graph, ORIGIN, run.start), start);
  return Array.from({ length: size }, (_, k) => addressOf(graph, run.buffer, moved(graph, first, k), ORIGIN));
}

/** The numbers that `fromArray` of a class reads. `type` spells the class. */
export function readRun(
  machine: Machine,
  type: readonly Part[],
  scalar: NumericScalar,
  size: number,
  args: readonly Value[],
): Node[] {
  const { graph, timeline, reach } = machine;
  return addressesOf(machine, args, size, type, 'fromArray').map((address) => {
    const value = timeline.load(address, reach);
    return address.buffer.element === scalar ? value : graph.for(scalar).rounded(value);
  });
}

/** `toArray` into a typed array. */
export function writeRun(machine: Machine, matrix: SymbolicMatrix, args: readonly Value[]): Value {
  const { scalar } = matrix.valueType;
  if (scalar === 'bool') throw refusal('`toArray` of a mask into a buffer', '`cast` it first');
  const values = load(machine, matrix).coefficients;
  // Any value of this type has the same error, and the real numbers would be kept alive for it.
  const blank = spelledMatrix(matrix.valueType, []);
  addressesOf(machine, args, values.length, blank, 'toArray').forEach((address, k) => {
    const isSame = address.buffer.element === scalar;
    machine.store(address, isSame ? values[k] : machine.graph.for(scalar).rounded(values[k]), isSame);
  });
  return args[0];
}

function optionsOf(machine: Machine, given: Value): Partial<Record<keyof typeof OPTION_KINDS, Value>> {
  if (given === undefined) return {};
  if (!(given instanceof Fields) || given.isList || given.externals.size > 0)
    throw refusal(`\`map\` with ${describe(given)} from outside as its options`, 'write them in the call');
  const unknown = [...given.cells.keys()].find((key) => !Object.hasOwn(OPTION_KINDS, key));
  if (unknown) throw refusal(`\`map\` has no option \`${unknown}\``, 'check the name');
  return Object.fromEntries([...given.cells].map(([key, cell]) => [key, machine.read(cell)]));
}

/** What `map` of a class gives. `type` spells the class. */
export function mapped(
  machine: Machine,
  type: readonly Part[],
  shape: DynamicType,
  args: readonly Value[],
): Value {
  const [{ graph }, { category, scalar }, run] = [machine, shape, runOf(args[0])];
  if (run?.buffer.element !== scalar)
    throw refusal(`\`map\` of ${describe(args[0])}`, `give it a \`${ARRAY_CLASSES[scalar]}\``);
  const isFixed = shape.rows !== undefined && shape.cols !== undefined;
  const isVector = shape.rows === 1 || shape.cols === 1;
  const sizes = args
    .slice(1, isFixed ? 1 : isVector ? 2 : 3)
    .map((size) => asNumber(size, 'a size for `map`'));
  const [rows, cols] = [shape.rows, shape.cols].map((size, k) =>
    size === undefined ? sizes[isVector ? 0 : k] : graph.constant(size),
  );
  const options = optionsOf(machine, args[1 + sizes.length]);
  const rowMajor = options.rowMajor ?? graph.constant(false);
  if (!isNode(rowMajor) || rowMajor.kind !== 'constant')
    throw refusal('`rowMajor` depends on a run-time value', 'use a constant');
  const byRows = shape.cols !== 1 && (shape.rows === 1 || rowMajor.value === 1);
  const [length, lines] = byRows ? [cols, rows] : [rows, cols];
  const offset = orElse(machine, options.offset, graph.constant(0), '`offset`');
  const inner = orElse(machine, options.innerStride, graph.constant(1), '`innerStride`');
  const packed = graph.mul(inner, length);
  const outer = orElse(machine, options.outerStride, packed, '`outerStride`');

  // Other strides run backwards or repeat coefficients, and sizes that differ from the type's are errors.
  const isCount = (node: Node): Node => graph.apply('eq', graph.apply('bitAnd', node, 2 ** 31 - 1), node);
  const reach = (count: Node, step: Node): Node => graph.mul(graph.sub(count, 1), step);
  graph.require(isCount(inner), graph.apply('gt', inner, 0));
  if (outer !== packed) graph.require(isCount(outer));
  if (outer !== packed && !isConstant(lines, 1))
    graph.require(graph.apply('gt', outer, reach(length, inner)));
  if (sizes.length === 2) graph.require(graph.apply('eq', sizes[0], rows), graph.apply('eq', sizes[1], cols));

  const size = graph.mul(rows, cols);
  const extent = graph.add(graph.add(reach(length, inner), reach(lines, outer)), 1);
  const [zero, most] = [graph.constant(0), graph.constant(MAX_SIZE)];
  const spelled = callOf(machine, type, 'map', args);
  const ranges = [
    ...[rows, cols, size].map((count) => ({ start: zero, count, size: most })),
    { start: offset, count: graph.select(graph.apply('eq', size, 0), zero, extent), size: run.length },
  ];
  checkBounds(machine, ranges, spelled);
  const locate: Window['locate'] = (i, j) => {
    const along = movedBySteps(
      graph,
      moved(graph, moved(graph, ORIGIN, run.start), offset),
      byRows ? j : i,
      inner,
    );
    return [movedBySteps(graph, along, byRows ? i : j, outer), ORIGIN];
  };
  return (isFixed ? viewOf : dynamicMatrixOf)(machine, {
    buffer: run.buffer,
    category,
    scalar,
    rows,
    cols,
    locate,
    spelled,
  });
}
