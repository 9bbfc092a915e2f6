// `include/1`, which reads another file in the place of the directive.
#pragma once

#include "outline/outlining.h"

namespace plnc {

/// Adds the item and then those of the file. False if the directive is left to the engine.
bool include(Outlining& state, const SourceFile& from, const Terms& terms, TermId goal, Item item,
             Unit& unit);

}  // namespace plnc
