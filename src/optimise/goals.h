// Plain clauses as the optimiser takes them apart and puts them together. A term never changes once it is
// made, so terms share their parts. All are small enough to be walked by recursion.
#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "base/term.h"
#include "base/term_shapes.h"

namespace plnc::optimiser {

using Goals = std::vector<TermId>;

/// A fact has the body `true`.
struct PlainClause {
  TermId head;
  TermId body;
};

/// `( Test -> Then ; Otherwise )`. Where there is no else, that is `fail`.
struct Branch {
  TermId test;
  TermId then;
  TermId otherwise;
};

/// The goals of a conjunction, but for `true`.
Goals conjuncts(const Terms& terms, TermId goal);
TermId conjunction(Terms& terms, std::span<const TermId> goals);
/// The same, but `before` itself if it has just those goals.
TermId conjunction(Terms& terms, std::span<const TermId> goals, TermId before);
std::optional<Branch> as_branch(Terms& terms, TermId goal);
TermId make_branch(Terms& terms, const Branch& branch);
TermId make_disjunction(Terms& terms, TermId first, TermId second);
inline bool is_failure(const Terms& terms, TermId goal) {
  return terms.is(goal, atoms::kFail, 0) || terms.is(goal, atoms::kFalse, 0);
}

inline TermId last_argument(const Terms& terms, TermId goal) {
  return terms.arg(goal, terms.arity(goal) - 1);
}
/// The goal that call/N makes of them.
TermId with_arguments(Terms& terms, TermId closure, std::span<const TermId> added);

bool same(const Terms& terms, TermId left, TermId right);
/// What an engine indexes a term by. Absent for a variable, and where two spellings may be one term.
using IndexKey = std::pair<std::int64_t, std::int64_t>;
std::optional<IndexKey> key_of(const Terms& terms, TermId term);
/// Whether they unify on no engine.
bool clash(const Terms& terms, TermId left, TermId right);

/// Whether the term or one of its parts meets `wanted`.
template <typename Wanted>
bool has_part(const Terms& terms, TermId term, const Wanted& wanted) {
  if (wanted(term)) return true;
  for (std::uint32_t at = 0; at < terms.arity(term); ++at) {
    if (has_part(terms, terms.arg(term, at), wanted)) return true;
  }
  return false;
}

std::uint32_t size_of(const Terms& terms, TermId term);
std::uint32_t size_of(const Terms& terms, std::span<const PlainClause> clauses);
std::uint32_t occurrences(const Terms& terms, TermId variable, TermId term);
inline std::uint32_t occurrences(const Terms& terms, TermId variable, const PlainClause& clause) {
  return occurrences(terms, variable, clause.head) + occurrences(terms, variable, clause.body);
}

/// The term with `change(argument)` for each argument; the same one if none changes.
template <typename Change>
TermId with_each_argument(Terms& terms, TermId term, const Change& change) {
  for (std::uint32_t at = 0; at < terms.arity(term); ++at) {
    const TermId changed = change(terms.arg(term, at));
    if (changed == terms.arg(term, at)) continue;
    // Most terms are short, and this is the optimiser's innermost loop.
    constexpr std::size_t kFew = 6;
    std::array<TermId, kFew> few{};
    std::vector<TermId> many(terms.arity(term) > kFew ? terms.arity(term) : 0);
    const std::span<TermId> args = many.empty() ? std::span(few).first(terms.arity(term)) : many;
    std::ranges::copy(terms.args(term), args.begin());
    for (args[at++] = changed; at < args.size(); ++at) args[at] = change(args[at]);
    return terms.make(terms.name(term), args);
  }
  return term;
}

/// The same for the parts of a control construct. A disjunction stays one, whatever its first part becomes.
template <typename Change>
TermId with_each_part(Terms& terms, TermId control, const Change& change) {
  const TermId changed = with_each_argument(terms, control, change);
  const auto starts_with_condition = [&](TermId goal) {
    const TermId first = terms.arg(goal, 0);
    return terms.is_compound(first) && terms.arity(first) == 2 && is_if_then(terms.name(first));
  };
  if (!is_disjunction(terms.name(control)) || starts_with_condition(control) ||
      !starts_with_condition(changed))
    return changed;
  return make_disjunction(terms, terms.arg(changed, 0), terms.arg(changed, 1));
}

/// The same for each goal that control constructs join.
template <typename Change>
TermId with_each_goal(Terms& terms, TermId goal, const Change& change) {
  if (!is_control(terms, goal)) return change(goal);
  return with_each_part(terms, goal, [&](TermId part) { return with_each_goal(terms, part, change); });
}

/// Values for the variables of one clause. They may hold each other, but not in a circle.
class Substitution {
 public:
  void bind(VarId variable, TermId value) {
    constexpr std::size_t kUsualCount = 8;
    values_.reserve(kUsualCount);
    values_.emplace_back(variable, value);
  }
  [[nodiscard]] std::optional<TermId> find(VarId variable) const;
  TermId apply(Terms& terms, TermId term) const;
  PlainClause apply(Terms& terms, const PlainClause& clause) const {
    return {apply(terms, clause.head), apply(terms, clause.body)};
  }

 private:
  std::vector<std::pair<VarId, TermId>> values_;
};

/// A copy with variables of its own.
PlainClause renamed(Terms& terms, const PlainClause& clause);

}  // namespace plnc::optimiser
