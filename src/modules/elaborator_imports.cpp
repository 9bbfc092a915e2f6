// Brings what loaded files define into sight.
#include <algorithm>
#include <set>

#include "modules/elaborator.h"

namespace plnc {

void Elaborator::start_file(const Outline& outline, Scope& scope, std::vector<Binding>& offered) {
  Declarations::Order order;
  run_items(scope, order);
  import_loads(outline, *scope.names, offered);
  declarations_.finish(scope, order);
  if (scope.names == &symbols_.top) return;
  if (!outline.module) {
    for (const auto& entry : scope.names->predicates.entries()) offered.push_back(entry.value);
  }
  for (const auto& [name, arity] : outline.exports) {
    if (const Binding* found = scope.names->predicates.find(name, arity)) offered.push_back(*found);
  }
}

const std::vector<Binding>& Elaborator::offered_by(const Outline& outline) {
  const auto [place, is_new] = offered_.try_emplace(&outline);
  if (!is_new) return place->second;
  const Override quiet(context_.quiet, true);
  Namespace& names = outline.module && symbols_.find_host_module(*outline.module) == nullptr
                         ? symbols_.host_module(*outline.module)
                         : symbols_.make_namespace(nullptr);
  start_file(outline, scopes_.add(Scope{.unit = &outline.unit, .names = &names}), place->second);
  return place->second;
}

void Elaborator::import_loads(const Outline& outline, Namespace& names, std::vector<Binding>& offered) {
  for (const Load& load : outline.loads) {
    if (load.outline == nullptr) {
      if (!load.only) continue;
      // The list is all that is known of a file that was not found.
      for (const auto& [name, arity] : *load.only) {
        if (names.predicates.find(name, arity) != nullptr ||
            context_.vocabulary.predicate(name, arity) != nullptr)
          continue;
        symbols_.add(names, Sort::Predicate, name, arity, {outline.file->base, outline.file->base});
        names.predicates.find(name, arity)->imported = true;
      }
      continue;
    }
    if (load.outline == &outline) continue;
    std::set<std::pair<Atom, std::uint32_t>> only;
    if (load.only) only.insert(load.only->begin(), load.only->end());
    for (Binding binding : offered_by(*load.outline)) {
      const Symbol& symbol = *binding.symbol;
      if (load.only && !only.contains({symbol.name, symbol.arity})) continue;
      binding.imported = true;
      const auto renames = [&](const Load::Alias& each) {
        return each.name == symbol.name && each.arity == symbol.arity;
      };
      if (const auto alias = std::ranges::find_if(load.aliases, renames); alias != load.aliases.end()) {
        Symbol& renamed =
            symbols_.find_or_add(names, Sort::Predicate, alias->alias, symbol.arity, symbol.declared);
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

}  // namespace plnc
