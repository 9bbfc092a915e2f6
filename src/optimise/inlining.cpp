#include "optimise/inlining.h"

#include <algorithm>

#include "base/term_shapes.h"

namespace plnc::optimiser {
namespace {

constexpr std::uint32_t kLargestInlinedBody = 32;
/// Looking through more for the one that matches would make a table's calls take quadratic time.
constexpr std::size_t kMostSearchedClauses = 16;

/// A gate's head has only variables, each once.
std::optional<TermId> behind_gate(Terms& terms, const PlainClause& gate, TermId call, const Facts& facts) {
  const PlainClause own = renamed(terms, gate);
  Substitution given;
  for (std::uint32_t at = 0; at < terms.arity(call); ++at)
    given.bind(terms.variable(terms.arg(own.head, at)), terms.arg(call, at));
  const std::optional<Branch> branch = as_branch(terms, own.body);
  const auto holds = [&](TermId test) { return facts.decide(given.apply(terms, test)) == true; };
  if (!branch || !std::ranges::all_of(conjuncts(terms, branch->test), holds)) return std::nullopt;
  return given.apply(terms, branch->then);
}

}  // namespace

TermId unfolded(Terms& terms, const PlainClause& clause, TermId call) {
  const PlainClause own = renamed(terms, clause);
  Goals goals;
  for (std::uint32_t at = 0; at < terms.arity(call); ++at)
    goals.push_back(terms.make(atoms::kEquals, {terms.arg(call, at), terms.arg(own.head, at)}));
  goals.push_back(own.body);
  return conjunction(terms, goals);
}

std::optional<TermId> inlined(Procedures& procedures, const Procedure& callee, TermId call,
                              const Facts& facts) {
  Terms& terms = procedures.terms;
  if (callee.stage != Procedure::Stage::Finished || callee.inlining == Procedure::Inlining::Never ||
      callee.clauses.size() > kMostSearchedClauses)
    return std::nullopt;
  if (callee.inlining == Procedure::Inlining::IfTestHolds)
    return behind_gate(terms, callee.clauses.front(), call, facts);
  const PlainClause* match = nullptr;
  for (const PlainClause& each : callee.clauses) {
    if (!clash(terms, each.head, call) && std::exchange(match, &each) != nullptr) return std::nullopt;
  }
  if (match == nullptr || !callee.is_movable || has_open_cut(terms, match->body)) return std::nullopt;
  // One step of a loop is worth it only if that goes straight on to another procedure.
  const bool is_step = callee.clauses.size() > 1 && is_control(terms, match->body);
  const bool recurs =
      has_part(terms, match->body, [&](TermId part) { return terms.is(part, callee.name, callee.arity); });
  const bool is_small =
      size_of(terms, match->body) + size_of(terms, match->head) - callee.arity <= kLargestInlinedBody;
  // Making a suspension costs far more than the call.
  const auto is_suspension = [&](TermId part) { return terms.is(part, atoms::kSuspension, 3); };
  return is_small && !is_step && !recurs && !has_part(terms, match->head, is_suspension)
             ? std::optional(unfolded(terms, *match, call))
             : std::nullopt;
}

}  // namespace plnc::optimiser
