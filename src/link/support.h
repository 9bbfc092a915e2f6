// The prelude's predicates, the run-time support and its tables, as far as the clauses need them.
#pragma once

#include "link/document.h"
#include "link/needs.h"

namespace plnc {

enum class SupportExtent : std::uint8_t {
  Needed,
  /// All that a query could need.
  Whole,
};

/// None if nothing is needed. What they need in their turn is added to `needs`.
Lines support_lines(Program& program, Needs& needs, SupportExtent extent, Syntax::Version syntax);

}  // namespace plnc
