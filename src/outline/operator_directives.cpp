#include "outline/operator_directives.h"

#include <algorithm>

#include "base/term_shapes.h"
#include "engines/libraries.h"

namespace plnc {
namespace {

/// An engine computes such a directive's arguments while it loads; plnc cannot know them.
bool has_variable(const Terms& terms, TermId term) {
  bool found = false;
  for_each_variable(terms, term, [&](TermId) { found = true; });
  return found;
}

/// Whether the file in hand reads by the operators of that host module.
bool sees_module(const Outlining& state, std::optional<Atom> module) {
  return !module || module == state.place.outline->module || module == atoms::kUser ||
         state.context.text(*module) == "system";
}

/// A qualified operator is its module's whoever declares it, so it is always passed on.
void take_operator(Outlining& state, DeclaredOperator declared, bool exported) {
  Syntax& syntax = state.context.syntax;
  const Fixity fixity = fixity_of(declared.definition.type);
  const Operator present = syntax.operators(declared.name).of(fixity);
  Operator op = declared.definition;
  if (!sees_module(state, declared.module)) {
    // The file may yet be loaded into that module.
    if (op && !present) syntax.define(declared.name, {op.priority, op.type, OperatorOrigin::Possible});
  } else if (op.is_certain() || (op && !op.reads_as(present))) {
    syntax.define(declared.name, op);
  } else if (!op && present && present.is_certain()) {
    syntax.define(declared.name, {present.priority, present.type, OperatorOrigin::Possible});
  }
  if (exported && declared.module == state.place.outline->module) declared.module.reset();
  if (!exported && !declared.module) return;
  if (state.place.conditionals.open_count() > 0) op.origin = OperatorOrigin::Possible;
  state.place.outline->operators[{declared.name, fixity, declared.module}] = op;
}

/// `pattern` is `op(Priority, Type, Name)`, where any of the three may be a variable.
bool matches_operator(const Context& context, const Terms& terms, TermId pattern, Atom name, Operator op) {
  const TermId priority = terms.arg(pattern, 0);
  const TermId type = terms.arg(pattern, 1);
  const TermId named = terms.arg(pattern, 2);
  return (terms.is_variable(priority) || terms.small_integer(priority) == op.priority) &&
         (terms.is_variable(type) ||
          (terms.is_atom(type) && operator_type_named(context.text(terms.name(type))) == op.type)) &&
         (terms.is_variable(named) || terms.is(named, name, 0));
}

}  // namespace

void declare_operators(Outlining& state, const Terms& terms, TermId goal, bool exported) {
  if (state.context.options.target != Target::Iso && has_variable(terms, goal)) return;
  std::vector<DeclaredOperator> listed;
  if (std::optional<RawDiagnostic> error = state.context.syntax.list_operators(terms, goal, listed)) {
    const bool unparsed = state.context.syntax.notation() == Notation::Prolog;
    if (state.place.conditionals.open_count() == 0 && !unparsed) state.context.report(std::move(*error));
  }
  for (const DeclaredOperator& each : listed) take_operator(state, each, exported);
}

ExportedOperators library_operators(Context& context, std::string_view name) {
  ExportedOperators operators;
  const auto add = [&](OperatorTable table, OperatorOrigin origin) {
    for_each_operator(table, [&](std::string_view text, const OperatorGroup& group) {
      const Atom atom = context.atoms.intern(text);
      const Fixity fixity = fixity_of(group.type);
      if (origin == OperatorOrigin::Possible &&
          context.syntax.operators(atom).of(fixity).origin == OperatorOrigin::Notation)
        return;
      operators.try_emplace({atom, fixity, std::nullopt}, Operator{group.priority, group.type, origin});
    });
  };
  const auto popular = operator_libraries();
  if (const auto found = std::ranges::find(popular, name, &LibraryOperators::name); found != popular.end())
    add(found->table, OperatorOrigin::Program);
  // The full tables join several engines and releases, so any one of those may lack an operator.
  if (const Library* library = find_library(name)) add(library->operators, OperatorOrigin::Possible);
  return operators;
}

void import_operators(Outlining& state, const ExportedOperators& offered, const LoadRequest& request,
                      bool exported) {
  if (&offered == &state.place.outline->operators) return;
  const bool takes_the_rest = request.imports.takes_the_rest;
  for (const auto& [key, definition] : offered) {
    DeclaredOperator declared{std::get<Atom>(key), definition, std::get<std::optional<Atom>>(key)};
    const bool is_listed = std::ranges::any_of(request.operators, [&](TermId pattern) {
      return matches_operator(state.context, *request.terms, pattern, declared.name, declared.definition);
    });
    // In SICStus Prolog's dialect, a list does not limit the operators.
    const bool is_taken =
        is_listed != takes_the_rest || (!takes_the_rest && state.place.dialect.starts_with("sicstus"));
    if (!declared.module && !is_taken) continue;
    if (request.timing != LoadTiming::Now) declared.definition.origin = OperatorOrigin::Possible;
    if (!declared.module) declared.module = request.into;
    take_operator(state, declared, exported);
  }
  if (takes_the_rest) return;
  // An operator that is listed in full is declared, whether or not the file exports it.
  for (const TermId pattern : request.operators) {
    if (!has_variable(*request.terms, pattern)) declare_operators(state, *request.terms, pattern, exported);
  }
}

void settle_exported_operators(Outlining& state) {
  ExportedOperators& operators = state.place.outline->operators;
  for (auto at = operators.begin(); at != operators.end();) {
    const auto& [name, fixity, module] = at->first;
    const Operator last = state.context.syntax.operators(name).of(fixity);
    const bool is_open = !at->second.is_certain() && sees_module(state, module);
    if (is_open) at->second = last;
    at = is_open && !last.is_declared() ? operators.erase(at) : std::next(at);
  }
}

}  // namespace plnc
