// `[Item || Pattern <- List, Goal, ...]`
#pragma once

#include "resolve/resolver.h"

namespace plnc {

void resolve_comprehension(Resolver& resolver, const Task& task);

/// Gives each comprehension of a finished clause its own variables: those of its patterns, and those that
/// occur in nothing around it.
void localise_variables(Core& core);

}  // namespace plnc
