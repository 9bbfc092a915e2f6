// A clause whose head is a typo away from its neighbour's, and names what nothing else does.
//
//   fcatorial(0) = 1.   factorial(N) = N * factorial(N - 1) :- N > 0.
#pragma once

#include "program/program.h"

namespace plnc {

void check_heads(Program& program);

}  // namespace plnc
