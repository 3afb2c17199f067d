// Generated from codegen/classes by `npm run generate`. Do not edit.

import {
  defineShippedClass,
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
  type CoeffArray,
  type Filling,
  type FixedClass,
  type Strided,
  type Unrolled,
  type ViewMemory,
} from '../src/core/classes/unrolled.js';

/** A column array of 3 `f32` coefficients. */
export type Array3f = CoeffArray<'f32', 3, 1>;

/** A column array of 3 `f32` coefficients. */
export const Array3f: FixedClass<'array', 'f32', 3, 1> = /* @__PURE__ */ define(Math.fround);

function define(fround: (value: number) => number): FixedClass<'array', 'f32', 3, 1> {
  const slotRowArray3f = slotOf('array', 'f32', 1, 3);
  const slotVector3f = slotOf('matrix', 'f32', 3, 1);

  class Value {
    declare _x: number;
    declare _y: number;
    declare _z: number;

    constructor(x: number, y: number, z: number) {
      this._x = x;
      this._y = y;
      this._z = z;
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

    get z(): number {
      return this._z;
    }

    set z(value: number) {
      if (typeof value === 'number') this._z = fround(value);
      else generic(this, 'setAt', 2, value);
    }

    _liveData(): Strided['_data'] {
      return this as object as Strided['_data'];
    }

    _operand(): Unrolled {
      return this as object as Unrolled;
    }

    _asOwnerView(traits: number): unknown {
      const data = Array(0.5, 0, 0);
      data[0] = this._x;
      data[1] = this._y;
      data[2] = this._z;
      return view(data, 0, traits & 4 ? 1 : 1, traits & 4 ? 1 : 3, traits | 32, memoryOf(data, 3, false));
    }

    _readInto(into: Unrolled): Value & Unrolled {
      into._x = this._x;
      into._y = this._y;
      into._z = this._z;
      return into as Value & Unrolled;
    }

    _writeFrom(value: Unrolled): unknown {
      const x = value._x;
      const y = value._y;
      const z = value._z;
      this._x = x;
      this._y = y;
      this._z = z;
      return this;
    }

    _segment(op: string, start: number, count: number): unknown {
      if (fits(start, count, 3)) {
        const { view } = slots[count][1];
        if (view !== undefined) return view(this, start | 0, 1, 3, 2, null);
      }

      return generic(this, '_segment', op, start, count);
    }

    matrix(): unknown {
      const { view } = slotVector3f;
      if (view !== undefined) return view(this, 0, 1, 3, 3, null);
      return generic(this, 'matrix');
    }

    coeff(i: number, j?: number): unknown {
      const k = j === undefined ? i : i + j * 3;
      return k === 0 ? this._x : k === 1 ? this._y : this._z;
    }

    setCoeff(i: number, j: number, value?: number): unknown {
      const k = value === undefined ? i : i + j * 3;
      const stored = fround(value ?? j);
      if (k === 0) this._x = stored;
      else if (k === 1) this._y = stored;
      else this._z = stored;
      return this;
    }

    at(i: number): unknown {
      if (arguments.length === 1) {
        if (i === 0) return this._x;
        if (i === 1) return this._y;
        if (i === 2) return this._z;
      }

      return this._at(...(arguments as object as [number]));
    }

    _at(i: number, j?: number): unknown {
      if (arguments.length === 1 ? isIndex(i, 3) : isIndex(i, 3) && isIndex(j, 1)) return this.coeff(i, j);
      return generic(this, 'at', ...arguments);
    }

    setAt(i: number, j: number, value?: number): unknown {
      if (
        arguments.length === 2
          ? isIndex(i, 3) && typeof j === 'number'
          : isIndex(i, 3) && isIndex(j, 1) && typeof value === 'number'
      )
        return this.setCoeff(i, j, value);
      return generic(this, 'setAt', ...arguments);
    }

    set(x: number, y: number, z: number): unknown {
      if (!(
        arguments.length === 3 &&
        typeof x === 'number' &&
        typeof y === 'number' &&
        typeof z === 'number'
      ))
        return generic(this, 'set', ...arguments);
      this._x = fround(x);
      this._y = fround(y);
      this._z = fround(z);
      return this;
    }

    setZero(): unknown {
      if (arguments.length > 0) return generic(this, 'setZero', ...arguments);
      this._x = 0;
      this._y = 0;
      this._z = 0;
      return this;
    }

    _spill(): unknown {
      spilled[0] = this._x;
      spilled[1] = this._y;
      spilled[2] = this._z;
      return spilled;
    }

    _load(list: number[]): unknown {
      const x = list[0];
      const y = list[1];
      const z = list[2];
      this._x = fround(x);
      this._y = fround(y);
      this._z = fround(z);
      return this;
    }

    assign(other: Unrolled): unknown {
      if (!(other !== undefined && other !== null && other._isArray3f === true))
        return onViews.assign.call(this, other);
      return Value.prototype.clone.call(other, this as object as Unrolled);
    }

    toArray(out?: number[], offset?: number): unknown {
      if (out === undefined && offset === undefined) return [this._x, this._y, this._z];
      const k = offset === undefined ? 0 : offset;
      if (out === undefined || !hasRoom(out, k, 3)) return generic(this, 'toArray', out, offset);
      out[k] = this._x;
      out[k + 1] = this._y;
      out[k + 2] = this._z;
      return out;
    }

    clone(out?: Unrolled): unknown {
      if (out === undefined) return new Value(this._x, this._y, this._z);
      return this._cloneInto(out as never);
    }

    _cloneInto(out: Unrolled): unknown {
      const x = this._x;
      const y = this._y;
      const z = this._z;
      if (out !== null && out._isArray3f === true) {
        out._x = x;
        out._y = y;
        out._z = z;
        return out;
      }

      return written('clone', new Value(x, y, z), out);
    }

    neg(out?: Unrolled): unknown {
      if (out === undefined) return new Value(-this._x, -this._y, -this._z);
      return this._negInto(out as never);
    }

    _negInto(out: Unrolled): unknown {
      const x = -this._x;
      const y = -this._y;
      const z = -this._z;
      if (out !== null && out._isArray3f === true) {
        out._x = x;
        out._y = y;
        out._z = z;
        return out;
      }

      return written('neg', new Value(x, y, z), out);
    }

    scale(factor: number, out?: Unrolled): unknown {
      if (out === undefined && typeof factor === 'number')
        return new Value(fround(this._x * factor), fround(this._y * factor), fround(this._z * factor));
      return this._scaleInto(factor, out as never);
    }

    _scaleInto(factor: number, out: Unrolled): unknown {
      if (typeof factor === 'number') {
        const x = fround(this._x * factor);
        const y = fround(this._y * factor);
        const z = fround(this._z * factor);
        if (out !== null && out._isArray3f === true) {
          out._x = x;
          out._y = y;
          out._z = z;
          return out;
        }

        return written('scale', new Value(x, y, z), out);
      }

      return generic(this, 'scale', factor, out);
    }

    scaleInPlace(factor: number): unknown {
      return this.scale(factor, this as object as Unrolled);
    }

    addScaled(other: Unrolled, factor: number, out?: Unrolled): unknown {
      if (out === undefined && typeof factor === 'number') {
        if (!(other !== undefined && other !== null && other._isArray3f === true))
          other = operandOf('addScaled', other);
        return new Value(
          fround(this._x + other._x * factor),
          fround(this._y + other._y * factor),
          fround(this._z + other._z * factor),
        );
      }

      return this._addScaledInto(other, factor, out as never);
    }

    _addScaledInto(other: Unrolled, factor: number, out: Unrolled): unknown {
      if (typeof factor === 'number') {
        if (!(other !== undefined && other !== null && other._isArray3f === true))
          other = operandOf('addScaled', other);
        const x = fround(this._x + other._x * factor);
        const y = fround(this._y + other._y * factor);
        const z = fround(this._z + other._z * factor);
        if (out !== null && out._isArray3f === true) {
          out._x = x;
          out._y = y;
          out._z = z;
          return out;
        }

        return written('addScaled', new Value(x, y, z), out);
      }

      return generic(this, 'addScaled', other, factor, out);
    }

    add(other: Unrolled | number, out?: Unrolled): unknown {
      if (typeof other === 'number') return this._addNumber(other, out);
      if (!(other !== undefined && other !== null && other._isArray3f === true))
        other = operandOf('add', other);
      const x = fround(this._x + other._x);
      const y = fround(this._y + other._y);
      const z = fround(this._z + other._z);
      if (out === undefined) return new Value(x, y, z);
      if (out !== null && out._isArray3f === true) {
        out._x = x;
        out._y = y;
        out._z = z;
        return out;
      }

      return written('add', new Value(x, y, z), out);
    }

    _addNumber(other: number, out?: Unrolled): unknown {
      if (typeof other === 'number') {
        const x = fround(this._x + other);
        const y = fround(this._y + other);
        const z = fround(this._z + other);
        if (out === undefined) return new Value(x, y, z);
        if (out !== null && out._isArray3f === true) {
          out._x = x;
          out._y = y;
          out._z = z;
          return out;
        }

        return written('add', new Value(x, y, z), out);
      }

      return generic(this, 'add', other, out);
    }

    addInPlace(other: Unrolled): unknown {
      return this.add(other, this as object as Unrolled);
    }

    sub(other: Unrolled | number, out?: Unrolled): unknown {
      if (typeof other === 'number') return this._subNumber(other, out);
      if (!(other !== undefined && other !== null && other._isArray3f === true))
        other = operandOf('sub', other);
      const x = fround(this._x - other._x);
      const y = fround(this._y - other._y);
      const z = fround(this._z - other._z);
      if (out === undefined) return new Value(x, y, z);
      if (out !== null && out._isArray3f === true) {
        out._x = x;
        out._y = y;
        out._z = z;
        return out;
      }

      return written('sub', new Value(x, y, z), out);
    }

    _subNumber(other: number, out?: Unrolled): unknown {
      if (typeof other === 'number') {
        const x = fround(this._x - other);
        const y = fround(this._y - other);
        const z = fround(this._z - other);
        if (out === undefined) return new Value(x, y, z);
        if (out !== null && out._isArray3f === true) {
          out._x = x;
          out._y = y;
          out._z = z;
          return out;
        }

        return written('sub', new Value(x, y, z), out);
      }

      return generic(this, 'sub', other, out);
    }

    subInPlace(other: Unrolled): unknown {
      return this.sub(other, this as object as Unrolled);
    }

    mul(other: Unrolled | number, out?: Unrolled): unknown {
      if (typeof other === 'number') return this._mulNumber(other, out);
      if (!(other !== undefined && other !== null && other._isArray3f === true))
        other = operandOf('mul', other);
      const x = fround(this._x * other._x);
      const y = fround(this._y * other._y);
      const z = fround(this._z * other._z);
      if (out === undefined) return new Value(x, y, z);
      if (out !== null && out._isArray3f === true) {
        out._x = x;
        out._y = y;
        out._z = z;
        return out;
      }

      return written('mul', new Value(x, y, z), out);
    }

    _mulNumber(other: number, out?: Unrolled): unknown {
      if (typeof other === 'number') {
        const x = fround(this._x * other);
        const y = fround(this._y * other);
        const z = fround(this._z * other);
        if (out === undefined) return new Value(x, y, z);
        if (out !== null && out._isArray3f === true) {
          out._x = x;
          out._y = y;
          out._z = z;
          return out;
        }

        return written('mul', new Value(x, y, z), out);
      }

      return generic(this, 'mul', other, out);
    }

    mulInPlace(other: Unrolled): unknown {
      return this.mul(other, this as object as Unrolled);
    }

    div(other: Unrolled | number, out?: Unrolled): unknown {
      if (typeof other === 'number') return this._divNumber(other, out);
      if (!(other !== undefined && other !== null && other._isArray3f === true))
        other = operandOf('div', other);
      const x = fround(this._x / other._x);
      const y = fround(this._y / other._y);
      const z = fround(this._z / other._z);
      if (out === undefined) return new Value(x, y, z);
      if (out !== null && out._isArray3f === true) {
        out._x = x;
        out._y = y;
        out._z = z;
        return out;
      }

      return written('div', new Value(x, y, z), out);
    }

    _divNumber(other: number, out?: Unrolled): unknown {
      if (typeof other === 'number') {
        const x = fround(this._x / other);
        const y = fround(this._y / other);
        const z = fround(this._z / other);
        if (out === undefined) return new Value(x, y, z);
        if (out !== null && out._isArray3f === true) {
          out._x = x;
          out._y = y;
          out._z = z;
          return out;
        }

        return written('div', new Value(x, y, z), out);
      }

      return generic(this, 'div', other, out);
    }

    divInPlace(other: Unrolled): unknown {
      return this.div(other, this as object as Unrolled);
    }

    min(other: Unrolled | number, out?: Unrolled): unknown {
      if (typeof other === 'number') return this._minNumber(other, out);
      if (!(other !== undefined && other !== null && other._isArray3f === true))
        other = operandOf('min', other);
      const x = Math.min(this._x, other._x);
      const y = Math.min(this._y, other._y);
      const z = Math.min(this._z, other._z);
      if (out === undefined) return new Value(x, y, z);
      if (out !== null && out._isArray3f === true) {
        out._x = x;
        out._y = y;
        out._z = z;
        return out;
      }

      return written('min', new Value(x, y, z), out);
    }

    _minNumber(other: number, out?: Unrolled): unknown {
      if (typeof other === 'number') {
        const x = fround(Math.min(this._x, other));
        const y = fround(Math.min(this._y, other));
        const z = fround(Math.min(this._z, other));
        if (out === undefined) return new Value(x, y, z);
        if (out !== null && out._isArray3f === true) {
          out._x = x;
          out._y = y;
          out._z = z;
          return out;
        }

        return written('min', new Value(x, y, z), out);
      }

      return generic(this, 'min', other, out);
    }

    max(other: Unrolled | number, out?: Unrolled): unknown {
      if (typeof other === 'number') return this._maxNumber(other, out);
      if (!(other !== undefined && other !== null && other._isArray3f === true))
        other = operandOf('max', other);
      const x = Math.max(this._x, other._x);
      const y = Math.max(this._y, other._y);
      const z = Math.max(this._z, other._z);
      if (out === undefined) return new Value(x, y, z);
      if (out !== null && out._isArray3f === true) {
        out._x = x;
        out._y = y;
        out._z = z;
        return out;
      }

      return written('max', new Value(x, y, z), out);
    }

    _maxNumber(other: number, out?: Unrolled): unknown {
      if (typeof other === 'number') {
        const x = fround(Math.max(this._x, other));
        const y = fround(Math.max(this._y, other));
        const z = fround(Math.max(this._z, other));
        if (out === undefined) return new Value(x, y, z);
        if (out !== null && out._isArray3f === true) {
          out._x = x;
          out._y = y;
          out._z = z;
          return out;
        }

        return written('max', new Value(x, y, z), out);
      }

      return generic(this, 'max', other, out);
    }

    abs(out?: Unrolled): unknown {
      if (out === undefined) return new Value(Math.abs(this._x), Math.abs(this._y), Math.abs(this._z));
      return this._absInto(out as never);
    }

    _absInto(out: Unrolled): unknown {
      const x = Math.abs(this._x);
      const y = Math.abs(this._y);
      const z = Math.abs(this._z);
      if (out !== null && out._isArray3f === true) {
        out._x = x;
        out._y = y;
        out._z = z;
        return out;
      }

      return written('abs', new Value(x, y, z), out);
    }

    square(out?: Unrolled): unknown {
      if (out === undefined) {
        const ax = this._x;
        const ay = this._y;
        const az = this._z;
        return new Value(fround(ax * ax), fround(ay * ay), fround(az * az));
      }

      return this._squareInto(out as never);
    }

    _squareInto(out: Unrolled): unknown {
      const ax = this._x;
      const x = fround(ax * ax);
      const ay = this._y;
      const y = fround(ay * ay);
      const az = this._z;
      const z = fround(az * az);
      if (out !== null && out._isArray3f === true) {
        out._x = x;
        out._y = y;
        out._z = z;
        return out;
      }

      return written('square', new Value(x, y, z), out);
    }

    sqrt(out?: Unrolled): unknown {
      if (out === undefined)
        return new Value(fround(Math.sqrt(this._x)), fround(Math.sqrt(this._y)), fround(Math.sqrt(this._z)));
      return this._sqrtInto(out as never);
    }

    _sqrtInto(out: Unrolled): unknown {
      const x = fround(Math.sqrt(this._x));
      const y = fround(Math.sqrt(this._y));
      const z = fround(Math.sqrt(this._z));
      if (out !== null && out._isArray3f === true) {
        out._x = x;
        out._y = y;
        out._z = z;
        return out;
      }

      return written('sqrt', new Value(x, y, z), out);
    }

    sum(axis?: unknown): unknown {
      if (axis === undefined) return this._x + this._y + this._z;
      return generic(this, 'sum', axis);
    }

    prod(axis?: unknown): unknown {
      if (axis === undefined) return this._x * this._y * this._z;
      return generic(this, 'prod', axis);
    }

    squaredNorm(axis?: unknown): unknown {
      if (axis === undefined) {
        const ax = this._x;
        const ay = this._y;
        const az = this._z;
        return ax * ax + ay * ay + az * az;
      }

      return generic(this, 'squaredNorm', axis);
    }

    norm(axis?: unknown): unknown {
      if (axis === undefined) {
        const ax = this._x;
        const ay = this._y;
        const az = this._z;
        return Math.sqrt(ax * ax + ay * ay + az * az);
      }

      return generic(this, 'norm', axis);
    }

    transpose(out?: Unrolled): unknown {
      if (out !== undefined || slotRowArray3f.loaded !== undefined) {
        const x = this._x;
        const y = this._y;
        const z = this._z;
        if (out === undefined) return new slotRowArray3f.loaded!.Value(x, y, z);
        if (out !== null && out._isRowArray3f === true) {
          out._x = x;
          out._y = y;
          out._z = z;
          return out;
        }
      }

      return onViews.transpose.call(this, out);
    }
  }

  const slots = smallSlots('array', 'f32');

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
        this._viewStart + this._rowStep
      ];
    }

    set y(value: number) {
      this.setAt(1, value);
    }

    get z(): number {
      return (this._viewMemory === undefined ? this._data : this._indexable())[
        this._viewStart + 2 * this._rowStep
      ];
    }

    set z(value: number) {
      this.setAt(2, value);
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
      const step = this._rowStep;
      const k = this._viewStart;
      into._x = data[k];
      into._y = data[(k + step) | 0];
      into._z = data[(k + 2 * step) | 0];
      return into as Value & Unrolled;
    }

    _writeFrom(value: Unrolled): unknown {
      const x = value._x;
      const y = value._y;
      const z = value._z;
      const data = this._viewMemory === undefined ? this._data : this._indexable();
      const step = this._rowStep;
      const k = this._viewStart;
      data[k] = x;
      data[(k + step) | 0] = y;
      data[(k + 2 * step) | 0] = z;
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
      const traits = (this as object as Unrolled)._isArray3f ? 35 : this._shapeTraits;
      return storeOf(
        'f32',
        3,
        1,
        traits,
        this._liveData(),
        this._viewStart,
        this._rowStep,
        this._colStep,
        this._viewMemory,
      );
    }

    _segment(op: string, start: number, count: number): unknown {
      if (fits(start, count, 3)) {
        const { view } = slots[count][1];
        if (view !== undefined)
          return view(
            this._viewMemory === undefined ? this._data : this._liveData(),
            (this._viewStart + start * this._rowStep) | 0,
            this._rowStep,
            this._colStep,
            this._shapeTraits & 14,
            this._viewMemory,
          );
      }

      return generic(this, '_segment', op, start, count);
    }

    transposeView(): unknown {
      const { view } = slotRowArray3f;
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

    matrix(): unknown {
      const { view } = slotVector3f;
      if (view !== undefined)
        return view(
          this._liveData(),
          this._viewStart,
          this._rowStep,
          this._colStep,
          this._shapeTraits & 15,
          this._viewMemory,
        );
      return generic(this, 'matrix');
    }

    at(i: number): unknown {
      if (!(arguments.length === 1 && isIndex(i, 3))) return generic(this, 'at', ...arguments);
      return (this._viewMemory === undefined ? this._data : this._indexable())[
        (this._viewStart + i * this._rowStep) | 0
      ];
    }

    setAt(i: number, value: number): unknown {
      if (!(arguments.length === 2 && isIndex(i, 3) && typeof value === 'number' && !(this._shapeTraits & 8)))
        return generic(this, 'setAt', ...arguments);
      const data = this._viewMemory === undefined ? this._data : this._indexable();
      data[(this._viewStart + i * this._rowStep) | 0] = fround(value);
      if (this._viewMemory === null) this._data._load(data);
      return this;
    }

    assign(other: Unrolled): unknown {
      if (!(this._shapeTraits & 8) && other !== undefined && other !== null && other._layout === 'Array3f')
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
        (this._shapeTraits < 3 && other._isArray3f === true)
        ? result
        : deliver(result, undefined, this._shapeTraits | (other._shapeTraits & 3));
    }

    add(other: Unrolled, out?: Unrolled): unknown {
      const result = this._readInto(left).add(other, out);
      return out !== undefined || this._shapeTraits === 3
        ? result
        : deliver(
            result,
            undefined,
            this._shapeTraits | (typeof other === 'number' ? 0 : other._shapeTraits & 3),
          );
    }

    sub(other: Unrolled, out?: Unrolled): unknown {
      const result = this._readInto(left).sub(other, out);
      return out !== undefined || this._shapeTraits === 3
        ? result
        : deliver(
            result,
            undefined,
            this._shapeTraits | (typeof other === 'number' ? 0 : other._shapeTraits & 3),
          );
    }

    mul(other: Unrolled, out?: Unrolled): unknown {
      const result = this._readInto(left).mul(other, out);
      return out !== undefined || this._shapeTraits === 3
        ? result
        : deliver(
            result,
            undefined,
            this._shapeTraits | (typeof other === 'number' ? 0 : other._shapeTraits & 3),
          );
    }

    div(other: Unrolled, out?: Unrolled): unknown {
      const result = this._readInto(left).div(other, out);
      return out !== undefined || this._shapeTraits === 3
        ? result
        : deliver(
            result,
            undefined,
            this._shapeTraits | (typeof other === 'number' ? 0 : other._shapeTraits & 3),
          );
    }

    min(other: Unrolled, out?: Unrolled): unknown {
      const result = this._readInto(left).min(other, out);
      return out !== undefined || this._shapeTraits === 3
        ? result
        : deliver(
            result,
            undefined,
            this._shapeTraits | (typeof other === 'number' ? 0 : other._shapeTraits & 3),
          );
    }

    max(other: Unrolled, out?: Unrolled): unknown {
      const result = this._readInto(left).max(other, out);
      return out !== undefined || this._shapeTraits === 3
        ? result
        : deliver(
            result,
            undefined,
            this._shapeTraits | (typeof other === 'number' ? 0 : other._shapeTraits & 3),
          );
    }

    abs(out?: Unrolled): unknown {
      const result = this._readInto(left).abs(out);
      return out !== undefined || this._shapeTraits === 3
        ? result
        : deliver(result, undefined, this._shapeTraits);
    }

    square(out?: Unrolled): unknown {
      const result = this._readInto(left).square(out);
      return out !== undefined || this._shapeTraits === 3
        ? result
        : deliver(result, undefined, this._shapeTraits);
    }

    sqrt(out?: Unrolled): unknown {
      const result = this._readInto(left).sqrt(out);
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

    transpose(out?: Unrolled): unknown {
      if ((this as object) !== left && accepts(out, 'RowArray3f'))
        return deliver(
          this._readInto(left).transpose(out && out._scratchValue()),
          out,
          transposedFixedness(this._shapeTraits),
        );
      return generic(this, 'transpose', out);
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
    if (other !== undefined && other !== null && other._layout === 'Array3f') other._readInto(right);
    else readOperand(op, other, left, right, false);
    return right;
  }

  function written(op: string, value: object, out: Unrolled): unknown {
    if (out === null || out._layout !== 'Array3f') return writeResult(op, value, out);
    return out._shapeTraits & 8 ? writeResult(op, value, out) : out._writeFrom(value as Unrolled);
  }

  function Checked(x: number, y: number, z: number): unknown {
    if (new.target === Checked && arguments.length === 0) return new Value(0, 0, 0);
    if (!(
      new.target === Checked &&
      arguments.length === 3 &&
      typeof x === 'number' &&
      typeof y === 'number' &&
      typeof z === 'number'
    ))
      return instantiate(Checked, new.target, arguments);
    return new Value(fround(x), fround(y), fround(z));
  }

  function zero(): unknown {
    if (arguments.length > 0) return genericStatic(Checked, 'zero', arguments);
    return new Value(0, 0, 0);
  }

  function unitX(): unknown {
    if (arguments.length > 0) return genericStatic(Checked, 'unitX', arguments);
    return new Value(1, 0, 0);
  }

  function unitY(): unknown {
    if (arguments.length > 0) return genericStatic(Checked, 'unitY', arguments);
    return new Value(0, 1, 0);
  }

  function unitZ(): unknown {
    if (arguments.length > 0) return genericStatic(Checked, 'unitZ', arguments);
    return new Value(0, 0, 1);
  }

  function fromArray(values: ArrayLike<number>, offset?: number, out?: Unrolled): unknown {
    const k = offset === undefined ? 0 : offset;
    if (!(
      arguments.length < 4 &&
      (out === undefined || (out !== null && out._isArray3f === true)) &&
      hasRoom(values, k, 3)
    ))
      return genericStatic(Checked, 'fromArray', arguments);
    const x = values[k];
    const y = values[k + 1];
    const z = values[k + 2];
    if (!(typeof x === 'number' && typeof y === 'number' && typeof z === 'number'))
      return genericStatic(Checked, 'fromArray', arguments);
    if (out === undefined) return new Value(fround(x), fround(y), fround(z));
    const result = out;
    result._x = fround(x);
    result._y = fround(y);
    result._z = fround(z);
    return result;
  }

  function from(other: Unrolled): unknown {
    if (typeof other === 'object' && other !== null && other._library === undefined) {
      const { x, y, z, w } = other as object as Record<string, unknown>;
      if (typeof x === 'number' && typeof y === 'number' && typeof z === 'number' && w === undefined)
        return new Value(fround(x), fround(y), fround(z));
    }

    if (other !== undefined && other !== null && other._layout === 'Array3f')
      return other._readInto(new Value(0, 0, 0) as object as Unrolled);
    return genericStatic(Checked, 'from', [other]);
  }

  function map(buffer: unknown, options?: unknown): unknown {
    const start = offsetOf(options);
    if (arguments.length < 3 && buffer instanceof Float32Array && start >= 0 && start + 3 <= buffer.length)
      return view(buffer, start, 1, 3, 3, start + 3);
    return genericStatic(Checked, 'map', arguments);
  }

  const Class = defineShippedClass<FixedClass<'array', 'f32', 3, 1>>(
    {
      name: 'Array3f',
      world: 'array',
      scalar: 'f32',
      rows: 3,
      cols: 1,
      Value,
      Checked,
      statics: { zero, unitX, unitY, unitZ, fromArray, from, map },
    },
    {
      prototype: View.prototype,
      view,
      names: { _layout: 'Array3f', _columnLayout: 'Array3f', _vectorLayout: 'Array3f' },
    },
  );
  const left = new Value(0, 0, 0) as object as Unrolled;
  const right = new Value(0, 0, 0) as object as Unrolled;
  return Class;
}
