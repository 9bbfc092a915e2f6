// Rewrites the calls whose callee would unify lazy data plainly, so that it is forced.
//
//   show(Xs)             ==>   'show/1.forcing'(Xs)
//   f(X, Known)          ==>   ( compound(Known) -> Call(f, X) = Known ; f(X, Known) )
//   maplist(=(X), Xs)    ==>   maplist(call(Lambda(A, B, A = B), X), Xs)
#pragma once

#include "lower/lazy_callees.h"
#include "lower/lazy_clause.h"

namespace plnc {

/// The predicates of the support that adapted calls may use.
inline constexpr auto kLazyCallSupport = std::to_array<std::string_view>(
    {"plnc.forcing", "plnc.grouping", "plnc.holds_suspension", "plnc.parser", "plnc.quantified_in",
     "plnc.stored", "plnc.stored_function", "plnc.stored_rule", "plnc.unquantified"});

/// Comes before anything is suspended or forced.
void adapt_calls(LazyClause& lazy, LazyCallees& callees, const Clause& clause);

}  // namespace plnc
