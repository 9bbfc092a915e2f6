// A directive of an included file names files from that file's folder. Once the file is inlined, the
// directive stands in the source, and must name them from there.
#pragma once

#include "outline/outlining.h"

namespace plnc {

/// Notes the new names of the files that the goal loads or asks about, and marks the directive's item.
void note_moved_files(Outlining& state, const SourceFile& from, const Terms& terms, TermId goal, Item& item);

/// The directive with the new names. Its terms must be the last of `terms`, from `first` on.
TermId with_moved_files(Context& context, const Outline& outline, Terms& terms, TermId first,
                        TermId directive);

}  // namespace plnc
