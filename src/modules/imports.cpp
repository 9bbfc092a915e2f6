#include "modules/imports.h"

#include <algorithm>
#include <set>

#include "modules/declarations.h"
#include "modules/structure_expressions.h"

namespace plnc {
namespace {

const std::vector<Binding>& offered_by(Elaboration& state, const Outline& outline) {
  const auto [place, is_new] = state.offered.try_emplace(&outline);
  if (!is_new) return place->second;
  const Reporter::Muted muted(state.context.reporter);
  Namespace& names = outline.module && state.symbols.find_host_module(*outline.module) == nullptr
                         ? state.symbols.host_module(*outline.module)
                         : state.symbols.make_namespace(nullptr);
  declare_file(state, outline,
               state.modules.scopes.emplace_back(
                   Scope{.unit = &outline.unit, .purpose = Purpose::Import, .names = &names}),
               place->second);
  return place->second;
}

void import_loads(Elaboration& state, const Outline& outline, Namespace& names,
                  std::vector<Binding>& offered) {
  for (const Load& load : outline.loads) {
    if (load.outline == nullptr) {
      if (!load.only) continue;
      // The list is all that is known of a file that was not found.
      for (const auto& [name, arity] : *load.only) {
        if (names.predicates.find(name, arity) != nullptr ||
            state.context.vocabulary.predicate(name, arity) != nullptr)
          continue;
        state.symbols.add(names, Sort::Predicate, name, arity, {outline.file->base, outline.file->base});
        names.predicates.find(name, arity)->imported = true;
      }
      continue;
    }
    if (load.outline == &outline) continue;
    std::set<std::pair<Atom, std::uint32_t>> only;
    if (load.only) only.insert(load.only->begin(), load.only->end());
    for (Binding binding : offered_by(state, *load.outline)) {
      const Symbol& symbol = *binding.symbol;
      if (load.only && !only.contains({symbol.name, symbol.arity})) continue;
      binding.imported = true;
      // A library that -I brings into sight is still the one that the tables describe.
      if (!symbol.function)
        binding.symbol->known = state.context.vocabulary.predicate(symbol.name, symbol.arity);
      const auto renames = [&](const Load::Alias& each) {
        return each.name == symbol.name && each.arity == symbol.arity;
      };
      if (const auto alias = std::ranges::find_if(load.aliases, renames); alias != load.aliases.end()) {
        Symbol& renamed =
            state.symbols.find_or_add(names, Sort::Predicate, alias->alias, symbol.arity, symbol.declared);
        renamed.function = symbol.function;
        renamed.modes = symbol.modes;
        continue;
      }
      if (load.reexported && outline.module) offered.push_back(binding);
      if (names.predicates.find(symbol.name, symbol.arity) == nullptr)
        names.predicates.add(symbol.name, symbol.arity, binding);
    }
  }
}

}  // namespace

void declare_file(Elaboration& state, const Outline& outline, Scope& scope, std::vector<Binding>& offered) {
  ClauseOrder order;
  declare_items(state, scope, order);
  import_loads(state, outline, *scope.names, offered);
  finish_declarations(state, scope, order);
  if (scope.names == &state.symbols.top) return;
  if (!outline.module) {
    for (const auto& entry : scope.names->predicates.entries()) offered.push_back(entry.value);
  }
  for (const auto& [name, arity] : outline.exports) {
    if (const Binding* found = scope.names->predicates.find(name, arity)) offered.push_back(*found);
  }
}

}  // namespace plnc
