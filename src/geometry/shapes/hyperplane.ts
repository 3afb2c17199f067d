import { Matrix3d } from '../../../generated/Matrix3d.js';
import { Vector3d } from '../../../generated/Vector3d.js';
import type { Dense } from '../../core/classes/dense.js';
import { NumericalError } from '../../core/errors.js';
import { epsilonOf, roundTo, type FloatScalar } from '../../core/scalar.js';
import type { Members } from '../types/members.js';
import { deliver } from '../values.js';
import type { PrimitiveSpec } from './define.js';
import { Primitive, type Part } from './primitive.js';
import { affineOf, dividedByLast } from './homogeneous.js';
import { copyTriple, dot, isZero, lengthOf, type Triple } from './triples.js';
import type { Hyperplane, Hyperplane2Class, Hyperplane3Class } from './types/hyperplane.js';
import { quarterTurn, tripleOf, inDoubles } from './doubles.js';

/** What this file needs of a line, whose own file imports this one. */
interface Directed extends Primitive {
  readonly _origin: Triple;
  readonly _direction: Triple;
}

export class Plane extends Primitive implements Members<Omit<Hyperplane<FloatScalar, 3>, 'intersection'>> {
  declare readonly _kind: 'Hyperplane';
  declare readonly _normal: Triple;
  declare _offset: number;

  constructor(normal?: unknown, offset?: unknown) {
    super();
    this._normal = new this._space.Triple(1, 0, 0);
    this._offset = 0;
    if (normal !== undefined || offset !== undefined) this._read(this._name, normal, offset);
  }

  _parts(): Record<string, Part> {
    return { normal: this.normal(), offset: this._offset };
  }

  _coefficients(): number[] {
    const { _x: x, _y: y, _z: z } = this._normal;
    return this._space.dim === 3 ? [x, y, z, this._offset] : [x, y, this._offset];
  }

  _compared(): number[][] {
    return [this._coefficients()];
  }

  _write(normal: Triple, offset: number): this {
    copyTriple(this._normal, normal);
    this._offset = roundTo(this.scalar, offset);
    return this;
  }

  _copy(other: Plane): this {
    return this._write(other._normal, other._offset);
  }

  override _convert(other: Plane): this {
    return this._place('set', this._space.rounded(other._normal), other._offset);
  }

  /** Takes a normal, and an offset or a point of the plane. */
  _place(op: string, normal: Triple, anchor: number | Triple): this {
    if (isZero(normal)) throw new NumericalError(`${op}: the normal is zero`);
    return this._write(normal, typeof anchor === 'number' ? anchor : 0 - dot(normal, anchor));
  }

  _read(op: string, normal: unknown, anchor: unknown): this {
    return this._place(
      op,
      this._point(op, normal),
      typeof anchor === 'number' ? anchor : this._point(op, anchor),
    );
  }

  _writeUnit(op: string, normal: Vector3d, offset: number): this {
    return this._place(op, tripleOf(normal.normalized()), offset / normal.norm());
  }

  /** The signed distance times the length of the normal. */
  _height(point: Triple): number {
    return dot(this._normal, point) + this._offset;
  }

  _distance(point: Triple): number {
    return this._height(point) / lengthOf(this._normal);
  }

  /** The rise of `_height` along `direction`. Throws where that is within the rounding of the two. */
  _slope(op: string, direction: Triple): number {
    const slope = dot(this._normal, direction);
    if (Math.abs(slope) <= 2 * epsilonOf(this.scalar) * lengthOf(this._normal) * lengthOf(direction)) {
      throw new NumericalError(`${op}: the two are parallel`);
    }
    return slope;
  }

  /** The point nearest the origin. */
  _foot(): Vector3d {
    return inDoubles(this._normal)
      .normalize()
      .scale(0 - this._offset / lengthOf(this._normal));
  }

  normal(): Part {
    return this._space.expose(this._normal);
  }

  offset(): number {
    return this._offset;
  }

  coeffs(out?: unknown): Dense {
    return deliver('coeffs', this.scalar, this._space.dim + 1, this._coefficients(), out);
  }

  set(normal: unknown, offset: unknown): this {
    return this._read('set', normal, offset);
  }

  normalize(): this {
    return this._writeUnit('normalize', inDoubles(this._normal), this._offset);
  }

  normalized(out?: unknown): this {
    return this._destination('normalized', out)._writeUnit(
      'normalized',
      inDoubles(this._normal),
      this._offset,
    );
  }

  signedDistance(point: unknown): number {
    return this._distance(this._point('signedDistance', point));
  }

  absDistance(point: unknown): number {
    return Math.abs(this._distance(this._point('absDistance', point)));
  }

  projection(point: unknown, out?: unknown): unknown {
    const p = this._point('projection', point);
    const normal = this._normal;
    return this._space.deliverAlong('projection', p, normal, -this._distance(p) / lengthOf(normal), out);
  }

  transformed(transform: unknown, out?: unknown): this {
    const m = dividedByLast(affineOf('transformed', this._space, transform));
    const result = this._destination('transformed', out);
    const inverseTranspose = new Matrix3d(m[0], m[1], m[2], m[4], m[5], m[6], m[8], m[9], m[10]).tryInverse();
    if (!inverseTranspose) throw new NumericalError('transformed: the matrix is singular');
    const normal = inverseTranspose.mul(inDoubles(this._normal));
    return result._writeUnit(
      'transformed',
      normal,
      this._offset - normal.dot(new Vector3d(m[12], m[13], m[14])),
    );
  }
}

/** A hyperplane of two dimensions, which is a line. */
class PlanarHyperplane extends Plane implements Members<Hyperplane<FloatScalar, 2>> {
  intersection(other: unknown, out?: unknown): unknown {
    const crossing = this._same('intersection', other);
    const foot = tripleOf(this._foot());
    const along = tripleOf(quarterTurn(inDoubles(this._normal)));
    const t = -crossing._height(foot) / crossing._slope('intersection', along);
    return this._space.deliverAlong('intersection', foot, along, t, out);
  }
}

function fromCoeffs<T extends Plane>(model: T, coeffs: unknown, out: unknown): T {
  const { dim } = model._space;
  const store = model._space.operand('fromCoeffs', dim + 1, 1, coeffs);
  const normal = model._space.column(store, 0);
  return model._destination('fromCoeffs', out)._place('fromCoeffs', normal, store.get(dim, 0));
}

/** The plane through `point` with a unit normal, whose offset fits the normal as it is stored. */
function anchored<T extends Plane>(op: string, model: T, normal: Vector3d, point: Triple, out: unknown): T {
  return model._destination(op, out)._place(op, model._space.rounded(tripleOf(normal)), point);
}

export function coincidence(): NumericalError {
  return new NumericalError('through: the points coincide');
}

function throughTwo(
  model: PlanarHyperplane,
  first: unknown,
  second: unknown,
  out: unknown,
): PlanarHyperplane {
  const a = model._point('through', first);
  const edge = inDoubles(model._point('through', second)).sub(inDoubles(a));
  if (isZero(tripleOf(edge))) throw coincidence();
  return anchored('through', model, quarterTurn(edge), a, out);
}

function throughThree(model: Plane, first: unknown, second: unknown, third: unknown, out: unknown): Plane {
  const a = inDoubles(model._point('through', first));
  const toB = inDoubles(model._point('through', second)).sub(a);
  const toC = inDoubles(model._point('through', third)).sub(a);
  const along = (toB.norm() > toC.norm() ? toB : toC).normalized();
  if (isZero(tripleOf(along))) throw coincidence();
  const across = toC.normalized().cross(toB.normalized());
  // For points nearly in line the product is mostly rounding, and must be squared up to the line again.
  const normal =
    across.norm() <= 4 * Number.EPSILON
      ? along.unitOrthogonal()
      : across.addScaled(along, -across.dot(along)).normalize();
  return anchored('through', model, normal, tripleOf(a), out);
}

function fromLine(model: PlanarHyperplane, value: unknown, out: unknown): PlanarHyperplane {
  const line = model._operand<Directed>('fromLine', 'ParametrizedLine', value);
  return anchored('fromLine', model, quarterTurn(inDoubles(line._direction)), line._origin, out);
}

export const FLAT_PLANES: PrimitiveSpec<PlanarHyperplane, Hyperplane2Class<FloatScalar>> = {
  kind: 'Hyperplane',
  Base: PlanarHyperplane,
  statics: { fromCoeffs, fromLine, through: throughTwo },
};

export const PLANES: PrimitiveSpec<Plane, Hyperplane3Class<FloatScalar>> = {
  kind: 'Hyperplane',
  Base: Plane,
  statics: { fromCoeffs, through: throughThree },
};
