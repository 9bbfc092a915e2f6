// What some built-in and library predicates do with their arguments, beyond what a meta_predicate declaration
// can say.
#pragma once

#include <optional>

#include "resolve/resolver.h"

namespace plnc {

/// The use of that argument of the call, if it is a special one. `callee` is null if it is not in sight.
std::optional<Use> special_use(Resolver& resolver, const Name& call, const Symbol* callee,
                               std::uint32_t argument);
/// False if no argument has one, which is quick to tell.
bool may_have_special_uses(Resolver& resolver, const Name& call, const Symbol* callee);

/// The kind of block for a goal argument of the predicate.
Op block_for_goals_of(const Symbol& callee);

}  // namespace plnc
