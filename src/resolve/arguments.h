// The arguments of a call, each by what its predicate does with it.
#pragma once

#include "resolve/resolver.h"

namespace plnc {

/// Makes a Goal, NonTerminal or Call of `callee`, which is null if it is not in sight. The arguments that it
/// takes as plain values stand at `place`.
void make_call(Resolver& resolver, const Task& task, Op op, const Name& name, const Symbol* callee,
               Place place);

}  // namespace plnc
