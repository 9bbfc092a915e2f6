// `^T` and `^^T`, the marks that make data in `pln` and `functional`.
#pragma once

#include "resolve/resolver.h"

namespace plnc {

/// Gives whether the term is one of them.
bool resolve_carets(Resolver& resolver, const Task& task);

/// The name of T, if the term is `^T`.
std::optional<Name> name_under_caret(Resolver& resolver, TermId term);

}  // namespace plnc
