// The shapes of terms that several stages look for.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "base/term.h"
#include "base/vectors.h"

namespace plnc {

inline bool is_arithmetic_comparison(Atom name) { return is_among(name, atoms::kArithmeticComparisons); }
inline bool is_comparison(Atom name) {
  return is_arithmetic_comparison(name) || is_among(name, atoms::kTermComparisons);
}
/// The marks and the predefined functions, which a term that is translated at run time may hold.
inline bool is_notation_word(Atom name) {
  return is_among(name, atoms::kMarks) || is_among(name, atoms::kPredefinedFunctions);
}

inline bool is_disjunction(Atom name) { return name == atoms::kSemicolon || name == atoms::kBar; }
inline bool is_if_then(Atom name) { return name == atoms::kArrow || name == atoms::kSoftArrow; }

/// A conjunction, disjunction, if-then or negation.
inline bool is_control(const Terms& terms, TermId term) {
  if (!terms.is_compound(term)) return false;
  const Atom name = terms.name(term);
  if (terms.arity(term) == 1) return name == atoms::kNot;
  return terms.arity(term) == 2 && (name == atoms::kComma || is_disjunction(name) || is_if_then(name));
}

/// Whether the arguments of a clause or goal with this principal functor are goals too.
inline bool joins_goals(const Terms& terms, TermId term) {
  return is_control(terms, term) || terms.is(term, atoms::kNeck, 2);
}

inline bool is_directive(const Terms& terms, TermId clause) {
  return terms.is(clause, atoms::kNeck, 1) || terms.is(clause, atoms::kQuery, 1);
}

/// Whether `goal` holds a cut that would cut the clause around it.
bool has_open_cut(const Terms& terms, TermId goal);

/// The items of any nest of lists and conjunctions, left to right.
std::vector<TermId> items_of(const Terms& terms, TermId nest);

/// `Name/Arity` or `Name//Arity`.
struct Indicator {
  /// An atom, or a qualified one.
  TermId name;
  std::uint32_t arity;
  bool double_slash;
};
std::optional<Indicator> as_indicator(const Terms& terms, TermId term);

enum class ClauseKind : std::uint8_t { Predicate, Function, GrammarRule, SingleSided };

/// How many more arguments the predicate has than the head as it is written.
inline std::uint32_t added_arguments(ClauseKind kind) {
  return kind == ClauseKind::Function ? 1 : kind == ClauseKind::GrammarRule ? 2 : 0;
}

struct ClauseParts {
  ClauseKind kind = ClauseKind::Predicate;
  /// Any term: it may be no valid head.
  TermId head{};
  /// The host module that the head stands in.
  std::optional<TermId> module{};
  /// The host module that the whole clause stands in.
  std::optional<TermId> clause_module{};
  /// A function's right side, a grammar rule's push-back list, or the guard of a single-sided rule.
  std::optional<TermId> extra{};
  std::optional<TermId> body{};
  /// The head was written `name()`.
  bool has_empty_brackets = false;
};
ClauseParts parts_of(const Terms& terms, TermId clause);

/// As `for_each_variable`, for a term of any depth.
template <typename Visit>
[[gnu::noinline]] void for_each_deep_variable(const Terms& terms, TermId term, Visit& visit) {
  std::vector<TermId> pending;
  for (pending.push_back(term); !pending.empty();) {
    const TermId next = take_last(pending);
    if (terms.is_variable(next)) visit(next);
    for (std::uint32_t at = terms.arity(next); at-- > 0;) pending.push_back(terms.arg(next, at));
  }
}

/// Calls `visit` with each occurrence of a variable, left to right. It must make no term.
template <typename Visit>
void for_each_variable(const Terms& terms, TermId term, Visit&& visit, std::uint32_t depth = 0) {
  constexpr std::uint32_t kDeepestCall = 32;
  if (terms.is_variable(term)) visit(term);
  for (const TermId arg : terms.args(term)) {
    if (terms.is_variable(arg)) {
      visit(arg);
    } else if (terms.arity(arg) > 0) {
      depth < kDeepestCall ? for_each_variable(terms, arg, visit, depth + 1)
                           : for_each_deep_variable(terms, arg, visit);
    }
  }
}

}  // namespace plnc
