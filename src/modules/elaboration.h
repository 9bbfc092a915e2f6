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

/// What `declare_item` has seen of one scope so far.
struct ClauseOrder {
  const Symbol* previous = nullptr;
  /// The position of the last conditional directive, or edge of a test unit; clauses on its two sides may
  /// never be loaded together.
  std::uint32_t last_conditional = 0;
  /// Each item that goes on with a predicate after a break, and where the one before it starts.
  std::vector<std::pair<const Item*, Offset>> breaks{};
};

/// A file that is being declared, or has been.
struct DeclaredFile {
  Scope& scope;
  ClauseOrder order{};
  bool is_finished = false;
  /// What a file that loads it gets: predicates, and the modules that it has from others.
  std::vector<Binding> offered{};
  Scope passed_on{};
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

  std::map<const Outline*, DeclaredFile> files{};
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
