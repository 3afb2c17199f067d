import { checkArgumentCount, checkCoefficient, checkInteger, checkList } from '../checks.js';
import { ShapeError } from '../errors.js';
import { fillConstant } from '../ops/coefficient-wise.js';
import { fillFromFunction, fillLinSpaced, fillRandom, fillUnit } from '../ops/patterns.js';
import { label, type Shape } from '../shape.js';
import type { Store } from '../storage/store.js';
import { memoryOf, StridedStore } from '../storage/strided.js';
import { asColumn, diagonalOf } from '../storage/windows.js';
import { decodeJson } from '../text/json.js';
import type { FixedClass } from '../types/classes.js';
import { isTypedArrayOf, mapStore } from '../views/maps.js';
import { nullaryStore } from '../views/repeats.js';
import { Access } from './access.js';
import { shapeAt, shapeFrom, sizeCount, type ClassSpec } from './class-spec.js';
import type { Static, StaticsOf } from './define.js';
import { isDense, type Dense } from './dense.js';
import { copied, isComplex, operand, zeros } from './results.js';

/** A static that takes the class's sizes and then up to `count` more arguments. */
function filling(
  count: number,
  fill: (op: string, target: Store, first: unknown, second: unknown) => void,
): Static<Dense> {
  return (op, type, args) => {
    const shape = shapeFrom(op, type, args);
    const sizes = sizeCount(type);
    checkArgumentCount(op, args, sizes + count);
    const result = zeros(op, type.denseKind, shape);
    fill(op, result._store(), args[sizes], args[sizes + 1]);
    return result;
  };
}

function unitAlong(index: number): Static<Dense> {
  return filling(0, (op, target) => fillUnit(op, target, index));
}

/** A value from a user's list, in which coefficient (i, j) is at `offset + i * rowStep + j * colStep`. */
function fromValues(
  op: string,
  type: ClassSpec,
  shape: Shape,
  values: ArrayLike<unknown>,
  offset = 0,
  rowStep = 1,
  colStep = shape.rows,
): Dense {
  const result = zeros(op, type.denseKind, shape);
  const target = result._store();
  const { scalar, rows, cols } = shape;
  for (let j = 0; j < cols && rows > 0; j++) {
    for (let i = 0; i < rows; i++) {
      target.set(i, j, checkCoefficient(op, scalar, values[offset + i * rowStep + j * colStep]));
    }
  }
  return result;
}

function wrongCount(op: string, shape: Shape, count: number): ShapeError {
  return new ShapeError(`${op}: ${label(shape)} takes ${shape.rows * shape.cols} values, got ${count}`);
}

function lineOf(op: string, type: ClassSpec, line: unknown): ArrayLike<unknown> {
  if (!isDense(line)) return checkList(op, line);
  const vector = operand(op, type.denseKind, type.scalar, line);
  if (asColumn(vector).cols !== 1) throw new ShapeError(`${op}: ${label(vector)} is not a vector`);
  return (line as Access).toArray();
}

function fromLines(op: string, type: ClassSpec, nested: unknown, areRows: boolean): Dense {
  const given = checkList(op, nested);
  const lines = new Array<ArrayLike<unknown>>(given.length);
  for (let k = 0; k < given.length; k++) lines[k] = lineOf(op, type, given[k]);
  const length = lines[0]?.length ?? (areRows ? type.cols : type.rows) ?? 0;
  const ragged = lines.findIndex((line) => line.length !== length);
  if (ragged >= 0) {
    const kind = areRows ? 'row' : 'column';
    throw new ShapeError(
      `${op}: ${kind} ${ragged} has ${lines[ragged].length} values but ${kind} 0 has ${length}`,
    );
  }
  const shape = areRows ? shapeAt(op, type, lines.length, length) : shapeAt(op, type, length, lines.length);
  const result = zeros(op, type.denseKind, shape);
  const target = result._store();
  for (let j = 0; j < shape.cols; j++) {
    for (let i = 0; i < shape.rows; i++) {
      target.set(i, j, checkCoefficient(op, shape.scalar, areRows ? lines[i][j] : lines[j][i]));
    }
  }
  return result;
}

/** Where the `out` of `fromArray` stands: after the values, and an offset or two sizes. */
export function outOfFromArray(type: ClassSpec): number {
  return [2, 1, 3][sizeCount(type)];
}

function fromArray(op: string, type: ClassSpec, args: unknown[]): Dense {
  const [flat, ...rest] = args;
  const out = args[outOfFromArray(type)];
  const list = checkList(op, flat);
  const sizes = sizeCount(type);
  checkArgumentCount(op, args, outOfFromArray(type) + 1);
  const shape = shapeFrom(op, type, sizes === 1 ? [list.length] : rest);
  const size = shape.rows * shape.cols;
  const offset =
    sizes === 0 && rest[0] !== undefined ? checkInteger(op, 'offset', rest[0], 0, list.length) : 0;
  if (sizes === 0 ? list.length < size : list.length !== size) throw wrongCount(op, shape, list.length);
  if (offset + size > list.length) {
    throw new RangeError(`${op}: ${label(shape)} at offset ${offset} runs past an array of ${list.length}`);
  }
  if (isTypedArrayOf(type.scalar, list) && type.scalar !== 'bool') {
    const source = new StridedStore(
      'typed',
      type.scalar,
      shape.rows,
      shape.cols,
      0,
      list,
      offset,
      1,
      shape.rows,
      memoryOf(list, 0, true),
    );
    return copied(op, type.denseKind, shape, source, out);
  }
  const value = fromValues(op, type, shape, list, offset);
  return out === undefined ? value : copied(op, type.denseKind, shape, value._store(), out);
}

function map(op: string, type: ClassSpec, [buffer, ...rest]: unknown[]): Dense {
  checkArgumentCount(op, [buffer, ...rest], sizeCount(type) + 2);
  return type.denseKind.wrap(mapStore(op, shapeFrom(op, type, rest), buffer, rest[sizeCount(type)]));
}

/** The `x y z w` of a point from elsewhere, such as a three.js vector, as far as it has them. */
export function componentsOf(point: unknown): unknown[] {
  if (typeof point !== 'object' || point === null || isDense(point) || isComplex(point)) return [];
  const { x, y, z, w } = point as Record<string, unknown>;
  if (x === undefined) return [];
  return y === undefined ? [x] : z === undefined ? [x, y] : w === undefined ? [x, y, z] : [x, y, z, w];
}

/** What `new` does: zeros, or for a fixed shape its values row by row. */
export function construct(type: ClassSpec, args: unknown[]): Dense {
  const op = `new ${type.name}`;
  if (Array.isArray(args[0])) throw new TypeError(`${op}: for a plain array, use fromArray or fromRows`);
  const sizes = sizeCount(type);
  const shape = shapeFrom(
    op,
    type,
    args.length > 0 ? args : sizes === 2 ? [type.rows ?? 0, type.cols ?? 0] : [0],
  );
  if (sizes > 0) checkArgumentCount(op, args, sizes);
  if (sizes > 0 || args.length === 0) return zeros(op, type.denseKind, shape);
  if (args.length !== shape.rows * shape.cols) throw wrongCount(op, shape, args.length);
  return fromValues(op, type, shape, args, 0, shape.cols, 1);
}

/** The class of a fixed 4-vector has every static that any real class has. */
export type StaticName = StaticsOf<FixedClass<'matrix', 'f64', 4, 1>>;

export const STATICS = /* @__PURE__ */ listStatics();

function listStatics(): Record<StaticName, Static<Dense>> {
  return {
    zero: filling(0, () => undefined),
    ones: filling(0, (_, target) => fillConstant(target, 1)),
    constant: filling(1, (op, target, value) =>
      fillConstant(target, checkCoefficient(op, target.scalar, value)),
    ),
    identity: filling(0, (_, target) => fillConstant(diagonalOf(target), 1)),
    random: filling(1, fillRandom),
    linSpaced: filling(2, fillLinSpaced),
    unit: filling(1, fillUnit),
    unitX: unitAlong(0),
    unitY: unitAlong(1),
    unitZ: unitAlong(2),
    unitW: unitAlong(3),
    fromFunction: filling(1, fillFromFunction),
    fromRows: (op, type, args): Dense => fromLines(op, type, args[0], true),
    fromCols: (op, type, args): Dense => fromLines(op, type, args[0], false),
    fromArray,
    map,

    from: (op, type, args): Dense => {
      const other = args[0];
      const components = type.cols === 1 ? componentsOf(other) : [];
      if (components.length > 0)
        return fromValues(op, type, shapeAt(op, type, components.length, 1), components);
      const source = operand(op, type.denseKind, type.scalar, other);
      return copied(op, type.denseKind, shapeAt(op, type, source.rows, source.cols), source, undefined);
    },

    fromJSON: (op, type, [json]): Dense => {
      const { rows, cols, data } = decodeJson(op, type.scalar, json);
      return fromValues(op, type, shapeAt(op, type, rows, cols), data);
    },

    nullaryExpr: (op, type, args): Dense =>
      type.denseKind.wrap(nullaryStore(op, shapeFrom(op, type, args), args[sizeCount(type)])),
  };
}
