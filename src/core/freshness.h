// Marks the first occurrence of each variable on each path, and those where it is certainly unbound.
//
//   p(A) :- ?B = f(A), ?A = f(B).      The first B is unbound, so f can compute straight into it.
//
// A variable that the caller may bind through the result, or that sits in a goal which runs at some other
// time, is never called unbound.
#pragma once

#include "core/core.h"

namespace plnc {

/// Sets the `occurrence` of each Variable of the clause's rule.
void mark_occurrences(Core& core);

}  // namespace plnc
