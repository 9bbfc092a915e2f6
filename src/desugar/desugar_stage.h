// Rewrites the forms that later stages need not know: comprehensions, and predicates that are given as tests.
// It also settles which calls of the prelude can take their closures directly.
#pragma once

#include "program/program.h"

namespace plnc {

/// Of the program's clauses from `first` on, which is where a query stands.
void desugar(Program& program, std::size_t first = 0);

}  // namespace plnc
