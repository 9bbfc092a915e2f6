// Skims a file, or the body of a structure, into items.
#pragma once

#include "outline/outlining.h"

namespace plnc {

enum class Until : std::uint8_t { EndOfFile, EndKeyword };

/// The outline lives in `state.outlines`.
const Outline& outline_file(Outlining& state, const DecodedSource& source);

/// Adds the items from `start` on to `unit`, and gives where they end.
Offset add_items(Outlining& state, const DecodedSource& source, Offset start, Until until, Unit& unit);

}  // namespace plnc
