// Arrays and their masks, on ordinary and on awkward numbers.
#include "recorder.h"

template <class T, class Operand>
void recordBinary(const Arr<T>& a, const Operand& b) {
  record("add", {a, b}, a + b);
  record("sub", {a, b}, a - b);
  record("mul", {a, b}, a * b);
  record("div", {a, b}, a / b);
  record("lt", {a, b}, a < b);
  record("le", {a, b}, a <= b);
  record("gt", {a, b}, a > b);
  record("ge", {a, b}, a >= b);
  record("eq", {a, b}, a == b);
  record("ne", {a, b}, a != b);
}

template <class T, class Operand>
void recordInPlaceAndBounds(const Arr<T>& a, const Operand& b) {
  record("addInPlace", {a, b}, AFTER(a, m += b));
  record("subInPlace", {a, b}, AFTER(a, m -= b));
  record("mulInPlace", {a, b}, AFTER(a, m *= b));
  record("divInPlace", {a, b}, AFTER(a, m /= b));
  record("min", {a, b}, a.min(b));
  record("max", {a, b}, a.max(b));
}

template <class T>
void recordUnary(const Arr<T>& a) {
  record("abs", {a}, a.abs());
  record("abs2", {a}, a.abs2());
  record("square", {a}, a.square());
  record("cube", {a}, a.cube());
  record("floor", {a}, a.floor());
  record("ceil", {a}, a.ceil());
  record("round", {a}, a.round());
  record("sign", {a}, a.sign());
  record("isFinite", {a}, a.isFinite());
  record("isInf", {a}, a.isInf());
  record("isNaN", {a}, a.isNaN());
}

template <class T>
void recordTranscendental(const Arr<T>& a, const Arr<T>& positive, const Arr<T>& withinOne) {
  record("rsqrt", {positive}, positive.rsqrt());
  record("log", {positive}, positive.log());
  record("log10", {positive}, positive.log10());
  record("log1p", {withinOne}, withinOne.log1p());
  record("asin", {withinOne}, withinOne.asin());
  record("acos", {withinOne}, withinOne.acos());
  record("inverse", {a}, a.inverse());
  record("exp", {a}, a.exp());
  record("sin", {a}, a.sin());
  record("cos", {a}, a.cos());
  record("tan", {a}, a.tan());
  record("atan", {a}, a.atan());
  record("sinh", {a}, a.sinh());
  record("cosh", {a}, a.cosh());
  record("tanh", {a}, a.tanh());
  // Eigen gives NaN an angle of 0; orthant propagates it.
  record("arg", {a}, a.isNaN().select(a, a.arg()));
}

template <class T>
void recordPowers(const Arr<T>& a, const Arr<T>& b) {
  const Arr<T> positive = a.abs(), bases = isFloat<T> ? positive : a, exponents = isFloat<T> ? b : Arr<T>(b.abs());
  record("sqrt", {positive}, positive.sqrt());
  record("pow", {bases, exponents}, bases.pow(exponents));
  record("pow", {a, 3}, a.pow(T(3)));
  record("pow:function", {2, exponents}, Eigen::pow(T(2), exponents));
}

template <class T>
void recordMasks(const Arr<T>& a, const Arr<T>& b) {
  const Arr<bool> p = a > T(0), q = a > b;
  record("and", {p, q}, p && q);
  record("or", {p, q}, p || q);
  record("not", {p}, !p);
  record("select", {q, a, b}, q.select(a, b));
  record("select", {q, a, 7}, q.select(a, T(7)));
  record("select", {q, 7, b}, q.select(T(7), b));
  record("cast", {p, suffixOf<T> == 'f' ? "f32" : isFloat<T> ? "f64" : "i32"}, p.template cast<T>());
  const Arr<T> withZeros = a.max(T(0));
  record("cast", {withZeros, "bool"}, withZeros.template cast<bool>());
}

template <class T>
void recordAwkwardFloats(const Arr<T>& a, const Arr<T>& b) {
  recordUnary(a);
  recordTranscendental(a, a, a);
  recordBinary(a, b);
  record("sqrt", {a}, a.sqrt());
  record("pow", {a, b}, a.pow(b));
  // Eigen leaves the treatment of NaN open unless asked; orthant always propagates it.
  using Eigen::PropagateNaN;
  record("min", {a, b}, a.binaryExpr(b, Eigen::internal::scalar_min_op<T, T, PropagateNaN>()));
  record("max", {a, b}, a.binaryExpr(b, Eigen::internal::scalar_max_op<T, T, PropagateNaN>()));
  record("minCoeff", {a}, a.template minCoeff<PropagateNaN>());
  record("maxCoeff", {a}, a.template maxCoeff<PropagateNaN>());
}

template <class T>
void recordAwkward() {
  if constexpr (isFloat<T>) {
    const T nan = notANumber<T>, inf = infinity<T>, belowHalf = std::nextafter(T(0.5), T(0));
    const Arr<T> halves = fromRows<T>(
        4, 3, {-2.5, -1.5, -0.5, 0.5, 1.5, 2.5, belowHalf, -belowHalf, 8388609, -8388609, T(-0.0), T(3.7)});
    record("round", {halves}, halves.round());
    record("round", {halves.topRows(2)}, halves.topRows(2).round());
    const Arr<T> a = fromRows<T>(4, 3, {0, T(-0.0), inf, -inf, nan, -1, 1, -1, 1, T(1e-10), -2, 0});
    const Arr<T> b = fromRows<T>(4, 3, {0, -1, inf, 3, 0, inf, nan, -inf, inf, 2, 0.5, -3});
    recordAwkwardFloats<T>(a, b);
    recordAwkwardFloats<T>(a.topRows(2), b.topRows(2));
    // A number is rounded to the scalar before it is compared.
    const Arr<T> tenths = fromRows<T>(1, 3, {T(0.1), T(0.2), T(0.05)});
    record("eq", {tenths, 0.1}, tenths == T(0.1));
    record("le", {tenths, 0.1}, tenths <= T(0.1));
  } else {
    for (int rows : {2, 5}) {
      const Arr<T> a = whole<T>(rows, 3) * 100000007, b = whole<T>(rows, 3, 1) * 99999989;
      recordBinary(a, b);
      recordUnary<T>(AFTER(a, m(0) = std::numeric_limits<T>::min(), m(1) = 0));
    }
  }
}

template <class T>
void recordCases() {
  for (const auto& [rows, cols] : Shapes{{2, 3}, {3, 1}, {5, 3}}) {
    const Arr<T> a = sample<T>(rows, cols), other = sample<T>(rows, cols, 1);
    const Arr<T> b = AFTER(other, m(1) = a(1)), high = b + T(3);
    recordBinary(a, b);
    recordBinary(a, a(2));
    recordInPlaceAndBounds(a, b);
    recordInPlaceAndBounds(a, factor<T>);
    recordUnary(a);
    recordPowers(a, b);
    recordMasks(a, b);
    record("clamp", {a, -2, 3}, a.max(T(-2)).min(T(3)));
    record("clamp", {a, b, high}, a.max(b).min(high));
    if constexpr (isFloat<T>) recordTranscendental<T>(a, a.abs(), a / T(8));
  }
  recordAwkward<T>();
}
