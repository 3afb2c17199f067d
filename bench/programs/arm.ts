// The pose of a seven-joint arm's hand, and its geometric Jacobian.

import { AngleAxisd, Isometry3d, matrixType, Vector3d, type Matrix, type Vector } from 'orthant';

const Matrix6x7d = matrixType('f64', 6, 7);

export interface Kinematics {
  readonly pose: Isometry3d;
  /** A column for each joint: the hand's velocity, over its angular velocity. */
  readonly jacobian: Matrix<'f64', 6, 7>;
}

/** Each link leads from one joint's frame to the next, and each joint turns about its own z. */
export function kinematics(links: readonly Isometry3d[], angles: Vector<'f64', 7>): Kinematics {
  const frames: Isometry3d[] = [];
  let pose = Isometry3d.identity();
  for (let k = 0; k < 7; k++) {
    pose = pose.mul(links[k]).rotate(new AngleAxisd(angles.at(k), Vector3d.unitZ()));
    frames.push(pose);
  }
  const jacobian = Matrix6x7d.zero();
  for (let k = 0; k < 7; k++) {
    const axis = frames[k].linear().col(2);
    const lever = pose.translation().sub(frames[k].translation());
    jacobian.col(k).head(3).assign(axis.cross(lever));
    jacobian.col(k).tail(3).assign(axis);
  }
  return { pose, jacobian };
}
