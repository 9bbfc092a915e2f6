// Finds the `Key - Value` that was meant as a pair, when its result or its parts turn out not to fit.
#pragma once

#include "analysis/typings.h"

namespace plnc {

struct Subtraction {
  const Clause* clause;
  const Node* node;
};

std::optional<Subtraction> subtraction_behind(Typings& typings, const Clause& clause,
                                              const Mismatch& mismatch);

}  // namespace plnc
