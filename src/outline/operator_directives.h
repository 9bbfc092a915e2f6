// The operators that a file declares, and those that it takes from the files that it loads.
#pragma once

#include "outline/outlining.h"

namespace plnc {

/// An engine computes such a directive's arguments while it loads; plnc cannot know them.
bool has_variable(const Terms& terms, TermId term);

/// Obeys `op/3`. If `exported`, a file that loads this one gets the operators too.
void declare_operators(Outlining& state, const Terms& terms, TermId goal, bool exported);

void import_operators(Outlining& state, const ExportedOperators& operators, bool exported);

}  // namespace plnc
