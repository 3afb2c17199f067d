// C++ Eigen as a peer, on the formulas of programs/arm.ts and programs/filter.ts. Every size is fixed.

#include <Eigen/Cholesky>
#include <Eigen/Geometry>

#include "eigen-peer.h"

struct Kinematics {
  Isometry3d pose;
  Matrix<double, 6, 7> jacobian;
};

void kinematics(const Isometry3d* links, const Matrix<double, 7, 1>& angles, Kinematics& out) {
  Matrix<double, 3, 7> origins;
  Isometry3d pose = Isometry3d::Identity();
  for (int k = 0; k < 7; k++) {
    pose = pose * links[k];
    pose.rotate(AngleAxisd(angles[k], Vector3d::UnitZ()));
    origins.col(k) = pose.translation();
    out.jacobian.col(k).tail<3>() = pose.linear().col(2);
  }
  for (int k = 0; k < 7; k++)
    out.jacobian.col(k).head<3>() = out.jacobian.col(k).tail<3>().cross(pose.translation() - origins.col(k));
  out.pose = pose;
}

Operation arm(int count) {
  static Isometry3d links[7];
  const Matrix3Xd offsets = values(3, 7, 1), twists = values(3, 7, 2);
  for (int k = 0; k < 7; k++) links[k] = Translation3d(offsets.col(k)) * AngleAxisd(1, twists.col(k).normalized());
  static const Matrix<double, 7, Dynamic> angles = values(7, count, 3);
  static std::vector<Kinematics> results(count);
  return {[=] { for (int k = 0; k < count; k++) kinematics(links, angles.col(k), results[k]); },
          [=] {
            MatrixXd all(58, count);
            for (int k = 0; k < count; k++) all.col(k) << results[k].pose.matrix().reshaped(), results[k].jacobian.reshaped();
            return all;
          }};
}

using Matrix15 = Matrix<double, 15, 15>;

inline Matrix3d skew(const Vector3d& v) {
  return (Matrix3d() << 0, -v.z(), v.y(), v.z(), 0, -v.x(), -v.y(), v.x(), 0).finished();
}

inline Quaterniond turnBy(const Vector3d& angles) {
  const double angle = angles.norm();
  return angle > 0 ? Quaterniond(AngleAxisd(angle, angles / angle)) : Quaterniond::Identity();
}

struct Filter {
  Vector3d position = Vector3d::Zero(), velocity = position, accelerometerBias = position, gyroscopeBias = position;
  Quaterniond attitude = Quaterniond::Identity();
  Matrix15 P = Matrix15::Identity();
  const Matrix15 processNoise = Matrix15::Identity() * 1e-4;
  const Matrix3d measurementNoise = Matrix3d::Identity() * 0.25;

  void predict(const Vector3d& accelerometer, const Vector3d& gyroscope, double dt) {
    const Vector3d force = accelerometer - accelerometerBias;
    const Quaterniond turn = turnBy((gyroscope - gyroscopeBias) * dt);
    const Matrix3d R = attitude.toRotationMatrix();
    position += velocity * dt;
    velocity += (R * force + Vector3d(0, 0, -9.81)) * dt;
    attitude *= turn;

    Matrix15 F = Matrix15::Identity();
    F.block<3, 3>(0, 3) = Matrix3d::Identity() * dt;
    F.block<3, 3>(3, 6) = R * skew(force) * -dt;
    F.block<3, 3>(3, 9) = R * -dt;
    F.block<3, 3>(6, 6) = turn.toRotationMatrix().transpose();
    F.block<3, 3>(6, 12) = Matrix3d::Identity() * -dt;
    const Matrix15 FP = F * P;
    P.noalias() = FP * F.transpose();
    P += processNoise * dt;
  }

  void update(const Vector3d& measured) {
    const Matrix<double, 3, 15> H = Matrix<double, 3, 15>::Identity(), HP = H * P;
    const Matrix<double, 15, 3> K = (HP * H.transpose() + measurementNoise).llt().solve(HP).transpose();
    const Matrix15 A = Matrix15::Identity() - K * H, AP = A * P;
    P.noalias() = AP * A.transpose();
    P.noalias() += K * measurementNoise * K.transpose();

    const Matrix<double, 15, 1> error = K * (measured - position);
    position += error.head<3>();
    velocity += error.segment<3>(3);
    attitude = (attitude * turnBy(error.segment<3>(6))).normalized();
    accelerometerBias += error.segment<3>(9);
    gyroscopeBias += error.tail<3>();
  }
};

Operation filter(int count) {
  static Filter f;
  static const Matrix3Xd forces = Matrix3Xd(values(3, count, 1)).colwise() + Vector3d(0, 0, 9.81);
  static const Matrix3Xd rates = values(3, count, 2), positions = values(3, count, 3);
  return {[=] {
            for (int k = 0; k < count; k++) {
              f.predict(forces.col(k), rates.col(k), 0.01);
              f.update(positions.col(k));
            }
          },
          [] { return (MatrixXd(25, 1) << f.position, f.velocity, f.attitude.coeffs(), f.P.diagonal()).finished(); }};
}

Operation operation(const std::string& name, int count) { return name == "arm" ? arm(count) : filter(count); }
