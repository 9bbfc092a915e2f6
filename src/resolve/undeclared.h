// Errors about names in a clause that a structure, or the language, does not have.
#pragma once

#include "resolve/resolver.h"

namespace plnc {

/// For a call of a name that is not in sight. Where that is allowed, it is left to a check to warn of it.
void report_if_undeclared_call(Resolver& resolver, const Name& name);

/// Reports a goal `S/name` in which S is no structure, and gives whether it is one.
bool report_if_misspelt_path(Resolver& resolver, const Name& name);

}  // namespace plnc
