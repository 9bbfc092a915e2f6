#include "outline/operator_directives.h"

#include "base/term_shapes.h"

namespace plnc {

bool has_variable(const Terms& terms, TermId term) {
  bool found = false;
  for_each_variable(terms, term, [&](TermId) { found = true; });
  return found;
}

void declare_operators(Outlining& state, const Terms& terms, TermId goal, bool exported) {
  if (state.context.options.target != Target::Iso && has_variable(terms, goal)) return;
  if (std::optional<RawDiagnostic> error = state.context.syntax.declare_operators(terms, goal)) {
    const bool unparsed = state.context.syntax.notation() == Notation::Prolog;
    if (state.place.open_conditionals == 0 && !unparsed) state.context.report(std::move(*error));
    return;
  }
  if (!exported) return;
  const TermId names = terms.arg(goal, 2);
  for (TermId name : items_of(terms, terms.is(names, atoms::kColon, 2) ? terms.arg(names, 1) : names)) {
    if (terms.is(name, atoms::kColon, 2)) name = terms.arg(name, 1);
    if (!terms.is_atom(name)) continue;
    state.place.outline->operators.declared[{terms.name(name), terms.name(terms.arg(goal, 1))}] =
        terms.small_integer(terms.arg(goal, 0)).value_or(0);
  }
}

void import_operators(Outlining& state, const ExportedOperators& operators, bool exported) {
  ExportedOperators& own = state.place.outline->operators;
  if (&operators == &own) return;
  for (const std::string& library : operators.libraries) {
    if (state.context.syntax.import_library(library) && exported) own.libraries.insert(library);
  }
  Terms terms;
  for (const auto& [key, priority] : operators.declared) {
    const TermId goal = terms.make(
        atoms::kOp, {terms.make_integer(priority), terms.make_atom(key.second), terms.make_atom(key.first)});
    if (!state.context.syntax.declare_operators(terms, goal) && exported) own.declared[key] = priority;
  }
}

}  // namespace plnc
