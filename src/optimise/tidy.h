// Removes the variables that only carry a value from one goal to the next.
//
//   f(X, R) :- R = [Y], T is X*X, Y is T+1.   ==>   f(X, [Y]) :- Y is X*X+1.
#pragma once

#include "optimise/procedures.h"

namespace plnc::optimiser {

/// With `keeps_head`, no unification moves into the head.
PlainClause tidied(Procedures& procedures, PlainClause clause, bool keeps_head);

}  // namespace plnc::optimiser
