import { Vector3d } from '../../../generated/Vector3d.js';
import { checkNumber, checkOptions } from '../../core/checks.js';
import { NumericalError } from '../../core/errors.js';
import type { FloatScalar } from '../../core/scalar.js';
import type { Members } from '../types/members.js';
import type { Box } from './aligned-box.js';
import type { PrimitiveSpec } from './define.js';
import { Primitive, refusal, type Part } from './primitive.js';
import { affineOf, dividedByLast, linearRow, mapPoint } from './homogeneous.js';
import { coincidence, type Plane } from './hyperplane.js';
import { hitBox, hitPlane, hitSphere, hitTriangle } from './ray-tests.js';
import type { Sphere } from './sphere.js';
import { copyTriple, isZero, listOf, type Triple } from './triples.js';
import type {
  ParametrizedLine,
  ParametrizedLine2Class,
  ParametrizedLine3Class,
  TriangleOptions,
} from './types/parametrized-line.js';
import { quarterTurn, tripleOf, inDoubles } from './doubles.js';

/** An argument that is yet to be checked. */
type Unchecked<T> = T | undefined;

class Line
  extends Primitive
  implements Members<Omit<ParametrizedLine<FloatScalar, 2>, 'intersectSphere' | 'intersectTriangle'>>
{
  declare readonly _kind: 'ParametrizedLine';
  declare readonly _origin: Triple;
  declare readonly _direction: Triple;

  constructor(origin?: unknown, direction?: unknown) {
    super();
    this._origin = new this._space.Triple(0, 0, 0);
    this._direction = new this._space.Triple(1, 0, 0);
    if (origin === undefined && direction === undefined) return;
    this._aim(this._name, this._point(this._name, origin), this._point(this._name, direction));
  }

  _parts(): Record<string, Part> {
    return { origin: this.origin(), direction: this.direction() };
  }

  _compared(): number[][] {
    return [listOf(this._origin), listOf(this._direction)];
  }

  _write(origin: Triple, direction: Triple): this {
    const { _x: x, _y: y, _z: z } = direction;
    copyTriple(this._origin, origin);
    this._direction.set(x, y, z);
    return this;
  }

  _copy(other: Line): this {
    return this._write(other._origin, other._direction);
  }

  override _convert(other: Line): this {
    return this._aim('set', other._origin, this._space.rounded(other._direction));
  }

  _aim(op: string, origin: Triple, direction: Triple): this {
    if (isZero(direction)) throw new NumericalError(`${op}: the direction is zero`);
    return this._write(origin, direction);
  }

  _offsetTo(op: string, point: unknown): Vector3d {
    return inDoubles(this._point(op, point)).sub(inDoubles(this._origin));
  }

  _distanceTo(op: string, point: unknown): number {
    return this._offsetTo(op, point).cross(inDoubles(this._direction).normalize()).norm();
  }

  _crossing(op: string, value: unknown): number {
    const plane = this._operand<Plane>(op, 'Hyperplane', value);
    return 0 - plane._height(this._origin) / plane._slope(op, this._direction);
  }

  _pointAt(op: string, t: number, out: unknown): unknown {
    return this._space.deliverAlong(op, this._origin, this._direction, t, out);
  }

  origin(): Part {
    return this._space.expose(this._origin);
  }

  direction(): Part {
    return this._space.expose(this._direction);
  }

  set(origin: unknown, direction: unknown): this {
    return this._aim('set', this._point('set', origin), this._point('set', direction));
  }

  pointAt(t: unknown, out?: unknown): unknown {
    return this._pointAt('pointAt', checkNumber('pointAt', t), out);
  }

  distance(point: unknown): number {
    return this._distanceTo('distance', point);
  }

  squaredDistance(point: unknown): number {
    return this._distanceTo('squaredDistance', point) ** 2;
  }

  projection(point: unknown, out?: unknown): unknown {
    const direction = inDoubles(this._direction);
    const along = this._offsetTo('projection', point).dot(direction.normalized());
    return this._pointAt('projection', along / direction.norm(), out);
  }

  intersectionParameter(plane: unknown): number {
    return this._crossing('intersectionParameter', plane);
  }

  intersectionPoint(plane: unknown, out?: unknown): unknown {
    return this._pointAt('intersectionPoint', this._crossing('intersectionPoint', plane), out);
  }

  // Each ray test checks its own argument: V8 slows a shared check as it sees more classes.

  intersectPlane(plane: Unchecked<Plane>): number | undefined {
    if (plane?._kind !== 'Hyperplane' || plane._Vector !== this._Vector)
      throw refusal('intersectPlane', 'Hyperplane', this._space, plane);
    return hitPlane(this._origin, this._direction, plane);
  }

  intersectBox(box: Unchecked<Box>): number | undefined {
    if (box?._kind !== 'AlignedBox' || box._Vector !== this._Vector)
      throw refusal('intersectBox', 'AlignedBox', this._space, box);
    return hitBox(this._origin, this._direction, box._min, box._max);
  }

  transformed(transform: unknown, out?: unknown): this {
    const m = dividedByLast(affineOf('transformed', this._space, transform));
    const d = this._direction;
    const direction = new Vector3d(linearRow(m, 0, d), linearRow(m, 1, d), linearRow(m, 2, d)).normalize();
    const result = this._destination('transformed', out)._aim(
      'transformed',
      this._origin,
      tripleOf(direction),
    );
    mapPoint(result._origin, m, result._origin);
    return result;
  }
}

/** Options of the right form are read without allocating. */
function cullsBackfaces(options: unknown): boolean {
  const culls = (options as TriangleOptions | null)?.backfaceCulling;
  let isPlain = typeof culls === 'boolean';
  for (const name in options as object) isPlain &&= name === 'backfaceCulling';
  if (!isPlain) checkOptions<TriangleOptions>('intersectTriangle', options, { backfaceCulling: 'boolean' });
  return culls === true;
}

/** A line of three dimensions. */
class SpatialLine extends Line implements Members<ParametrizedLine<FloatScalar, 3>> {
  intersectSphere(sphere: Unchecked<Sphere>): number | undefined {
    if (sphere?._kind !== 'Sphere' || sphere._Vector !== this._Vector)
      throw refusal('intersectSphere', 'Sphere', this._space, sphere);
    return hitSphere(this._origin, this._direction, sphere);
  }

  intersectTriangle(
    a: Unchecked<Triple>,
    b: Unchecked<Triple>,
    c: Unchecked<Triple>,
    options?: unknown,
  ): number | undefined {
    const Direct = this._Direct;
    if (!(a && b && c && a.constructor === Direct && b.constructor === Direct && c.constructor === Direct)) {
      return this._intersectCopies(a, b, c, options);
    }
    return hitTriangle(
      this._origin,
      this._direction,
      a,
      b,
      c,
      options !== undefined && cullsBackfaces(options),
    );
  }

  /** For corners that are views or of another class. It is a method of its own to keep `intersectTriangle` inlined. */
  _intersectCopies(first: unknown, second: unknown, third: unknown, options: unknown): number | undefined {
    const a = this._space.lift('intersectTriangle', first);
    const b = this._space.lift('intersectTriangle', second);
    const c = this._space.lift('intersectTriangle', third);
    return hitTriangle(
      this._origin,
      this._direction,
      a,
      b,
      c,
      options !== undefined && cullsBackfaces(options),
    );
  }
}

function through<T extends Line>(model: T, first: unknown, second: unknown, out: unknown): T {
  const origin = model._point('through', first);
  const direction = tripleOf(inDoubles(model._point('through', second)).sub(inDoubles(origin)).normalize());
  if (isZero(direction)) throw coincidence();
  return model._destination('through', out)._write(origin, direction);
}

function fromHyperplane(model: Line, value: unknown, out: unknown): Line {
  const plane = model._operand<Plane>('fromHyperplane', 'Hyperplane', value);
  const direction = tripleOf(quarterTurn(inDoubles(plane._normal)));
  return model._destination('fromHyperplane', out)._aim('fromHyperplane', tripleOf(plane._foot()), direction);
}

export const FLAT_LINES: PrimitiveSpec<Line, ParametrizedLine2Class<FloatScalar>> = {
  kind: 'ParametrizedLine',
  Base: Line,
  statics: { fromHyperplane, through },
};

export const LINES: PrimitiveSpec<SpatialLine, ParametrizedLine3Class<FloatScalar>> = {
  kind: 'ParametrizedLine',
  Base: SpatialLine,
  statics: { through },
};
