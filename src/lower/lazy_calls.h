// Rewrites the calls whose callee would unify lazy data plainly, so that it is forced.
//
//   show(Xs)             ==>   'show/1.forcing'(Xs)
//   f(X, Known)          ==>   ( compound(Known) -> Call(f, X) = Known ; f(X, Known) )
//   maplist(=(X), Xs)    ==>   maplist(call(Lambda(A, B, A = B), X), Xs)
#pragma once

#include "lower/lazy_callees.h"
#include "lower/lazy_clause.h"

namespace plnc {

/// Comes before anything is suspended or forced.
void adapt_calls(LazyClause& lazy, LazyCallees& callees, const Clause& clause);

}  // namespace plnc
