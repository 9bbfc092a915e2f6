// The goals among the arguments of format/2,3.
//
//   format("~w: ~@", [f(1), write(f(2))])   ==>   f(1, F1), format("~w: ~@", [F1, (f(2, F2), write(F2))])
#pragma once

#include "resolve/resolver.h"

namespace plnc {

/// For the last argument of `call`. Gives whether it is a list with a goal for `~@`, and has then pushed it.
bool push_format_goals(Resolver& resolver, const Name& call, NodeId into, Place place);

}  // namespace plnc
