import { checkChoice, checkInteger } from '../../core/checks.js';
import { NumericalError } from '../../core/errors.js';
import { uniformSource } from '../../core/ops/patterns.js';
import type { FloatScalar } from '../../core/scalar.js';
import type { Members } from '../types/members.js';
import type { Dimension } from '../types/operands.js';
import type { PrimitiveSpec } from './define.js';
import { Primitive, type Part } from './primitive.js';
import { affineOf, type Coefficients } from './homogeneous.js';
import { hypot, isAtMost, listOf, type Triple } from './triples.js';
import type { AlignedBox, AlignedBoxClass } from './types/aligned-box.js';

/** Each corner's name in the plane and in space, at the index whose bits 0, 1 and 2 choose the greater x, y and z. */
const FLAT_CORNERS = ['bottomLeft', 'bottomRight', 'topLeft', 'topRight'];
const SOLID_CORNERS = /* @__PURE__ */ ['Floor', 'Ceil'].flatMap((level) =>
  FLAT_CORNERS.map((name) => name + level),
);

function cornerIndex(dim: number, corner: unknown): number {
  if (typeof corner !== 'string') return checkInteger('corner', 'the index', corner, 0, (1 << dim) - 1);
  const names = dim === 2 ? FLAT_CORNERS : SOLID_CORNERS;
  return names.indexOf(checkChoice('corner', names, corner));
}

function clamped(value: number, low: number, high: number): number {
  return Math.min(Math.max(value, low), high);
}

/** The point of an interval at `place`, from -1 to 1. Halving first keeps the widest intervals in range. */
function within(low: number, high: number, place: number): number {
  return clamped(low / 2 + high / 2 + place * (high / 2 - low / 2), low, high);
}

/** `factor` times the end of an interval that makes it greatest. Zero times an infinite end is zero here. */
export function greatestProduct(factor: number, low: number, high: number): number {
  return factor === 0 ? 0 : factor * (factor > 0 ? high : low);
}

/**
 * The greatest coordinate in the image of a box; with its corners exchanged, the least. It takes the steps of
 * `transformPoint` in the same order, so rounding cannot carry a point past it.
 */
function reach(m: Coefficients, row: number, low: Triple, high: Triple): number {
  return (
    (greatestProduct(m[row], low._x, high._x) +
      greatestProduct(m[row + 4], low._y, high._y) +
      greatestProduct(m[row + 8], low._z, high._z) +
      m[row + 12]) /
    m[15]
  );
}

export class Box extends Primitive implements Members<AlignedBox<FloatScalar, Dimension>> {
  declare readonly _kind: 'AlignedBox';
  declare readonly _min: Triple;
  declare readonly _max: Triple;

  constructor(min?: unknown, max: unknown = min) {
    super();
    this._min = new this._space.Triple(0, 0, 0);
    this._max = new this._space.Triple(0, 0, 0);
    if (min === undefined && max === undefined) this.setEmpty();
    else this._span(this._point(this._name, min), this._point(this._name, max));
  }

  _parts(): Record<string, Part> {
    return { min: this.min(), max: this.max() };
  }

  _compared(): number[][] {
    return [listOf(this._min), listOf(this._max)];
  }

  _write(x0: number, y0: number, z0: number, x1: number, y1: number, z1: number): this {
    this._min.set(x0, y0, z0);
    this._max.set(x1, y1, z1);
    return this;
  }

  _span(min: Triple, max: Triple): this {
    return this._write(min._x, min._y, min._z, max._x, max._y, max._z);
  }

  _copy(other: Box): this {
    return this._span(other._min, other._max);
  }

  _include(point: Triple): this {
    return this.isEmpty() ? this._span(point, point) : this._combine(this, point, point, Math.min, Math.max);
  }

  /** Takes `lower` of the least corners of `box` and a span, and `upper` of the greatest. */
  _combine(box: Box, min: Triple, max: Triple, lower: typeof Math.min, upper: typeof Math.max): this {
    const { _min: low, _max: high } = box;
    return this._write(
      lower(low._x, min._x),
      lower(low._y, min._y),
      lower(low._z, min._z),
      upper(high._x, max._x),
      upper(high._y, max._y),
      upper(high._z, max._z),
    );
  }

  /** Becomes the smallest box that holds `a` and `b`, either of which may be this one. */
  _unite(a: Box, b: Box): this {
    if (b.isEmpty()) return this._copy(a);
    return a.isEmpty() ? this._copy(b) : this._combine(a, b._min, b._max, Math.min, Math.max);
  }

  _intersect(a: Box, b: Box): this {
    this._combine(a, b._min, b._max, Math.max, Math.min);
    return this.isEmpty() ? this.setEmpty() : this;
  }

  _shift(box: Box, by: Triple): this {
    const { _min: min, _max: max } = box;
    return this._write(
      min._x + by._x,
      min._y + by._y,
      min._z + by._z,
      max._x + by._x,
      max._y + by._y,
      max._z + by._z,
    );
  }

  /** The distance to the span from `min` to `max`, which is not empty. */
  _gap(min: Triple, max: Triple): number {
    if (this.isEmpty()) return Infinity;
    const { _min: low, _max: high } = this;
    return hypot(
      Math.max(low._x - max._x, min._x - high._x, 0),
      Math.max(low._y - max._y, min._y - high._y, 0),
      Math.max(low._z - max._z, min._z - high._z, 0),
    );
  }

  _distanceTo(op: string, other: unknown): number {
    if (!(other instanceof Primitive)) {
      const point = this._point(op, other);
      return this._gap(point, point);
    }
    const box = this._same(op, other);
    return box.isEmpty() ? Infinity : this._gap(box._min, box._max);
  }

  _requirePoints(op: string): this {
    if (this.isEmpty()) throw new NumericalError(`${op}: the box is empty`);
    return this;
  }

  _pointAt(op: string, x: number, y: number, z: number, out: unknown): unknown {
    const { _min: min, _max: max, _space: space } = this._requirePoints(op);
    return space.deliver(
      op,
      within(min._x, max._x, x),
      within(min._y, max._y, y),
      within(min._z, max._z, z),
      out,
    );
  }

  _sizes(op: string, out: unknown): unknown {
    const { _min: min, _max: max, _space: space } = this;
    if (this.isEmpty()) return space.deliver(op, 0, 0, 0, out);
    return space.deliver(op, max._x - min._x, max._y - min._y, max._z - min._z, out);
  }

  min(): Part {
    return this._space.expose(this._min);
  }

  max(): Part {
    return this._space.expose(this._max);
  }

  set(min: unknown, max: unknown): this {
    return this._span(this._point('set', min), this._point('set', max));
  }

  setEmpty(): this {
    const isFlat = this._space.dim === 2;
    return this._write(
      Infinity,
      Infinity,
      isFlat ? 0 : Infinity,
      -Infinity,
      -Infinity,
      isFlat ? 0 : -Infinity,
    );
  }

  isEmpty(): boolean {
    const { _min: min, _max: max } = this;
    return min._x > max._x || min._y > max._y || min._z > max._z;
  }

  center(out?: unknown): unknown {
    return this._pointAt('center', 0, 0, 0, out);
  }

  sizes(out?: unknown): unknown {
    return this._sizes('sizes', out);
  }

  diagonal(out?: unknown): unknown {
    return this._sizes('diagonal', out);
  }

  volume(): number {
    if (this.isEmpty()) return 0;
    const { _min: min, _max: max } = this;
    return (max._x - min._x) * (max._y - min._y) * (this._space.dim === 3 ? max._z - min._z : 1);
  }

  corner(corner: unknown, out?: unknown): unknown {
    const bits = cornerIndex(this._space.dim, corner);
    const { _min: min, _max: max, _space: space } = this._requirePoints('corner');
    return space.deliver(
      'corner',
      (bits & 1 ? max : min)._x,
      (bits & 2 ? max : min)._y,
      (bits & 4 ? max : min)._z,
      out,
    );
  }

  sample(rng?: unknown, out?: unknown): unknown {
    const next = uniformSource('sample', rng);
    return this._pointAt(
      'sample',
      2 * next() - 1,
      2 * next() - 1,
      this._space.dim === 3 ? 2 * next() - 1 : 0,
      out,
    );
  }

  clampPoint(point: unknown, out?: unknown): unknown {
    const { _x: x, _y: y, _z: z } = this._point('clampPoint', point);
    const { _min: min, _max: max, _space: space } = this._requirePoints('clampPoint');
    return space.deliver(
      'clampPoint',
      clamped(x, min._x, max._x),
      clamped(y, min._y, max._y),
      clamped(z, min._z, max._z),
      out,
    );
  }

  contains(other: unknown): boolean {
    if (!(other instanceof Primitive)) {
      const point = this._point('contains', other);
      return isAtMost(this._min, point) && isAtMost(point, this._max);
    }
    const box = this._same('contains', other);
    return box.isEmpty() || (isAtMost(this._min, box._min) && isAtMost(box._max, this._max));
  }

  intersects(other: unknown): boolean {
    const box = this._same('intersects', other);
    return (
      isAtMost(this._min, box._max) && isAtMost(box._min, this._max) && !this.isEmpty() && !box.isEmpty()
    );
  }

  exteriorDistance(other: unknown): number {
    return this._distanceTo('exteriorDistance', other);
  }

  squaredExteriorDistance(other: unknown): number {
    return this._distanceTo('squaredExteriorDistance', other) ** 2;
  }

  extend(other: unknown): this {
    if (other instanceof Primitive) return this._unite(this, this._same('extend', other));
    return this._include(this._point('extend', other));
  }

  merged(other: unknown, out?: unknown): this {
    return this._destination('merged', out)._unite(this, this._same('merged', other));
  }

  clamp(other: unknown): this {
    return this._intersect(this, this._same('clamp', other));
  }

  intersection(other: unknown, out?: unknown): this {
    return this._destination('intersection', out)._intersect(this, this._same('intersection', other));
  }

  translate(offset: unknown): this {
    return this._shift(this, this._point('translate', offset));
  }

  translated(offset: unknown, out?: unknown): this {
    return this._destination('translated', out)._shift(this, this._point('translated', offset));
  }

  transformed(transform: unknown, out?: unknown): this {
    const m = affineOf('transformed', this._space, transform);
    const result = this._destination('transformed', out);
    if (this.isEmpty()) return result.setEmpty();
    // Dividing by a negative w exchanges the least and the greatest.
    const min = m[15] > 0 ? this._min : this._max;
    const max = m[15] > 0 ? this._max : this._min;
    return result._write(
      reach(m, 0, max, min),
      reach(m, 1, max, min),
      reach(m, 2, max, min),
      reach(m, 0, min, max),
      reach(m, 1, min, max),
      reach(m, 2, min, max),
    );
  }
}

function fromPoints(model: Box, points: unknown, out: unknown): Box {
  const bounds = model._destination('fromPoints', undefined);
  model._space.forEachPoint('fromPoints', points, (point) => bounds._include(point));
  return out === undefined ? bounds : model._same('fromPoints', out)._copy(bounds);
}

export const BOXES: PrimitiveSpec<Box, AlignedBoxClass<FloatScalar, Dimension>> = {
  kind: 'AlignedBox',
  Base: Box,
  statics: { fromPoints },
};
