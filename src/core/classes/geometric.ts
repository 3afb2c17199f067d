import { checkNumber, requireFloat, requireSquare, requireVector } from '../checks.js';
import { NumericalError, ShapeError } from '../errors.js';
import { copyDoubles, storeDoubles } from '../ops/coefficient-wise.js';
import { directionOf, dotOf, isZeroList, lengthOf, plus, scaled, type List } from '../ops/lists.js';
import { commonShape, FIXED_COLS, FIXED_ROWS, label, shapeOf } from '../shape.js';
import type { Store } from '../storage/store.js';
import { zeroDoubles } from '../storage/strided.js';
import { Arithmetic } from './arithmetic.js';
import type { Dense } from './dense.js';
import { destination, operandFor, sameShapeOperand, vectorOperand } from './results.js';

function listOf(op: string, a: Store): number[] {
  requireFloat(op, a);
  const values = copyDoubles(a);
  return Array.isArray(values) ? values : Array.from(values);
}

function vectors(op: string, receiver: Dense, other: unknown): number[][] {
  const a = receiver._store();
  const b = vectorOperand(op, receiver._denseKind, a, other);
  return [listOf(op, a), listOf(op, b)];
}

function deliver(op: string, receiver: Dense, values: List, out: unknown): Dense {
  const result = destination(op, receiver._denseKind, receiver._store(), out);
  const copy = zeroDoubles(values.length);
  for (let k = 0; k < values.length; k++) copy[k] = values[k];
  storeDoubles(result._store(), copy);
  return result;
}

function nonzeroDirection(op: string, what: string, a: List): number[] {
  if (isZeroList(a)) throw new NumericalError(`${op}: ${what} is zero`);
  return directionOf(a);
}

function checkLength(op: string, name: string, value: unknown, least: number): number {
  const length = checkNumber(op, value);
  if (!(length >= least)) throw new RangeError(`${op}: ${name} must be at least ${least}, got ${length}`);
  return length;
}

/** Each column of `other` through the homogeneous matrix: as a point, or by the linear part alone. */
function transformed(op: string, receiver: Dense, other: unknown, out: unknown, arePoints: boolean): Dense {
  const a = receiver._store();
  const b = operandFor(op, receiver, other);
  requireFloat(op, a);
  requireSquare(op, a);
  const { rows: n, cols } = b;
  if (a.rows !== n + 1) throw new ShapeError(`${op}: ${label(a)} cannot transform ${label(b)}`);
  const shape = shapeOf(a.scalar, n, cols, ((a.traits | b.traits) & FIXED_ROWS) | (b.traits & FIXED_COLS));
  const result = destination(op, receiver._denseKind, shape, out);
  const m = copyDoubles(a);
  const values = copyDoubles(b);
  const image = zeroDoubles(n + 1);
  for (let start = 0; start < values.length; start += n) {
    for (let i = 0; i <= n; i++) {
      let sum = m[i] * values[start];
      for (let k = 1; k < n; k++) sum += m[i + k * (n + 1)] * values[start + k];
      image[i] = arePoints ? sum + m[i + n * (n + 1)] : sum;
    }
    for (let i = 0; i < n; i++) values[start + i] = arePoints ? image[i] / image[n] : image[i];
  }
  storeDoubles(result._store(), values);
  return result;
}

/** Vectors as points and directions, and square matrices as transforms of them. */
export abstract class Geometric extends Arithmetic {
  lerp(other: unknown, share: unknown, out?: unknown): Dense {
    const a = this._store();
    const b = sameShapeOperand('lerp', this._denseKind, a, other);
    requireFloat('lerp', a);
    const from = copyDoubles(a);
    const to = copyDoubles(b);
    const t = checkNumber('lerp', share);
    for (let k = 0; k < from.length; k++) from[k] = from[k] * (1 - t) + to[k] * t;
    const result = destination('lerp', this._denseKind, commonShape(a, b), out);
    storeDoubles(result._store(), from);
    return result;
  }

  distance(other: unknown): number {
    const [a, b] = vectors('distance', this, other);
    return lengthOf(plus(a, b, -1));
  }

  squaredDistance(other: unknown): number {
    const [a, b] = vectors('squaredDistance', this, other);
    const difference = plus(a, b, -1);
    return dotOf(difference, difference);
  }

  angleTo(other: unknown): number {
    const [a, b] = vectors('angleTo', this, other).map((list) =>
      nonzeroDirection('angleTo', 'a vector', list),
    );
    return 2 * Math.atan2(lengthOf(plus(a, b, -1)), lengthOf(plus(a, b, 1)));
  }

  projectOnto(other: unknown, out?: unknown): Dense {
    const [a, b] = vectors('projectOnto', this, other);
    const unit = directionOf(b);
    return deliver('projectOnto', this, scaled(unit, dotOf(a, unit)), out);
  }

  reflect(normal: unknown, out?: unknown): Dense {
    const [a, b] = vectors('reflect', this, normal);
    const unit = nonzeroDirection('reflect', 'the normal', b);
    const height = dotOf(a, unit);
    // In two steps, since twice the height may overflow.
    return deliver('reflect', this, plus(plus(a, unit, -height), unit, -height), out);
  }

  refract(normal: unknown, ratio: unknown, out?: unknown): Dense {
    const [a, b] = vectors('refract', this, normal);
    const eta = checkLength('refract', 'eta', ratio, 0);
    const [ray, unit] = [directionOf(a), nonzeroDirection('refract', 'the normal', b)];
    const along = scaled(plus(ray, unit, -dotOf(ray, unit)), eta);
    const rest = 1 - dotOf(along, along);
    const bent = rest < 0 ? a.fill(0) : scaled(plus(along, unit, -Math.sqrt(rest)), lengthOf(a));
    return deliver('refract', this, bent, out);
  }

  clampLength(min: unknown, max: unknown, out?: unknown): Dense {
    requireVector('clampLength', this._store());
    const a = listOf('clampLength', this._store());
    const least = checkLength('clampLength', 'min', min, 0);
    const most = checkLength('clampLength', 'max', max, least);
    if (least === Infinity) throw new RangeError('clampLength: min must be finite');
    const length = lengthOf(a);
    const wanted = Math.min(Math.max(length, least), most);
    return deliver('clampLength', this, wanted === length ? a : scaled(directionOf(a), wanted), out);
  }

  moveTowards(target: unknown, maxDistance: unknown, out?: unknown): Dense {
    const [a, b] = vectors('moveTowards', this, target);
    const step = checkLength('moveTowards', 'the distance', maxDistance, 0);
    const way = plus(b, a, -1);
    // Where the way overflows, half of it does not.
    const heading = directionOf(way.every(Number.isFinite) ? way : plus(scaled(b, 0.5), a, -0.5));
    return deliver('moveTowards', this, lengthOf(way) <= step ? b : plus(a, heading, step), out);
  }

  transformPoint(points: unknown, out?: unknown): Dense {
    return transformed('transformPoint', this, points, out, true);
  }

  transformDirection(directions: unknown, out?: unknown): Dense {
    return transformed('transformDirection', this, directions, out, false);
  }
}
