// Clauses whose heads the engine reads: tests, expansion hooks and what those expand. Such a head stays as it
// is written, and what leaves through it is finished.
//
//   test(t, X == [1]) :- p(X).   ==>   test(t, X1 == [1]) :- p(X), 'plnc.nf'(X, X1).
#pragma once

#include "lower/lazy_callees.h"
#include "lower/lazy_clause.h"

namespace plnc {

bool is_read_at_load_time(const LazyCallees& callees, const Clause& clause);

void finish_answers(LazyClause& lazy, const LazyCallees& callees, const Clause& clause);

}  // namespace plnc
