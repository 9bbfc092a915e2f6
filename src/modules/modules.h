// What the modules stage gives: the symbols and scopes of a program. No later stage changes what a name
// means.
#pragma once

#include <deque>
#include <vector>

#include "modules/scope.h"
#include "modules/structures.h"
#include "modules/symbols.h"

namespace plnc {

struct Modules {
  explicit Modules(Context& context) : symbols(context), structures(context, symbols) {}
  Modules(const Modules&) = delete;
  Modules& operator=(const Modules&) = delete;

  [[nodiscard]] bool has_structures() const { return !top->structures.empty() || !top->functors.empty(); }
  /// Whether its declarations alone show that the source is more than plain Prolog.
  [[nodiscard]] bool has_extensions() const {
    return declares_functions || prelude != nullptr || has_structures();
  }
  [[nodiscard]] bool is_lazy() const { return !lazy_constructors.empty(); }
  /// The declaration of a constructor that has lazy positions, by its name in the output; else null.
  [[nodiscard]] const Symbol* find_lazy(Atom name, std::uint32_t arity) const {
    const Symbol* const* found = lazy_constructors.find(name, arity);
    return found != nullptr ? *found : nullptr;
  }
  [[nodiscard]] bool has_lazy_lists() const { return find_lazy(atoms::kCons, 2) != nullptr; }
  /// Whether the top level has a predicate of that name and arity, its own or imported.
  [[nodiscard]] bool defines(Atom name, std::uint32_t arity) const {
    return symbols.top.predicates.contains(name, arity);
  }

  Symbols symbols;
  Structures structures;

  /// The top level of the source. The scopes of its structures are its descendants.
  const Scope* top = nullptr;
  /// Null unless it is imported.
  const Scope* prelude = nullptr;
  /// The scopes that the checks of functors have made.
  std::vector<const Scope*> functor_checks;

  /// By their names in the output.
  NameMap<const Symbol*> lazy_constructors;
  /// The items that hold clauses of `constructor/2`, those of loaded files too.
  std::vector<Item> constructor_clauses;
  /// There is a function in sight.
  bool declares_functions = false;
  /// The source gets signatures, functors or structures from a file that it loads.
  bool borrows_modules = false;
  /// The source itself declares a lazy constructor, rather than only a file that it loads.
  bool declares_laziness = false;
  /// A declaration could not be read, so a name may be missing for that reason.
  bool lost_declaration = false;

  /// These own what the scopes point at.
  std::deque<Scope> scopes;
  std::deque<FileScope> files;
  std::deque<Signature> signatures;
  std::deque<Functor> functors;
};

/// The namespace that the clauses of `item` define a predicate in.
inline Namespace& home_of(Symbols& symbols, const Scope& scope, const Item& item) {
  if (item.in_module) return symbols.host_module(Atom{item.detail});
  return scope.is_top() || !item.quoted ? *scope.names : scope.file->top;
}

}  // namespace plnc
