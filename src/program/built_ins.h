// The symbols of the predicates that the engines and the run-time support supply, made as they are asked for.
#pragma once

#include <deque>

#include "base/name_map.h"
#include "context/vocabulary.h"
#include "modules/symbols.h"

namespace plnc {

class BuiltIns {
 public:
  explicit BuiltIns(Vocabulary& vocabulary) : vocabulary_(vocabulary) {}

  /// Null if no engine and no well-known library has it.
  const Symbol* of_engine(Atom name, std::uint32_t arity) {
    const KnownPredicate* known = vocabulary_.predicate(name, arity);
    return known != nullptr ? &find_or_add(engine_, name, arity, Origin::Engine, known) : nullptr;
  }

  /// Null if it is none of `autoloaded_predicates()`.
  const Symbol* autoloaded(Atom name, std::uint32_t arity) {
    const KnownPredicate* known = vocabulary_.autoloaded(name, arity);
    return known != nullptr ? &find_or_add(engine_, name, arity, Origin::Engine, known) : nullptr;
  }

  /// A library's predicate, under the name that the source imports it by.
  const Symbol* of_library(Atom name, const KnownPredicate& known) {
    return &find_or_add(libraries_, name, known.arity, Origin::Engine, &known);
  }

  const Symbol* of_support(Atom name, std::uint32_t arity) {
    // These keep their arguments as a clause, which must hold no suspension.
    static constexpr KnownPredicate kStores{{}, 0, false, {}, 0b11, 0};
    const bool stores = name == atoms::kAssign || is_among(name, atoms::kClauseStores);
    return &find_or_add(support_, name, arity, Origin::Support, stores ? &kStores : nullptr);
  }

 private:
  const Symbol& find_or_add(Namespace& home, Atom name, std::uint32_t arity, Origin origin,
                            const KnownPredicate* known) {
    if (const Binding* found = home.predicates.find(name, arity)) return *found->symbol;
    Symbol& made = symbols_.emplace_back(Symbol{name, arity, {}, &home, origin});
    made.known = known;
    home.predicates.add(name, arity, {&made});
    return made;
  }

  Vocabulary& vocabulary_;
  Namespace engine_;
  Namespace libraries_;
  Namespace support_;
  std::deque<Symbol> symbols_;
};

}  // namespace plnc
