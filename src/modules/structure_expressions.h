// Runs the declarations of a scope, and the structure expressions in them.
#pragma once

#include "modules/declarations.h"
#include "modules/elaboration.h"

namespace plnc {

/// Takes each item of the scope in turn.
void declare_items(Elaboration& state, Scope& scope, ClauseOrder& order);

/// Whatever the expression makes is named after `path` in the output.
const Structure& evaluate_structure(Elaboration& state, const StructureExpression& expression, Site site,
                                    OutputPath& path, Span made_at);

/// Reports a path that leads nowhere, and then gives a broken structure.
const Structure& find_structure(Elaboration& state, ScopePoint point, const Path& path);

}  // namespace plnc
