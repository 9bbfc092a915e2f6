// An ordered equation after one that takes every call:   f(X) = X.   f(0) = 1.
#include <set>

#include "check/checker.h"

namespace plnc {

void checks::unreachable_equation(Checker& checker, const Clause& clause) {
  const Core& core = clause.core;
  // The cut is the one that ordering has added.
  const Node& body = core.part(core[kRule], rule_part::kBody);
  if (core[kRule].op != Op::CommittedEquation || !body.is(Op::Goal, atoms::kCut, 0) || body.span.end > 0)
    return;
  std::set<VarId> parameters;
  for (const Node& each : core.children(clause.head())) {
    if (each.op != Op::Variable || !parameters.insert(each.variable()).second) return;
  }
  for (const Clause& later : checker.program.clauses_of(*clause.passage)) {
    if (later.span.begin < clause.span.end || later.span.begin == later.span.end || !later.has_core())
      continue;
    return checker.context.report({Code::UnreachableEquation,
                                   later.head().span,
                                   "this equation is never tried, as the equations are ordered",
                                   "move it up",
                                   {{clause.head().span, "this one takes every call"}}});
  }
}

}  // namespace plnc
