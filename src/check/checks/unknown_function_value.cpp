// An atom that is given to the prelude as a function, and nearly names one:   map(duoble, Xs)
#include <fmt/format.h>

#include "check/checker.h"

namespace plnc {

void checks::unknown_function_value(Checker& checker, const Clause& clause) {
  if (checker.program.modules->prelude == nullptr || !clause.scope().is_top()) return;
  Context& context = checker.context;
  const Symbols& symbols = checker.program.symbols();
  for (const Node& call : clause.core.nodes()) {
    if (call.op != Op::Call || !call.comes_from(Origin::Prelude)) continue;
    if (call.symbol->modes.empty() || call.symbol->modes.front() == '?') continue;
    const Node& value = clause.core.part(call, 0);
    if (value.op != Op::Atom || (value.stance != Stance::Evaluated && value.stance != Stance::Implied))
      continue;
    if (symbols.top.predicates.find_from(value.name, 0) != nullptr ||
        !context.vocabulary.predicates(value.name).empty() ||
        symbols.prelude_exports.find_from(value.name, 0) != nullptr ||
        context.text(value.name).size() <= kShortestMisspelling) {
      continue;
    }
    Reference name = reference_of(value);
    name.arity = static_cast<std::uint32_t>(call.symbol->modes.front() - '1');
    const Advice advice = checker.advice(clause);
    const PredicateEntry* near = advice.near_function(name);
    if (near == nullptr || checker.is_matched(value.name)) continue;
    context.report({Code::UnknownFunction,
                    value.span,
                    fmt::format("no function {} is in sight", context.function_text(name.atom, name.arity)),
                    did_you_mean(advice.describe(*near)),
                    {},
                    renaming(checker.context, value, near->name)});
  }
}

}  // namespace plnc
