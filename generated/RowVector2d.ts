// Generated from codegen/classes by `npm run generate`. Do not edit.

import {
  defineUnrolledClass,
  deliverSingle,
  generic,
  genericStatic,
  hasRoom,
  instantiate,
  otherProduct,
  slotOf,
  type FixedClass,
  type Matrix,
  type Unrolled,
} from '../src/core/classes/unrolled.js';

/** A row vector of 2 `f64` coefficients. */
export type RowVector2d = Matrix<'f64', 1, 2>;

/** A row vector of 2 `f64` coefficients. */
export const RowVector2d: FixedClass<'matrix', 'f64', 1, 2> = /* @__PURE__ */ define();

function define(): FixedClass<'matrix', 'f64', 1, 2> {
  const slotVector2d = slotOf('matrix', 'f64', 2, 1);
  const slotRowVector3d = slotOf('matrix', 'f64', 1, 3);
  const slotRowVector4d = slotOf('matrix', 'f64', 1, 4);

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

    _load(list: number[]): unknown {
      this._x = list[0];
      this._y = list[1];
      return this;
    }

    assign(other: Unrolled): unknown {
      if (!(other !== undefined && other !== null && other._isRowVector2d))
        return generic(this, 'assign', other);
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
      if (out !== undefined && out !== null && out._isRowVector2d) {
        const x = this._x;
        const y = this._y;
        out._x = x;
        out._y = y;
        return out;
      }

      return generic(this, 'clone', out);
    }

    neg(out?: Unrolled): unknown {
      if (out === undefined) return new Value(-this._x, -this._y);
      return this._negInto(out);
    }

    _negInto(out?: Unrolled): unknown {
      if (out !== undefined && out !== null && out._isRowVector2d) {
        const x = -this._x;
        const y = -this._y;
        out._x = x;
        out._y = y;
        return out;
      }

      return generic(this, 'neg', out);
    }

    scale(factor: number, out?: Unrolled): unknown {
      if (out === undefined && typeof factor === 'number')
        return new Value(this._x * factor, this._y * factor);
      return this._scaleInto(factor, out);
    }

    _scaleInto(factor: number, out?: Unrolled): unknown {
      if (typeof factor === 'number' && out !== undefined && out !== null && out._isRowVector2d) {
        const x = this._x * factor;
        const y = this._y * factor;
        out._x = x;
        out._y = y;
        return out;
      }

      return generic(this, 'scale', factor, out);
    }

    scaleInPlace(factor: number): unknown {
      return this.scale(factor, this as object as Unrolled);
    }

    addScaled(other: Unrolled, factor: number, out?: Unrolled): unknown {
      if (
        out === undefined &&
        other !== undefined &&
        other !== null &&
        other._isRowVector2d &&
        typeof factor === 'number'
      )
        return new Value(this._x + other._x * factor, this._y + other._y * factor);
      return this._addScaledInto(other, factor, out);
    }

    _addScaledInto(other: Unrolled, factor: number, out?: Unrolled): unknown {
      if (
        other !== undefined &&
        other !== null &&
        other._isRowVector2d &&
        typeof factor === 'number' &&
        out !== undefined &&
        out !== null &&
        out._isRowVector2d
      ) {
        const x = this._x + other._x * factor;
        const y = this._y + other._y * factor;
        out._x = x;
        out._y = y;
        return out;
      }

      return generic(this, 'addScaled', other, factor, out);
    }

    add(other: Unrolled, out?: Unrolled): unknown {
      if (out === undefined && other !== undefined && other !== null && other._isRowVector2d)
        return new Value(this._x + other._x, this._y + other._y);
      return this._addInto(other, out);
    }

    _addInto(other: Unrolled, out?: Unrolled): unknown {
      if (
        other !== undefined &&
        other !== null &&
        other._isRowVector2d &&
        out !== undefined &&
        out !== null &&
        out._isRowVector2d
      ) {
        const x = this._x + other._x;
        const y = this._y + other._y;
        out._x = x;
        out._y = y;
        return out;
      }

      return generic(this, 'add', other, out);
    }

    addInPlace(other: Unrolled): unknown {
      return this.add(other, this as object as Unrolled);
    }

    sub(other: Unrolled, out?: Unrolled): unknown {
      if (out === undefined && other !== undefined && other !== null && other._isRowVector2d)
        return new Value(this._x - other._x, this._y - other._y);
      return this._subInto(other, out);
    }

    _subInto(other: Unrolled, out?: Unrolled): unknown {
      if (
        other !== undefined &&
        other !== null &&
        other._isRowVector2d &&
        out !== undefined &&
        out !== null &&
        out._isRowVector2d
      ) {
        const x = this._x - other._x;
        const y = this._y - other._y;
        out._x = x;
        out._y = y;
        return out;
      }

      return generic(this, 'sub', other, out);
    }

    subInPlace(other: Unrolled): unknown {
      return this.sub(other, this as object as Unrolled);
    }

    div(divisor: number, out?: Unrolled): unknown {
      if (out === undefined && typeof divisor === 'number')
        return new Value(this._x / divisor, this._y / divisor);
      return this._divInto(divisor, out);
    }

    _divInto(divisor: number, out?: Unrolled): unknown {
      if (typeof divisor === 'number' && out !== undefined && out !== null && out._isRowVector2d) {
        const x = this._x / divisor;
        const y = this._y / divisor;
        out._x = x;
        out._y = y;
        return out;
      }

      return generic(this, 'div', divisor, out);
    }

    divInPlace(divisor: number): unknown {
      return this.div(divisor, this as object as Unrolled);
    }

    cwiseProduct(other: Unrolled, out?: Unrolled): unknown {
      if (out === undefined && other !== undefined && other !== null && other._isRowVector2d)
        return new Value(this._x * other._x, this._y * other._y);
      return this._cwiseProductInto(other, out);
    }

    _cwiseProductInto(other: Unrolled, out?: Unrolled): unknown {
      if (
        other !== undefined &&
        other !== null &&
        other._isRowVector2d &&
        out !== undefined &&
        out !== null &&
        out._isRowVector2d
      ) {
        const x = this._x * other._x;
        const y = this._y * other._y;
        out._x = x;
        out._y = y;
        return out;
      }

      return generic(this, 'cwiseProduct', other, out);
    }

    cwiseQuotient(other: Unrolled, out?: Unrolled): unknown {
      if (out === undefined && other !== undefined && other !== null && other._isRowVector2d)
        return new Value(this._x / other._x, this._y / other._y);
      return this._cwiseQuotientInto(other, out);
    }

    _cwiseQuotientInto(other: Unrolled, out?: Unrolled): unknown {
      if (
        other !== undefined &&
        other !== null &&
        other._isRowVector2d &&
        out !== undefined &&
        out !== null &&
        out._isRowVector2d
      ) {
        const x = this._x / other._x;
        const y = this._y / other._y;
        out._x = x;
        out._y = y;
        return out;
      }

      return generic(this, 'cwiseQuotient', other, out);
    }

    cwiseMin(other: Unrolled, out?: Unrolled): unknown {
      if (out === undefined && other !== undefined && other !== null && other._isRowVector2d)
        return new Value(Math.min(this._x, other._x), Math.min(this._y, other._y));
      return this._cwiseMinInto(other, out);
    }

    _cwiseMinInto(other: Unrolled, out?: Unrolled): unknown {
      if (
        other !== undefined &&
        other !== null &&
        other._isRowVector2d &&
        out !== undefined &&
        out !== null &&
        out._isRowVector2d
      ) {
        const x = Math.min(this._x, other._x);
        const y = Math.min(this._y, other._y);
        out._x = x;
        out._y = y;
        return out;
      }

      return generic(this, 'cwiseMin', other, out);
    }

    cwiseMax(other: Unrolled, out?: Unrolled): unknown {
      if (out === undefined && other !== undefined && other !== null && other._isRowVector2d)
        return new Value(Math.max(this._x, other._x), Math.max(this._y, other._y));
      return this._cwiseMaxInto(other, out);
    }

    _cwiseMaxInto(other: Unrolled, out?: Unrolled): unknown {
      if (
        other !== undefined &&
        other !== null &&
        other._isRowVector2d &&
        out !== undefined &&
        out !== null &&
        out._isRowVector2d
      ) {
        const x = Math.max(this._x, other._x);
        const y = Math.max(this._y, other._y);
        out._x = x;
        out._y = y;
        return out;
      }

      return generic(this, 'cwiseMax', other, out);
    }

    cwiseAbs(out?: Unrolled): unknown {
      if (out === undefined) return new Value(Math.abs(this._x), Math.abs(this._y));
      return this._cwiseAbsInto(out);
    }

    _cwiseAbsInto(out?: Unrolled): unknown {
      if (out !== undefined && out !== null && out._isRowVector2d) {
        const x = Math.abs(this._x);
        const y = Math.abs(this._y);
        out._x = x;
        out._y = y;
        return out;
      }

      return generic(this, 'cwiseAbs', out);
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

    dot(other: Unrolled): unknown {
      if (other !== undefined && other !== null && other._isRowVector2d)
        return this._x * other._x + this._y * other._y;
      return generic(this, 'dot', other);
    }

    cross(other: Unrolled, out?: Unrolled): unknown {
      if (other !== undefined && other !== null && other._isRowVector2d && out === undefined)
        return this._x * other._y - this._y * other._x;
      return generic(this, 'cross', other, out);
    }

    normalized(out?: Unrolled): unknown {
      if (out === undefined) {
        const ax = this._x;
        const ay = this._y;
        const t0 = ax * ax + ay * ay;
        if (t0 > 1e-280 && t0 < 1e300) {
          const t1 = Math.sqrt(t0);
          return new Value(ax / t1, ay / t1);
        }
      }

      return this._normalizedInto(out);
    }

    _normalizedInto(out?: Unrolled): unknown {
      if (out !== undefined && out !== null && out._isRowVector2d) {
        const ax = this._x;
        const ay = this._y;
        const t0 = ax * ax + ay * ay;
        if (t0 > 1e-280 && t0 < 1e300) {
          const t1 = Math.sqrt(t0);
          const x = ax / t1;
          const y = ay / t1;
          out._x = x;
          out._y = y;
          return out;
        }
      }

      return generic(this, 'normalized', out);
    }

    normalize(): unknown {
      return this.normalized(this as object as Unrolled);
    }

    transpose(out?: Unrolled): unknown {
      if (out !== undefined || slotVector2d.loaded !== undefined) {
        const x = this._x;
        const y = this._y;
        if (out === undefined) return new slotVector2d.loaded!.Value(x, y);
        if (out !== null && out._isVector2d) {
          out._x = x;
          out._y = y;
          return out;
        }
      }

      return generic(this, 'transpose', out);
    }

    mul(other: Unrolled, out?: Unrolled): unknown {
      if (other !== undefined && other !== null) {
        if (other._isVector2d) return this._mulVector2d(other, out);
        if (other._isMatrix2d) return this._mulMatrix2d(other, out);
        if (other._isMatrix2x3d) return this._mulMatrix2x3d(other, out);
        if (other._isMatrix2x4d) return this._mulMatrix2x4d(other, out);
      }

      return otherProduct(this, other, out);
    }

    mulInPlace(other: Unrolled): unknown {
      return this.mul(other, this as object as Unrolled);
    }

    _mulVector2d(other: Unrolled, out?: Unrolled): unknown {
      return deliverSingle(this, this._x * other._x + this._y * other._y, out);
    }

    _mulMatrix2d(other: Unrolled, out?: Unrolled): unknown {
      const b = other._m;
      const ax = this._x;
      const ay = this._y;
      const x = ax * b[0] + ay * b[1];
      const y = ax * b[2] + ay * b[3];
      if (out === undefined) return new Value(x, y);
      if (out !== null && out._isRowVector2d) {
        out._x = x;
        out._y = y;
        return out;
      }

      return generic(this, 'mul', other, out);
    }

    _mulMatrix2x3d(other: Unrolled, out?: Unrolled): unknown {
      if (out !== undefined || slotRowVector3d.loaded !== undefined) {
        const b = other._m;
        const ax = this._x;
        const ay = this._y;
        const x = ax * b[0] + ay * b[1];
        const y = ax * b[2] + ay * b[3];
        const z = ax * b[4] + ay * b[5];
        if (out === undefined) return new slotRowVector3d.loaded!.Value(x, y, z);
        if (out !== null && out._isRowVector3d) {
          out._x = x;
          out._y = y;
          out._z = z;
          return out;
        }
      }

      return generic(this, 'mul', other, out);
    }

    _mulMatrix2x4d(other: Unrolled, out?: Unrolled): unknown {
      if (out !== undefined || slotRowVector4d.loaded !== undefined) {
        const b = other._m;
        const ax = this._x;
        const ay = this._y;
        const x = ax * b[0] + ay * b[1];
        const y = ax * b[2] + ay * b[3];
        const z = ax * b[4] + ay * b[5];
        const w = ax * b[6] + ay * b[7];
        if (out === undefined) return new slotRowVector4d.loaded!.Value(x, y, z, w);
        if (out !== null && out._isRowVector4d) {
          out._x = x;
          out._y = y;
          out._z = z;
          out._w = w;
          return out;
        }
      }

      return generic(this, 'mul', other, out);
    }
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

  function fromArray(values: ArrayLike<number>, offset?: number): unknown {
    const k = offset === undefined ? 0 : offset;
    if (arguments.length > 2 || !hasRoom(values, k, 2)) return genericStatic(Checked, 'fromArray', arguments);
    const x = values[k];
    const y = values[k + 1];
    if (!(typeof x === 'number' && typeof y === 'number'))
      return genericStatic(Checked, 'fromArray', arguments);
    return new Value(x, y);
  }

  return defineUnrolledClass({
    name: 'RowVector2d',
    world: 'matrix',
    scalar: 'f64',
    rows: 1,
    cols: 2,
    Value,
    Checked,
    statics: { zero, unitX, unitY, fromArray },
  });
}
