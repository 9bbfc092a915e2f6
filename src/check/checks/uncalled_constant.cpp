// Where a name alone is data: the name of a function of no arguments.   ?write(S/size(S/empty))
#include <fmt/format.h>

#include "check/checker.h"

namespace plnc {

void checks::uncalled_constant(Checker& checker, const Clause& clause) {
  if (rules_of(clause.passage->notation).calls_atoms()) return;
  for (const Node& name : clause.core.nodes()) {
    if (!name.is_named_data() || name.count > 0 || name.stance != Stance::Evaluated || name.written.quoted)
      continue;
    const Symbol* function =
        name.written.qualified ? name.symbol : checker.lookup(clause).function(reference_of(name), 0);
    if (function == nullptr || !function->function || function->arity != 1 ||
        checker.lookup(clause).own(reference_of(name), Sort::Constructor, 0) != nullptr ||
        checker.use_of(name).matched > 0 || calls(clause, *function))
      continue;
    Context& context = checker.context;
    const Advice advice = checker.advice(clause);
    const std::string text = context.excerpt(name.span);
    context.report({Code::UncalledConstant,
                    name.span,
                    fmt::format("{} is a function, but a name alone is data in pln", text),
                    fmt::format("to call it, write {}(); if the name is meant, write {}", text,
                                advice.how_to_keep(name.span, name.written)),
                    {},
                    {insertion(name.span.end, "()"), advice.keeping(name.span, name.written)}});
  }
}

}  // namespace plnc
