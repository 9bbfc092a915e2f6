// Lazy data that is defined by itself through a constant. Each mention starts it afresh, and shares no work.
//
//   fibs = [0, 1|zipWith(+, fibs, tail(fibs))].
#include <fmt/format.h>

#include "check/checker.h"

namespace plnc {
namespace {

/// `fibs = Self :- Self = [0, 1|zipWith(+, Self, tail(Self))]`
Repairs tied_knot(const Context& context, const Clause& clause) {
  const Core& core = clause.core;
  const NotationRules& notation = rules_of(clause.passage->notation);
  const Node& result = core.part(core[kRule], rule_part::kResult);
  if (core.part(core[kRule], rule_part::kBody).op != Op::Nothing || notation.runs_functions_backwards())
    return {};
  std::vector<Span> mentions;
  for (const Node& each : core.nodes()) {
    if (each.op == Op::Call && each.symbol == clause.passage->predicate) mentions.push_back(each.span);
  }
  std::ranges::sort(mentions, {}, &Span::begin);
  std::string name = "Self";
  while (context.sources.slice(clause.span).find(name) != std::string_view::npos) name += '1';
  std::string text =
      fmt::format("{0} :- {1}{0} = ", name, notation.evaluates_arguments(Marking::Unmarked) ? "" : "?");
  Offset done = result.span.begin;
  for (Span each : mentions) {
    if (context.sources.slice({each.begin - 1, each.begin}) == "~") --each.begin;
    if (context.sources.slice({each.end, each.end + 2}) == "()") each.end += 2;
    text.append(context.sources.slice({done, each.begin})).append(name);
    done = each.end;
  }
  return {{result.span, text.append(context.sources.slice({done, result.span.end}))}};
}

}  // namespace

void checks::lazy_constant(Checker& checker, const Clause& clause) {
  const Core& core = clause.core;
  if (!checker.program.modules->is_lazy() || !core[kRule].is_equation() || clause.head().count > 0 ||
      core.part(core[kRule], rule_part::kResult).op != Op::Construct)
    return;
  // `ones = [1|ones]` does no work on itself.
  for (const Node& user : core.nodes()) {
    if (user.op != Op::Call && user.op != Op::Generator) continue;
    for (const Node& mention : core.children(user)) {
      if (mention.op != Op::Call || mention.symbol != clause.passage->predicate || mention.written.marked)
        continue;
      return checker.context.report({Code::LazyConstant,
                                     mention.span,
                                     fmt::format("each mention of {} computes it again from the start",
                                                 checker.context.text(mention.name)),
                                     "to share it, name it with a variable, as in `xs = Xs :- Xs = "
                                     "[0|map(succ, Xs)]`; `~` says that the call is meant",
                                     {},
                                     tied_knot(checker.context, clause)});
    }
  }
}

}  // namespace plnc
