// Lets the prelude's higher-order functions use call/N on a function that the text shows.
//
// `f_by` is `f` for a closure that call/N takes as it is, so it looks nothing up for each item.
//
//   map(double, Xs)       ==>   map_by(double, Xs)
//   zipWith(+, As, Bs)    ==>   zipWith_by(fun(X1, X2, X1 + X2), As, Bs)
#pragma once

#include "program/program.h"

namespace plnc {

void pass_closures_directly(Program& program, Core& core);

}  // namespace plnc
