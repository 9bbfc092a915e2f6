#include "modules/test_units.h"

#include "modules/load_effects.h"

namespace plnc {

TestUnits::TestUnits(Context& context, const Scope& top) : top_(top) {
  std::vector<Atom> open;
  const std::vector<Item>& items = top.unit->items;
  for (std::size_t position = 0; position < items.size(); ++position) {
    if (items[position].kind == ItemKind::Declaration) {
      const LoadEffect effect = load_effect_of(context, items[position]);
      if (effect.kind == LoadEffect::Kind::BeginTests && effect.argument)
        open.push_back(context.atoms.intern("plunit_" + std::string(context.text(*effect.argument))));
      if (effect.kind == LoadEffect::Kind::EndTests && !open.empty()) open.pop_back();
    }
    if (open.empty()) continue;
    of_items_.resize(position);
    of_items_.emplace_back(open.back());
  }
  for (const Scope::Child& child : top.children) {
    if (const std::optional<Atom> module = module_of(top, items[child.position])) add(*child.scope, *module);
  }
}

void TestUnits::add(const Scope& structure, Atom module) {
  of_structures_.emplace(&structure, module);
  for (const Scope::Child& child : structure.children) add(*child.scope, module);
}

std::optional<Atom> TestUnits::module_of(const Scope& scope, const Item& item) const {
  if (&scope == &top_) {
    const auto position = static_cast<std::size_t>(&item - top_.unit->items.data());
    return position < of_items_.size() ? of_items_[position] : std::nullopt;
  }
  const auto found = of_structures_.find(&scope);
  return found != of_structures_.end() ? std::optional(found->second) : std::nullopt;
}

}  // namespace plnc
