// What the notations' expressions have in common.
#pragma once

#include "resolve/resolver.h"

namespace plnc {

/// What a name with so many arguments is in an expression.
struct Meaning {
  enum class Kind : std::uint8_t { Constructor, Function, Comparison, Arithmetic, Predicate, Unknown };
  Kind kind;
  /// Of a function or a predicate.
  const Symbol* symbol = nullptr;
};

/// `applied` tells that the name gets arguments from `apply` or `@`.
Meaning meaning_of(Resolver& resolver, const Name& name, bool applied);

void resolve_expression(Resolver& resolver, const Task& task);

/// Makes the call, the arithmetic or the data that `meaning` says.
void evaluate(Resolver& resolver, const Task& task, const Name& name, const Meaning& meaning);

/// Where the arguments stand of a term that stays data although it is in an expression.
Place inside_unevaluated_term(const Resolver& resolver, const Task& task, const Name& name);

}  // namespace plnc
