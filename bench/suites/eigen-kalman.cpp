// C++ Eigen as a peer, on the formulas of examples/kernels/tracker.ts.

#include <Eigen/Cholesky>
#include <Eigen/LU>

#include "eigen-peer.h"

using Matrix6 = Matrix<double, 6, 6>;
using Vector6 = Matrix<double, 6, 1>;
using Matrix36 = Matrix<double, 3, 6>;

inline void step(Vector6& x, Matrix6& P, const Vector3d& z, const Matrix6& F, const Matrix6& Q, const Matrix36& H, const Matrix3d& R) {
  x = F * x;
  P = F * P * F.transpose() + Q;
  const Matrix36 HP = H * P;
  const Matrix<double, 6, 3> K = (HP * H.transpose() + R).llt().solve(HP).transpose();
  x += K * (z - H * x);
  P.noalias() -= K * HP;
}

// The tracker's step with the zeros and ones of F and H worked out by hand, as the generator does for a kernel.
inline void stepByBlocks(Vector6& x, Matrix6& P, const Vector3d& z, double dt) {
  x.head<3>() += dt * x.tail<3>();
  P.topRows<3>() += dt * P.bottomRows<3>();
  P.leftCols<3>() += dt * P.rightCols<3>();
  P.diagonal().array() += 0.01 * dt * dt;
  const Matrix36 HP = P.topRows<3>();
  const Matrix3d S = P.topLeftCorner<3, 3>() + Matrix3d::Identity() * 0.25;
  const Matrix<double, 6, 3> K = P.leftCols<3>() * S.inverse();
  x += K * (z - x.head<3>());
  P.noalias() -= K * HP;
}

Operation operation(const std::string& name, int) {
  static Vector6 x = Vector6::Zero();
  static Matrix6 P = Matrix6::Identity();
  static const Matrix3Xd z = values(3, SMALL_COUNT, 1);
  const auto answer = [] { return MatrixXd(x); };
  if (name == "filter") {
    static const Matrix6 F = values(6, 6, 2) / 4, Q = Matrix6::Identity() / 8;
    static const Matrix36 H = values(3, 6, 3);
    static const Matrix3d R = Matrix3d::Identity() / 4;
    return {[] { for (int k = 0; k < SMALL_COUNT; k++) step(x, P, z.col(k), F, Q, H, R); }, answer};
  }
  if (name == "blocks")
    return {[] { for (int k = 0; k < SMALL_COUNT; k++) stepByBlocks(x, P, z.col(k), 0.1 + k / 65536.0); }, answer};
  const auto pass = [] {
    for (int k = 0; k < SMALL_COUNT; k++) {
      const double dt = 0.1 + k / 65536.0;
      Matrix6 F = Matrix6::Identity();
      F.topRightCorner<3, 3>() = Matrix3d::Identity() * dt;
      step(x, P, z.col(k), F, Matrix6::Identity() * (0.01 * dt * dt), Matrix36::Identity(), Matrix3d::Identity() * 0.25);
    }
  };
  return {pass, answer};
}
