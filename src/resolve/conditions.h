// The conditions of `:- if` and `:- elif`, and the branches that they guard.
#pragma once

#include "resolve/resolver.h"

namespace plnc {

/// Whether the directive's goal has a condition that uses the program or its notation. Any other asks about
/// the engine, as `current_predicate(last/2)` does, and stays as it is.
bool condition_needs_program(Resolver& resolver, TermId goal);

/// As `resolve_directive`, but whatever the condition computes stays inside it.
void resolve_condition(Resolver& resolver, TermId goal);

/// Whether a clause that cannot be read may be right for some engine as it stands.
bool may_be_foreign(const Context& context, const ReadClause& read);

}  // namespace plnc
