// The directives that give predicates properties, such as `dynamic` and `meta_predicate`.
#pragma once

#include "modules/elaboration.h"

namespace plnc {

/// Whether `f//n` stands for a function rather than a non-terminal, given what f/(n+1) and f/(n+2) are.
inline bool names_function(const Binding* function, const Binding* rule) {
  return function != nullptr && function->is_function() && (rule == nullptr || !rule->symbol->nonterminal);
}

/// Reads the directives of a scope. They count for the whole of it, so this comes after its clauses.
void declare_properties(Elaboration& state, Scope& scope);

/// What an argument of a `meta_predicate` declaration says, as in `KnownPredicate::arguments`.
char mode_of_mark(const Terms& terms, TermId mark, Notation notation);

}  // namespace plnc
