// A suspension that has run still holds its closure, and so all that it was made from: ISO Prolog cannot let
// go of it. A function that joins two streams can be handed such a one, as when it adds a row to the same row
// shifted by one. Its own suspension must not keep that, or a pipeline would keep its whole history.
//
//   add([X|Xs], [Y|Ys]) = [X + Y|Suspend(add(Force(Xs), Force(Ys)))]
//       ==>   add([X|Xs1], [Y|Ys1]) = ... :- 'plnc.shortcut'(Xs1, Xs), 'plnc.shortcut'(Ys1, Ys)
//
// This is safe because a variable that is forced may as well hold a value as a suspension.
#pragma once

#include "lower/lazy_clause.h"

namespace plnc {

void take_shortcuts(LazyClause& clause);

}  // namespace plnc
