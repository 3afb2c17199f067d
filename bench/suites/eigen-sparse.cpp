// C++ Eigen as a peer, for sparse matrices.

#include <Eigen/Sparse>

#include "eigen-peer.h"

using SparseXd = SparseMatrix<double>;

// The same triplets as sparse-inputs.js.
std::vector<Triplet<double>> gridLaplacian(int n) {
  const int width = std::sqrt(n);
  std::vector<Triplet<double>> triplets;
  for (int k = 0; k < n; k++) {
    triplets.emplace_back(k, k, 4);
    for (int other : {k % width > 0 ? k - 1 : -1, k - width}) {
      if (other < 0) continue;
      triplets.emplace_back(k, other, -1);
      triplets.emplace_back(other, k, -1);
    }
  }
  return triplets;
}

Operation operation(const std::string& name, int n) {
  static const auto triplets = gridLaplacian(n);
  static const VectorXd x = values(n, 1, 1);
  static VectorXd y(n);
  static SparseXd a(n, n), made(n, n);
  a.setFromTriplets(triplets.begin(), triplets.end());
  const auto making = [](auto pass) { return Operation{pass, [] { return MatrixXd(made * x); }}; };
  const auto giving = [](auto pass) { return Operation{pass, [] { return MatrixXd(y); }}; };
  if (name == "fromTriplets") return making([] { made.setFromTriplets(triplets.begin(), triplets.end()); });
  if (name == "square") return making([] { made = a * a; });
  if (name == "product") return giving([] { y = VectorXd(a * x); });
  if (name == "productInto") return giving([] { y.noalias() = a * x; });
  if (name == "productAfterChange") return giving([] { a.coeffRef(0, 0) = 4, y.noalias() = a * x; });
  if (name == "simplicialLdlt") return giving([] { y = SimplicialLDLT<SparseXd>(a).solve(x); });
  if (name == "biCgStab") return giving([] { y = BiCGSTAB<SparseXd>(a).setTolerance(1e-10).solve(x); });
  return giving([] { y = ConjugateGradient<SparseXd, Lower | Upper>(a).setTolerance(1e-10).solve(x); });
}
