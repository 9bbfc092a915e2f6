// Suspends the calls at lazy positions, and forces what comes out of one where it is used.
//
//   map(F, [X|Xs]) = [F @ X|map(F, Xs)].   ==>   map(F, [X|Xs]) = [F @ X|Suspend(map(F, Force(Xs)))].
#pragma once

#include "program/program.h"

namespace plnc {

/// The core must have the marks of `mark_occurrences`. If it changes, the clause is to be translated.
/// Without `callees` it does only what the clause's own lazy terms ask for, which is all that a check sees.
void suspend_and_force(Program& program, Clause& clause, LazyCallees* callees = nullptr);

}  // namespace plnc
