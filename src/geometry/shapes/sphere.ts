import { checkNumber } from '../../core/checks.js';
import { ShapeError } from '../../core/errors.js';
import { epsilonOf, roundTo, type FloatScalar } from '../../core/scalar.js';
import type { Members } from '../types/members.js';
import type { Box } from './aligned-box.js';
import type { PrimitiveSpec } from './define.js';
import { Primitive, type Part } from './primitive.js';
import { affineOf, dividedByLast, greatestStretch, mapPoint } from './homogeneous.js';
import type { Plane } from './hyperplane.js';
import { copyTriple, distanceBetween, isZero, lengthOf, type Triple } from './triples.js';
import type { Sphere as SphereApi, SphereClass } from './types/sphere.js';
import { tripleOf, inDoubles } from './doubles.js';

export function checkRadius(op: string, value: unknown): number {
  const radius = checkNumber(op, value);
  if (radius < 0) throw new RangeError(`${op}: the radius must be zero or more, got ${radius}`);
  return radius;
}

/** A radius that can be stored and is no less than `radius`, so that a bound stays one. */
function roundedUp(scalar: FloatScalar, radius: number): number {
  const nearest = roundTo(scalar, radius);
  return nearest < radius ? Math.fround(nearest + Math.max(nearest * 2 ** -23, 2 ** -149)) : nearest;
}

/** The most, as a share of their size, that rounding in doubles adds to two distances, or to the images of two points. */
const ROUNDING = 8 * Number.EPSILON;

export class Sphere extends Primitive implements Members<SphereApi<FloatScalar>> {
  declare readonly _kind: 'Sphere';
  declare readonly _center: Triple;
  declare _radius: number;

  constructor(center?: unknown, radius?: unknown) {
    super();
    this._center = new this._space.Triple(0, 0, 0);
    this._radius = 0;
    if (center === undefined && radius === undefined) return;
    this._write(this._point(this._name, center), checkRadius(this._name, radius));
  }

  _parts(): Record<string, Part> {
    return { center: this.center(), radius: this._radius };
  }

  _compared(): number[][] {
    const { _x: x, _y: y, _z: z } = this._center;
    return [[x, y, z, this._radius]];
  }

  _write(center: Triple, radius: number): this {
    copyTriple(this._center, center);
    this._radius = roundTo(this.scalar, radius);
    return this;
  }

  _copy(other: Sphere): this {
    return this._write(other._center, other._radius);
  }

  /** How far a ball reaches from this centre. */
  _reach(center: Triple, radius: number): number {
    return distanceBetween(this._center, center) + radius;
  }

  /** A radius that holds every point that a ball `contains`, however the distances round. */
  _holding(center: Triple, radius: number): number {
    const between = distanceBetween(this._center, center);
    return (between + radius) * (radius === 0 || between === 0 ? 1 : 1 + ROUNDING);
  }

  /**
   * Takes the radius of a ball that has just moved to this centre. The centre and each point are rounded by themselves
   * as they move, so the radius grows by as much as that can part them. `scale` is the size of the numbers that
   * were computed on the way.
   */
  _setPaddedRadius(radius: number, scale: number = radius): this {
    const stored = epsilonOf(this.scalar) * (lengthOf(this._center) + radius / 2);
    // A ball that is one point stays one.
    this._radius = radius === 0 ? 0 : roundedUp(this.scalar, radius + (stored + ROUNDING * scale));
    return this;
  }

  /** Becomes the smallest sphere that holds `sphere` and a ball, either of which may be this one. */
  _unite(sphere: Sphere, center: Triple, radius: number): this {
    if (sphere._holding(center, radius) <= sphere._radius) return this._copy(sphere);
    const between = distanceBetween(sphere._center, center);
    const from = inDoubles(sphere._center);
    const to = inDoubles(center);
    const share = Math.max(0, (between + radius - sphere._radius) / (2 * between));
    copyTriple(this._center, share >= 1 ? center : tripleOf(from.addScaled(to.sub(from), share)));
    // Measured from the centre as it was rounded.
    const reach = Math.max(
      this._holding(tripleOf(from), sphere._radius),
      this._holding(tripleOf(to), radius),
    );
    return this._write(this._center, roundedUp(this.scalar, reach));
  }

  _shift(sphere: Sphere, by: Triple): this {
    if (isZero(by)) return this._copy(sphere);
    const { _x: x, _y: y, _z: z } = sphere._center;
    this._center.set(x + by._x, y + by._y, z + by._z);
    return this._setPaddedRadius(sphere._radius);
  }

  center(): Part {
    return this._space.expose(this._center);
  }

  radius(): number {
    return this._radius;
  }

  set(center: unknown, radius: unknown): this {
    return this._write(this._point('set', center), checkRadius('set', radius));
  }

  volume(): number {
    return (4 / 3) * Math.PI * this._radius ** 3;
  }

  signedDistance(point: unknown): number {
    return this._reach(this._point('signedDistance', point), -this._radius);
  }

  distance(point: unknown): number {
    return Math.max(this._reach(this._point('distance', point), -this._radius), 0);
  }

  contains(other: unknown): boolean {
    if (!(other instanceof Primitive)) return this._reach(this._point('contains', other), 0) <= this._radius;
    const sphere = this._same('contains', other);
    return this._reach(sphere._center, sphere._radius) <= this._radius;
  }

  intersects(other: unknown): boolean {
    const { _center: center, _radius: radius } = this;
    const kind = (other as Primitive | undefined)?._kind;
    if (kind === 'AlignedBox') {
      const box = this._operand<Box>('intersects', kind, other);
      return !box.isEmpty() && box._gap(center, center) <= radius;
    }
    if (kind === 'Hyperplane') {
      return Math.abs(this._operand<Plane>('intersects', kind, other)._distance(center)) <= radius;
    }
    const sphere = this._same('intersects', other);
    return distanceBetween(center, sphere._center) <= radius + sphere._radius;
  }

  extend(other: unknown): this {
    if (!(other instanceof Primitive)) return this._unite(this, this._point('extend', other), 0);
    const sphere = this._same('extend', other);
    return this._unite(this, sphere._center, sphere._radius);
  }

  merged(other: unknown, out?: unknown): this {
    const sphere = this._same('merged', other);
    return this._destination('merged', out)._unite(this, sphere._center, sphere._radius);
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
    const stretch = greatestStretch(dividedByLast(m));
    // The translation may cancel products, but not their rounding.
    const scale = stretch * (lengthOf(this._center) + 2 * this._radius);
    mapPoint(result._center, m, this._center);
    return result._setPaddedRadius(this._radius * stretch, scale + lengthOf(result._center));
  }

  override cast(scalar: unknown, out?: unknown): Primitive {
    const result = super.cast(scalar, out) as Sphere;
    return this.scalar === 'f64' && result.scalar === 'f32' ? result._setPaddedRadius(this._radius) : result;
  }
}

function fromPoints(model: Sphere, points: unknown, out: unknown): Sphere {
  const space = model._space;
  const result = model._destination('fromPoints', out);
  const list: Triple[] = [];
  space.forEachPoint('fromPoints', points, (point) => list.push(point));
  if (list.length === 0) throw new ShapeError('fromPoints: a sphere needs at least one point');
  const low = inDoubles(list[0]);
  const high = inDoubles(list[0]);
  for (const point of list) {
    const corner = inDoubles(point);
    low.cwiseMin(corner, low);
    high.cwiseMax(corner, high);
  }
  copyTriple(result._center, tripleOf(low.scale(0.5).addScaled(high, 0.5)));
  const reach = list.reduce((most, point) => Math.max(most, result._reach(point, 0)), 0);
  return result._write(result._center, roundedUp(space.scalar, reach));
}

export const SPHERES: PrimitiveSpec<Sphere, SphereClass<FloatScalar>> = {
  kind: 'Sphere',
  Base: Sphere,
  statics: { fromPoints },
};
