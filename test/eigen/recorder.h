// Turns calls of `record` into the JSON that recording.ts reads.
// A topic includes this header and defines `recordCases`, which runs once for each scalar.
#pragma once

#include <Eigen/Dense>
#include <algorithm>
#include <charconv>
#include <cmath>
#include <iostream>
#include <string>
#include <vector>

#include "samples.h"

static_assert(EIGEN_WORLD_VERSION == 3 && EIGEN_MAJOR_VERSION == 4, "the recordings are of Eigen 3.4");

template <class T>
void recordCases();

template <class T>
constexpr char suffixOf = std::is_same_v<T, bool>     ? 'b'
                          : std::is_same_v<T, float>  ? 'f'
                          : std::is_same_v<T, double> ? 'd'
                                                      : 'i';

inline char currentSuffix;

inline std::string joined(const std::vector<std::string>& parts, const std::string& separator = ",") {
  std::string text;
  for (size_t k = 0; k < parts.size(); k++) text += (k ? separator : "") + parts[k];
  return text;
}

inline std::string jsonString(const std::string& text) {
  std::string escaped;
  for (char c : text) {
    if (c == '"' || c == '\\') escaped += '\\';
    escaped += c == '\n' ? "\\n" : c == '\t' ? "\\t" : std::string(1, c);
  }
  return '"' + escaped + '"';
}

// The fewest digits that read back as the same T.
template <class T>
std::string jsonNumber(T value) {
  if constexpr (isFloat<T>) {
    if (std::isnan(value)) return jsonString("NaN");
    if (std::isinf(value)) return jsonString(value > 0 ? "Infinity" : "-Infinity");
    if (value == 0 && std::signbit(value)) return jsonString("-0");
  }
  char digits[40];
  return std::string(digits, std::to_chars(digits, digits + sizeof digits, +value).ptr);
}

// An argument or a result.
struct Value {
  std::string json = "null";
  bool isDense = false;

  Value() = default;
  Value(bool verdict) : json(verdict ? "true" : "false") {}
  Value(const char* text) : json(jsonString(text)) {}
  Value(const std::string& text) : json(jsonString(text)) {}

  template <class T, class = std::enable_if_t<std::is_arithmetic_v<T>>>
  Value(T number) : json(jsonNumber(number)) {}

  template <class D>
  Value(const Eigen::DenseBase<D>& expression) : isDense(true) {
    using Scalar = typename D::Scalar;
    const Mat<Scalar> m = expression.derived().matrix();
    std::vector<std::string> data;
    for (Eigen::Index k = 0; k < m.size(); k++) data.push_back(jsonNumber(m(k)));
    std::vector<std::string> fields{jsonNumber(m.rows()), jsonNumber(m.cols()), "[" + joined(data) + "]"};
    if (suffixOf<Scalar> != currentSuffix) fields.push_back(jsonString({suffixOf<Scalar>}));
    const char* denseKind = std::is_base_of_v<Eigen::ArrayBase<D>, D> ? "array" : "matrix";
    json = "{" + jsonString(denseKind) + ":[" + joined(fields) + "]}";
  }
};

inline Value list(const std::vector<Value>& items) {
  std::vector<std::string> parts;
  for (const Value& item : items) parts.push_back(item.json);
  Value result;
  result.json = "[" + joined(parts) + "]";
  return result;
}

inline Value object(const std::vector<std::pair<std::string, Value>>& fields) {
  std::vector<std::string> parts;
  for (const auto& [name, value] : fields) parts.push_back(jsonString(name) + ":" + value.json);
  Value result;
  result.json = "{" + joined(parts) + "}";
  return result;
}

// What a container or an Eigen vector iterates over, as a plain list.
template <class Range>
Value listOf(const Range& range) {
  std::vector<Value> items;
  for (const auto& item : range) items.push_back(Value(item));
  return list(items);
}

struct Case {
  std::string op, argsAndResult, suffixes;
};

inline std::vector<std::string> inputs;
inline std::vector<Case> cases;

inline std::string sharedInput(const Value& value) {
  const size_t index = std::find(inputs.begin(), inputs.end(), value.json) - inputs.begin();
  if (index == inputs.size()) inputs.push_back(value.json);
  return "{\"input\":" + jsonNumber(index) + "}";
}

// `op` is the name in orthant, then optionally ":variant". Scalars whose cases read the same share one line.
inline void record(const std::string& op, const std::vector<Value>& args, const Value& result) {
  std::vector<std::string> parts;
  for (const Value& arg : args) parts.push_back(arg.isDense ? sharedInput(arg) : arg.json);
  const std::string argsAndResult = "[" + joined(parts) + "]," + result.json;
  for (Case& known : cases) {
    if (known.op != op || known.argsAndResult != argsAndResult) continue;
    if (known.suffixes.back() != currentSuffix) known.suffixes += currentSuffix;
    return;
  }
  cases.push_back({op, argsAndResult, {currentSuffix}});
}

// A copy of `original` after `statement`, which calls the copy `m`.
#define AFTER(original, ...) \
  [&] {                      \
    auto m = original;       \
    __VA_ARGS__;             \
    return m;                \
  }()

template <class T>
void recordScalar() {
  currentSuffix = suffixOf<T>;
  recordCases<T>();
}

int main() {
  recordScalar<float>();
  recordScalar<double>();
  recordScalar<int>();
  std::vector<std::string> lines;
  for (const Case& c : cases) {
    lines.push_back("[" + joined({jsonString(c.op), jsonString(c.suffixes), c.argsAndResult}) + "]");
  }
  std::cout << "{\"inputs\":[\n" << joined(inputs, ",\n") << "\n],\"cases\":[\n" << joined(lines, ",\n") << "\n]}\n";
}
