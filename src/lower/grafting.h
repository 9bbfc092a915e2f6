// Puts the clauses of a forcing twin or a derived function into the output, as helpers of other clauses.
#pragma once

#include <span>

#include "program/program.h"

namespace plnc {

/// `clauses` are lowered, and so are `hosts`, which are in the order of the source.
void add_as_helpers(std::span<const Clause> clauses, std::span<Clause* const> hosts);

}  // namespace plnc
