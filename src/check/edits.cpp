#include "check/edits.h"

#include <fmt/format.h>

#include "resolve/notation.h"

namespace plnc {

RawRepair calling(const Context& context, const Node& term) {
  const std::string_view text = context.sources.slice(term.span);
  return marking(context.sources, term.span,
                 term.written.as_operator ? fmt::format("~ ({})", text) : fmt::format("~{}", text),
                 Precedence::Tight);
}

RawRepair evaluating(const Context& context, const Clause& clause, NodeId term) {
  const Core& core = clause.core;
  const Span span = core[term].span;
  const auto marked = [&](Span whole) {
    const std::string_view text = context.sources.slice(whole);
    return fmt::format(
        "?{}{}",
        std::isalnum(static_cast<unsigned char>(text.front())) != 0 || text.front() == '_' ? "" : " ", text);
  };
  if (!rules_of(clause.passage->notation).evaluates_arguments(Marking::Marked))
    return marking(context.sources, span, marked(span), Precedence::Loose);
  const Node* goal = nullptr;
  for (const Node& each : core.nodes()) {
    if (each.is_simple_goal() && each.span.contains(span) &&
        (goal == nullptr || goal->span.contains(each.span)))
      goal = &each;
  }
  return goal != nullptr ? marking(context.sources, goal->span, marked(goal->span), Precedence::Tight)
                         : calling(context, core[term]);
}

Repairs renaming(const Context& context, const Node& term, Atom name) {
  return respelling(context.sources, term.span, context.text(term.name), context.text(name));
}

Offset place_for_directive(const Clause& clause) {
  if (clause.passage->item == nullptr) return clause.span.begin;
  const Scope* scope = &clause.scope();
  if (scope->is_top()) return clause.passage->item->span.begin;
  while (!scope->outer->is_top()) scope = scope->outer;
  return scope->outer->unit->items[scope->outer_position].span.begin;
}

}  // namespace plnc
