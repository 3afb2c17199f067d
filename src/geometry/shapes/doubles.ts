import { Vector3d } from '../../../generated/Vector3d.js';
import type { Triple } from './triples.js';

// Code that is not hot computes with `Vector3d`, whatever the shape's scalar. These convert to it and back.

export function inDoubles(a: Triple): Vector3d {
  return new Vector3d(a._x, a._y, a._z);
}

export function tripleOf(vector: Vector3d): Triple {
  return vector as unknown as Triple;
}

/** The unit vector a quarter turn counter-clockwise from `a`, in the plane z = 0. */
export function quarterTurn(a: Vector3d): Vector3d {
  return new Vector3d(0 - a.y, a.x, 0).normalize();
}
