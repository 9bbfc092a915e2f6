// Enters what clauses and directives declare into the namespace of their scope.
#pragma once

#include <map>
#include <optional>
#include <utility>
#include <vector>

#include "modules/scope.h"
#include "program/symbols.h"

namespace plnc {

/// Whether `f//n` stands for a function rather than a non-terminal, given what f/(n+1) and f/(n+2) are.
inline bool names_function(const Binding* function, const Binding* rule) {
  return function != nullptr && function->is_function() && (rule == nullptr || !rule->symbol->nonterminal);
}

/// What an argument of a `meta_predicate` declaration says, as in `KnownPredicate::arguments`.
char mode_of_mark(const Terms& terms, TermId mark, Notation notation);

class Declarations {
 public:
  /// What `add_clauses` has seen of one scope so far.
  struct Order {
    const Symbol* previous = nullptr;
    /// The position of the last conditional directive; clauses on its two sides may never be loaded together.
    std::uint32_t last_conditional = 0;
    /// Each item that goes on with a predicate after a break, and where the one before it starts.
    std::vector<std::pair<const Item*, Offset>> breaks{};
  };

  Declarations(Context& context, Symbols& symbols, QualifiedNames& qualified)
      : context_(context), symbols_(symbols), qualified_(qualified) {}

  /// Takes each item of the scope in turn, except the declarations of the module language.
  void add_item(Scope& scope, std::uint32_t position, Order& order);
  /// Reads the scope's directives. They count for the whole scope, so this comes after all its items.
  void finish(Scope& scope, const Order& order);

  /// The namespace that the clauses of `item` define a predicate in.
  Namespace& home_of(const Scope& scope, const Item& item);

  /// The items that hold clauses of `constructor/2`, those of loaded files too.
  [[nodiscard]] const std::vector<Item>& constructor_clauses() const { return constructor_clauses_; }
  /// Whether there is a function in sight.
  [[nodiscard]] bool declares_functions() const { return declares_functions_; }
  /// Whether the source itself declares a lazy constructor, rather than only a file that it loads.
  [[nodiscard]] bool declares_laziness() const { return declares_laziness_; }

 private:
  struct Undecided {
    Namespace* names;
    Atom name;
    std::uint32_t arity;
    Atom property;
    Span span;
    Notation notation;
  };

  // declarations.cpp
  void add_clauses(Scope& scope, std::uint32_t position, Order& order);
  void read_directive(Scope& scope, std::uint32_t position, std::vector<Undecided>& undecided);
  void declare_property(Scope& scope, TermId goal, std::vector<Undecided>& undecided);
  Symbol* symbol_to_declare(const Scope& scope, Namespace& names, Atom name, std::uint32_t arity, Span span);
  static void set_property(Symbol& symbol, Atom property);
  void settle(Scope& scope, const std::vector<Undecided>& undecided);
  void declare_meta_predicates(Scope& scope, TermId specs);
  void mark_function(Symbol& symbol);
  void warn_of_breaks(const Scope& scope, const Order& order);
  Namespace& home_of_name(Scope& scope, TermId name);

  // declarations_lazy.cpp
  void declare_lazy(Scope& scope, TermId spec);
  Symbol* lazy_constructor(Scope& scope, TermId spec);
  void declare_choice(const Scope& scope, TermId choice);
  void declare_lazy_functions(Scope& scope, TermId specs);

  Context& context_;
  Symbols& symbols_;
  QualifiedNames& qualified_;
  Terms terms_;
  std::vector<Item> constructor_clauses_;
  std::map<const Symbol*, Span> lazy_declared_at_;
  bool declares_functions_ = false;
  bool declares_laziness_ = false;
  std::optional<Span> choice_declared_at_;
};

}  // namespace plnc
