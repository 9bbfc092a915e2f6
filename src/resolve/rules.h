// Whole clauses, directives and queries. Each of these leaves the core in the resolver.
#pragma once

#include "resolve/resolver.h"

namespace plnc {

/// `predicate` is what the clause defines; null if plnc cannot name it.
void resolve_clause(Resolver& resolver, const ClauseParts& parts, const Symbol* predicate);

void resolve_directive(Resolver& resolver, TermId goal);

/// A clause for `'plnc.query'/1`, which gives the names and values of the goal's variables.
void resolve_query_rule(Resolver& resolver, TermId goal);

}  // namespace plnc
