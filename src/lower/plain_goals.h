// The small pieces of plain Prolog that flattening puts together.
#pragma once

#include <string_view>

#include "core/core.h"

namespace plnc {

/// What the temporary that holds the value of `computed` is named after.
std::string_view stem_of(const Core& core, const Node& computed, const AtomTable& atoms);

/// GNU Prolog warns of a unification that it can see will fail or make a cycle, unless call/1 hides it.
TermId quiet_unification(Terms& terms, TermId goal);

/// Binds `result` to `true` or `false`.
TermId truth_of(Terms& terms, TermId test, TermId result);

TermId suspension_of(Terms& terms, TermId closure, Choice choice);

/// The first case of 'plnc.force'/2, and a call of it for the others.
TermId force_in_line(Terms& terms, TermId held, TermId value);
/// Takes a goal of 'plnc.learn'/4, and uses call/N instead on a function that has been found direct.
TermId apply_in_line(Terms& terms, TermId learning);

}  // namespace plnc
