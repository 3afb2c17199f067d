// C++ Eigen as a peer, on the particles and rigid bodies of ../programs/loops.ts.

#include <Eigen/Geometry>

#include "eigen-peer.h"

void moveParticles(MatrixXf& particles, const Vector3f& attractor, float dt) {
  for (int i = 0; i < particles.cols(); i++) {
    Map<Vector3f> position(&particles(0, i)), velocity(&particles(3, i));
    const Vector3f toward = attractor - position;
    const float squared = toward.squaredNorm() + 0.01f;
    velocity += toward * (dt / (squared * std::sqrt(squared)));
    position += velocity * dt;
    if (position.y() < 0) velocity.y() = std::abs(velocity.y());
  }
}

void moveBodies(MatrixXf& bodies, float dt) {
  for (int i = 0; i < bodies.cols(); i++) {
    Map<Matrix<float, 16, 1>> body(&bodies(0, i));
    Map<Quaternionf> orientation(&body(6));
    body.head<3>() += body.segment<3>(3) * dt;
    const Vector3f momentum = orientation.conjugate() * body.segment<3>(10);
    const Vector3f half = orientation * momentum.cwiseProduct(body.tail<3>()) * (dt / 2);
    orientation = (Quaternionf(1, half.x(), half.y(), half.z()) * orientation).normalized();
  }
}

Operation operation(const std::string& name, int count) {
  static MatrixXf items = values(name == "particles" ? 8 : 16, count, 1).cast<float>();
  const auto answer = [] { return MatrixXd(items.cast<double>()); };
  if (name == "particles") return {[] { moveParticles(items, Vector3f(0, 0.5, 0), 1 / 64.0f); }, answer};
  items.middleRows<4>(6).colwise().normalize();
  return {[] { moveBodies(items, 1 / 64.0f); }, answer};
}
