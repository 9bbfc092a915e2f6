// What an equation asks of its arguments, in a form in which it can be compared with another's.
//
//   f(0, _) = a.   f(N, [X|_]) = b :- N > 0.      The first argument is 0 in one and above 0 in the other.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/core.h"

namespace plnc {

/// The goals of a body, however its conjunctions nest.
std::vector<Node> goals_of(const Core& core, const Node& body);

/// A comparison of two operands. These are spelt with the place in the head of each variable, so that equal
/// spellings have equal values in all the equations of a function.
struct Comparison {
  enum class Order : std::uint8_t { Numeric, Standard };
  /// How two operands can compare, as bits. NaN is unordered.
  static constexpr unsigned kLess = 1, kEqual = 2, kGreater = 4, kUnordered = 8;

  Order order;
  std::string left;
  std::string right;
  /// The outcomes in which it holds.
  unsigned outcomes;
  /// The value of the right operand, if that is an integer.
  std::optional<double> bound{};
  bool has_integer_operands = false;

  [[nodiscard]] bool contradicts(const Comparison& other) const;
  /// Whether this holds whenever `other` has failed without an error.
  [[nodiscard]] bool follows_from_failure_of(const Comparison& other) const;
  [[nodiscard]] bool is_same_as(const Comparison& other) const {
    return order == other.order && left == other.left && right == other.right && outcomes == other.outcomes;
  }
};

/// Those in which a comparison such as `=<` holds, and the same once its operands have changed sides.
unsigned outcomes_of(Atom comparison);
unsigned mirrored(unsigned outcomes);

class Conditions {
 public:
  /// `inputs` is how many of the head's arguments count.
  Conditions(const Core& core, const AtomTable& atoms, std::uint32_t inputs);

  /// Absent unless the goal compares parts of the arguments, constants, and ISO arithmetic on these.
  [[nodiscard]] std::optional<Comparison> comparison_of(const Node& goal) const;

  /// Whether no call whose arguments are bound can meet both.
  [[nodiscard]] bool exclude(const Conditions& other) const;

 private:
  void add_pattern(const Node& pattern, const std::string& place);
  [[nodiscard]] bool spell(const Node& operand, std::string& text) const;
  [[nodiscard]] std::string functor_of(const Node& node) const;

  const Core& core_;
  const AtomTable& atoms_;
  std::map<VarId, std::string> places_;
  /// By place.
  std::map<std::string, std::string> functors_;
  std::vector<Comparison> comparisons_;
};

/// The value of an integer literal that a double holds exactly.
std::optional<std::int64_t> small_integer_of(const Node& node, const AtomTable& atoms);

}  // namespace plnc
