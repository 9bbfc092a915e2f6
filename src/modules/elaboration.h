// What the parts of the modules stage share while they work.
#pragma once

#include <map>
#include <optional>
#include <vector>

#include "modules/modules.h"

namespace plnc {

/// Where a structure expression stands.
struct Site {
  ScopePoint names;
  /// The scope and item in whose place the output has the code that the expression makes.
  Scope* host;
  std::uint32_t host_position;
};

struct Elaboration {
  /// Counts towards the cost of applying the functor that is being checked.
  void spend(Cost cost) const {
    if (checking != nullptr) checking->cost.add(cost);
  }

  Context& context;
  Modules& modules;
  Symbols& symbols = modules.symbols;
  Structures& structures = modules.structures;

  /// What each loaded file offers to one that loads it.
  std::map<const Outline*, std::vector<Binding>> offered{};

  /// The functor whose body is being checked, innermost.
  Functor* checking = nullptr;
  /// Set inside an application, whose whole cost has been counted and whose text has been checked.
  bool expanding = false;
  Cost spent{};
  std::size_t depth = 0;

  /// The directive in hand.
  Terms terms{};
  QualifiedNames qualified{context, structures};
  std::map<const Symbol*, Span> lazy_declared_at{};
  std::optional<Span> choice_declared_at{};
};

}  // namespace plnc
