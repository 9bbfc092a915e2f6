// SWI-Prolog's own forms: dicts, `f()` and quasi-quotations.
//
//   bump(D) = D.put(n, D.n + 1).   ==>   bump(D, Result) :- N1 = D.n, N2 is N1 + 1, Result = D.put(n, N2).
#pragma once

#include "resolve/resolver.h"

namespace plnc {

void resolve_swi_form(Resolver& resolver, const Task& task);

}  // namespace plnc
