// The third stage: reads each clause in its notation and its scope, and gives the program its passages and
// core.
#pragma once

#include "program/program.h"

namespace plnc {

void resolve(Program& program);

/// The clauses of a passage, each with a core even if it is plain. The program is left as it is.
std::vector<Clause> resolve_again(Program& program, const Passage& passage);

/// Adds the goal that `file` holds to the program, as a clause of `'plnc.query'/1`. Null after a syntax
/// error.
Clause* resolve_query(Program& program, const SourceFile& file);

}  // namespace plnc
