// The support translates goals and stores equations at run time, and knows no switches.
#pragma once

#include "program/program.h"

namespace plnc {

/// Reports whatever the clause leaves to the support that would mean something else under its switches.
void refuse_run_time_goals(Context& context, const Core& core, Switches switches);

}  // namespace plnc
