import { Vector2d } from '../../../generated/Vector2d.js';
import { Vector2f } from '../../../generated/Vector2f.js';
import { Vector3d } from '../../../generated/Vector3d.js';
import { Vector3f } from '../../../generated/Vector3f.js';
import { mismatch, wrongType } from '../../core/checks.js';
import { Dense } from '../../core/classes/dense.js';
import { operand } from '../../core/classes/results.js';
import type { Unrolled } from '../../core/classes/unrolled.js';
import { MATRICES } from '../../core/classes/dense-kinds.js';
import { ShapeError } from '../../core/errors.js';
import type { FloatScalar } from '../../core/scalar.js';
import { FIXED, label, shapeOf } from '../../core/shape.js';
import type { Store } from '../../core/storage/store.js';
import { asValue } from '../../linalg/small.js';
import { deliver } from '../values.js';
import type { Triple } from './triples.js';

/** Spelled out, since V8 compares a joined string letter by letter. */
const MATRIX_LAYOUTS = { f32: ['Matrix3f', 'Matrix4f'], f64: ['Matrix3d', 'Matrix4d'] };

type VectorClass = new (...coordinates: number[]) => Triple;

/**
 * A scalar and a dimension. Shapes keep three coordinates in either dimension, with z = 0 in the plane, so that
 * each formula is written once. This carries users' vectors in and out.
 */
export class Space {
  /** The class that users' owned vectors have. */
  readonly Vector: VectorClass;
  readonly Triple: VectorClass;
  /** The `_layout` of its vectors, and that of its homogeneous matrices. */
  readonly layout: string;
  readonly matrixLayout: string;

  constructor(
    readonly scalar: FloatScalar,
    readonly dim: 2 | 3,
    Vector: unknown,
    Triple: unknown = Vector,
  ) {
    this.Vector = Vector as VectorClass;
    this.Triple = Triple as VectorClass;
    this.layout = (this.Vector.prototype as Unrolled)._layout;
    this.matrixLayout = MATRIX_LAYOUTS[scalar][dim - 2];
  }

  /** The coefficients of a matrix that must have this scalar and size. */
  operand(op: string, rows: number, cols: number, value: unknown): Store {
    const store = operand(op, MATRICES, this.scalar, value);
    if (store.rows === rows && store.cols === cols) return store;
    throw mismatch(op, shapeOf(this.scalar, rows, cols, FIXED), store);
  }

  /** A checked copy of any vector of this space. */
  lift(op: string, value: unknown): Triple {
    if ((value as Unrolled | undefined)?._layout !== this.layout)
      return this.column(this.operand(op, this.dim, 1, value), 0);
    const given = asValue(value as Dense);
    return new this.Triple(given._x, given._y, this.dim === 3 ? given._z : 0);
  }

  /** A copy of `a` as this scalar stores it. */
  rounded(a: Triple): Triple {
    return new this.Triple(a._x, a._y, a._z);
  }

  /** The leading coefficients of a column. Unchecked. */
  column(store: Store, j: number): Triple {
    return new this.Triple(store.get(0, j), store.get(1, j), this.dim === 3 ? store.get(2, j) : 0);
  }

  /** Visits the vectors of a list, or the columns of a matrix. */
  forEachPoint(op: string, points: unknown, visit: (point: Triple) => void): void {
    if (Array.isArray(points)) {
      for (const point of points) visit(this.lift(op, point));
      return;
    }
    if (!(points instanceof Dense)) throw wrongType(op, 'a list of vectors, or a matrix of columns', points);
    const store = operand(op, MATRICES, this.scalar, points);
    if (store.rows !== this.dim) {
      throw new ShapeError(`${op}: expected ${this.dim}xN, a point in each column, got ${label(store)}`);
    }
    for (let j = 0; j < store.cols; j++) visit(this.column(store, j));
  }

  /** A vector that is a result, in `out` if there is one. */
  deliver(op: string, x: number, y: number, z: number, out: unknown): unknown {
    const isSpatial = this.dim === 3;
    if (out === undefined) return isSpatial ? new this.Vector(x, y, z) : new this.Vector(x, y);
    if (out?.constructor !== this.Vector) {
      return deliver(op, this.scalar, this.dim, isSpatial ? [x, y, z] : [x, y], out);
    }
    return isSpatial ? (out as Triple).set(x, y, z) : (out as Vector2d).set(x, y);
  }

  /** As `deliver`, for `start + t * step`. */
  deliverAlong(op: string, start: Triple, step: Triple, t: number, out: unknown): unknown {
    return this.deliver(op, start._x + t * step._x, start._y + t * step._y, start._z + t * step._z, out);
  }

  /** A shape's own vector as users see it: reads and writes go through. */
  expose(stored: Triple): Dense {
    return (this.dim === 3 ? stored : (stored as unknown as Vector3d).head(2)) as unknown as Dense;
  }
}

export const SPACE_2F: Space = /* @__PURE__ */ new Space('f32', 2, Vector2f, Vector3f);
export const SPACE_2D: Space = /* @__PURE__ */ new Space('f64', 2, Vector2d, Vector3d);
export const SPACE_3F: Space = /* @__PURE__ */ new Space('f32', 3, Vector3f);
export const SPACE_3D: Space = /* @__PURE__ */ new Space('f64', 3, Vector3d);

/** The space of three dimensions that a vector or a matrix belongs to. Whatever is not `f32` is held to `f64`. */
export function spaceFor(value: unknown): Space {
  return value instanceof Dense && value.scalar === 'f32' ? SPACE_3F : SPACE_3D;
}
