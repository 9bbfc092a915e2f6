// Which clause may take the place of a call.
#pragma once

#include <optional>

#include "optimise/procedures.h"

namespace plnc::optimiser {

/// The goals that do what the call does, with variables of their own. Absent unless the callee is finished,
/// and the call can match only one of its clauses, which is small.
std::optional<TermId> inlined(Procedures& procedures, const Procedure& callee, TermId call,
                              const Facts& facts);

/// The head's unifications with the call, and then the body.
TermId unfolded(Terms& terms, const PlainClause& clause, TermId call);

}  // namespace plnc::optimiser
