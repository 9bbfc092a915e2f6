// The fifth stage: core to core that means the same and runs faster.
//
// The prelude's `f_by` is `f` for a closure that call/N takes as it is, so it looks nothing up for each item.
//
//   map(double, Xs)       ==>   map_by(double, Xs)
//   zipWith(+, As, Bs)    ==>   zipWith_by(fun(X1, X2, X1 + X2), As, Bs)
#pragma once

#include "program/program.h"

namespace plnc {

/// Of the program's clauses from `first` on, which is where a query stands.
void optimise(Program& program, std::size_t first = 0);

}  // namespace plnc
