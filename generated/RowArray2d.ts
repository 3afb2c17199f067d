// Generated from codegen/classes by `npm run generate`. Do not edit.

import {
  defineUnrolledClass,
  fits,
  follow,
  generic,
  genericStatic,
  hasRoom,
  instantiate,
  isIndex,
  isLive,
  memoryOf,
  offsetOf,
  slotOf,
  smallSlots,
  spilled,
  storeOf,
  transposedFixedness,
  type CoeffArray,
  type Filling,
  type FixedClass,
  type MemoryState,
  type Strided,
  type Unrolled,
} from '../src/core/classes/unrolled.js';

/** A row array of 2 `f64` coefficients. */
export type RowArray2d = CoeffArray<'f64', 1, 2>;

/** A row array of 2 `f64` coefficients. */
export const RowArray2d: FixedClass<'array', 'f64', 1, 2> = /* @__PURE__ */ define();

function define(): FixedClass<'array', 'f64', 1, 2> {
  const slotArray2d = slotOf('array', 'f64', 2, 1);
  const slotRowVector2d = slotOf('matrix', 'f64', 1, 2);

  class Value {
    declare _x: number;
    declare _y: number;

    constructor(x: number, y: number) {
      this._x = x;
      this._y = y;
    }

    get x(): number {
      return this._x;
    }

    set x(value: number) {
      if (typeof value === 'number') this._x = value;
      else generic(this, 'setAt', 0, value);
    }

    get y(): number {
      return this._y;
    }

    set y(value: number) {
      if (typeof value === 'number') this._y = value;
      else generic(this, 'setAt', 1, value);
    }

    _live(): Strided['_data'] {
      return this as object as Strided['_data'];
    }

    _read(into: Unrolled): Value & Unrolled {
      into._x = this._x;
      into._y = this._y;
      return into as Value & Unrolled;
    }

    _write(value: Unrolled): unknown {
      const x = value._x;
      const y = value._y;
      this._x = x;
      this._y = y;
      return this;
    }

    coeff(i: number, j?: number): unknown {
      const k = j === undefined ? i : i + j;
      return k === 0 ? this._x : this._y;
    }

    setCoeff(i: number, j: number, value?: number): unknown {
      const k = value === undefined ? i : i + j;
      const stored = +(value ?? j);
      if (k === 0) this._x = stored;
      else this._y = stored;
      return this;
    }

    at(i: number, j?: number): unknown {
      if (
        arguments.length === 1
          ? typeof i === 'number' && i >>> 0 === i && i < 2
          : typeof i === 'number' && i >>> 0 === i && i < 1 && typeof j === 'number' && j >>> 0 === j && j < 2
      )
        return this.coeff(i, j);
      return arguments.length === 1 ? generic(this, 'at', i) : generic(this, 'at', i, j);
    }

    setAt(i: number, j: number, value?: number): unknown {
      if (
        arguments.length === 2
          ? typeof i === 'number' && i >>> 0 === i && i < 2 && typeof j === 'number'
          : typeof i === 'number' &&
            i >>> 0 === i &&
            i < 1 &&
            typeof j === 'number' &&
            j >>> 0 === j &&
            j < 2 &&
            typeof value === 'number'
      )
        return this.setCoeff(i, j, value);
      return arguments.length < 3 ? generic(this, 'setAt', i, j) : generic(this, 'setAt', i, j, value);
    }

    set(x: number, y: number): unknown {
      if (!(arguments.length === 2 && typeof x === 'number' && typeof y === 'number'))
        return generic(this, 'set', ...arguments);
      this._x = x;
      this._y = y;
      return this;
    }

    setZero(): unknown {
      if (arguments.length > 0) return generic(this, 'setZero', ...arguments);
      this._x = 0;
      this._y = 0;
      return this;
    }

    _spill(): unknown {
      spilled[0] = this._x;
      spilled[1] = this._y;
      return spilled;
    }

    _load(list: number[]): unknown {
      const x = list[0];
      const y = list[1];
      this._x = x;
      this._y = y;
      return this;
    }

    assign(other: Unrolled): unknown {
      if (!(other !== undefined && other !== null && other._isRowArray2d))
        return staged.assign.call(this, other);
      return Value.prototype.clone.call(other, this as object as Unrolled);
    }

    toArray(out?: number[], offset?: number): unknown {
      if (out === undefined && offset === undefined) return [this._x, this._y];
      const k = offset === undefined ? 0 : offset;
      if (out === undefined || !hasRoom(out, k, 2)) return generic(this, 'toArray', out, offset);
      out[k] = this._x;
      out[k + 1] = this._y;
      return out;
    }

    clone(out?: Unrolled): unknown {
      if (out === undefined) return new Value(this._x, this._y);
      return this._cloneInto(out);
    }

    _cloneInto(out?: Unrolled): unknown {
      if (out !== undefined && out !== null && out._isRowArray2d) {
        const x = this._x;
        const y = this._y;
        out._x = x;
        out._y = y;
        return out;
      }

      return staged.clone.call(this, out);
    }

    neg(out?: Unrolled): unknown {
      if (out === undefined) return new Value(-this._x, -this._y);
      return this._negInto(out);
    }

    _negInto(out?: Unrolled): unknown {
      if (out !== undefined && out !== null && out._isRowArray2d) {
        const x = -this._x;
        const y = -this._y;
        out._x = x;
        out._y = y;
        return out;
      }

      return staged.neg.call(this, out);
    }

    scale(factor: number, out?: Unrolled): unknown {
      if (out === undefined && typeof factor === 'number')
        return new Value(this._x * factor, this._y * factor);
      return this._scaleInto(factor, out);
    }

    _scaleInto(factor: number, out?: Unrolled): unknown {
      if (typeof factor === 'number' && out !== undefined && out !== null && out._isRowArray2d) {
        const x = this._x * factor;
        const y = this._y * factor;
        out._x = x;
        out._y = y;
        return out;
      }

      return staged.scale.call(this, factor, out);
    }

    scaleInPlace(factor: number): unknown {
      return this.scale(factor, this as object as Unrolled);
    }

    addScaled(other: Unrolled, factor: number, out?: Unrolled): unknown {
      if (
        out === undefined &&
        other !== undefined &&
        other !== null &&
        other._isRowArray2d &&
        typeof factor === 'number'
      )
        return new Value(this._x + other._x * factor, this._y + other._y * factor);
      return this._addScaledInto(other, factor, out);
    }

    _addScaledInto(other: Unrolled, factor: number, out?: Unrolled): unknown {
      if (
        other !== undefined &&
        other !== null &&
        other._isRowArray2d &&
        typeof factor === 'number' &&
        out !== undefined &&
        out !== null &&
        out._isRowArray2d
      ) {
        const x = this._x + other._x * factor;
        const y = this._y + other._y * factor;
        out._x = x;
        out._y = y;
        return out;
      }

      return staged.addScaled.call(this, other, factor, out);
    }

    add(other: Unrolled | number, out?: Unrolled): unknown {
      if (typeof other === 'number') return this._addNumber(other, out);
      if (other !== undefined && other !== null && other._isRowArray2d) {
        const x = this._x + other._x;
        const y = this._y + other._y;
        if (out === undefined) return new Value(x, y);
        if (out !== null && out._isRowArray2d) {
          out._x = x;
          out._y = y;
          return out;
        }
      }

      return staged.add.call(this, other, out);
    }

    _addNumber(other: number, out?: Unrolled): unknown {
      if (typeof other === 'number') {
        const x = this._x + other;
        const y = this._y + other;
        if (out === undefined) return new Value(x, y);
        if (out !== null && out._isRowArray2d) {
          out._x = x;
          out._y = y;
          return out;
        }
      }

      return staged.add.call(this, other, out);
    }

    addInPlace(other: Unrolled): unknown {
      return this.add(other, this as object as Unrolled);
    }

    sub(other: Unrolled | number, out?: Unrolled): unknown {
      if (typeof other === 'number') return this._subNumber(other, out);
      if (other !== undefined && other !== null && other._isRowArray2d) {
        const x = this._x - other._x;
        const y = this._y - other._y;
        if (out === undefined) return new Value(x, y);
        if (out !== null && out._isRowArray2d) {
          out._x = x;
          out._y = y;
          return out;
        }
      }

      return staged.sub.call(this, other, out);
    }

    _subNumber(other: number, out?: Unrolled): unknown {
      if (typeof other === 'number') {
        const x = this._x - other;
        const y = this._y - other;
        if (out === undefined) return new Value(x, y);
        if (out !== null && out._isRowArray2d) {
          out._x = x;
          out._y = y;
          return out;
        }
      }

      return staged.sub.call(this, other, out);
    }

    subInPlace(other: Unrolled): unknown {
      return this.sub(other, this as object as Unrolled);
    }

    mul(other: Unrolled | number, out?: Unrolled): unknown {
      if (typeof other === 'number') return this._mulNumber(other, out);
      if (other !== undefined && other !== null && other._isRowArray2d) {
        const x = this._x * other._x;
        const y = this._y * other._y;
        if (out === undefined) return new Value(x, y);
        if (out !== null && out._isRowArray2d) {
          out._x = x;
          out._y = y;
          return out;
        }
      }

      return staged.mul.call(this, other, out);
    }

    _mulNumber(other: number, out?: Unrolled): unknown {
      if (typeof other === 'number') {
        const x = this._x * other;
        const y = this._y * other;
        if (out === undefined) return new Value(x, y);
        if (out !== null && out._isRowArray2d) {
          out._x = x;
          out._y = y;
          return out;
        }
      }

      return staged.mul.call(this, other, out);
    }

    mulInPlace(other: Unrolled): unknown {
      return this.mul(other, this as object as Unrolled);
    }

    div(other: Unrolled | number, out?: Unrolled): unknown {
      if (typeof other === 'number') return this._divNumber(other, out);
      if (other !== undefined && other !== null && other._isRowArray2d) {
        const x = this._x / other._x;
        const y = this._y / other._y;
        if (out === undefined) return new Value(x, y);
        if (out !== null && out._isRowArray2d) {
          out._x = x;
          out._y = y;
          return out;
        }
      }

      return staged.div.call(this, other, out);
    }

    _divNumber(other: number, out?: Unrolled): unknown {
      if (typeof other === 'number') {
        const x = this._x / other;
        const y = this._y / other;
        if (out === undefined) return new Value(x, y);
        if (out !== null && out._isRowArray2d) {
          out._x = x;
          out._y = y;
          return out;
        }
      }

      return staged.div.call(this, other, out);
    }

    divInPlace(other: Unrolled): unknown {
      return this.div(other, this as object as Unrolled);
    }

    min(other: Unrolled | number, out?: Unrolled): unknown {
      if (typeof other === 'number') return this._minNumber(other, out);
      if (other !== undefined && other !== null && other._isRowArray2d) {
        const x = Math.min(this._x, other._x);
        const y = Math.min(this._y, other._y);
        if (out === undefined) return new Value(x, y);
        if (out !== null && out._isRowArray2d) {
          out._x = x;
          out._y = y;
          return out;
        }
      }

      return staged.min.call(this, other, out);
    }

    _minNumber(other: number, out?: Unrolled): unknown {
      if (typeof other === 'number') {
        const x = Math.min(this._x, other);
        const y = Math.min(this._y, other);
        if (out === undefined) return new Value(x, y);
        if (out !== null && out._isRowArray2d) {
          out._x = x;
          out._y = y;
          return out;
        }
      }

      return staged.min.call(this, other, out);
    }

    max(other: Unrolled | number, out?: Unrolled): unknown {
      if (typeof other === 'number') return this._maxNumber(other, out);
      if (other !== undefined && other !== null && other._isRowArray2d) {
        const x = Math.max(this._x, other._x);
        const y = Math.max(this._y, other._y);
        if (out === undefined) return new Value(x, y);
        if (out !== null && out._isRowArray2d) {
          out._x = x;
          out._y = y;
          return out;
        }
      }

      return staged.max.call(this, other, out);
    }

    _maxNumber(other: number, out?: Unrolled): unknown {
      if (typeof other === 'number') {
        const x = Math.max(this._x, other);
        const y = Math.max(this._y, other);
        if (out === undefined) return new Value(x, y);
        if (out !== null && out._isRowArray2d) {
          out._x = x;
          out._y = y;
          return out;
        }
      }

      return staged.max.call(this, other, out);
    }

    abs(out?: Unrolled): unknown {
      if (out === undefined) return new Value(Math.abs(this._x), Math.abs(this._y));
      return this._absInto(out);
    }

    _absInto(out?: Unrolled): unknown {
      if (out !== undefined && out !== null && out._isRowArray2d) {
        const x = Math.abs(this._x);
        const y = Math.abs(this._y);
        out._x = x;
        out._y = y;
        return out;
      }

      return staged.abs.call(this, out);
    }

    square(out?: Unrolled): unknown {
      if (out === undefined) {
        const ax = this._x;
        const ay = this._y;
        return new Value(ax * ax, ay * ay);
      }

      return this._squareInto(out);
    }

    _squareInto(out?: Unrolled): unknown {
      if (out !== undefined && out !== null && out._isRowArray2d) {
        const ax = this._x;
        const x = ax * ax;
        const ay = this._y;
        const y = ay * ay;
        out._x = x;
        out._y = y;
        return out;
      }

      return staged.square.call(this, out);
    }

    sqrt(out?: Unrolled): unknown {
      if (out === undefined) return new Value(Math.sqrt(this._x), Math.sqrt(this._y));
      return this._sqrtInto(out);
    }

    _sqrtInto(out?: Unrolled): unknown {
      if (out !== undefined && out !== null && out._isRowArray2d) {
        const x = Math.sqrt(this._x);
        const y = Math.sqrt(this._y);
        out._x = x;
        out._y = y;
        return out;
      }

      return staged.sqrt.call(this, out);
    }

    sum(axis?: unknown): unknown {
      if (axis === undefined) return this._x + this._y;
      return generic(this, 'sum', axis);
    }

    prod(axis?: unknown): unknown {
      if (axis === undefined) return this._x * this._y;
      return generic(this, 'prod', axis);
    }

    squaredNorm(axis?: unknown): unknown {
      if (axis === undefined) {
        const ax = this._x;
        const ay = this._y;
        return ax * ax + ay * ay;
      }

      return generic(this, 'squaredNorm', axis);
    }

    norm(axis?: unknown): unknown {
      if (axis === undefined) {
        const ax = this._x;
        const ay = this._y;
        const t0 = ax * ax + ay * ay;
        if (t0 > 1e-280 && t0 < 1e300) return Math.sqrt(t0);
      }

      return generic(this, 'norm', axis);
    }

    transpose(out?: Unrolled): unknown {
      if (out !== undefined || slotArray2d.loaded !== undefined) {
        const x = this._x;
        const y = this._y;
        if (out === undefined) return new slotArray2d.loaded!.Value(x, y);
        if (out !== null && out._isArray2d) {
          out._x = x;
          out._y = y;
          return out;
        }
      }

      return staged.transpose.call(this, out);
    }
  }

  const slots = smallSlots('array', 'f64');

  class View {
    declare _data: Strided['_data'];
    declare _start: Strided['_start'];
    declare _rowStep: Strided['_rowStep'];
    declare _colStep: Strided['_colStep'];
    declare _traits: Strided['_traits'];
    declare _memory: Strided['_memory'];

    constructor(
      data: object,
      start: number,
      rowStep: number,
      colStep: number,
      traits: number,
      memory: MemoryState | undefined,
    ) {
      this._data = data as Strided['_data'];
      this._start = start;
      this._rowStep = rowStep;
      this._colStep = colStep;
      this._traits = traits;
      this._memory = memory;
    }

    get x(): number {
      return this._array()[this._start];
    }

    set x(value: number) {
      this.setAt(0, value);
    }

    get y(): number {
      return this._array()[this._start + this._colStep];
    }

    set y(value: number) {
      this.setAt(1, value);
    }

    _live(): Strided['_data'] {
      const memory = this._memory;
      if (memory !== undefined && !isLive(memory, this._data)) follow(this);
      return this._data;
    }

    _array(): number[] {
      const data = this._live();
      return this._traits & 64 ? data._spill() : data;
    }

    _read(into: Unrolled): Value & Unrolled {
      const data = this._array();
      const step = this._colStep;
      const k = this._start;
      into._x = data[k];
      into._y = data[(k + step) | 0];
      return into as Value & Unrolled;
    }

    _write(value: Unrolled): unknown {
      const x = value._x;
      const y = value._y;
      const data = this._array();
      const step = this._colStep;
      const k = this._start;
      data[k] = x;
      data[(k + step) | 0] = y;
      if (this._traits & 64) this._data._load(data);
      return this;
    }

    _scratch(): unknown {
      return right;
    }

    _owner(traits: number): unknown {
      const data = Array(0.5, 0);
      const byRows = traits & 4;
      const memory = memoryOf(data, 2, false);
      return new View(data, 0, byRows ? 2 : 1, byRows ? 1 : 1, traits | 32, memory)._write(
        this as object as Unrolled,
      );
    }

    _store(): unknown {
      return storeOf(
        'f64',
        1,
        2,
        this._traits,
        this._live(),
        this._start,
        this._rowStep,
        this._colStep,
        this._memory,
      );
    }

    _segment(op: string, start: number, count: number): unknown {
      if (fits(start, count, 2)) {
        const { view } = slots[1][count];
        if (view !== undefined)
          return view(
            this._live(),
            (this._start + start * this._colStep) | 0,
            this._rowStep,
            this._colStep,
            this._traits & 77,
            this._memory,
          );
      }

      return generic(this, '_segment', op, start, count);
    }

    transposeView(): unknown {
      const { view } = slotArray2d;
      if (view !== undefined)
        return view(
          this._live(),
          this._start,
          this._colStep,
          this._rowStep,
          ((this._traits & 76) ^ 4) | transposedFixedness(this._traits),
          this._memory,
        );
      return generic(this, 'transposeView');
    }

    matrix(): unknown {
      const { view } = slotRowVector2d;
      if (view !== undefined)
        return view(this._live(), this._start, this._rowStep, this._colStep, this._traits & 79, this._memory);
      return generic(this, 'matrix');
    }

    at(i: number): unknown {
      if (!(arguments.length === 1 && isIndex(i, 2))) return generic(this, 'at', ...arguments);
      return this._array()[(this._start + i * this._colStep) | 0];
    }

    setAt(i: number, value: number): unknown {
      if (!(arguments.length === 2 && isIndex(i, 2) && typeof value === 'number' && !(this._traits & 8)))
        return generic(this, 'setAt', ...arguments);
      const data = this._array();
      data[(this._start + i * this._colStep) | 0] = value;
      if (this._traits & 64) this._data._load(data);
      return this;
    }

    assign(other: Unrolled): unknown {
      if (!(this._traits & 8) && other !== undefined && other !== null && other._layout === 'RowArray2d')
        return this._write(other._isRowArray2d ? other : other._read(right));
      return generic(this, 'assign', other);
    }

    toArray(out?: number[], offset?: number): unknown {
      if (!Array.isArray(out)) return this._read(left).toArray(out, offset);
      return generic(this, 'toArray', out, offset);
    }

    set(...args: unknown[]): unknown {
      if (!(this._traits & 8)) return this._write((right as object as Filling).set(...args));
      return generic(this, 'set', ...args);
    }

    setZero(...args: unknown[]): unknown {
      if (!(this._traits & 8)) return this._write((right as object as Filling).setZero(...args));
      return generic(this, 'setZero', ...args);
    }

    clone(out?: Unrolled): unknown {
      if ((this as object) !== left && accepts(out, 'RowArray2d'))
        return deliver(this._read(left).clone(out && right), out, this._traits);
      return generic(this, 'clone', out);
    }

    neg(out?: Unrolled): unknown {
      if ((this as object) !== left && accepts(out, 'RowArray2d'))
        return deliver(this._read(left).neg(out && right), out, this._traits);
      return generic(this, 'neg', out);
    }

    scale(factor: number, out?: Unrolled): unknown {
      if ((this as object) !== left && accepts(out, 'RowArray2d'))
        return deliver(this._read(left).scale(factor, out && right), out, this._traits);
      return generic(this, 'scale', factor, out);
    }

    addScaled(other: Unrolled, factor: number, out?: Unrolled): unknown {
      if (
        (this as object) !== left &&
        other !== undefined &&
        other !== null &&
        other._layout === 'RowArray2d' &&
        accepts(out, 'RowArray2d')
      )
        return deliver(
          this._read(left).addScaled(other._read(right), factor, out && right),
          out,
          this._traits | (other._traits & 3),
        );
      return generic(this, 'addScaled', other, factor, out);
    }

    add(other: Unrolled | number, out?: Unrolled): unknown {
      if (
        (this as object) !== left &&
        (typeof other === 'number' ||
          (other !== undefined && other !== null && other._layout === 'RowArray2d')) &&
        accepts(out, 'RowArray2d')
      )
        return deliver(
          this._read(left).add(typeof other === 'number' ? other : other._read(right), out && right),
          out,
          this._traits | (typeof other === 'number' ? 0 : other._traits & 3),
        );
      return generic(this, 'add', other, out);
    }

    sub(other: Unrolled | number, out?: Unrolled): unknown {
      if (
        (this as object) !== left &&
        (typeof other === 'number' ||
          (other !== undefined && other !== null && other._layout === 'RowArray2d')) &&
        accepts(out, 'RowArray2d')
      )
        return deliver(
          this._read(left).sub(typeof other === 'number' ? other : other._read(right), out && right),
          out,
          this._traits | (typeof other === 'number' ? 0 : other._traits & 3),
        );
      return generic(this, 'sub', other, out);
    }

    mul(other: Unrolled | number, out?: Unrolled): unknown {
      if (
        (this as object) !== left &&
        (typeof other === 'number' ||
          (other !== undefined && other !== null && other._layout === 'RowArray2d')) &&
        accepts(out, 'RowArray2d')
      )
        return deliver(
          this._read(left).mul(typeof other === 'number' ? other : other._read(right), out && right),
          out,
          this._traits | (typeof other === 'number' ? 0 : other._traits & 3),
        );
      return generic(this, 'mul', other, out);
    }

    div(other: Unrolled | number, out?: Unrolled): unknown {
      if (
        (this as object) !== left &&
        (typeof other === 'number' ||
          (other !== undefined && other !== null && other._layout === 'RowArray2d')) &&
        accepts(out, 'RowArray2d')
      )
        return deliver(
          this._read(left).div(typeof other === 'number' ? other : other._read(right), out && right),
          out,
          this._traits | (typeof other === 'number' ? 0 : other._traits & 3),
        );
      return generic(this, 'div', other, out);
    }

    min(other: Unrolled | number, out?: Unrolled): unknown {
      if (
        (this as object) !== left &&
        (typeof other === 'number' ||
          (other !== undefined && other !== null && other._layout === 'RowArray2d')) &&
        accepts(out, 'RowArray2d')
      )
        return deliver(
          this._read(left).min(typeof other === 'number' ? other : other._read(right), out && right),
          out,
          this._traits | (typeof other === 'number' ? 0 : other._traits & 3),
        );
      return generic(this, 'min', other, out);
    }

    max(other: Unrolled | number, out?: Unrolled): unknown {
      if (
        (this as object) !== left &&
        (typeof other === 'number' ||
          (other !== undefined && other !== null && other._layout === 'RowArray2d')) &&
        accepts(out, 'RowArray2d')
      )
        return deliver(
          this._read(left).max(typeof other === 'number' ? other : other._read(right), out && right),
          out,
          this._traits | (typeof other === 'number' ? 0 : other._traits & 3),
        );
      return generic(this, 'max', other, out);
    }

    abs(out?: Unrolled): unknown {
      if ((this as object) !== left && accepts(out, 'RowArray2d'))
        return deliver(this._read(left).abs(out && right), out, this._traits);
      return generic(this, 'abs', out);
    }

    square(out?: Unrolled): unknown {
      if ((this as object) !== left && accepts(out, 'RowArray2d'))
        return deliver(this._read(left).square(out && right), out, this._traits);
      return generic(this, 'square', out);
    }

    sqrt(out?: Unrolled): unknown {
      if ((this as object) !== left && accepts(out, 'RowArray2d'))
        return deliver(this._read(left).sqrt(out && right), out, this._traits);
      return generic(this, 'sqrt', out);
    }

    sum(axis?: unknown): unknown {
      if ((this as object) !== left && axis === undefined) return this._read(left).sum();
      return generic(this, 'sum', axis);
    }

    prod(axis?: unknown): unknown {
      if ((this as object) !== left && axis === undefined) return this._read(left).prod();
      return generic(this, 'prod', axis);
    }

    squaredNorm(axis?: unknown): unknown {
      if ((this as object) !== left && axis === undefined) return this._read(left).squaredNorm();
      return generic(this, 'squaredNorm', axis);
    }

    norm(axis?: unknown): unknown {
      if ((this as object) !== left && axis === undefined) return this._read(left).norm();
      return generic(this, 'norm', axis);
    }

    transpose(out?: Unrolled): unknown {
      if ((this as object) !== left && accepts(out, 'Array2d'))
        return deliver(
          this._read(left).transpose(out && out._scratch()),
          out,
          transposedFixedness(this._traits),
        );
      return generic(this, 'transpose', out);
    }
  }

  const staged = View.prototype;

  function view(
    data: object,
    start: number,
    rowStep: number,
    colStep: number,
    traits: number,
    memory: MemoryState | undefined,
  ): unknown {
    return new View(data, start, rowStep, colStep, traits, memory);
  }

  function accepts(out: Unrolled | undefined, layout: string): boolean {
    return out === undefined || (out !== null && out._layout === layout && !(out._traits & 8));
  }

  function deliver(value: unknown, out: Unrolled | undefined, traits: number): unknown {
    if (out !== undefined) return out._write(value as Unrolled);
    return (traits & 7) === 3 ? value : (value as Unrolled)._owner(traits & 7);
  }

  function Checked(x: number, y: number): unknown {
    if (new.target === Checked && arguments.length === 0) return new Value(0, 0);
    if (!(new.target === Checked && arguments.length === 2 && typeof x === 'number' && typeof y === 'number'))
      return instantiate(Checked, new.target, arguments);
    return new Value(x, y);
  }

  function zero(): unknown {
    if (arguments.length > 0) return genericStatic(Checked, 'zero', arguments);
    return new Value(0, 0);
  }

  function unitX(): unknown {
    if (arguments.length > 0) return genericStatic(Checked, 'unitX', arguments);
    return new Value(1, 0);
  }

  function unitY(): unknown {
    if (arguments.length > 0) return genericStatic(Checked, 'unitY', arguments);
    return new Value(0, 1);
  }

  function fromArray(values: ArrayLike<number>, offset?: number, out?: Unrolled): unknown {
    const k = offset === undefined ? 0 : offset;
    if (!(
      arguments.length < 4 &&
      (out === undefined || (out !== null && out._isRowArray2d)) &&
      hasRoom(values, k, 2)
    ))
      return genericStatic(Checked, 'fromArray', arguments);
    const x = values[k];
    const y = values[k + 1];
    if (!(typeof x === 'number' && typeof y === 'number'))
      return genericStatic(Checked, 'fromArray', arguments);
    if (out === undefined) return new Value(x, y);
    const result = out;
    result._x = x;
    result._y = y;
    return result;
  }

  function from(other: Unrolled): unknown {
    if (other !== undefined && other !== null && other._layout === 'RowArray2d')
      return other._read(new Value(0, 0) as object as Unrolled);
    return genericStatic(Checked, 'from', [other]);
  }

  function map(buffer: unknown, options?: unknown): unknown {
    const start = offsetOf(options);
    if (arguments.length < 3 && buffer instanceof Float64Array && start >= 0 && start + 2 <= buffer.length)
      return new View(buffer, start, 2, 1, 3, memoryOf(buffer, start + 2, true));
    return genericStatic(Checked, 'map', arguments);
  }

  const Class = defineUnrolledClass<FixedClass<'array', 'f64', 1, 2>>({
    name: 'RowArray2d',
    world: 'array',
    scalar: 'f64',
    rows: 1,
    cols: 2,
    Value,
    Checked,
    statics: { zero, unitX, unitY, fromArray, from, map },
    views: {
      prototype: staged,
      view,
      names: { _layout: 'RowArray2d', _column: 'Array1d', _vector: 'Array2d' },
    },
  });
  const left = new Value(0, 0) as object as Unrolled;
  const right = new Value(0, 0) as object as Unrolled;
  return Class;
}
