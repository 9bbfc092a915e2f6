// `{ C1 -> A ; C2 -> B ; Otherwise }`
#include "resolve/form.h"
#include "resolve/goals.h"
#include "resolve/resolver.h"

namespace plnc {
namespace {

bool is_branch(const Terms& terms, TermId term) { return terms.is(term, atoms::kArrow, 2); }

bool is_choice(const Terms& terms, TermId term) {
  return is_control(terms, term) && is_disjunction(terms.name(term));
}

bool holds_conditional(const Terms& terms, TermId braces) {
  const TermId inside = terms.arg(braces, 0);
  return is_branch(terms, is_choice(terms, inside) ? terms.arg(inside, 0) : inside);
}

void resolve_conditional(Resolver& resolver, const Task& task) {
  const Terms& terms = resolver.terms;
  std::vector<TermId> parts;
  for (std::optional<TermId> rest = terms.arg(task.term, 0); rest;) {
    const bool goes_on = is_choice(terms, *rest);
    const TermId next = goes_on ? terms.arg(*rest, 0) : *rest;
    rest = goes_on ? std::optional(terms.arg(*rest, 1)) : std::nullopt;
    if (is_branch(terms, next)) {
      parts.insert(parts.end(), {terms.arg(next, 0), terms.arg(next, 1)});
    } else if (!goes_on) {
      parts.push_back(next);
    } else {
      resolver.context.report({Code::BadConditional, terms.span(next),
                               "only the last branch may have no condition",
                               "write it as `Condition -> Value`"});
    }
  }

  const auto count = static_cast<std::uint32_t>(parts.size());
  const NodeId first = resolver.make(task, Op::Conditional, count);
  for (std::uint32_t at = 0; at < count; ++at) {
    if (at % 2 == 0 && at + 1 < count) {
      push_condition(resolver, parts[at], first + at);
    } else {
      resolver.push_block(Op::Block, parts[at], first + at, {Mode::Expression});
    }
  }
}

}  // namespace

Form forms::conditional() { return {"{}", 1, resolve_conditional, holds_conditional}; }

}  // namespace plnc
