// A call mark before the name of an operator, which Prolog reads as an operand:   [~ mod(X, 2)]
#include <fmt/format.h>

#include "check/checker.h"

namespace plnc {

void checks::lone_mark(Checker& checker, const Clause& clause) {
  const Core& core = clause.core;
  for (const Node& operation : core.nodes()) {
    if (operation.count != 2 || !operation.written.as_operator || operation.stance == Stance::Unevaluated)
      continue;
    const Node& mark = core.part(operation, 0);
    if (mark.op != Op::Atom || mark.name != atoms::kTilde || mark.written.quoted || mark.written.bracketed ||
        checker.context.sources.slice(operation.span).back() != ')')
      continue;
    checker.context.report(
        {Code::LoneMark, mark.span,
         fmt::format("this `~` marks no call, but is the left operand of `{}`",
                     checker.context.text(operation.name)),
         "put the call in brackets, as in `~ (T =.. ~)`; if the atom is meant, write `(~)`"});
  }
}

}  // namespace plnc
