// Structures at run time.
//
//   structure(R, a/b), assert(p(c), R)   ==>   R = 'a/b', 'plnc.within'(R, assertz(p(c)))
#pragma once

#include "resolve/resolver.h"

namespace plnc {

/// Gives whether the goal is one on references, and has then dealt with it.
bool resolve_reflection(Resolver& resolver, const Task& task, const Name& name);

/// `A/B/c` as a term of atoms.
TermId path_as_data(Resolver& resolver, const Name& name);

}  // namespace plnc
