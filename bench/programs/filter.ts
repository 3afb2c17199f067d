// An error-state Kalman filter for inertial navigation. Its 15 errors are of position, velocity, attitude and two biases.

import { llt, Matrix3d, matrixType, Quaterniond, Vector3d } from 'orthant';

const Matrix15d = matrixType('f64', 15, 15);
const Matrix3x15d = matrixType('f64', 3, 15);

const GRAVITY = new Vector3d(0, 0, -9.81);
const PROCESS_NOISE = Matrix15d.identity().scale(1e-4);
const MEASUREMENT_NOISE = Matrix3d.identity().scale(0.25);

function skew({ x, y, z }: Vector3d): Matrix3d {
  return new Matrix3d(0, -z, y, z, 0, -x, -y, x, 0);
}

function turnBy(angles: Vector3d): Quaterniond {
  const angle = angles.norm();
  return angle > 0 ? Quaterniond.fromAxisAngle(angles, angle) : Quaterniond.identity();
}

export class Filter {
  position = Vector3d.zero();
  velocity = Vector3d.zero();
  attitude = Quaterniond.identity();
  accelerometerBias = Vector3d.zero();
  gyroscopeBias = Vector3d.zero();
  P = Matrix15d.identity();

  predict(accelerometer: Vector3d, gyroscope: Vector3d, dt: number): void {
    const force = accelerometer.sub(this.accelerometerBias);
    const turn = turnBy(gyroscope.sub(this.gyroscopeBias).scale(dt));
    const R = this.attitude.toRotationMatrix();
    this.position.addInPlace(this.velocity.scale(dt));
    this.velocity.addInPlace(R.mul(force).add(GRAVITY).scale(dt));
    this.attitude = this.attitude.mul(turn);

    const F = Matrix15d.identity();
    F.block(0, 3, 3, 3).assign(Matrix3d.identity().scale(dt));
    F.block(3, 6, 3, 3).assign(R.mul(skew(force)).scale(-dt));
    F.block(3, 9, 3, 3).assign(R.scale(-dt));
    F.block(6, 6, 3, 3).assign(turn.toRotationMatrix().transpose());
    F.block(6, 12, 3, 3).assign(Matrix3d.identity().scale(-dt));
    this.P = F.mul(this.P).mul(F.transpose()).add(PROCESS_NOISE.scale(dt));
  }

  /** Takes in a measured position. Joseph's form keeps the covariance positive definite. */
  update(measured: Vector3d): void {
    const H = Matrix3x15d.zero();
    H.leftCols(3).setIdentity();
    const HP = H.mul(this.P);
    const K = llt(HP.mul(H.transpose()).add(MEASUREMENT_NOISE)).solve(HP).transpose();
    const A = Matrix15d.identity().sub(K.mul(H));
    this.P = A.mul(this.P).mul(A.transpose()).add(K.mul(MEASUREMENT_NOISE).mul(K.transpose()));

    const error = K.mul(measured.sub(this.position));
    this.position.addInPlace(error.head(3));
    this.velocity.addInPlace(error.segment(3, 3));
    this.attitude = this.attitude.mul(turnBy(error.segment(6, 3))).normalized();
    this.accelerometerBias.addInPlace(error.segment(9, 3));
    this.gyroscopeBias.addInPlace(error.tail(3));
  }
}
