// What is known of a clause's variables at some point in it, and which tests that decides.
//
//   After `N > 1` has succeeded, `N == 0` fails and `N >= 0` succeeds.
//   After `X =< Y` has failed, `X > Y` succeeds only if both are integers: a float may be NaN.
#pragma once

#include <optional>
#include <vector>

#include "context/vocabulary.h"
#include "optimise/goals.h"

namespace plnc::optimiser {

/// The kinds of term that something may be, as bits.
using Kinds = unsigned;
namespace kinds {
inline constexpr Kinds kUnbound = 1, kInteger = 2, kFloat = 4, kRational = 8, kAtom = 16, kText = 32,
                       kCompound = 64;
inline constexpr Kinds kNumber = kInteger | kFloat | kRational;
inline constexpr Kinds kAtomic = kNumber | kAtom | kText;
inline constexpr Kinds kBound = kAtomic | kCompound;
inline constexpr Kinds kAny = kBound | kUnbound;
}  // namespace kinds

class Facts {
 public:
  Facts(Terms& terms, Vocabulary& vocabulary) : terms_(&terms), vocabulary_(&vocabulary) {}

  /// Whether the goal binds nothing and does nothing but succeed once, fail or raise an error: a comparison,
  /// a type test, or the negation of one.
  [[nodiscard]] bool is_test(TermId goal) const;
  /// The arithmetic comparison that the test makes, if it makes one.
  [[nodiscard]] std::optional<TermId> arithmetic_of(TermId test) const;
  /// Its outcome, if that is certain and no error.
  [[nodiscard]] std::optional<bool> decide(TermId test) const;
  [[nodiscard]] bool cannot_raise(TermId test) const;
  /// The tests that must succeed before no later binding can change this one's outcome.
  [[nodiscard]] Goals needed_to_settle(TermId test) const;

  /// The caller sees to it that this stays true for as long as it asks.
  void assume(TermId test, bool outcome);
  /// Assumes it only if no later binding can change it.
  void learn(TermId test, bool outcome);
  void narrow(TermId variable, Kinds possible);

  [[nodiscard]] Kinds kinds_of(TermId term) const;
  [[nodiscard]] bool is(TermId term, Kinds wanted) const { return (kinds_of(term) & ~wanted) == 0; }
  /// Whether the expression's value, if it has one, is an integer.
  [[nodiscard]] bool gives_integer(TermId expression) const;

 private:
  /// `outcomes` are those of `Comparison` in which it holds. A constant stands on the right.
  struct Relation {
    bool is_numeric;
    TermId left;
    TermId right;
    unsigned outcomes;
  };

  struct Known {
    VarId variable;
    Kinds kinds = kinds::kAny;
    bool is_ground = false;
    /// A constant that it is identical to.
    std::optional<TermId> value{};
  };

  [[nodiscard]] const Known* find(TermId term) const;
  Known& known(TermId variable);
  [[nodiscard]] bool is_ground(TermId term) const;
  [[nodiscard]] TermId with_values(TermId term) const;
  [[nodiscard]] std::optional<Relation> relation_of(TermId test) const;
  [[nodiscard]] unsigned possible_outcomes(const Relation& relation) const;
  [[nodiscard]] unsigned possible_in_standard_order(TermId left, TermId right) const;
  [[nodiscard]] unsigned possible_against(TermId expression, double bound) const;
  [[nodiscard]] bool is_safe(TermId expression) const;

  Terms* terms_;
  Vocabulary* vocabulary_;
  std::vector<Known> known_;
  std::vector<Relation> relations_;
};

}  // namespace plnc::optimiser
