#include "optimise/arithmetic.h"

#include <algorithm>
#include <cstdlib>
#include <locale>
#include <sstream>

#include "optimise/goals.h"

namespace plnc::optimiser {
namespace {

/// GNU Prolog on a 32-bit machine has no larger integers.
constexpr std::int64_t kLargestFolded = (std::int64_t{1} << 28) - 1;

std::optional<std::int64_t> foldable(const Terms& terms, TermId term) {
  const std::optional<std::int64_t> value = terms.small_integer(term);
  return value && *value <= kLargestFolded && *value >= -kLargestFolded ? value : std::nullopt;
}

std::optional<std::int64_t> folded(Atom operation, std::int64_t left, std::int64_t right) {
  if (operation == atoms::kPlus) return left + right;
  if (operation == atoms::kMinus) return left - right;
  if (operation == atoms::kStar) return left * right;
  if (operation == atoms::kMin) return std::min(left, right);
  if (operation == atoms::kMax) return std::max(left, right);
  // How a negative quotient is rounded is up to the engine.
  if (left < 0 || right <= 0) return std::nullopt;
  if (operation == atoms::kMod || operation == atoms::kRem) return left % right;
  return operation == atoms::kDoubleSlash ? std::optional(left / right) : std::nullopt;
}

}  // namespace

bool is_pure_arithmetic(const Terms& terms, Vocabulary& vocabulary, TermId expression) {
  return !has_part(terms, expression, [&](TermId part) {
    if (terms.is_variable(part) || is_number(terms.kind(part))) return false;
    return !terms.is_compound(part) ||
           vocabulary.arithmetic(terms.name(part), terms.arity(part)) != Arithmetic::Iso;
  });
}

bool is_integer_operation(const Terms& terms, TermId expression) {
  constexpr std::array kNames{atoms::kMod, atoms::kRem, atoms::kDoubleSlash};
  return terms.is_compound(expression) && terms.arity(expression) == 2 &&
         is_among(terms.name(expression), kNames);
}

bool is_closed_operation(const Terms& terms, TermId expression) {
  constexpr std::array kBinary{atoms::kPlus, atoms::kMinus, atoms::kStar, atoms::kMin, atoms::kMax};
  return terms.is(expression, atoms::kMinus, 1) || terms.is(expression, atoms::kAbs, 1) ||
         (terms.is_compound(expression) && terms.arity(expression) == 2 &&
          is_among(terms.name(expression), kBinary));
}

TermId with_constants_folded(Terms& terms, TermId expression) {
  if (!is_closed_operation(terms, expression) && !is_integer_operation(terms, expression)) return expression;
  const TermId whole =
      with_each_argument(terms, expression, [&](TermId part) { return with_constants_folded(terms, part); });
  if (terms.arity(whole) != 2) return whole;
  const std::optional<std::int64_t> left = foldable(terms, terms.arg(whole, 0));
  const std::optional<std::int64_t> right = foldable(terms, terms.arg(whole, 1));
  const std::optional<std::int64_t> value =
      left && right ? folded(terms.name(whole), *left, *right) : std::nullopt;
  return value && std::abs(*value) <= kLargestFolded ? terms.make_integer(*value) : whole;
}

std::optional<double> value_of_number(const Terms& terms, TermId term) {
  if (const std::optional<std::int64_t> integer = foldable(terms, term)) return static_cast<double>(*integer);
  if (terms.kind(term) != TermKind::Float) return std::nullopt;
  std::istringstream text{std::string(terms.text(term))};
  text.imbue(std::locale::classic());
  double value = 0;
  const bool is_read = text >> value && text.eof();
  return is_read && std::abs(value) <= kLargestFolded ? std::optional(value) : std::nullopt;
}

}  // namespace plnc::optimiser
