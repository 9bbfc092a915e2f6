// A head can only match what is finished, so whatever looks deeper moves into the body.
//
//   p([X, Y|_], Y)   ==>   p([X|Tail], Y1) :- Force(Tail) = [Y|_], 'plnc.unify'(Y, Y1)
#pragma once

#include "lower/lazy_clause.h"

namespace plnc {

/// Gives the goals that do what the head no longer does.
std::vector<Node> loosen_head(LazyClause& clause, NodeId head);

/// The same for the head of a `=>` rule. These goals bind nothing of the caller's, and belong in the guard.
std::vector<Node> loosen_single_sided_head(LazyClause& clause, NodeId head);

}  // namespace plnc
