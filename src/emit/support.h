// The prelude's predicates, the run-time support and its tables, as far as the clauses need them.
#pragma once

#include <cstdint>

#include "emit/translator.h"

namespace plnc {

enum class SupportExtent : std::uint8_t {
  Needed,
  /// All that a query could need.
  Whole,
};

/// Writes nothing if nothing is needed. The text is for the operators of `syntax`.
void write_support(Program& program, Translator& translator, SupportExtent extent, Syntax::Version syntax,
                   Page& page);

}  // namespace plnc
