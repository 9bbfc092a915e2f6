// Goals that stand inside data. Their calls stay inside them, to be made when they run.
//
//   assertz((p(X, Y) :- Y = sq(X)))   ==>   assertz((p(X, Y) :- sq(X, Sq1), Y = Sq1))
#pragma once

#include "resolve/resolver.h"

namespace plnc {

/// For a term with a name. Gives whether it is a lambda of library(yall) or a rule, and has then dealt with
/// it.
bool resolve_stored_goal(Resolver& resolver, const Task& task, const Name& name);

}  // namespace plnc
