// A call of a function that is not in sight:   f(X) = duoble(X).
#include <fmt/format.h>

#include "check/checker.h"

namespace plnc {

void checks::unknown_call(Checker& checker, const Clause& clause) {
  Context& context = checker.context;
  for (const Node& call : clause.core.nodes()) {
    if (call.op != Op::Call || call.symbol != nullptr || call.written.qualified) continue;
    // A structure must declare its names, and braces hold a conditional, so those are errors already.
    const bool is_refused =
        (!clause.scope().is_top() && !call.written.quoted) || (call.name == atoms::kCurly && call.count == 1);
    if (is_refused || checker.is_asserted(call.name, call.count + 1)) continue;

    const Advice advice = checker.advice(clause);
    const Reference name = reference_of(call);
    const std::string function = context.function_text(call.name, call.count);
    RawDiagnostic warning{Code::UnknownFunction, checker.name_span(call),
                          fmt::format("no function {} or predicate {} is in sight", function,
                                      context.predicate_text(call.name, call.count + 1))};
    if (const PredicateEntry* other = advice.function_of_other_arity(name)) {
      warning.code = Code::WrongArity;
      warning.message = fmt::format("there is no function {}, only {}", function, advice.describe(*other));
      if (other->arity > call.count + 1) {
        warning.help =
            "to pass it on without calling it, write " + advice.how_to_keep(call.span, call.written);
        warning.repairs = {advice.keeping(call.span, call.written)};
      }
      const Symbol& symbol = *other->value.symbol;
      if (symbol.origin == Origin::Program && symbol.declared.end > symbol.declared.begin)
        warning.notes.emplace_back(symbol.declared, advice.describe(*other) + " is defined here");
    } else if (const PredicateEntry* near = advice.near_predicate(name)) {
      warning.help = did_you_mean(advice.describe(*near));
      warning.repairs = renaming(checker.context, call, near->name);
    } else {
      warning.help = advice.on_unknown_call(name, call.span, call.written);
      warning.repairs =
          advice.repairs_of_unknown_call(name, call.span, call.written, place_for_directive(clause));
    }
    context.report(std::move(warning));
  }
}

}  // namespace plnc
