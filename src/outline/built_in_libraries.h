// The libraries that plnc has inside it, and the directives of the papers that choose a notation by a load.
#pragma once

#include "outline/outlining.h"

namespace plnc {

/// Gives whether the goal imports one of them, and has then obeyed it.
bool import_built_in(Outlining& state, const SourceFile& from, const Terms& terms, TermId goal);

/// Outlines the prelude, with library(plnc/lists) in it, as far as some file needs them.
void outline_prelude(Outlining& state);

}  // namespace plnc
