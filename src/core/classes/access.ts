import { checkCoefficient, checkIndex, checkInteger, checkList, wrongType } from '../checks.js';
import { ShapeError } from '../errors.js';
import { copyDoubles, copyIfOverlapping } from '../ops/coefficient-wise.js';
import { present, TYPED_ARRAYS, type TypedData } from '../scalar.js';
import { Dynamic, FIXED, label, OWNER, type Shape } from '../shape.js';
import type { Store } from '../storage/store.js';
import { expose, memoryOf, PACKED_LIMIT, StridedStore, type TypedStore } from '../storage/strided.js';
import { INSPECT } from '../text/console.js';
import { format, preview } from '../text/format.js';
import { encodeJson, type MatrixJson } from '../text/json.js';
import { runsAlongRows } from '../views/maps.js';
import { Dense } from './dense.js';
import { writable } from './results.js';

type Coefficient = number | boolean;

/** The row and column that one or two checked indices name. */
export function locate(op: string, a: Shape, i: unknown, j: unknown, isLinear: boolean): [number, number] {
  if (!isLinear) return [checkIndex(op, 'row', i, a.rows, a), checkIndex(op, 'column', j, a.cols, a)];
  const index = checkIndex(op, 'index', i, a.rows * a.cols, a);
  return [index % a.rows, Math.floor(index / a.rows)];
}

function checkComponent(value: Dense, index: number): number {
  if ((value.rows === 1 || value.cols === 1) && index < value.size) return index;
  throw new RangeError(`${label(value)} has no component ${'xyzw'[index]}`);
}

function strideOf(op: string, a: Store, isInner: boolean): number {
  if (!(a instanceof StridedStore)) throw new TypeError(`${op}: this view has no strides; clone it first`);
  return runsAlongRows(a) === isInner ? a.colStep : a.rowStep;
}

/** Reading and writing single coefficients, and getting them all out. */
export abstract class Access extends Dense {
  hasShape(rows: unknown, cols: unknown): boolean {
    return (rows === Dynamic || rows === this.rows) && (cols === Dynamic || cols === this.cols);
  }

  innerSize(): number {
    return runsAlongRows(this._store()) ? this.cols : this.rows;
  }

  outerSize(): number {
    return runsAlongRows(this._store()) ? this.rows : this.cols;
  }

  innerStride(): number {
    return strideOf('innerStride', this._store(), true);
  }

  outerStride(): number {
    return strideOf('outerStride', this._store(), false);
  }

  at(i: unknown, j?: unknown): Coefficient {
    const a = this._store();
    const [row, col] = locate('at', a, i, j, arguments.length < 2);
    return present(a.scalar, a.get(row, col));
  }

  setAt(i: unknown, j: unknown, value?: unknown): this {
    const a = writable('setAt', this);
    const isLinear = arguments.length < 3;
    const [row, col] = locate('setAt', a, i, j, isLinear);
    a.set(row, col, checkCoefficient('setAt', a.scalar, isLinear ? j : value));
    return this;
  }

  coeff(i: number, j?: number): Coefficient {
    const a = this._store();
    return present(a.scalar, j === undefined ? a.get(i % a.rows, (i / a.rows) | 0) : a.get(i, j));
  }

  setCoeff(i: number, j: number, value?: number): this {
    const a = writable('setCoeff', this);
    if (value === undefined) a.set(i % a.rows, (i / a.rows) | 0, j);
    else a.set(i, j, value);
    return this;
  }

  get x(): Coefficient {
    return this.at(checkComponent(this, 0));
  }

  set x(value: unknown) {
    this.setAt(checkComponent(this, 0), value);
  }

  get y(): Coefficient {
    return this.at(checkComponent(this, 1));
  }

  set y(value: unknown) {
    this.setAt(checkComponent(this, 1), value);
  }

  get z(): Coefficient {
    return this.at(checkComponent(this, 2));
  }

  set z(value: unknown) {
    this.setAt(checkComponent(this, 2), value);
  }

  get w(): Coefficient {
    return this.at(checkComponent(this, 3));
  }

  set w(value: unknown) {
    this.setAt(checkComponent(this, 3), value);
  }

  value(): Coefficient {
    if (this.size !== 1) throw new ShapeError(`value: ${label(this)} is not 1x1`);
    return this.at(0);
  }

  toRows(): Coefficient[][] {
    const a = this._store();
    const rows = new Array<Coefficient[]>(a.rows);
    for (let i = 0; i < a.rows; i++) {
      const row = (rows[i] = new Array<Coefficient>(a.cols));
      for (let j = 0; j < a.cols; j++) row[j] = present(a.scalar, a.get(i, j));
    }
    return rows;
  }

  toArray(out?: unknown, offset: unknown = 0): ArrayLike<Coefficient> {
    const source = this._store();
    const size = source.rows * source.cols;
    if (out === undefined && offset === 0 && source.scalar !== 'bool' && size <= PACKED_LIMIT)
      return copyDoubles(source);
    const list = (out === undefined ? [] : checkList('toArray', out)) as Coefficient[];
    const start = checkInteger('toArray', 'offset', offset, 0, list.length);
    const isPlain = Array.isArray(list as unknown);
    if (!isPlain && typeof list[0] === 'bigint') throw wrongType('toArray', 'an array of numbers', out);
    if (!isPlain && start + size > list.length) {
      throw new RangeError(
        `toArray: ${label(this)} does not fit a buffer of ${list.length} at offset ${start}`,
      );
    }
    const memory = memoryOf(undefined, 0, !isPlain);
    const span = new StridedStore(
      'typed',
      source.scalar,
      size,
      1,
      0,
      list as unknown as TypedData,
      start,
      1,
      0,
      memory,
    );
    const a = copyIfOverlapping(source, span);
    for (let j = 0, k = start; j < a.cols && size > 0; j++) {
      for (let i = 0; i < a.rows; i++) list[k++] = present(a.scalar, a.get(i, j));
    }
    return list;
  }

  *[Symbol.iterator](): Generator<Coefficient> {
    for (let index = 0; index < this.size; index++) yield this.coeff(index);
  }

  data(): TypedData {
    const a = this._store();
    if (!(a.traits & OWNER) || (a.traits & FIXED) === FIXED) {
      throw new TypeError('data: only a dynamic value that owns its coefficients has data; use toArray');
    }
    const exposed = expose(a as TypedStore);
    // A store that is held follows the move by itself.
    if (!this._held) this._holdStore(exposed);
    const { data } = exposed;
    // A read-only proxy drops the move, and so gets a copy.
    return Array.isArray(data) ? new TYPED_ARRAYS[a.scalar](data) : data;
  }

  format(options?: unknown): string {
    return format(this._store(), options);
  }

  override toString(): string {
    return format(this._store());
  }

  toJSON(): MatrixJson {
    return encodeJson(this._store());
  }

  [INSPECT](): string {
    return preview(`${label(this)} ${this.scalar} ${this._denseKind.name}`, () => this._store());
  }
}
