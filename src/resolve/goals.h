// Goals and grammar bodies.
#pragma once

#include "resolve/resolver.h"

namespace plnc {

void resolve_goal(Resolver& resolver, const Task& task);

/// Pushes a goal that stands inside an expression.
void push_condition(Resolver& resolver, TermId goal, NodeId into);

}  // namespace plnc
