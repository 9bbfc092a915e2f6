// The operators that a file declares, and those that it takes from the files that it loads.
#pragma once

#include <string_view>

#include "outline/load_request.h"
#include "outline/outlining.h"

namespace plnc {

/// Obeys `op/3`. If `exported`, a file that loads this one gets the operators too.
void declare_operators(Outlining& state, const Terms& terms, TermId goal, bool exported);

/// What the engines' tables say that `library(name)` exports.
ExportedOperators library_operators(Context& context, std::string_view name);

/// Declares those of the operators that `request` takes.
void import_operators(Outlining& state, const ExportedOperators& offered, const LoadRequest& request,
                      bool exported);

/// At the end of a file it is known what its conditionals have made of the operators that it exports.
void settle_exported_operators(Outlining& state);

}  // namespace plnc
