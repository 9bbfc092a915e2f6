#include "optimise/facts.h"

#include <algorithm>
#include <cmath>

#include "analysis/conditions.h"
#include "base/term_shapes.h"
#include "optimise/arithmetic.h"

namespace plnc::optimiser {
namespace {

constexpr unsigned kOrdered = Comparison::kLess | Comparison::kEqual | Comparison::kGreater;
constexpr unsigned kAnyOutcome = kOrdered | Comparison::kUnordered;

/// What a type test accepts.
std::optional<Kinds> kinds_accepted_by(const Terms& terms, TermId goal) {
  using namespace kinds;
  constexpr auto kTests = std::to_array<std::pair<Atom, Kinds>>({{atoms::kVar, kUnbound},
                                                                 {atoms::kNonvar, kBound},
                                                                 {atoms::kInteger, kInteger},
                                                                 {atoms::kFloat, kFloat},
                                                                 {atoms::kNumber, kNumber},
                                                                 {atoms::kAtom, kAtom},
                                                                 {atoms::kAtomic, kAtomic},
                                                                 {atoms::kCompound, kCompound}});
  for (const auto& [name, accepted] : kTests) {
    if (terms.is(goal, name, 1)) return accepted;
  }
  return std::nullopt;
}

bool compares(const Terms& terms, TermId goal) {
  return terms.is_compound(goal) && terms.arity(goal) == 2 &&
         (is_comparison(terms.name(goal)) || terms.name(goal) == atoms::kNotEquals);
}

unsigned outcome_between(double left, double right) {
  return left < right ? Comparison::kLess : left > right ? Comparison::kGreater : Comparison::kEqual;
}

bool is_constant(const Terms& terms, TermId term) {
  return terms.is_atom(term) || is_number(terms.kind(term));
}

}  // namespace

bool Facts::is_test(TermId goal) const {
  const Terms& terms = *terms_;
  if (terms.is(goal, atoms::kNot, 1)) return is_test(terms.arg(goal, 0));
  if (!compares(terms, goal)) return terms.is(goal, atoms::kGround, 1) || kinds_accepted_by(terms, goal);
  return !is_arithmetic_comparison(terms.name(goal)) ||
         (is_pure_arithmetic(terms, *vocabulary_, terms.arg(goal, 0)) &&
          is_pure_arithmetic(terms, *vocabulary_, terms.arg(goal, 1)));
}

std::optional<TermId> Facts::arithmetic_of(TermId test) const {
  while (terms_->is(test, atoms::kNot, 1)) test = terms_->arg(test, 0);
  return is_arithmetic_comparison(terms_->name(test)) ? std::optional(test) : std::nullopt;
}

const Facts::Known* Facts::find(TermId term) const {
  if (!terms_->is_variable(term)) return nullptr;
  const auto found = std::ranges::find(known_, terms_->variable(term), &Known::variable);
  return found != known_.end() ? &*found : nullptr;
}

Facts::Known& Facts::known(TermId variable) {
  const auto found = std::ranges::find(known_, terms_->variable(variable), &Known::variable);
  return found != known_.end() ? *found : known_.emplace_back(Known{terms_->variable(variable)});
}

Kinds Facts::kinds_of(TermId term) const {
  using namespace kinds;
  switch (terms_->kind(term)) {
    case TermKind::Variable: {
      const Known* found = find(term);
      return found != nullptr ? found->kinds : kAny;
    }
    case TermKind::Atom:
      return terms_->name(term) == atoms::kNil ? kAtom | kText : kAtom;
    case TermKind::Compound:
      return kCompound;
    case TermKind::Integer:
      return kInteger;
    case TermKind::Float:
      return kFloat;
    case TermKind::Rational:
      return kInteger | kRational;
    default:
      return kAtom | kText | kCompound;
  }
}

void Facts::narrow(TermId variable, Kinds possible) {
  if (terms_->is_variable(variable)) known(variable).kinds &= possible;
}

bool Facts::is_ground(TermId term) const {
  return !has_part(*terms_, term, [&](TermId part) {
    const Known* found = find(part);
    return terms_->is_variable(part) && !is(part, kinds::kAtomic) && (found == nullptr || !found->is_ground);
  });
}

bool Facts::gives_integer(TermId expression) const {
  if (is_integer_operation(*terms_, expression)) return true;
  if (!is_closed_operation(*terms_, expression)) return is(expression, kinds::kInteger);
  return std::ranges::all_of(terms_->args(expression), [&](TermId each) { return gives_integer(each); });
}

TermId Facts::with_values(TermId term) const {
  if (const Known* found = find(term)) return found->value.value_or(term);
  return with_each_argument(*terms_, term, [&](TermId part) { return with_values(part); });
}

std::optional<Facts::Relation> Facts::relation_of(TermId test) const {
  Terms& terms = *terms_;
  if (!compares(terms, test)) return std::nullopt;
  const Atom name = terms.name(test);
  // Where nothing can be bound, `\=` is `\==`.
  if (name == atoms::kNotEquals && !needed_to_settle(test).empty()) return std::nullopt;
  Relation made{is_arithmetic_comparison(name), with_values(terms.arg(test, 0)),
                with_values(terms.arg(test, 1)), outcomes_of(name)};
  if (made.is_numeric) {
    made.left = with_constants_folded(terms, made.left);
    made.right = with_constants_folded(terms, made.right);
  }
  made.is_numeric = made.is_numeric || (is(made.left, kinds::kInteger) && is(made.right, kinds::kInteger));
  if (!is_constant(terms, made.left)) return made;
  return Relation{made.is_numeric, made.right, made.left, mirrored(made.outcomes)};
}

/// The bounds that are known cut the numbers into ranges. It tries a value from each.
unsigned Facts::possible_against(TermId expression, double bound) const {
  const Terms& terms = *terms_;
  if (const std::optional<double> value = value_of_number(terms, expression))
    return outcome_between(*value, bound);
  std::vector<std::pair<double, unsigned>> limits;
  for (const Relation& each : relations_) {
    if (!each.is_numeric || !same(terms, each.left, expression)) continue;
    if (const std::optional<double> limit = value_of_number(terms, each.right))
      limits.emplace_back(*limit, each.outcomes);
  }
  if (limits.empty()) return kAnyOutcome;
  const bool is_remainder = terms.is(expression, atoms::kMod, 2);
  if (const auto modulus = is_remainder ? value_of_number(terms, terms.arg(expression, 1)) : std::nullopt;
      modulus > 0) {
    limits.emplace_back(0, Comparison::kEqual | Comparison::kGreater);
    limits.emplace_back(*modulus, Comparison::kLess);
  }
  limits.emplace_back(bound, kAnyOutcome);
  const bool is_whole = gives_integer(expression);
  const auto allows_nan = [](const auto& limit) { return (limit.second & Comparison::kUnordered) != 0; };
  unsigned possible = std::ranges::all_of(limits, allows_nan) ? Comparison::kUnordered : 0;
  for (const auto& [limit, ignored] : limits) {
    const std::array values =
        is_whole ? std::array{std::ceil(limit) - 1, std::floor(limit), std::floor(limit) + 1}
                 : std::array{std::nextafter(limit, -HUGE_VAL), limit, std::nextafter(limit, HUGE_VAL)};
    for (const double value : values) {
      const auto allows = [&](const auto& each) {
        return (each.second & outcome_between(value, each.first)) != 0;
      };
      if (std::ranges::all_of(limits, allows)) possible |= outcome_between(value, bound);
    }
  }
  return possible;
}

unsigned Facts::possible_in_standard_order(TermId left, TermId right) const {
  if (same(*terms_, left, right)) return Comparison::kEqual;
  const std::optional<double> number = value_of_number(*terms_, right);
  const bool differ = clash(*terms_, left, right) || (kinds_of(left) & kinds_of(right)) == 0 ||
                      (number && (possible_against(left, *number) & Comparison::kEqual) == 0);
  return differ ? Comparison::kLess | Comparison::kGreater : kOrdered;
}

unsigned Facts::possible_outcomes(const Relation& relation) const {
  const Terms& terms = *terms_;
  const auto [is_numeric, left, right, outcomes] = relation;
  unsigned possible = !is_numeric                                   ? possible_in_standard_order(left, right)
                      : gives_integer(left) && gives_integer(right) ? kOrdered
                                                                    : kAnyOutcome;
  if (is_numeric && is(left, kinds::kInteger) && same(terms, left, right)) return Comparison::kEqual;
  if (const std::optional<double> bound = is_numeric ? value_of_number(terms, right) : std::nullopt)
    possible &= possible_against(left, *bound);
  for (const Relation& each : relations_) {
    const bool is_mirrored = same(terms, each.left, right) && same(terms, each.right, left);
    if (!is_mirrored && !(same(terms, each.left, left) && same(terms, each.right, right))) continue;
    const unsigned known = is_mirrored ? mirrored(each.outcomes) : each.outcomes;
    // Identical numbers are equal, unless they are NaN.
    constexpr unsigned kOfIdentical = Comparison::kEqual | Comparison::kUnordered;
    if (each.is_numeric == is_numeric) {
      possible &= known;
    } else if (each.is_numeric && (known & kOfIdentical) == 0) {
      possible &= ~Comparison::kEqual;
    } else if (!each.is_numeric && known == Comparison::kEqual && is_safe(left)) {
      possible &= kOfIdentical;
    }
  }
  return possible;
}

std::optional<bool> Facts::decide(TermId test) const {
  const Terms& terms = *terms_;
  const auto verdict = [](unsigned possible, unsigned accepted) {
    return (possible & accepted) == 0    ? std::optional(false)
           : (possible & ~accepted) == 0 ? std::optional(true)
                                         : std::nullopt;
  };
  if (terms.is(test, atoms::kNot, 1)) {
    const std::optional<bool> inner = decide(terms.arg(test, 0));
    return inner ? std::optional(!*inner) : std::nullopt;
  }
  if (terms.is(test, atoms::kGround, 1))
    return is_ground(terms.arg(test, 0)) ? std::optional(true) : std::nullopt;
  if (const std::optional<Kinds> accepted = kinds_accepted_by(terms, test))
    return verdict(kinds_of(terms.arg(test, 0)), *accepted);
  const std::optional<Relation> relation = relation_of(test);
  return relation ? verdict(possible_outcomes(*relation), relation->outcomes) : std::nullopt;
}

bool Facts::is_safe(TermId expression) const {
  const Terms& terms = *terms_;
  const auto has_it = [&](const Relation& each) {
    return each.is_numeric && (same(terms, each.left, expression) || same(terms, each.right, expression));
  };
  if (is(expression, kinds::kNumber) || std::ranges::any_of(relations_, has_it)) return true;
  if (is_integer_operation(terms, expression)) {
    const TermId dividend = terms.arg(expression, 0);
    return is_safe(dividend) && gives_integer(dividend) && terms.small_integer(terms.arg(expression, 1)) > 0;
  }
  // Floats can overflow.
  return is_closed_operation(terms, expression) && gives_integer(expression) &&
         std::ranges::all_of(terms.args(expression), [&](TermId each) { return is_safe(each); });
}

bool Facts::cannot_raise(TermId test) const {
  const std::optional<TermId> comparison = arithmetic_of(test);
  return !comparison || (is_safe(terms_->arg(*comparison, 0)) && is_safe(terms_->arg(*comparison, 1)));
}

Goals Facts::needed_to_settle(TermId test) const {
  Terms& terms = *terms_;
  if (terms.is(test, atoms::kNot, 1)) return needed_to_settle(terms.arg(test, 0));
  const Atom name = terms.name(test);
  const bool tests_equality =
      name == atoms::kIdentical || name == atoms::kNotIdentical || name == atoms::kNotEquals;
  const bool top_decides = kinds_accepted_by(terms, test) ||
                           (tests_equality && std::ranges::any_of(terms.args(test), [&](TermId side) {
                              return is_constant(terms, side);
                            }));
  Goals variables;
  for_each_variable(terms, test, [&](TermId each) { variables.push_back(each); });
  Goals needed;
  for (const TermId each : variables) {
    const TermId goal = terms.make(top_decides ? atoms::kNonvar : atoms::kGround, {each});
    if (decide(goal) != true) needed.push_back(goal);
  }
  return needed;
}

void Facts::assume(TermId test, bool outcome) {
  const Terms& terms = *terms_;
  if (terms.is(test, atoms::kNot, 1)) return assume(terms.arg(test, 0), !outcome);
  if (const std::optional<Kinds> accepted = kinds_accepted_by(terms, test))
    return narrow(terms.arg(test, 0), outcome ? *accepted : ~*accepted);
  if (arithmetic_of(test) || (outcome && terms.is(test, atoms::kGround, 1))) {
    for_each_variable(terms, test, [&](TermId each) {
      known(each).is_ground = true;
      narrow(each, kinds::kBound);
    });
  }
  std::optional<Relation> relation = relation_of(test);
  if (!relation) return;
  if (!outcome) relation->outcomes = kAnyOutcome & ~relation->outcomes;
  relations_.push_back(*relation);
  const auto [is_numeric, left, right, outcomes] = *relation;
  const bool are_identical = outcomes == Comparison::kEqual &&
                             (!is_numeric || (is(left, kinds::kInteger) && is(right, kinds::kInteger)));
  if (are_identical && terms.is_variable(left) && is_constant(terms, right)) {
    known(left).value = right;
    narrow(left, kinds_of(right));
  }
}

void Facts::learn(TermId test, bool outcome) {
  const std::optional<Kinds> accepted = kinds_accepted_by(*terms_, test);
  const bool shows_binding =
      accepted ? ((*accepted & kinds::kUnbound) == 0) == outcome
               : outcome && (terms_->name(test) == atoms::kGround || terms_->name(test) == atoms::kIdentical);
  if (shows_binding || arithmetic_of(test) || needed_to_settle(test).empty()) assume(test, outcome);
}

}  // namespace plnc::optimiser
