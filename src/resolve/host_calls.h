// `Module:Callee`, with an engine's own modules.
#pragma once

#include "resolve/resolver.h"

namespace plnc {

/// For an expression whose principal functor is `:`. False if the notation must say what it is.
bool resolve_host_call(Resolver& resolver, const Task& task);

}  // namespace plnc
