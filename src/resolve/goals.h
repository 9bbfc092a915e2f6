// Goals and grammar bodies.
#pragma once

#include "resolve/resolver.h"

namespace plnc {

void resolve_goal(Resolver& resolver, const Task& task);

/// The same for a goal that is no mark or control construct. Its arguments stand at `place`.
void resolve_call_of(Resolver& resolver, const Task& task, const Name& name, Place place);

/// Pushes a goal that stands inside an expression.
void push_condition(Resolver& resolver, TermId goal, NodeId into);

}  // namespace plnc
