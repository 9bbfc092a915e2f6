// The repairs that several checks propose.
#pragma once

#include "core/core.h"
#include "program/program.h"

namespace plnc {

/// Puts a call mark before the term.
RawRepair calling(const Context& context, const Node& term);

/// Has a term evaluated that nothing evaluates, with the `?` of the clause's notation.
RawRepair evaluating(const Context& context, const Clause& clause, NodeId term);

Repairs renaming(const Context& context, const Node& term, Atom name);

/// Where a directive can go that must come before the clause: at the start of its predicate or structure.
Offset place_for_directive(const Clause& clause);

}  // namespace plnc
