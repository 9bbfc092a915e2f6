// Terms that stay terms.
#pragma once

#include "resolve/resolver.h"

namespace plnc {

void resolve_data(Resolver& resolver, const Task& task);
/// The same for a term with a name that is no mark.
void resolve_unmarked_data(Resolver& resolver, const Task& task);

/// Makes data of the name. Its arguments stand at `inner`.
void construct(Resolver& resolver, const Task& task, const Name& name, Place inner);
/// The same for `Module:Term`, where neither name is the program's.
void construct_in_host_module(Resolver& resolver, const Task& task, Place inner);

/// Where the arguments of data stand. In a clause, those of a control construct are clauses or goals again.
Place inside_data(const Terms& terms, const Task& task, const Name& name, Mode mode);

/// Whether something in a term at that place may be evaluated: it is in an expression, or has a `?`.
bool holds_evaluation(const Resolver& resolver, TermId term, Place place);

// Each of these gives whether the term is one of its kind, and has then dealt with it.

/// Where a predicate is expected, a name follows the predicate that it will call.
bool resolve_closure(Resolver& resolver, const Task& task, const Name& name, Place inner);
/// `lists:append(X)` in a structure, where neither name is the structure's to declare.
bool resolve_host_data(Resolver& resolver, const Task& task, Place inner);

}  // namespace plnc
