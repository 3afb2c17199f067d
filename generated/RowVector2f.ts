// Generated from codegen/classes by `npm run generate`. Do not edit.

import {
  defineShippedClass,
  deliverSingle,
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
  readOperand,
  slotOf,
  smallSlots,
  spill,
  spilled,
  storeOf,
  transposedFixedness,
  writeResult,
  type Filling,
  type FixedClass,
  type Matrix,
  type Strided,
  type Unrolled,
  type ViewMemory,
} from '../src/core/classes/unrolled.js';

/** A row vector of 2 `f32` coefficients. */
export type RowVector2f = Matrix<'f32', 1, 2>;

/** A row vector of 2 `f32` coefficients. */
export const RowVector2f: FixedClass<'matrix', 'f32', 1, 2> = /* @__PURE__ */ define(Math.fround);

function define(fround: (value: number) => number): FixedClass<'matrix', 'f32', 1, 2> {
  const slotVector2f = slotOf('matrix', 'f32', 2, 1);
  const slotRowVector3f = slotOf('matrix', 'f32', 1, 3);
  const slotRowVector4f = slotOf('matrix', 'f32', 1, 4);
  const slotMatrix2f = slotOf('matrix', 'f32', 2, 2);
  const slotMatrix3x2f = slotOf('matrix', 'f32', 3, 2);
  const slotMatrix4x2f = slotOf('matrix', 'f32', 4, 2);
  const slotRowArray2f = slotOf('array', 'f32', 1, 2);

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
      if (typeof value === 'number') this._x = fround(value);
      else generic(this, 'setAt', 0, value);
    }

    get y(): number {
      return this._y;
    }

    set y(value: number) {
      if (typeof value === 'number') this._y = fround(value);
      else generic(this, 'setAt', 1, value);
    }

    _liveData(): Strided['_data'] {
      return this as object as Strided['_data'];
    }

    _operand(): Unrolled {
      return this as object as Unrolled;
    }

    _asOwnerView(traits: number): unknown {
      const data = Array(0.5, 0);
      data[0] = this._x;
      data[1] = this._y;
      return view(data, 0, traits & 4 ? 2 : 1, traits & 4 ? 1 : 1, traits | 32, memoryOf(data, 2, false));
    }

    _readInto(into: Unrolled): Value & Unrolled {
      into._x = this._x;
      into._y = this._y;
      return into as Value & Unrolled;
    }

    _writeFrom(value: Unrolled): unknown {
      const x = value._x;
      const y = value._y;
      this._x = x;
      this._y = y;
      return this;
    }

    _segment(op: string, start: number, count: number): unknown {
      if (fits(start, count, 2)) {
        const { view } = slots[1][count];
        if (view !== undefined) return view(this, start | 0, 1, 1, 1, null);
      }

      return generic(this, '_segment', op, start, count);
    }

    array(): unknown {
      const { view } = slotRowArray2f;
      if (view !== undefined) return view(this, 0, 1, 1, 3, null);
      return generic(this, 'array');
    }

    coeff(i: number, j?: number): unknown {
      const k = j === undefined ? i : i + j;
      return k === 0 ? this._x : this._y;
    }

    setCoeff(i: number, j: number, value?: number): unknown {
      const k = value === undefined ? i : i + j;
      const stored = fround(value ?? j);
      if (k === 0) this._x = stored;
      else this._y = stored;
      return this;
    }

    at(i: number): unknown {
      if (arguments.length === 1) {
        if (i === 0) return this._x;
        if (i === 1) return this._y;
      }

      return this._at(...(arguments as object as [number]));
    }

    _at(i: number, j?: number): unknown {
      if (arguments.length === 1 ? isIndex(i, 2) : isIndex(i, 1) && isIndex(j, 2)) return this.coeff(i, j);
      return generic(this, 'at', ...arguments);
    }

    setAt(i: number, j: number, value?: number): unknown {
      if (
        arguments.length === 2
          ? isIndex(i, 2) && typeof j === 'number'
          : isIndex(i, 1) && isIndex(j, 2) && typeof value === 'number'
      )
        return this.setCoeff(i, j, value);
      return generic(this, 'setAt', ...arguments);
    }

    set(x: number, y: number): unknown {
      if (!(arguments.length === 2 && typeof x === 'number' && typeof y === 'number'))
        return generic(this, 'set', ...arguments);
      this._x = fround(x);
      this._y = fround(y);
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
      this._x = fround(x);
      this._y = fround(y);
      return this;
    }

    assign(other: Unrolled): unknown {
      if (!(other !== undefined && other !== null && other._isRowVector2f === true))
        return onViews.assign.call(this, other);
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
      return this._cloneInto(out as never);
    }

    _cloneInto(out: Unrolled): unknown {
      const x = this._x;
      const y = this._y;
      if (out !== null && out._isRowVector2f === true) {
        out._x = x;
        out._y = y;
        return out;
      }

      return written('clone', new Value(x, y), out);
    }

    neg(out?: Unrolled): unknown {
      if (out === undefined) return new Value(-this._x, -this._y);
      return this._negInto(out as never);
    }

    _negInto(out: Unrolled): unknown {
      const x = -this._x;
      const y = -this._y;
      if (out !== null && out._isRowVector2f === true) {
        out._x = x;
        out._y = y;
        return out;
      }

      return written('neg', new Value(x, y), out);
    }

    scale(factor: number, out?: Unrolled): unknown {
      if (out === undefined && typeof factor === 'number')
        return new Value(fround(this._x * factor), fround(this._y * factor));
      return this._scaleInto(factor, out as never);
    }

    _scaleInto(factor: number, out: Unrolled): unknown {
      if (typeof factor === 'number') {
        const x = fround(this._x * factor);
        const y = fround(this._y * factor);
        if (out !== null && out._isRowVector2f === true) {
          out._x = x;
          out._y = y;
          return out;
        }

        return written('scale', new Value(x, y), out);
      }

      return generic(this, 'scale', factor, out);
    }

    scaleInPlace(factor: number): unknown {
      return this.scale(factor, this as object as Unrolled);
    }

    addScaled(other: Unrolled, factor: number, out?: Unrolled): unknown {
      if (out === undefined && typeof factor === 'number') {
        if (!(other !== undefined && other !== null && other._isRowVector2f === true))
          other = operandOf('addScaled', other);
        return new Value(fround(this._x + other._x * factor), fround(this._y + other._y * factor));
      }

      return this._addScaledInto(other, factor, out as never);
    }

    _addScaledInto(other: Unrolled, factor: number, out: Unrolled): unknown {
      if (typeof factor === 'number') {
        if (!(other !== undefined && other !== null && other._isRowVector2f === true))
          other = operandOf('addScaled', other);
        const x = fround(this._x + other._x * factor);
        const y = fround(this._y + other._y * factor);
        if (out !== null && out._isRowVector2f === true) {
          out._x = x;
          out._y = y;
          return out;
        }

        return written('addScaled', new Value(x, y), out);
      }

      return generic(this, 'addScaled', other, factor, out);
    }

    add(other: Unrolled, out?: Unrolled): unknown {
      if (!(other !== undefined && other !== null && other._isRowVector2f === true))
        other = operandOf('add', other);
      if (out === undefined) return new Value(fround(this._x + other._x), fround(this._y + other._y));
      return this._addInto(other, out as never);
    }

    _addInto(other: Unrolled, out: Unrolled): unknown {
      const x = fround(this._x + other._x);
      const y = fround(this._y + other._y);
      if (out !== null && out._isRowVector2f === true) {
        out._x = x;
        out._y = y;
        return out;
      }

      return written('add', new Value(x, y), out);
    }

    addInPlace(other: Unrolled): unknown {
      return this.add(other, this as object as Unrolled);
    }

    sub(other: Unrolled, out?: Unrolled): unknown {
      if (!(other !== undefined && other !== null && other._isRowVector2f === true))
        other = operandOf('sub', other);
      if (out === undefined) return new Value(fround(this._x - other._x), fround(this._y - other._y));
      return this._subInto(other, out as never);
    }

    _subInto(other: Unrolled, out: Unrolled): unknown {
      const x = fround(this._x - other._x);
      const y = fround(this._y - other._y);
      if (out !== null && out._isRowVector2f === true) {
        out._x = x;
        out._y = y;
        return out;
      }

      return written('sub', new Value(x, y), out);
    }

    subInPlace(other: Unrolled): unknown {
      return this.sub(other, this as object as Unrolled);
    }

    div(divisor: number, out?: Unrolled): unknown {
      if (out === undefined && typeof divisor === 'number')
        return new Value(fround(this._x / divisor), fround(this._y / divisor));
      return this._divInto(divisor, out as never);
    }

    _divInto(divisor: number, out: Unrolled): unknown {
      if (typeof divisor === 'number') {
        const x = fround(this._x / divisor);
        const y = fround(this._y / divisor);
        if (out !== null && out._isRowVector2f === true) {
          out._x = x;
          out._y = y;
          return out;
        }

        return written('div', new Value(x, y), out);
      }

      return generic(this, 'div', divisor, out);
    }

    divInPlace(divisor: number): unknown {
      return this.div(divisor, this as object as Unrolled);
    }

    cwiseProduct(other: Unrolled, out?: Unrolled): unknown {
      if (!(other !== undefined && other !== null && other._isRowVector2f === true))
        other = operandOf('cwiseProduct', other);
      if (out === undefined) return new Value(fround(this._x * other._x), fround(this._y * other._y));
      return this._cwiseProductInto(other, out as never);
    }

    _cwiseProductInto(other: Unrolled, out: Unrolled): unknown {
      const x = fround(this._x * other._x);
      const y = fround(this._y * other._y);
      if (out !== null && out._isRowVector2f === true) {
        out._x = x;
        out._y = y;
        return out;
      }

      return written('cwiseProduct', new Value(x, y), out);
    }

    cwiseQuotient(other: Unrolled, out?: Unrolled): unknown {
      if (!(other !== undefined && other !== null && other._isRowVector2f === true))
        other = operandOf('cwiseQuotient', other);
      const x = fround(this._x / other._x);
      const y = fround(this._y / other._y);
      if (out === undefined) return new Value(x, y);
      if (out !== null && out._isRowVector2f === true) {
        out._x = x;
        out._y = y;
        return out;
      }

      return written('cwiseQuotient', new Value(x, y), out);
    }

    cwiseMin(other: Unrolled, out?: Unrolled): unknown {
      if (typeof other !== 'number') {
        if (!(other !== undefined && other !== null && other._isRowVector2f === true))
          other = operandOf('cwiseMin', other);
        const x = Math.min(this._x, other._x);
        const y = Math.min(this._y, other._y);
        if (out === undefined) return new Value(x, y);
        if (out !== null && out._isRowVector2f === true) {
          out._x = x;
          out._y = y;
          return out;
        }

        return written('cwiseMin', new Value(x, y), out);
      }

      return generic(this, 'cwiseMin', other, out);
    }

    cwiseMax(other: Unrolled, out?: Unrolled): unknown {
      if (typeof other !== 'number') {
        if (!(other !== undefined && other !== null && other._isRowVector2f === true))
          other = operandOf('cwiseMax', other);
        const x = Math.max(this._x, other._x);
        const y = Math.max(this._y, other._y);
        if (out === undefined) return new Value(x, y);
        if (out !== null && out._isRowVector2f === true) {
          out._x = x;
          out._y = y;
          return out;
        }

        return written('cwiseMax', new Value(x, y), out);
      }

      return generic(this, 'cwiseMax', other, out);
    }

    cwiseAbs(out?: Unrolled): unknown {
      const x = Math.abs(this._x);
      const y = Math.abs(this._y);
      if (out === undefined) return new Value(x, y);
      if (out !== null && out._isRowVector2f === true) {
        out._x = x;
        out._y = y;
        return out;
      }

      return written('cwiseAbs', new Value(x, y), out);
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
        return Math.sqrt(ax * ax + ay * ay);
      }

      return generic(this, 'norm', axis);
    }

    dot(other: Unrolled): unknown {
      if (!(other !== undefined && other !== null && other._isRowVector2f === true))
        other = vectorOf('dot', other);
      return this._x * other._x + this._y * other._y;
    }

    cross(other: Unrolled, out?: Unrolled): unknown {
      if (out === undefined) {
        if (!(other !== undefined && other !== null && other._isRowVector2f === true))
          other = vectorOf('cross', other);
        return this._x * other._y - this._y * other._x;
      }

      return generic(this, 'cross', other, out);
    }

    normalized(out?: Unrolled): unknown {
      if (out === undefined) {
        const ax = this._x;
        const ay = this._y;
        const t0 = ax * ax + ay * ay;
        if (t0 > 0) {
          const t1 = 1 / Math.sqrt(t0);
          return new Value(fround(ax * t1), fround(ay * t1));
        }

        return this._normalizedInto(out as never);
      }

      return this._normalizedInto(out as never);
    }

    _normalizedInto(out: Unrolled): unknown {
      const ax = this._x;
      const ay = this._y;
      const t0 = ax * ax + ay * ay;
      if (t0 > 0) {
        const t1 = 1 / Math.sqrt(t0);
        const x = fround(ax * t1);
        const y = fround(ay * t1);
        if (out !== null && out._isRowVector2f === true) {
          out._x = x;
          out._y = y;
          return out;
        }

        return written('normalized', new Value(x, y), out);
      }

      return generic(this, 'normalized', out);
    }

    normalize(): unknown {
      return this.normalized(this as object as Unrolled);
    }

    transpose(out?: Unrolled): unknown {
      if (out !== undefined || slotVector2f.loaded !== undefined) {
        const x = this._x;
        const y = this._y;
        if (out === undefined) return new slotVector2f.loaded!.Value(x, y);
        if (out !== null && out._isVector2f === true) {
          out._x = x;
          out._y = y;
          return out;
        }
      }

      return onViews.transpose.call(this, out);
    }

    mul(other: Unrolled, out?: Unrolled): unknown {
      if (other !== undefined && other !== null) {
        if (other._isVector2f) return this._mulVector2f(other, out);
        if (other._isMatrix2f) return this._mulMatrix2f(other, out);
        if (other._isMatrix2x3f) return this._mulMatrix2x3f(other, out);
        if (other._isMatrix2x4f) return this._mulMatrix2x4f(other, out);
        if (other._premul) return other._premul(this, out);
      }

      return onViews.mul.call(this, other, out);
    }

    mulInPlace(other: Unrolled): unknown {
      return this.mul(other, this as object as Unrolled);
    }

    _mulVector2f(other: Unrolled, out?: Unrolled): unknown {
      return deliverSingle(this, this._x * other._x + this._y * other._y, out);
    }

    _mulMatrix2f(other: Unrolled, out?: Unrolled): unknown {
      const b = other._m;
      const ax = this._x;
      const ay = this._y;
      const x = fround(ax * b[0] + ay * b[1]);
      const y = fround(ax * b[2] + ay * b[3]);
      if (out === undefined) return new Value(x, y);
      if (out !== null && out._isRowVector2f === true) {
        out._x = x;
        out._y = y;
        return out;
      }

      return out !== undefined && accepts(out, 'RowVector2f')
        ? out._writeFrom(this._mulMatrix2f(other, out._scratchValue()) as Unrolled)
        : generic(this, 'mul', other, out);
    }

    _mulMatrix2x3f(other: Unrolled, out?: Unrolled): unknown {
      if (out !== undefined || slotRowVector3f.loaded !== undefined) {
        const b = other._m;
        const ax = this._x;
        const ay = this._y;
        const x = fround(ax * b[0] + ay * b[1]);
        const y = fround(ax * b[2] + ay * b[3]);
        const z = fround(ax * b[4] + ay * b[5]);
        if (out === undefined) return new slotRowVector3f.loaded!.Value(x, y, z);
        if (out !== null && out._isRowVector3f === true) {
          out._x = x;
          out._y = y;
          out._z = z;
          return out;
        }
      }

      return out !== undefined && accepts(out, 'RowVector3f')
        ? out._writeFrom(this._mulMatrix2x3f(other, out._scratchValue()) as Unrolled)
        : generic(this, 'mul', other, out);
    }

    _mulMatrix2x4f(other: Unrolled, out?: Unrolled): unknown {
      if (out !== undefined || slotRowVector4f.loaded !== undefined) {
        const b = other._m;
        const ax = this._x;
        const ay = this._y;
        const x = fround(ax * b[0] + ay * b[1]);
        const y = fround(ax * b[2] + ay * b[3]);
        const z = fround(ax * b[4] + ay * b[5]);
        const w = fround(ax * b[6] + ay * b[7]);
        if (out === undefined) return new slotRowVector4f.loaded!.Value(x, y, z, w);
        if (out !== null && out._isRowVector4f === true) {
          out._x = x;
          out._y = y;
          out._z = z;
          out._w = w;
          return out;
        }
      }

      return out !== undefined && accepts(out, 'RowVector4f')
        ? out._writeFrom(this._mulMatrix2x4f(other, out._scratchValue()) as Unrolled)
        : generic(this, 'mul', other, out);
    }

    _premul(other: Unrolled, out?: Unrolled): unknown {
      if (other._isVector2f) return this._premulVector2f(other, out);
      if (other._isVector3f) return this._premulVector3f(other, out);
      if (other._isVector4f) return this._premulVector4f(other, out);
      return generic(other, 'mul', this, out);
    }

    _premulVector2f(other: Unrolled, out?: Unrolled): unknown {
      if (
        (out !== undefined || slotMatrix2f.loaded !== undefined) &&
        (out === undefined || (out !== null && out._isMatrix2f))
      ) {
        const result = out ?? (new slotMatrix2f.loaded!.Value() as Unrolled);
        const m = result._m;
        const ax = other._x;
        const bx = this._x;
        m[0] = fround(ax * bx);
        const ay = other._y;
        m[1] = fround(ay * bx);
        const by = this._y;
        m[2] = fround(ax * by);
        m[3] = fround(ay * by);
        return result;
      }

      return out !== undefined && accepts(out, 'Matrix2f')
        ? out._writeFrom(this._premulVector2f(other, out._scratchValue()) as Unrolled)
        : generic(other, 'mul', this, out);
    }

    _premulVector3f(other: Unrolled, out?: Unrolled): unknown {
      if (
        (out !== undefined || slotMatrix3x2f.loaded !== undefined) &&
        (out === undefined || (out !== null && out._isMatrix3x2f))
      ) {
        const result = out ?? (new slotMatrix3x2f.loaded!.Value() as Unrolled);
        const m = result._m;
        const ax = other._x;
        const bx = this._x;
        m[0] = fround(ax * bx);
        const ay = other._y;
        m[1] = fround(ay * bx);
        const az = other._z;
        m[2] = fround(az * bx);
        const by = this._y;
        m[3] = fround(ax * by);
        m[4] = fround(ay * by);
        m[5] = fround(az * by);
        return result;
      }

      return out !== undefined && accepts(out, 'Matrix3x2f')
        ? out._writeFrom(this._premulVector3f(other, out._scratchValue()) as Unrolled)
        : generic(other, 'mul', this, out);
    }

    _premulVector4f(other: Unrolled, out?: Unrolled): unknown {
      if (
        (out !== undefined || slotMatrix4x2f.loaded !== undefined) &&
        (out === undefined || (out !== null && out._isMatrix4x2f))
      ) {
        const result = out ?? (new slotMatrix4x2f.loaded!.Value() as Unrolled);
        const m = result._m;
        const ax = other._x;
        const bx = this._x;
        m[0] = fround(ax * bx);
        const ay = other._y;
        m[1] = fround(ay * bx);
        const az = other._z;
        m[2] = fround(az * bx);
        const aw = other._w;
        m[3] = fround(aw * bx);
        const by = this._y;
        m[4] = fround(ax * by);
        m[5] = fround(ay * by);
        m[6] = fround(az * by);
        m[7] = fround(aw * by);
        return result;
      }

      return out !== undefined && accepts(out, 'Matrix4x2f')
        ? out._writeFrom(this._premulVector4f(other, out._scratchValue()) as Unrolled)
        : generic(other, 'mul', this, out);
    }
  }

  const slots = smallSlots('matrix', 'f32');

  class View {
    declare _data: Strided['_data'];
    declare _viewStart: Strided['_viewStart'];
    declare _rowStep: Strided['_rowStep'];
    declare _colStep: Strided['_colStep'];
    declare _shapeTraits: Strided['_shapeTraits'];
    declare _viewMemory: Strided['_viewMemory'];

    constructor(data: object, viewStart: number, rowStep: number, colStep: number) {
      this._data = data as Strided['_data'];
      this._viewStart = viewStart;
      this._rowStep = rowStep;
      this._colStep = colStep;
    }

    get x(): number {
      return (this._viewMemory === undefined ? this._data : this._indexable())[this._viewStart];
    }

    set x(value: number) {
      this.setAt(0, value);
    }

    get y(): number {
      return (this._viewMemory === undefined ? this._data : this._indexable())[
        this._viewStart + this._colStep
      ];
    }

    set y(value: number) {
      this.setAt(1, value);
    }

    _liveData(): Strided['_data'] {
      if (!isLive(this._viewMemory, this._data)) follow(this);
      return this._data;
    }

    _indexable(): number[] {
      return this._viewMemory === null ? spill(this._data) : this._liveData();
    }

    _readInto(into: Unrolled): Value & Unrolled {
      const data = this._viewMemory === undefined ? this._data : this._indexable();
      const step = this._colStep;
      const k = this._viewStart;
      into._x = data[k];
      into._y = data[(k + step) | 0];
      return into as Value & Unrolled;
    }

    _writeFrom(value: Unrolled): unknown {
      const x = value._x;
      const y = value._y;
      const data = this._viewMemory === undefined ? this._data : this._indexable();
      const step = this._colStep;
      const k = this._viewStart;
      data[k] = x;
      data[(k + step) | 0] = y;
      if (this._viewMemory === null) this._data._load(data);
      return this;
    }

    _scratchValue(): unknown {
      return right;
    }

    _operand(): Unrolled {
      return this._readInto(right);
    }

    _store(): unknown {
      const traits = (this as object as Unrolled)._isRowVector2f ? 35 : this._shapeTraits;
      return storeOf(
        'f32',
        1,
        2,
        traits,
        this._liveData(),
        this._viewStart,
        this._rowStep,
        this._colStep,
        this._viewMemory,
      );
    }

    _segment(op: string, start: number, count: number): unknown {
      if (fits(start, count, 2)) {
        const { view } = slots[1][count];
        if (view !== undefined)
          return view(
            this._viewMemory === undefined ? this._data : this._liveData(),
            (this._viewStart + start * this._colStep) | 0,
            this._rowStep,
            this._colStep,
            this._shapeTraits & 13,
            this._viewMemory,
          );
      }

      return generic(this, '_segment', op, start, count);
    }

    transposeView(): unknown {
      const { view } = slotVector2f;
      if (view !== undefined)
        return view(
          this._liveData(),
          this._viewStart,
          this._colStep,
          this._rowStep,
          ((this._shapeTraits & 12) ^ 4) | transposedFixedness(this._shapeTraits),
          this._viewMemory,
        );
      return generic(this, 'transposeView');
    }

    array(): unknown {
      const { view } = slotRowArray2f;
      if (view !== undefined)
        return view(
          this._liveData(),
          this._viewStart,
          this._rowStep,
          this._colStep,
          this._shapeTraits & 15,
          this._viewMemory,
        );
      return generic(this, 'array');
    }

    at(i: number): unknown {
      if (!(arguments.length === 1 && isIndex(i, 2))) return generic(this, 'at', ...arguments);
      return (this._viewMemory === undefined ? this._data : this._indexable())[
        (this._viewStart + i * this._colStep) | 0
      ];
    }

    setAt(i: number, value: number): unknown {
      if (!(arguments.length === 2 && isIndex(i, 2) && typeof value === 'number' && !(this._shapeTraits & 8)))
        return generic(this, 'setAt', ...arguments);
      const data = this._viewMemory === undefined ? this._data : this._indexable();
      data[(this._viewStart + i * this._colStep) | 0] = fround(value);
      if (this._viewMemory === null) this._data._load(data);
      return this;
    }

    assign(other: Unrolled): unknown {
      if (
        !(this._shapeTraits & 8) &&
        other !== undefined &&
        other !== null &&
        other._layout === 'RowVector2f'
      )
        return this._writeFrom(other._operand());
      return generic(this, 'assign', other);
    }

    toArray(out?: number[], offset?: number): unknown {
      if (!Array.isArray(out)) return this._readInto(left).toArray(out, offset);
      return generic(this, 'toArray', out, offset);
    }

    set(...args: unknown[]): unknown {
      if (!(this._shapeTraits & 8)) return this._writeFrom((right as object as Filling).set(...args));
      return generic(this, 'set', ...args);
    }

    setZero(...args: unknown[]): unknown {
      if (!(this._shapeTraits & 8)) return this._writeFrom((right as object as Filling).setZero(...args));
      return generic(this, 'setZero', ...args);
    }

    clone(out?: Unrolled): unknown {
      const result = this._readInto(left).clone(out);
      return out !== undefined || this._shapeTraits === 3
        ? result
        : deliver(result, undefined, this._shapeTraits);
    }

    neg(out?: Unrolled): unknown {
      const result = this._readInto(left).neg(out);
      return out !== undefined || this._shapeTraits === 3
        ? result
        : deliver(result, undefined, this._shapeTraits);
    }

    scale(factor: number, out?: Unrolled): unknown {
      const result = this._readInto(left).scale(factor, out);
      return out !== undefined || this._shapeTraits === 3
        ? result
        : deliver(result, undefined, this._shapeTraits);
    }

    addScaled(other: Unrolled, factor: number, out?: Unrolled): unknown {
      const result = this._readInto(left).addScaled(other, factor, out);
      return out !== undefined ||
        this._shapeTraits === 3 ||
        (this._shapeTraits < 3 && other._isRowVector2f === true)
        ? result
        : deliver(result, undefined, this._shapeTraits | (other._shapeTraits & 3));
    }

    add(other: Unrolled, out?: Unrolled): unknown {
      const result = this._readInto(left).add(other, out);
      return out !== undefined ||
        this._shapeTraits === 3 ||
        (this._shapeTraits < 3 && other._isRowVector2f === true)
        ? result
        : deliver(result, undefined, this._shapeTraits | (other._shapeTraits & 3));
    }

    sub(other: Unrolled, out?: Unrolled): unknown {
      const result = this._readInto(left).sub(other, out);
      return out !== undefined ||
        this._shapeTraits === 3 ||
        (this._shapeTraits < 3 && other._isRowVector2f === true)
        ? result
        : deliver(result, undefined, this._shapeTraits | (other._shapeTraits & 3));
    }

    div(divisor: number, out?: Unrolled): unknown {
      const result = this._readInto(left).div(divisor, out);
      return out !== undefined || this._shapeTraits === 3
        ? result
        : deliver(result, undefined, this._shapeTraits);
    }

    cwiseProduct(other: Unrolled, out?: Unrolled): unknown {
      const result = this._readInto(left).cwiseProduct(other, out);
      return out !== undefined ||
        this._shapeTraits === 3 ||
        (this._shapeTraits < 3 && other._isRowVector2f === true)
        ? result
        : deliver(result, undefined, this._shapeTraits | (other._shapeTraits & 3));
    }

    cwiseQuotient(other: Unrolled, out?: Unrolled): unknown {
      const result = this._readInto(left).cwiseQuotient(other, out);
      return out !== undefined ||
        this._shapeTraits === 3 ||
        (this._shapeTraits < 3 && other._isRowVector2f === true)
        ? result
        : deliver(result, undefined, this._shapeTraits | (other._shapeTraits & 3));
    }

    cwiseMin(other: Unrolled, out?: Unrolled): unknown {
      const result = this._readInto(left).cwiseMin(other, out);
      return out !== undefined || this._shapeTraits === 3
        ? result
        : deliver(
            result,
            undefined,
            this._shapeTraits | (typeof other === 'number' ? 0 : other._shapeTraits & 3),
          );
    }

    cwiseMax(other: Unrolled, out?: Unrolled): unknown {
      const result = this._readInto(left).cwiseMax(other, out);
      return out !== undefined || this._shapeTraits === 3
        ? result
        : deliver(
            result,
            undefined,
            this._shapeTraits | (typeof other === 'number' ? 0 : other._shapeTraits & 3),
          );
    }

    cwiseAbs(out?: Unrolled): unknown {
      const result = this._readInto(left).cwiseAbs(out);
      return out !== undefined || this._shapeTraits === 3
        ? result
        : deliver(result, undefined, this._shapeTraits);
    }

    sum(axis?: unknown): unknown {
      return this._readInto(left).sum(axis);
    }

    prod(axis?: unknown): unknown {
      return this._readInto(left).prod(axis);
    }

    squaredNorm(axis?: unknown): unknown {
      return this._readInto(left).squaredNorm(axis);
    }

    norm(axis?: unknown): unknown {
      return this._readInto(left).norm(axis);
    }

    dot(other: Unrolled): unknown {
      return this._readInto(left).dot(other);
    }

    cross(other: Unrolled, out?: Unrolled): unknown {
      return this._readInto(left).cross(other, out);
    }

    normalized(out?: Unrolled): unknown {
      const result = this._readInto(left).normalized(out);
      return out !== undefined || this._shapeTraits === 3
        ? result
        : deliver(result, undefined, this._shapeTraits);
    }

    transpose(out?: Unrolled): unknown {
      if ((this as object) !== left && accepts(out, 'Vector2f'))
        return deliver(
          this._readInto(left).transpose(out && out._scratchValue()),
          out,
          transposedFixedness(this._shapeTraits),
        );
      return generic(this, 'transpose', out);
    }

    mul(other: Unrolled, out?: Unrolled): unknown {
      if (
        other !== undefined &&
        other !== null &&
        other._columnLayout === 'Vector2f' &&
        (out === undefined ||
          accepts(out, ['Vector1f', 'RowVector2f', 'RowVector3f', 'RowVector4f'][other.cols - 1]))
      )
        return deliver(
          ((this as object as Unrolled)._isRowVector2f
            ? (this as object as Value)
            : this._readInto(left)
          ).mul(other._operand(), out && out._scratchValue()),
          out,
          (this._shapeTraits & 1) | (other._shapeTraits & 2),
        );
      return generic(this, 'mul', other, out);
    }
  }

  const onViews = View.prototype;

  function view(
    data: object,
    viewStart: number,
    rowStep: number,
    colStep: number,
    shapeTraits: number,
    viewMemory: ViewMemory,
  ): View {
    const made = new View(data, viewStart, rowStep, colStep);
    made._shapeTraits = shapeTraits;
    made._viewMemory = viewMemory;
    return made;
  }

  function accepts(out: Unrolled | undefined, layout: string): boolean {
    return out === undefined || (out !== null && out._layout === layout && !(out._shapeTraits & 8));
  }

  function deliver(value: unknown, out: Unrolled | undefined, traits: number): unknown {
    if (out !== undefined) return out._writeFrom(value as Unrolled);
    return (traits & 7) === 3 ? value : (value as Unrolled)._asOwnerView(traits & 7);
  }

  function operandOf(op: string, other: Unrolled): Unrolled {
    if (other !== undefined && other !== null && other._layout === 'RowVector2f') other._readInto(right);
    else readOperand(op, other, left, right, false);
    return right;
  }

  function vectorOf(op: string, other: Unrolled): Unrolled {
    if (other !== undefined && other !== null && other._vectorLayout === 'Vector2f') other._readInto(right);
    else readOperand(op, other, left, right, true);
    return right;
  }

  function written(op: string, value: object, out: Unrolled): unknown {
    if (out === null || out._layout !== 'RowVector2f') return writeResult(op, value, out);
    return out._shapeTraits & 8 ? writeResult(op, value, out) : out._writeFrom(value as Unrolled);
  }

  function Checked(x: number, y: number): unknown {
    if (new.target === Checked && arguments.length === 0) return new Value(0, 0);
    if (!(new.target === Checked && arguments.length === 2 && typeof x === 'number' && typeof y === 'number'))
      return instantiate(Checked, new.target, arguments);
    return new Value(fround(x), fround(y));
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
      (out === undefined || (out !== null && out._isRowVector2f === true)) &&
      hasRoom(values, k, 2)
    ))
      return genericStatic(Checked, 'fromArray', arguments);
    const x = values[k];
    const y = values[k + 1];
    if (!(typeof x === 'number' && typeof y === 'number'))
      return genericStatic(Checked, 'fromArray', arguments);
    if (out === undefined) return new Value(fround(x), fround(y));
    const result = out;
    result._x = fround(x);
    result._y = fround(y);
    return result;
  }

  function from(other: Unrolled): unknown {
    if (other !== undefined && other !== null && other._layout === 'RowVector2f')
      return other._readInto(new Value(0, 0) as object as Unrolled);
    return genericStatic(Checked, 'from', [other]);
  }

  function map(buffer: unknown, options?: unknown): unknown {
    const start = offsetOf(options);
    if (arguments.length < 3 && buffer instanceof Float32Array && start >= 0 && start + 2 <= buffer.length)
      return view(buffer, start, 2, 1, 3, start + 2);
    return genericStatic(Checked, 'map', arguments);
  }

  const Class = defineShippedClass<FixedClass<'matrix', 'f32', 1, 2>>(
    {
      name: 'RowVector2f',
      world: 'matrix',
      scalar: 'f32',
      rows: 1,
      cols: 2,
      Value,
      Checked,
      statics: { zero, unitX, unitY, fromArray, from, map },
    },
    {
      prototype: View.prototype,
      view,
      names: { _layout: 'RowVector2f', _columnLayout: 'Vector1f', _vectorLayout: 'Vector2f' },
    },
  );
  const left = new Value(0, 0) as object as Unrolled;
  const right = new Value(0, 0) as object as Unrolled;
  return Class;
}
