// Joins a loop that builds a list with the loop that takes it apart, so that the list is never built.
//
//   range(1, N, Xs), added(Xs, 0, Sum)   ==>   'p/2.loop1'(1, N, 0, Sum)
//
// Both must do nothing but test, compute and go on, so that nothing can tell in which order their steps run.
#pragma once

#include <map>

#include "optimise/simplifier.h"

namespace plnc::optimiser {

class Fusion {
 public:
  explicit Fusion(Workshop& workshop) : workshop_(workshop), terms_(workshop.procedures.terms) {}

  PlainClause fused(const PlainClause& clause);

 private:
  TermId fused_body(TermId body, const PlainClause& clause);
  std::optional<TermId> joined(TermId producer, TermId consumer, const PlainClause& clause);

  Workshop& workshop_;
  Terms& terms_;
  /// By producer and consumer; null where they do not fit.
  std::map<std::pair<const Procedure*, const Procedure*>, Procedure*> loops_;
};

}  // namespace plnc::optimiser
