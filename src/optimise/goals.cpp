#include "optimise/goals.h"

#include "base/term_shapes.h"

namespace plnc::optimiser {
namespace {

void add_conjuncts(const Terms& terms, TermId goal, Goals& goals) {
  for (; terms.is(goal, atoms::kComma, 2); goal = terms.arg(goal, 1))
    add_conjuncts(terms, terms.arg(goal, 0), goals);
  if (!terms.is(goal, atoms::kTrue, 0)) goals.push_back(goal);
}

TermId rename_variables(Terms& terms, TermId term, Substitution& renaming) {
  if (!terms.is_variable(term))
    return with_each_argument(terms, term,
                              [&](TermId part) { return rename_variables(terms, part, renaming); });
  const VarId old = terms.variable(term);
  if (const std::optional<TermId> known = renaming.find(old)) return *known;
  const TermId made = terms.make_variable(terms.add_variable(terms[old]));
  renaming.bind(old, made);
  return made;
}

}  // namespace

Goals conjuncts(const Terms& terms, TermId goal) {
  constexpr std::size_t kUsualCount = 8;
  Goals goals;
  goals.reserve(kUsualCount);
  add_conjuncts(terms, goal, goals);
  return goals;
}

TermId conjunction(Terms& terms, std::span<const TermId> goals) {
  if (goals.size() == 1) return goals.front();
  Goals flat;
  flat.reserve(goals.size());
  for (const TermId each : goals) add_conjuncts(terms, each, flat);
  return terms.make_chain(atoms::kComma, flat, atoms::kTrue);
}

TermId conjunction(Terms& terms, std::span<const TermId> goals, TermId before) {
  TermId rest = before;
  std::size_t at = 0;
  for (; at + 1 < goals.size() && terms.is(rest, atoms::kComma, 2) && terms.arg(rest, 0) == goals[at]; ++at)
    rest = terms.arg(rest, 1);
  return at + 1 == goals.size() && rest == goals[at] ? before : conjunction(terms, goals);
}

std::optional<Branch> as_branch(Terms& terms, TermId goal) {
  const bool has_else = terms.is(goal, atoms::kSemicolon, 2);
  const TermId first = has_else ? terms.arg(goal, 0) : goal;
  if (!terms.is(first, atoms::kArrow, 2)) return std::nullopt;
  return Branch{terms.arg(first, 0), terms.arg(first, 1),
                has_else ? terms.arg(goal, 1) : terms.make_atom(atoms::kFail)};
}

TermId make_branch(Terms& terms, const Branch& branch) {
  const TermId first = terms.make(atoms::kArrow, {branch.test, branch.then});
  return is_failure(terms, branch.otherwise) ? first
                                             : terms.make(atoms::kSemicolon, {first, branch.otherwise});
}

TermId make_disjunction(Terms& terms, TermId first, TermId second) {
  if (is_failure(terms, first)) return second;
  if (is_failure(terms, second)) return first;
  // An if-then must not take the second as its else.
  if (terms.is_compound(first) && terms.arity(first) == 2 && is_if_then(terms.name(first)))
    first = terms.make(atoms::kSemicolon, {first, terms.make_atom(atoms::kFail)});
  return terms.make(atoms::kSemicolon, {first, second});
}

TermId with_arguments(Terms& terms, TermId closure, std::span<const TermId> added) {
  std::vector<TermId> args = terms.copy_args(closure);
  args.insert(args.end(), added.begin(), added.end());
  return terms.make(terms.name(closure), args);
}

bool same(const Terms& terms, TermId left, TermId right) {
  if (left == right) return true;
  if (terms.kind(left) != terms.kind(right)) return false;
  if (terms.is_variable(left)) return terms.variable(left) == terms.variable(right);
  if (is_literal(terms.kind(left))) return terms.text(left) == terms.text(right);
  if (!terms.is(right, terms.name(left), terms.arity(left))) return false;
  if (terms.name(left) == atoms::kNil && terms.written(left).quoted != terms.written(right).quoted)
    return false;
  for (std::uint32_t at = 0; at < terms.arity(left); ++at) {
    if (!same(terms, terms.arg(left, at), terms.arg(right, at))) return false;
  }
  return true;
}

std::optional<IndexKey> key_of(const Terms& terms, TermId term) {
  if (terms.kind(term) == TermKind::Integer) {
    const std::optional<std::int64_t> value = terms.small_integer(term);
    return value ? std::optional(IndexKey{-1, *value}) : std::nullopt;
  }
  // The engines disagree on whether these two are lists.
  if (!terms.is_callable(term) || terms.name(term) == atoms::kSwiCons ||
      (terms.name(term) == atoms::kNil && terms.written(term).quoted))
    return std::nullopt;
  return IndexKey{terms.arity(term), index_of(terms.name(term))};
}

bool clash(const Terms& terms, TermId left, TermId right) {
  const std::optional<IndexKey> first = key_of(terms, left);
  const std::optional<IndexKey> second = first ? key_of(terms, right) : std::nullopt;
  if (!first || !second) return false;
  if (*first != *second) return true;
  for (std::uint32_t at = 0; at < terms.arity(left); ++at) {
    if (clash(terms, terms.arg(left, at), terms.arg(right, at))) return true;
  }
  return false;
}

std::uint32_t size_of(const Terms& terms, TermId term) {
  std::uint32_t size = 1;
  for (const TermId each : terms.args(term)) size += size_of(terms, each);
  return size;
}

std::uint32_t size_of(const Terms& terms, std::span<const PlainClause> clauses) {
  std::uint32_t size = 0;
  for (const PlainClause& each : clauses) size += size_of(terms, each.head) + size_of(terms, each.body);
  return size;
}

std::uint32_t occurrences(const Terms& terms, TermId variable, TermId term) {
  std::uint32_t count = 0;
  const VarId wanted = terms.variable(variable);
  for_each_variable(terms, term, [&](TermId each) { count += terms.variable(each) == wanted ? 1 : 0; });
  return count;
}

std::optional<TermId> Substitution::find(VarId variable) const {
  for (const auto& [bound, value] : values_) {
    if (bound == variable) return value;
  }
  return std::nullopt;
}

TermId Substitution::apply(Terms& terms, TermId term) const {
  if (values_.empty()) return term;
  if (!terms.is_variable(term))
    return with_each_argument(terms, term, [&](TermId part) { return apply(terms, part); });
  const std::optional<TermId> value = find(terms.variable(term));
  return value ? apply(terms, *value) : term;
}

PlainClause renamed(Terms& terms, const PlainClause& clause) {
  Substitution renaming;
  const TermId head = rename_variables(terms, clause.head, renaming);
  return {head, rename_variables(terms, clause.body, renaming)};
}

}  // namespace plnc::optimiser
