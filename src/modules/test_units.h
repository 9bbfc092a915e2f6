// plunit's test units. Each is a host module of its own, which sees the predicates of the file's.
#pragma once

#include <map>
#include <vector>

#include "modules/scope.h"

namespace plnc {

class TestUnits {
 public:
  TestUnits(Context& context, const Scope& top);

  /// The module that the item's clauses go into; absent outside a test unit.
  [[nodiscard]] std::optional<Atom> module_of(const Scope& scope, const Item& item) const;

 private:
  void add(const Scope& structure, Atom module);

  /// By the positions of the top level's items, up to the last that is in a unit.
  std::vector<std::optional<Atom>> of_items_;
  std::map<const Scope*, Atom> of_structures_;
  const Scope& top_;
};

}  // namespace plnc
