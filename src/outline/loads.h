// `use_module` and its like: the file is outlined by itself, to learn what it offers.
#pragma once

#include "outline/load_request.h"
#include "outline/outlining.h"

namespace plnc {

/// Adds the predicates that a list of indicators names. `f//n` is listed in both its meanings.
void list_indicators(const Terms& terms, TermId list, std::vector<std::pair<Atom, std::uint32_t>>& listed);

/// Loads one of the files that `request` names.
void load(Outlining& state, const SourceFile& from, const FileSpec& spec, const LoadRequest& request);

/// Loads the files of `Options::preload` into the source. Throws std::system_error if one cannot be read.
void preload(Outlining& state);

/// Only notes the load in the outline. `loaded` is null if the file was not found.
void add_load(Outlining& state, const Outline* loaded, const LoadRequest& request);

}  // namespace plnc
