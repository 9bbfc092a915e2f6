// A term that patterns match, but that is never built, as writing it calls a function.
//
//   size(app(F, A)) = size(F) + size(A).      example = app(v(f), v(x)).
#include <fmt/format.h>

#include "check/checker.h"

namespace plnc {

void checks::constructor_is_function(Checker& checker, const Clause& clause) {
  const Core& core = clause.core;
  for (const Node& call : core.nodes()) {
    if (call.op != Op::Call || call.count == 0 || call.symbol == nullptr || !call.symbol->function ||
        call.written.marked || call.written.qualified || call.written.as_operator)
      continue;
    const DataUse use = checker.use_of(call);
    if (use.matched == 0 || use.built > 0 || use.is_in_plain_clause ||
        call.symbol == clause.passage->predicate)
      continue;
    // An interpreter gives a term the meaning of the function that it is named after.
    const bool interprets = std::ranges::any_of(core.nodes(), [&](const Node& each) {
      return each.op == Op::Construct && each.name == call.name && each.count == call.count;
    });
    if (interprets) continue;
    Context& context = checker.context;
    const Advice advice = checker.advice(clause);
    context.report(
        {Code::ConstructorIsFunction,
         checker.name_span(call),
         fmt::format("this calls the function {}, so the term that is matched elsewhere is never built",
                     context.function_text(call.name, call.count)),
         fmt::format("to build the term, write {}; to call the function, put `~` before it",
                     advice.how_to_keep(call.span, call.written)),
         {{use.pattern, "it is matched here"}},
         {advice.keeping(call.span, call.written), calling(checker.context, call)}});
  }
}

}  // namespace plnc
