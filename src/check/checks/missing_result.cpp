// A goal that would call a function, but for its result:   p :- double(2).
#include <fmt/format.h>

#include "check/checker.h"

namespace plnc {

void checks::missing_result(Checker& checker, const Clause& clause) {
  Context& context = checker.context;
  for (const Node& goal : clause.core.nodes()) {
    if (goal.op != Op::Goal || goal.symbol != nullptr || goal.written.qualified ||
        goal.stance == Stance::Generated)
      continue;
    const Lookup lookup = checker.lookup(clause);
    const Binding* found = lookup.own(reference_of(goal), Sort::Predicate, goal.count + 1);
    if (found == nullptr || !found->symbol->function ||
        !lookup.is_free(reference_of(goal), Sort::Predicate, goal.count) ||
        checker.is_asserted(goal.name, goal.count))
      continue;
    context.report({Code::WrongArity, checker.name_span(goal),
                    fmt::format("{} is a function, and no predicate {} is in sight",
                                context.function_text(goal.name, goal.count),
                                context.predicate_text(goal.name, goal.count)),
                    "as a goal, it takes its result as one more argument"});
  }
}

}  // namespace plnc
