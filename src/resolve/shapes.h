// Arguments whose outer shape belongs to the predicate that takes them, so that only what is inside is
// evaluated.
//
//   X in 1..twice(2)          ==>   twice(2, Twice1), X in 1..Twice1
//   B #<==> (X #= f(Y) + 1)   ==>   f(Y, F1), B #<==> (X #= F1 + 1)
#pragma once

#include "resolve/resolver.h"

namespace plnc {

/// Whether the term's use gives it such a shape.
constexpr bool has_shape(Use use) {
  return use == Use::Aggregate || use == Use::AggregateResult || use == Use::Pattern || use == Use::Goals ||
         use == Use::Constraint || use == Use::Domain || use == Use::Pairs;
}

void resolve_shape(Resolver& resolver, const Task& task);

}  // namespace plnc
