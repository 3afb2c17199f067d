import { isSafeSumOfSquares } from '../../core/ops/norms.js';

/** An owned `Vector3f` or `Vector3d`, as the shapes read it. */
export interface Triple {
  readonly _x: number;
  readonly _y: number;
  readonly _z: number;
  /** Rounds to the vector's scalar. */
  set(x: number, y: number, z: number): unknown;
}

export function copyTriple(target: Triple, source: Triple): void {
  target.set(source._x, source._y, source._z);
}

export function listOf(a: Triple): number[] {
  return [a._x, a._y, a._z];
}

export function dot(a: Triple, b: Triple): number {
  return a._x * b._x + a._y * b._y + a._z * b._z;
}

/** `Math.hypot`, which is slow, only where the squares leave the range. */
export function hypot(x: number, y: number, z: number): number {
  const squares = x * x + y * y + z * z;
  return isSafeSumOfSquares(squares) || (x === 0 && y === 0 && z === 0)
    ? Math.sqrt(squares)
    : Math.hypot(x, y, z);
}

export function lengthOf(a: Triple): number {
  return hypot(a._x, a._y, a._z);
}

export function distanceBetween(a: Triple, b: Triple): number {
  return hypot(a._x - b._x, a._y - b._y, a._z - b._z);
}

export function isZero(a: Triple): boolean {
  return a._x === 0 && a._y === 0 && a._z === 0;
}

/** Whether no coordinate of `a` is above that of `b`. NaN fails. */
export function isAtMost(a: Triple, b: Triple): boolean {
  return a._x <= b._x && a._y <= b._y && a._z <= b._z;
}
