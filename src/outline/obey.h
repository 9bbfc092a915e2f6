// Obeys the directives that change how the text after them is read.
#pragma once

#include "outline/outlining.h"

namespace plnc {

/// Obeys the directive with this goal, and adds its item to `unit`.
void add_directive(Outlining& state, const SourceFile& file, const Terms& terms, TermId goal, Item item,
                   Unit& unit);

}  // namespace plnc
