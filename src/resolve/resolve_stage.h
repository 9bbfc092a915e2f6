// The third stage: reads each clause in its notation and its scope, and gives the program its passages and
// core.
#pragma once

#include "program/program.h"

namespace plnc {

void resolve(Program& program);

/// Adds the goal that `file` holds to the program, as a clause of `'plnc.query'/1`. Null after a syntax
/// error.
Clause* resolve_query(Program& program, const SourceFile& file);

}  // namespace plnc
