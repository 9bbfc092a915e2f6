// A call in the ball of a `throw` expression, which is data:   f(X) = throw(too_big(size(X))).
#include <fmt/format.h>

#include "check/checker.h"

namespace plnc {
namespace {

bool looks_like_call(Checker& checker, const Clause& clause, const Node& data) {
  if (data.op != Op::Construct || data.count == 0 || data.stance != Stance::Unevaluated ||
      data.written.quoted)
    return false;
  if (data.count == 2 &&
      (data.name == atoms::kPlus || data.name == atoms::kMinus || data.name == atoms::kStar)) {
    return data.written.as_operator && clause.core.part(data, 0).op == Op::Variable &&
           clause.core.part(data, 1).is_literal(TermKind::Integer) && data.name != atoms::kMinus;
  }
  const Symbol* function = checker.lookup(clause).function(reference_of(data), data.count);
  // A function may well name its own call.
  return function != nullptr && function != clause.passage->predicate &&
         !checker.use_of(data).may_be_matched();
}

}  // namespace

void checks::call_in_throw(Checker& checker, const Clause& clause) {
  const Core& core = clause.core;
  for (const Node& node : core.nodes()) {
    if (node.op != Op::Throw) continue;
    core.walk(node.child(0), [&](NodeId id) {
      if (!looks_like_call(checker, clause, core[id])) return core[id].op == Op::Construct;
      checker.context.report({Code::CallInThrow,
                              core[id].span,
                              "this is not evaluated, as what is thrown is data",
                              "for its value, put `~` before it; if the term is meant, quote its name",
                              {},
                              {calling(checker.context, core[id])}});
      return false;
    });
  }
}

}  // namespace plnc
