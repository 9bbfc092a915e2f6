// A directive of an included file names files from that file's folder. Once the file is inlined, the
// directive stands in the source, and must name them from there.
#pragma once

#include "outline/outlining.h"

namespace plnc {

/// Notes the new name for `spec`, if it needs one, and marks the directive's item.
void note_if_moved(Outlining& state, const SourceFile& from, const Terms& terms, TermId spec, Item& item);

/// The directive with the new names. Its terms must be the last of `terms`, from `first` on.
TermId with_moved_files(Context& context, const Outline& outline, Terms& terms, TermId first,
                        TermId directive);

}  // namespace plnc
