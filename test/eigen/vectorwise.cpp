// colwise() and rowwise(). Each function here serves both directions.
#include "recorder.h"

template <int Direction, class M>
auto linesOf(M& m) {
  return Eigen::VectorwiseOp<M, Direction>(m);
}

template <int Direction>
std::string named(const char* name) {
  return (Direction == Eigen::Vertical ? "colwise." : "rowwise.") + std::string(name);
}

template <int D, class T>
void recordReductions(const Mat<T>& a) {
  const auto lines = linesOf<D>(a);
  record(named<D>("sum"), {a}, lines.sum());
  record(named<D>("prod"), {a}, lines.prod());
  record(named<D>("mean"), {a}, lines.mean());
  record(named<D>("minCoeff"), {a}, lines.minCoeff());
  record(named<D>("maxCoeff"), {a}, lines.maxCoeff());
  record(named<D>("squaredNorm"), {a}, lines.squaredNorm());
  record(named<D>("norm"), {a}, lines.norm());
  record(named<D>("lpNorm"), {a, 1}, lines.template lpNorm<1>());
  record(named<D>("lpNorm"), {a, infinity<double>}, lines.template lpNorm<Eigen::Infinity>());
  record(named<D>("redux"), {a}, lines.redux([](T total, T next) { return next - 2 * total; }));

  // Eigen has none of the rest for integers. There the p-norm goes toward zero, and the safe norms are `norm`.
  using Real = std::conditional_t<isFloat<T>, T, double>;
  const Mat<Real> real = a.template cast<Real>();
  record(named<D>("lpNorm"), {a, 3}, linesOf<D>(real).template lpNorm<3>().template cast<T>());
  const auto safeNorm = [&](const auto& ofFloats) { return isFloat<T> ? Value(ofFloats) : Value(lines.norm()); };
  record(named<D>("stableNorm"), {a}, safeNorm(linesOf<D>(real).stableNorm()));
  record(named<D>("blueNorm"), {a}, safeNorm(linesOf<D>(real).blueNorm()));
  record(named<D>("hypotNorm"), {a}, safeNorm(linesOf<D>(real).hypotNorm()));
}

template <int D, class M>
void recordTruths(const M& a) {
  // Eigen gives these verdicts in the operand's scalar.
  record(named<D>("all"), {a}, linesOf<D>(a).all().template cast<bool>());
  record(named<D>("any"), {a}, linesOf<D>(a).any().template cast<bool>());
  record(named<D>("count"), {a}, linesOf<D>(a).count());
}

template <int D, class T>
void recordChanges(const Mat<T>& a) {
  const auto lines = linesOf<D>(a);
  record(named<D>("reverse"), {a}, lines.reverse());
  record(named<D>("reverseInPlace"), {a}, AFTER(a, linesOf<D>(m).reverseInPlace()));
  record(named<D>("replicate"), {a, 2}, lines.replicate(2));
  record(named<D>("homogeneous"), {a}, lines.homogeneous().eval());
  record(named<D>("iteration"), {a}, listOf(lines));
  if constexpr (isFloat<T>) {
    record(named<D>("hnormalized"), {a}, lines.hnormalized());
    record(named<D>("normalized"), {a}, lines.normalized());
    record(named<D>("normalize"), {a}, AFTER(a, linesOf<D>(m).normalize()));
  }
}

template <int D, class T, class Line>
void recordBroadcasts(const Mat<T>& a, const Line& line) {
  record(named<D>("assign"), {a, line}, AFTER(a, linesOf<D>(m) = line));
  record(named<D>("add"), {a, line}, linesOf<D>(a) + line);
  record(named<D>("sub"), {a, line}, linesOf<D>(a) - line);
  record(named<D>("addInPlace"), {a, line}, AFTER(a, linesOf<D>(m) += line));
  record(named<D>("subInPlace"), {a, line}, AFTER(a, linesOf<D>(m) -= line));
  const Arr<T> array = a;
  record(named<D>("mul"), {array, line.array()}, linesOf<D>(array) * line.array());
  record(named<D>("div"), {array, line.array()}, linesOf<D>(array) / line.array());
  record(named<D>("mulInPlace"), {array, line.array()}, AFTER(array, linesOf<D>(m) *= line.array()));
  record(named<D>("divInPlace"), {array, line.array()}, AFTER(array, linesOf<D>(m) /= line.array()));
}

template <int D, class T>
void recordDirection(const Mat<T>& a) {
  recordReductions<D>(a);
  recordChanges<D>(a);
  // A full line and an empty one, so that `all` and `any` each give both answers.
  Mat<T> patchy = a.cwiseMax(T(0));
  patchy.template subVector<Eigen::DirectionType(D)>(0).setConstant(2);
  patchy.template subVector<Eigen::DirectionType(D)>(1).setZero();
  recordTruths<D>(patchy);
  recordTruths<D, Arr<bool>>(patchy.array() > T(0));
}

template <class T>
void recordCases() {
  for (const auto& [rows, cols] : Shapes{{2, 3}, {5, 4}}) {
    const Mat<T> a = sample<T>(rows, cols);
    recordDirection<Eigen::Vertical>(a);
    recordDirection<Eigen::Horizontal>(a);
    recordBroadcasts<Eigen::Vertical>(a, Vec<T>(sample<T>(rows, 1)));
    recordBroadcasts<Eigen::Horizontal>(a, RowVec<T>(sample<T>(1, cols)));
  }
  for (int count : {2, 5}) {
    const Eigen::Matrix<T, 3, Eigen::Dynamic> columns = sample<T>(3, count);
    const Eigen::Matrix<T, Eigen::Dynamic, 3> rows = sample<T>(count, 3);
    const Eigen::Vector3<T> v = sample<T>(3, 1, 1);
    record("colwise.cross", {columns, v}, columns.colwise().cross(v));
    record("rowwise.cross", {rows, v.transpose()}, rows.rowwise().cross(v.transpose()));
  }
}
