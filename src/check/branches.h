// Declarations that only plnc reads, in a branch that only the engine can choose.
//
//   :- if(fail).   :- notation(functional).   :- endif.
#pragma once

#include "program/program.h"

namespace plnc {

/// Warns of each one whose effect outlasts its branch.
void check_branches(Program& program);

}  // namespace plnc
