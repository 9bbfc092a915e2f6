// The fourth stage: looks over the core of the whole program, and gives warnings.
#pragma once

#include "program/program.h"

namespace plnc {

void check(Program& program);

/// The same for one clause that has been added since.
void check(Program& program, const Clause& clause);

}  // namespace plnc
