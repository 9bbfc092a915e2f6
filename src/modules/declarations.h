// Enters what clauses declare into the namespace of their scope.
#pragma once

#include "modules/elaboration.h"

namespace plnc {

/// Takes each item of the scope in turn, except the declarations of the module language.
void declare_item(Elaboration& state, Scope& scope, std::uint32_t position, ClauseOrder& order);

/// Comes after all the items of the scope.
void finish_declarations(Elaboration& state, Scope& scope, const ClauseOrder& order);

/// Null if it is a predicate of the real program, which the check of a functor must not change.
Symbol* symbol_to_declare(Elaboration& state, const Scope& scope, Namespace& names, Atom name,
                          std::uint32_t arity, Span span);

void mark_function(Elaboration& state, Symbol& symbol);

}  // namespace plnc
