#include "analysis/conditions.h"

#include <fmt/format.h>

#include <charconv>

#include "base/term_shapes.h"
#include "core/copy.h"
#include "engines/builtins.h"

namespace plnc {
namespace {

/// Longer spellings are given up, which keeps deep patterns linear.
constexpr std::size_t kLongestSpelling = 200;

constexpr unsigned kAnyOrder = Comparison::kLess | Comparison::kEqual | Comparison::kGreater;

bool holds_at(const Comparison& comparison, double bound, double value) {
  const unsigned outcome = value < bound   ? Comparison::kLess
                           : value > bound ? Comparison::kGreater
                                           : Comparison::kEqual;
  return (comparison.outcomes & outcome) != 0;
}

}  // namespace

unsigned outcomes_of(Atom comparison) {
  using C = Comparison;
  if (comparison == atoms::kLess || comparison == atoms::kBefore) return C::kLess;
  if (comparison == atoms::kAtMost || comparison == atoms::kNotAfter) return C::kLess | C::kEqual;
  if (comparison == atoms::kGreater || comparison == atoms::kAfter) return C::kGreater;
  if (comparison == atoms::kAtLeast || comparison == atoms::kNotBefore) return C::kGreater | C::kEqual;
  if (comparison == atoms::kSameValue || comparison == atoms::kIdentical) return C::kEqual;
  return C::kLess | C::kGreater | C::kUnordered;
}

unsigned mirrored(unsigned outcomes) {
  using C = Comparison;
  return (outcomes & (C::kEqual | C::kUnordered)) | ((outcomes & C::kLess) != 0 ? C::kGreater : 0) |
         ((outcomes & C::kGreater) != 0 ? C::kLess : 0);
}

std::optional<std::int64_t> small_integer_of(const Node& node, const AtomTable& atoms) {
  constexpr std::size_t kMostDigits = 15;
  if (!node.is_literal(TermKind::Integer)) return std::nullopt;
  const std::string_view text = atoms.text(node.name);
  std::int64_t value = 0;
  const char* const end = text.data() + text.size();
  if (text.size() > kMostDigits || std::from_chars(text.data(), end, value).ptr != end) return std::nullopt;
  return value;
}

std::vector<Node> goals_of(const Core& core, const Node& body) {
  std::vector<Node> goals;
  for_each_node(core, body, [&](const Node& node) {
    if (node.op != Op::And && node.op != Op::Nothing) goals.push_back(node);
    return node.op == Op::And;
  });
  return goals;
}

bool Comparison::contradicts(const Comparison& other) const {
  if (order != other.order || left != other.left) return false;
  if (right == other.right) return (outcomes & other.outcomes) == 0;
  if (!bound || !other.bound || order != Order::Numeric) return false;
  const auto [low, high] = std::minmax(*bound, *other.bound);
  return std::ranges::none_of(std::array{low - 1, low, (low + high) / 2, high, high + 1}, [&](double value) {
    return holds_at(*this, *bound, value) && holds_at(other, *other.bound, value);
  });
}

bool Comparison::follows_from_failure_of(const Comparison& other) const {
  const unsigned possible =
      order == Order::Standard || has_integer_operands ? kAnyOrder : kAnyOrder | kUnordered;
  return order == other.order && left == other.left && right == other.right &&
         ((outcomes | other.outcomes) & possible) == possible;
}

Conditions::Conditions(const Core& core, const AtomTable& atoms, std::uint32_t inputs)
    : core_(core), atoms_(atoms) {
  const Node& head = core.part(core[kRule], rule_part::kHead);
  for (std::uint32_t at = 0; at < inputs; ++at) add_pattern(core.part(head, at), fmt::format("#{}", at));
  if (core[kRule].op == Op::GrammarRule) return;
  for (const Node& goal : goals_of(core, core.part(core[kRule], rule_part::kBody))) {
    if (std::optional<Comparison> found = comparison_of(goal)) comparisons_.push_back(std::move(*found));
  }
}

/// Two different spellings of a float, or of a text, may be one term, so these have none.
std::string Conditions::functor_of(const Node& node) const {
  if (node.is_named_data()) return fmt::format("{}/{}", index_of(node.output_name()), node.count);
  const std::optional<std::int64_t> value = small_integer_of(node, atoms_);
  return value ? std::to_string(*value) : std::string();
}

void Conditions::add_pattern(const Node& pattern, const std::string& place) {
  if (pattern.op == Op::Held) return add_pattern(core_.part(pattern, 0), place);
  if (pattern.op == Op::Variable) places_.try_emplace(pattern.variable(), place);
  const std::string functor = functor_of(pattern);
  if (functor.empty() || place.size() > kLongestSpelling) return;
  functors_.emplace(place, functor);
  if (pattern.count == 0)
    comparisons_.push_back({Comparison::Order::Standard, place, functor, Comparison::kEqual});
  if (const std::optional<std::int64_t> value = small_integer_of(pattern, atoms_))
    comparisons_.push_back({Comparison::Order::Numeric, place, functor, Comparison::kEqual, *value});
  for (std::uint32_t at = 0; at < pattern.count; ++at)
    add_pattern(core_.part(pattern, at), fmt::format("{}.{}", place, at));
}

bool Conditions::spell(const Node& operand, std::string& text) const {
  if (text.size() > kLongestSpelling) return false;
  if (operand.op == Op::Variable) {
    const auto place = places_.find(operand.variable());
    if (place != places_.end()) text += place->second;
    return place != places_.end();
  }
  if (operand.is_literal(TermKind::Float) || operand.is_literal(TermKind::Integer)) {
    text += atoms_.text(operand.name);
    return true;
  }
  if (operand.is_named_data() && operand.count == 0) {
    text += functor_of(operand);
    return true;
  }
  // The engines' own functions include random/1.
  const auto is_it = [&](const Evaluable& each) { return each.iso && each.arity == operand.count; };
  if (operand.op != Op::Formula || std::ranges::none_of(evaluables(atoms_.text(operand.name)), is_it))
    return false;
  text += fmt::format("{}(", atoms_.text(operand.name));
  return std::ranges::all_of(core_.children(operand), [&](const Node& each) {
    const bool is_spelt = each.op != Op::Atom && spell(each, text);
    text += ';';
    return is_spelt;
  });
}

std::optional<Comparison> Conditions::comparison_of(const Node& goal) const {
  if (goal.op != Op::Goal || goal.count != 2 || !is_comparison(goal.name)) return std::nullopt;
  const bool is_numeric = is_arithmetic_comparison(goal.name);
  const Node* left = &core_.part(goal, 0);
  const Node* right = &core_.part(goal, 1);
  Comparison made{
      is_numeric ? Comparison::Order::Numeric : Comparison::Order::Standard, {}, {}, outcomes_of(goal.name)};
  if (is_numeric && (left->op == Op::Atom || right->op == Op::Atom)) return std::nullopt;
  if (!spell(*left, made.left) || !spell(*right, made.right)) return std::nullopt;
  if (left->is_constant() != right->is_constant() ? left->is_constant() : made.left > made.right) {
    std::swap(left, right);
    std::swap(made.left, made.right);
    made.outcomes = mirrored(made.outcomes);
  }
  if (const std::optional<std::int64_t> value = small_integer_of(*right, atoms_)) made.bound = *value;
  const auto is_integer = [&](const Node* operand) {
    const std::string_view name = operand->op == Op::Formula ? atoms_.text(operand->name) : "";
    return operand->is_literal(TermKind::Integer) || name == "mod" || name == "rem" || name == "//";
  };
  made.has_integer_operands = is_integer(left) && is_integer(right);
  return made;
}

bool Conditions::exclude(const Conditions& other) const {
  const bool differ = std::ranges::any_of(functors_, [&](const auto& entry) {
    const auto found = other.functors_.find(entry.first);
    return found != other.functors_.end() && found->second != entry.second;
  });
  return differ || std::ranges::any_of(comparisons_, [&](const Comparison& own) {
           return std::ranges::any_of(other.comparisons_,
                                      [&](const Comparison& theirs) { return own.contradicts(theirs); });
         });
}

}  // namespace plnc
