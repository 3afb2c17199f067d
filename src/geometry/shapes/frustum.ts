import { Vector3d } from '../../../generated/Vector3d.js';
import { checkList, LIBRARY, wrongType } from '../../core/checks.js';
import type { Unrolled } from '../../core/classes/unrolled.js';
import { NumericalError, ShapeError } from '../../core/errors.js';
import { checkPrecision } from '../../core/ops/compare.js';
import { packedList } from '../../core/storage/strided.js';
import { spelled } from '../../core/text/json.js';
import { defineClass } from '../define-class.js';
import type { Members } from '../types/members.js';
import { greatestProduct, type Box } from './aligned-box.js';
import { Hyperplane3d } from './classes.js';
import { writeClipPlanes } from './clip-planes.js';
import { areClose, decodeList, formatList } from './number-lists.js';
import { spaceFor } from './space.js';
import { checkRadius, type Sphere } from './sphere.js';
import type { Triple } from './triples.js';
import type { FrustumApi, FrustumClass } from './types/frustum.js';

/** A vector of either scalar. */
function pointOf(op: string, value: unknown): Triple {
  const owned = value as Unrolled | undefined;
  return owned?._isVector3f || owned?._isVector3d ? (value as Triple) : spaceFor(value).lift(op, value);
}

function refusedBox(value: unknown): Error {
  const box = value as Box | undefined;
  return box?._kind === 'AlignedBox'
    ? new ShapeError(`intersectsBox: expected a shape in 3 dimensions, got ${box._name}`)
    : wrongType('intersectsBox', 'AlignedBox3f or AlignedBox3d', value);
}

function checkFrustum(op: string, value: unknown): ViewVolume {
  if (!(value instanceof ViewVolume)) throw wrongType(op, 'a Frustum', value);
  return value;
}

function destination(op: string, out: unknown): ViewVolume {
  return out === undefined ? new ViewVolume() : checkFrustum(op, out);
}

function isUnitPlane([x, y, z, offset]: number[]): boolean {
  return Math.abs(Math.hypot(x, y, z) - 1) < 1e-5 && Number.isFinite(offset);
}

class ViewVolume implements Members<FrustumApi> {
  /** Four numbers a plane, up to `_end`. */
  declare readonly _planes: number[];
  declare _end: number;

  constructor(...none: unknown[]) {
    if (none.length > 0) throw new TypeError('Frustum: takes no arguments; use Frustum.fromMatrix');
    this._planes = packedList(24);
    this._end = 0;
  }

  static fromMatrix(viewProjection: unknown, options: unknown, out?: unknown): ViewVolume {
    const result = destination('fromMatrix', out);
    result._end = writeClipPlanes('fromMatrix', result._planes, viewProjection, options);
    return result;
  }

  static fromJSON(json: unknown): ViewVolume {
    const given = (json as { planes?: unknown } | null | undefined)?.planes;
    if (given === undefined) throw wrongType('fromJSON', 'the parsed result of toJSON', json);
    const lists = Array.from(checkList('fromJSON', given));
    if (![0, 5, 6].includes(lists.length)) {
      throw new ShapeError(`fromJSON: a frustum has 6 planes, 5 or none, got ${lists.length}`);
    }
    const planes = lists.map((list) => decodeList(4, list));
    if (!planes.every(isUnitPlane)) {
      throw new NumericalError('fromJSON: each plane must be finite, with a unit normal');
    }
    return new ViewVolume()._load(planes.flat(), 4 * planes.length);
  }

  _load(values: number[], end: number): this {
    for (let k = 0; k < end; k++) this._planes[k] = values[k];
    this._end = end;
    return this;
  }

  _lists(): number[][] {
    const { _planes: planes } = this;
    const lists: number[][] = [];
    for (let k = 0; k < this._end; k += 4)
      lists.push([planes[k], planes[k + 1], planes[k + 2], planes[k + 3]]);
    return lists;
  }

  get _library(): symbol {
    return LIBRARY;
  }

  _describe(): string {
    return 'a Frustum';
  }

  /** Whether no plane has the whole ball behind it. */
  _reaches(center: Triple, radius: number): boolean {
    const { _x: x, _y: y, _z: z } = center;
    const planes = this._planes;
    for (let k = 0; k < this._end; k += 4) {
      if (!(planes[k] * x + planes[k + 1] * y + planes[k + 2] * z + planes[k + 3] >= -radius)) return false;
    }
    return true;
  }

  setFromMatrix(viewProjection: unknown, options: unknown): this {
    this._end = writeClipPlanes('setFromMatrix', this._planes, viewProjection, options);
    return this;
  }

  containsPoint(point: unknown): boolean {
    return this._reaches(pointOf('containsPoint', point), 0);
  }

  intersectsSphere(center: unknown, radius?: unknown): boolean {
    return typeof radius === 'number' && radius >= 0
      ? this._reaches(pointOf('intersectsSphere', center), radius)
      : this._intersectsWhole(center, radius);
  }

  /** The rest of `intersectsSphere`, apart so that its first case stays small enough to inline. */
  _intersectsWhole(value: unknown, radius: unknown): boolean {
    const sphere = value as Sphere | undefined;
    if (radius !== undefined) {
      return this._reaches(pointOf('intersectsSphere', value), checkRadius('intersectsSphere', radius));
    }
    if (sphere?._kind === 'Sphere') return this._reaches(sphere._center, sphere._radius);
    throw wrongType('intersectsSphere', 'a sphere, or a center and a radius', value);
  }

  intersectsBox(value: unknown): boolean {
    const box = value as Box | undefined;
    if (box?._kind !== 'AlignedBox' || box._space.dim !== 3) throw refusedBox(value);
    const { _x: x0, _y: y0, _z: z0 } = box._min;
    const { _x: x1, _y: y1, _z: z1 } = box._max;
    const planes = this._planes;
    for (let k = 0; k < this._end; k += 4) {
      const inmost =
        greatestProduct(planes[k], x0, x1) +
        greatestProduct(planes[k + 1], y0, y1) +
        greatestProduct(planes[k + 2], z0, z1);
      if (!(inmost + planes[k + 3] >= 0)) return false;
    }
    return !box.isEmpty();
  }

  planes(): Hyperplane3d[] {
    return this._lists().map((list) => new Hyperplane3d(new Vector3d(list[0], list[1], list[2]), list[3]));
  }

  clone(out?: unknown): ViewVolume {
    return destination('clone', out)._load(this._planes, this._end);
  }

  assign(other: unknown): this {
    const source = checkFrustum('assign', other);
    return this._load(source._planes, source._end);
  }

  equals(other: unknown): boolean {
    return areClose(this._lists(), checkFrustum('equals', other)._lists(), 0);
  }

  isApprox(other: unknown, precision?: unknown): boolean {
    const theirs = checkFrustum('isApprox', other)._lists();
    return areClose(this._lists(), theirs, checkPrecision('isApprox', 'f32', precision));
  }

  toString(): string {
    return `Frustum(${this._lists().map(formatList).join(', ')})`;
  }

  _preview(): string {
    return this.toString();
  }

  toJSON(): object {
    return { planes: this._lists().map((list) => list.map(spelled)) };
  }
}

function defineFrustum(): FrustumClass {
  // Its statics are those of its class body already.
  return defineClass<FrustumClass>({
    name: 'Frustum',
    Value: ViewVolume,
    statics: ViewVolume,
    constants: { _isFrustum: true },
  });
}

/** The volume that a camera sees, for culling. It takes `f32` and `f64` alike. */
export type Frustum = FrustumApi;

/** The volume that a camera sees, for culling. It takes `f32` and `f64` alike. */
export const Frustum: FrustumClass = /* @__PURE__ */ defineFrustum();
