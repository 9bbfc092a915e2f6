// Goes through a clause in the order in which it runs, and does whatever need not wait for the run:
// unifications with new variables, tests whose outcome is known, arithmetic on constants, and calls of
// small procedures. No goal changes its place.
#pragma once

#include <functional>

#include "optimise/procedures.h"
#include "optimise/specialiser.h"

namespace plnc::optimiser {

/// What the passes share.
struct Workshop {
  Procedures& procedures;
  Specialiser& specialiser;
  /// Optimises a callee first, if it still waits.
  std::function<void(Procedure&)> finish;
};

PlainClause simplified(Workshop& workshop, Procedure& owner, const PlainClause& clause);

}  // namespace plnc::optimiser
