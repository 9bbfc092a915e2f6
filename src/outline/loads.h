// `use_module` and its like: the file is outlined by itself, to learn what it offers.
#pragma once

#include "outline/outlining.h"

namespace plnc {

/// Adds the predicates that a list of indicators names. `f//n` is listed in both its meanings.
void list_indicators(const Terms& terms, TermId list, std::vector<std::pair<Atom, std::uint32_t>>& listed);

/// Loads one of the files that `goal` names.
void load(Outlining& state, const SourceFile& from, const Terms& terms, TermId goal, TermId spec_term);

}  // namespace plnc
