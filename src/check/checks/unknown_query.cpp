// A query that names no predicate, but nearly names a function:   duoble(2)
#include <fmt/format.h>

#include "check/checker.h"

namespace plnc {

void checks::unknown_query(Checker& checker, const Clause& clause) {
  if (!clause.is_query()) return;
  const Node& goal = clause.core.part(clause.core[kRule], rule_part::kBody);
  if (goal.op != Op::Goal || goal.symbol != nullptr || goal.written.qualified ||
      checker.is_asserted(goal.name, goal.count))
    return;
  const Advice advice = checker.advice(clause);
  const PredicateEntry* near = advice.near_function(reference_of(goal));
  if (near == nullptr) return;
  Context& context = checker.context;
  context.report(
      {Code::UnknownFunction,
       checker.name_span(goal),
       fmt::format("no function {} or predicate {} is in sight", context.function_text(goal.name, goal.count),
                   context.predicate_text(goal.name, goal.count)),
       did_you_mean(advice.describe(*near)),
       {},
       renaming(checker.context, goal, near->name)});
}

}  // namespace plnc
