#include "modules/constants.h"

#include <fmt/format.h>

#include "modules/missing_names.h"
#include "modules/structure_expressions.h"
#include "modules/unknown_modules.h"

namespace plnc {
namespace {

bool is_duplicate(Elaboration& state, const Namespace& names, Sort sort, Atom name, std::uint32_t arity,
                  Span span) {
  const Binding* first = names.of(sort).find(name, arity);
  if (first == nullptr) return false;
  report_duplicate(state.context,
                   fmt::format("the {} {}", sort_name(sort), state.context.constant_text(name, arity)), span,
                   first->symbol->declared);
  return true;
}

/// The run-time tables list these. A loaded file's output lists its own.
void list_constructor(Elaboration& state, const Scope& scope, const Symbol& constructor) {
  if (scope.purpose == Purpose::Output) state.symbols.constructors.push_back(&constructor);
}

void declare_pervasive(Elaboration& state, const Scope& scope, Sort sort, const ConstantSpec& spec) {
  if (!spec.name || !spec.arity) {
    scope.file->pervasive_wildcards.push_back({sort, spec.name, spec.arity});
    return;
  }
  Symbol& symbol = state.symbols.find_or_add(scope.file->top, sort, *spec.name, *spec.arity, spec.span);
  if (sort == Sort::Constructor && !symbol.pervasive) list_constructor(state, scope, symbol);
  symbol.pervasive = true;
}

void rename_constant(Elaboration& state, Scope& scope, std::uint32_t position, const ConstantSpec& spec) {
  Path owner;
  for (std::size_t step = 0; step + 1 < spec.original.size(); ++step) owner.push_back(spec.original[step]);
  const Structure& structure =
      owner.empty() ? *scope.structure : find_structure(state, {&scope, position}, owner);
  const Atom name = spec.original.back().name;
  const Span use = span_of(spec.original);
  const NameMap<Binding>& candidates = structure.names->constructors;
  const auto* found = candidates.find_if(
      name, [&](const auto& each) { return each.arity == spec.arity.value_or(each.arity); });
  if (found == nullptr) {
    // The name is declared all the same, so that its uses draw no more errors.
    scope.names->wildcards.push_back({Sort::Constructor, spec.name, spec.arity});
    if (structure.broken) return;
    const std::string label = owner.empty() ? "this structure" : path_text(state.context, owner);
    state.context.report(missing_constant(state.context, structure, label, Sort::Constructor, name,
                                          spec.arity.value_or(0), use));
    return;
  }
  const auto [original_name, arity, binding] = *found;
  const auto* rival =
      candidates.find_if(name, [first = arity](const auto& each) { return each.arity != first; });
  if (!spec.arity && rival != nullptr) {
    const std::string one = state.context.constant_text(name, arity);
    const std::string other = state.context.constant_text(name, rival->arity);
    state.context.report(
        {Code::Ambiguous,
         use,
         fmt::format("this could mean {} or {}", one, other),
         fmt::format("give the arity: `fun {} = {}.`", state.context.constant_text(*spec.name, arity),
                     state.context.excerpt(use)),
         {{binding.symbol->declared, one + " is declared here"},
          {rival->value.symbol->declared, other + " is declared here"}}});
  }
  if (!is_duplicate(state, *scope.names, Sort::Constructor, *spec.name, arity, spec.span)) {
    scope.names->constructors.add(*spec.name, arity, binding);
  }
}

}  // namespace

void declare_constants(Elaboration& state, Scope& scope, std::uint32_t position, const Constants& constants) {
  state.spend({.steps = constants.specs.size()});
  const Sort sort = constants.sort;
  for (const ConstantSpec& spec : constants.specs) {
    if (constants.pervasive && !scope.is_top()) {
      state.context.report(
          {Code::ModuleSyntax, spec.span, "`pervasive` belongs at the top level of the file"});
    } else if (constants.pervasive) {
      declare_pervasive(state, scope, sort, spec);
    } else if (!spec.original.empty()) {
      rename_constant(state, scope, position, spec);
    } else if (!spec.name || !spec.arity) {
      scope.names->wildcards.push_back({sort, spec.name, spec.arity});
    } else if (sort == Sort::Predicate) {
      Namespace& names = spec.quoted && scope.purpose != Purpose::Check ? scope.file->top : *scope.names;
      Symbol& symbol = state.symbols.find_or_add(names, sort, *spec.name, *spec.arity, spec.span);
      if (symbol.bare || symbol.home != &names) {
        if (&names == scope.names) is_duplicate(state, names, sort, *spec.name, *spec.arity, spec.span);
      } else {
        symbol.bare = symbol.dynamic = true;
      }
    } else if (!is_duplicate(state, *scope.names, sort, *spec.name, *spec.arity, spec.span)) {
      Symbol& symbol = state.symbols.add(*scope.names, sort, *spec.name, *spec.arity, spec.span);
      if (spec.quoted || state.context.vocabulary.is_pervasive_term(*spec.name, *spec.arity))
        symbol.home = &scope.file->top;
      list_constructor(state, scope, symbol);
    }
  }
}

void open_structure(Elaboration& state, Scope& scope, std::uint32_t position, const Path& path) {
  const Structure& opened = find_structure(state, {&scope, position}, path);
  const Span use = span_of(path);
  if (opened.broken) {
    scope.names->wildcards.push_back({Sort::Predicate, std::nullopt, std::nullopt});
    scope.names->wildcards.push_back({Sort::Constructor, std::nullopt, std::nullopt});
  }
  RawDiagnostic clash{
      Code::OpenClash,
      use,
      {},
      "do not open it, and write its name before each use: " + path_text(state.context, path) + "/..."};
  const auto add_clash = [&](const std::string& name, Span theirs, Span ours) {
    clash.message += (clash.message.empty() ? "" : ", ") + name;
    if (clash.notes.size() > 4) return;
    clash.notes.emplace_back(ours, name + " is already declared here");
    clash.notes.emplace_back(theirs, "and the opened one here");
  };
  for (const Sort sort : {Sort::Predicate, Sort::Constructor}) {
    state.spend({.steps = opened.names->of(sort).entries().size()});
    for (const auto& [name, arity, binding] : opened.names->of(sort).entries()) {
      if (const Binding* own = scope.names->of(sort).find(name, arity)) {
        add_clash(state.context.constant_text(name, arity), binding.symbol->declared, own->symbol->declared);
      } else {
        scope.names->of(sort).add(name, arity, binding);
      }
    }
  }
  for (const auto& entry : state.structures.inside(opened).entries()) {
    if (const Declared<Structure>* own = scope.structures.find(entry.name)) {
      add_clash(std::string(state.context.text(entry.name)), entry.value->identity->made_at, own->name);
    } else {
      scope.structures.add(entry.name, 0, {entry.value, use, position});
      scope.structure->substructures.add(entry.name, 0, entry.value);
    }
  }
  if (clash.message.empty()) return;
  clash.message =
      fmt::format("opening {} would declare {} a second time", path_text(state.context, path), clash.message);
  state.context.report(std::move(clash));
}

}  // namespace plnc
