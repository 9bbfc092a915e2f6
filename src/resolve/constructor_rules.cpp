#include "resolve/constructor_rules.h"

#include <algorithm>
#include <iterator>

#include "base/term_shapes.h"
#include "read/skim.h"
#include "resolve/solver.h"

namespace plnc {

void ConstructorRules::add(const Item& clauses) {
  const SourceFile& file = context_.sources.file_at(clauses.span.begin);
  context_.syntax.seek(clauses.syntax);
  for (Offset at = clauses.span.begin; at < clauses.span.end;
       at = skip_layout(file, at, context_.options.target)) {
    const ReadClause clause = context_.reader.read(file, at, terms_);
    at = clause.span.end;
    if (clause.error) continue;
    const ClauseParts parts = parts_of(terms_, clause.term);
    if (!terms_.is(parts.head, atoms::kConstructor, 2)) continue;
    const TermId name = terms_.arg(parts.head, 0);
    if (terms_.is_atom(name) && by_name_.find(terms_.name(name)) == nullptr)
      by_name_.add(terms_.name(name), 0, {});
    (terms_.is_atom(name) ? *by_name_.find(terms_.name(name)) : general_)
        .push_back(static_cast<std::uint32_t>(rules_.size()));
    rules_.push_back({parts.head, parts.body});
  }
  bindings_.resize(terms_.variables().size());
}

ConstructorRules::Answer ConstructorRules::solve(Atom name, std::uint32_t arity) {
  if (const Answer* known = answers_.find(name, arity)) return *known;
  const std::vector<std::uint32_t> none;
  const std::vector<std::uint32_t>* named = by_name_.find(name);
  std::vector<std::uint32_t> candidates;
  std::ranges::merge(general_, named != nullptr ? *named : none, std::back_inserter(candidates));

  const TermId question =
      terms_.make(atoms::kConstructor, {terms_.make_atom(name), terms_.make_integer(arity)});
  Answer answer;
  for (const std::uint32_t position : candidates) {
    try {
      const Solver::Outcome outcome = Solver(context_, terms_, bindings_)
                                          .try_rule(question, rules_[position].head, rules_[position].body);
      if (outcome == Solver::Outcome::Succeed) answer = {.holds = true};
      if (outcome != Solver::Outcome::Fail) break;
    } catch (const Solver::Obstacle& obstacle) {
      // A later clause may still say yes, unless this one could cut it off.
      if (!answer.obstacle) answer.obstacle = obstacle.goal;
      if (!rules_[position].body || has_open_cut(terms_, *rules_[position].body)) break;
    }
  }
  answers_.add(name, arity, answer);
  return answer;
}

}  // namespace plnc
