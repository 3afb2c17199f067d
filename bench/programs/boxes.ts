// Whether two oriented boxes meet. They do unless one of 15 axes separates them: the 3 of each, and their 9 cross products.

import type { Matrix3d, ReadonlyMatrix, Vector3d } from 'orthant';

export interface Box {
  readonly center: Vector3d;
  readonly halfSize: Vector3d;
  /** Its columns are the box's axes. */
  readonly rotation: Matrix3d;
}

type Axis = ReadonlyMatrix<'f64', 3, 1>;

function radiusAlong({ halfSize, rotation }: Box, axis: Axis): number {
  return (
    halfSize.x * Math.abs(rotation.col(0).dot(axis)) +
    halfSize.y * Math.abs(rotation.col(1).dot(axis)) +
    halfSize.z * Math.abs(rotation.col(2).dot(axis))
  );
}

function separates(axis: Axis, a: Box, b: Box, offset: Vector3d): boolean {
  return Math.abs(offset.dot(axis)) > radiusAlong(a, axis) + radiusAlong(b, axis);
}

/** Straight from the theorem: projects both boxes onto each axis, in up to 105 dot products. */
export function meetByProjecting(a: Box, b: Box): boolean {
  const offset = b.center.sub(a.center);
  for (let k = 0; k < 3; k++) {
    if (separates(a.rotation.col(k), a, b, offset) || separates(b.rotation.col(k), a, b, offset))
      return false;
  }
  for (let i = 0; i < 3; i++) {
    for (let j = 0; j < 3; j++) {
      if (separates(a.rotation.col(i).cross(b.rotation.col(j)), a, b, offset)) return false;
    }
  }
  return true;
}

/** The method of the textbooks, and of three.js: in the frame of `a`, all the axes share nine dot products. */
export function meetInOneFrame(a: Box, b: Box): boolean {
  const toFrame = a.rotation.transpose();
  const R = toFrame.mul(b.rotation);
  const absR = R.cwiseAbs();
  const t = toFrame.mul(b.center.sub(a.center));
  for (let k = 0; k < 3; k++) {
    if (Math.abs(t.at(k)) > a.halfSize.at(k) + absR.row(k).dot(b.halfSize)) return false;
    if (Math.abs(R.col(k).dot(t)) > absR.col(k).dot(a.halfSize) + b.halfSize.at(k)) return false;
  }
  for (let j = 0; j < 3; j++) {
    const gaps = t.cross(R.col(j));
    const [j1, j2] = [(j + 1) % 3, (j + 2) % 3];
    const radiiOfB = absR.col(j2).scale(b.halfSize.at(j1)).addScaled(absR.col(j1), b.halfSize.at(j2));
    for (let i = 0; i < 3; i++) {
      const [i1, i2] = [(i + 1) % 3, (i + 2) % 3];
      const radiusOfA = a.halfSize.at(i1) * absR.at(i2, j) + a.halfSize.at(i2) * absR.at(i1, j);
      if (Math.abs(gaps.at(i)) > radiusOfA + radiiOfB.at(i) + Number.EPSILON) return false;
    }
  }
  return true;
}
