// The two ways to say that a term is a call, whatever the notation would make of it.
//
//   ~nth0(~, Xs, X)   ==>   Project(nth0(V, Xs, X), V)          limit()   ==>   Call(limit)
#pragma once

#include "resolve/resolver.h"

namespace plnc {

void resolve_call_mark(Resolver& resolver, const Task& marked);

/// Gives whether `name()` is a call here, and has then dealt with it.
bool resolve_empty_call(Resolver& resolver, const Task& task);

/// Whether a call mark or a comprehension may stand at the task's place. If not, that has been reported.
bool may_evaluate_at(Resolver& resolver, const Task& task);

}  // namespace plnc
