// A function value, or its application, where a goal must stand:   p(F, X) :- F @ X.
#include <fmt/format.h>

#include "check/checker.h"

namespace plnc {
namespace {

void look_at_goal(Checker& checker, const Clause& clause, const Node& goal) {
  const bool is_application = goal.name == atoms::kAt && goal.count == 2 && goal.written.as_operator;
  const bool is_lambda = goal.name == atoms::kFun && goal.count > 1 && goal.symbol == nullptr;
  // SWI-Prolog's own `Goal @ Module` is at home in a clause that knows nothing of functions.
  const bool may_name_module = clause.core.part(goal, 0).is_block() &&
                               clause.core.part(clause.core.part(goal, 0), 0).op != Op::Run &&
                               !checker.concerns_functions(clause);
  if ((!is_application && !is_lambda) || (goal.symbol != nullptr && goal.symbol->is_in_sight()) ||
      (is_application && may_name_module) || !checker.program.modules->has_extensions() ||
      checker.is_asserted(goal.name, goal.count))
    return;
  RawDiagnostic warning{Code::ValueAsGoal, goal.span,
                        is_lambda ? "a function value is no goal" : "`@` gives a value, and is no goal",
                        is_lambda
                            ? "apply it, and use its result"
                            : "compare its result, as in `~ (F @ X) == true`, or use call/N for a predicate"};
  if (is_application)
    warning.repairs = {marking(checker.context.sources, goal.span,
                               fmt::format("~ ({}) == true", checker.context.sources.slice(goal.span)),
                               Precedence::Tight)};
  checker.context.report(std::move(warning));
}

/// `include(fun(X, X > 0), Xs, Ys)` leaves no argument for the result.
void look_at_closures(Checker& checker, const Clause& clause, const Node& call) {
  const std::string_view modes = call.symbol->argument_modes();
  for_each_argument(clause.core, call, [&](NodeId child, std::uint32_t position) {
    const Node& lambda = clause.core[child];
    if (lambda.op != Op::Lambda || position >= modes.size() || modes[position] < '1' || modes[position] > '9')
      return;
    const std::uint32_t parameters = clause.core.part(lambda, rule_part::kHead).count;
    if (static_cast<std::uint32_t>(modes[position] - '0') > parameters) return;
    checker.context.report(
        {Code::ValueAsGoal, lambda.span,
         fmt::format("{} runs this function value as a goal, with no argument for its result",
                     checker.context.predicate_text(call.name, call.symbol->arity)),
         "pass a predicate, or use a comprehension or a function of the prelude"});
  });
}

}  // namespace

void checks::value_as_goal(Checker& checker, const Clause& clause) {
  for (const Node& node : clause.core.nodes()) {
    if (node.count == 0 || (node.op != Op::Goal && node.op != Op::Call)) continue;
    if (node.op == Op::Goal && (node.name == atoms::kAt || node.name == atoms::kFun))
      look_at_goal(checker, clause, node);
    if (node.comes_from(Origin::Engine)) look_at_closures(checker, clause, node);
  }
}

}  // namespace plnc
