// In fnprolog, a `?` inside the reach of another, which then evaluates its result again:   ?d(U) + ?d(V)
#include <fmt/format.h>

#include "check/checker.h"

namespace plnc {

void checks::mark_swallows(Checker& checker, const Clause& clause) {
  const Core& core = clause.core;
  const Sources& sources = checker.context.sources;
  for (const Node& operation : core.nodes()) {
    if (operation.count != 2 || !operation.written.as_operator ||
        (!operation.is_computed() && operation.op != Op::Formula))
      continue;
    const Node& again = core.part(operation, 1);
    if (again.op != Op::Call || again.name != atoms::kSupportEq || again.written.bracketed ||
        !core.part(again, 0).is_computed())
      continue;
    const Node& first = core.part(operation, 0);
    Repairs repairs{{{again.span.begin, again.span.begin + 1}, ""}};
    if (sources.slice({operation.span.begin - 1, operation.span.begin}) == "?") {
      repairs.insert(repairs.begin(), {{operation.span.begin - 1, operation.span.end},
                                       fmt::format("(?{}){}({})", sources.slice(first.span),
                                                   sources.slice({first.span.end, again.span.begin}),
                                                   sources.slice(again.span))});
    }
    checker.context.report(
        {Code::MarkSwallows,
         again.span,
         "an earlier `?` covers this one, so the result of this call is evaluated again",
         "to build a term of two results, put each `?` and its call in brackets; to compute with them, "
         "leave this `?` out",
         {},
         std::move(repairs)});
  }
}

}  // namespace plnc
