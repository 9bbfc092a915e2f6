// Does at compile time what the support would do with a function value that is in sight.
//
//   'plnc.apply'(add(1), [X], R)   ==>   add(1, X, R)
#pragma once

#include <optional>

#include "optimise/procedures.h"

namespace plnc::optimiser {

/// Whether the first argument of this goal or closure is a function value that it applies.
bool applies_first_argument(const Terms& terms, TermId term);

/// A more direct goal, if there is one.
std::optional<TermId> with_function_known(Procedures& procedures, TermId goal);

}  // namespace plnc::optimiser
