import { checkArgumentCount, checkCoefficient, checkInteger, checkList } from '../checks.js';
import { ShapeError } from '../errors.js';
import { fillConstant, fillWith } from '../ops/coefficient-wise.js';
import { fillFromFunction, fillIdentity, fillLinSpaced, fillRandom, fillUnit } from '../ops/patterns.js';
import { label, type Shape } from '../shape.js';
import type { Store } from '../storage/store.js';
import { PERMANENT, TypedStore } from '../storage/strided.js';
import { asColumn } from '../storage/windows.js';
import { decodeJson } from '../text/json.js';
import type { FixedClass } from '../types/classes.js';
import { isTypedArrayOf, mapStore } from '../views/maps.js';
import { nullaryStore } from '../views/repeats.js';
import { shapeAt, shapeFrom, sizeCount, type ClassSpec } from './class-spec.js';
import type { Static, StaticsOf } from './define.js';
import { Dense } from './dense.js';
import { lookUp } from './registry.js';
import { copied, isComplex, operand, zeros } from './results.js';

/** A static that takes the class's sizes and then up to `count` more arguments. */
function filling(
  count: number,
  fill: (op: string, target: Store, ...rest: unknown[]) => void,
): Static<Dense> {
  return (op, type, args) => {
    const shape = shapeFrom(op, type, args);
    checkArgumentCount(op, args, sizeCount(type) + count);
    const result = zeros(op, type.denseKind, shape);
    fill(op, result._store(), ...args.slice(sizeCount(type)));
    return result;
  };
}

function unitAlong(index: number): Static<Dense> {
  return filling(0, (op, target) => fillUnit(op, target, index));
}

function fromValues(
  op: string,
  type: ClassSpec,
  shape: Shape,
  valueAt: (i: number, j: number) => unknown,
): Dense {
  const result = zeros(op, type.denseKind, shape);
  fillWith(result._store(), (i, j) => checkCoefficient(op, type.scalar, valueAt(i, j)));
  return result;
}

function wrongCount(op: string, shape: Shape, count: number): ShapeError {
  return new ShapeError(`${op}: ${label(shape)} takes ${shape.rows * shape.cols} values, got ${count}`);
}

function lineOf(op: string, type: ClassSpec, line: unknown): ArrayLike<unknown> {
  if (!(line instanceof Dense)) return checkList(op, line);
  const vector = operand(op, type.denseKind, type.scalar, line);
  if (asColumn(vector).cols !== 1) throw new ShapeError(`${op}: ${label(vector)} is not a vector`);
  return Array.from(line as unknown as Iterable<unknown>);
}

function fromLines(op: string, type: ClassSpec, nested: unknown, areRows: boolean): Dense {
  const lines = Array.from(checkList(op, nested), (line) => lineOf(op, type, line));
  const length = lines[0]?.length ?? (areRows ? type.cols : type.rows) ?? 0;
  const ragged = lines.findIndex((line) => line.length !== length);
  if (ragged >= 0) {
    const kind = areRows ? 'row' : 'column';
    throw new ShapeError(
      `${op}: ${kind} ${ragged} has ${lines[ragged].length} values but ${kind} 0 has ${length}`,
    );
  }
  return areRows
    ? fromValues(op, type, shapeAt(op, type, lines.length, length), (i, j) => lines[i][j])
    : fromValues(op, type, shapeAt(op, type, length, lines.length), (i, j) => lines[j][i]);
}

function fromArray(op: string, type: ClassSpec, [flat, ...rest]: unknown[]): Dense {
  const list = checkList(op, flat);
  const sizes = sizeCount(type);
  checkArgumentCount(op, [flat, ...rest], sizes === 1 ? 1 : sizes === 0 ? 2 : 3);
  const shape = shapeFrom(op, type, sizes === 1 ? [list.length] : rest);
  const size = shape.rows * shape.cols;
  const offset =
    sizes === 0 && rest[0] !== undefined ? checkInteger(op, 'offset', rest[0], 0, list.length) : 0;
  if (sizes === 0 ? list.length < size : list.length !== size) throw wrongCount(op, shape, list.length);
  if (offset + size > list.length) {
    throw new RangeError(`${op}: ${label(shape)} at offset ${offset} runs past an array of ${list.length}`);
  }
  if (isTypedArrayOf(type.scalar, list) && type.scalar !== 'bool') {
    const source = new TypedStore(
      type.scalar,
      shape.rows,
      shape.cols,
      0,
      list,
      offset,
      1,
      shape.rows,
      PERMANENT,
    );
    return copied(op, type.denseKind, shape, source, undefined);
  }
  return fromValues(op, type, shape, (i, j) => list[offset + i + j * shape.rows]);
}

function map(op: string, type: ClassSpec, [buffer, ...rest]: unknown[]): Dense {
  checkArgumentCount(op, [buffer, ...rest], sizeCount(type) + 2);
  const store = mapStore(op, shapeFrom(op, type, rest), buffer, rest[sizeCount(type)]);
  const isNatural = store instanceof TypedStore && store.rowStep === 1 && store.colStep === store.rows;
  const Mapped = isNatural ? lookUp(type.denseKind.name, store)?.Mapped : undefined;
  return Mapped ? new Mapped(store as TypedStore) : type.denseKind.wrap(store);
}

/** The `x y z w` of a point from elsewhere, such as a three.js vector, as far as it has them. */
export function componentsOf(point: unknown): unknown[] {
  if (typeof point !== 'object' || point === null || point instanceof Dense || isComplex(point)) return [];
  const { x, y, z, w } = point as Record<string, unknown>;
  const all = [x, y, z, w, undefined];
  return all.slice(0, all.indexOf(undefined));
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
  return fromValues(op, type, shape, (i, j) => args[i * shape.cols + j]);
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
    identity: filling(0, (_, target) => fillIdentity(target)),
    random: filling(1, fillRandom),
    linSpaced: filling(2, fillLinSpaced),
    unit: filling(1, fillUnit),
    unitX: unitAlong(0),
    unitY: unitAlong(1),
    unitZ: unitAlong(2),
    unitW: unitAlong(3),
    fromFunction: filling(1, fillFromFunction),
    fromRows: (op, type, [rows]): Dense => fromLines(op, type, rows, true),
    fromCols: (op, type, [cols]): Dense => fromLines(op, type, cols, false),
    fromArray,
    map,

    from: (op, type, [other]): Dense => {
      const components = type.cols === 1 ? componentsOf(other) : [];
      if (components.length > 0)
        return fromValues(op, type, shapeAt(op, type, components.length, 1), (i) => components[i]);
      const source = operand(op, type.denseKind, type.scalar, other);
      return copied(op, type.denseKind, shapeAt(op, type, source.rows, source.cols), source, undefined);
    },

    fromJSON: (op, type, [json]): Dense => {
      const { rows, cols, data } = decodeJson(op, type.scalar, json);
      return fromValues(op, type, shapeAt(op, type, rows, cols), (i, j) => data[i + j * rows]);
    },

    nullaryExpr: (op, type, args): Dense =>
      type.denseKind.wrap(nullaryStore(op, shapeFrom(op, type, args), args[sizeCount(type)])),
  };
}
