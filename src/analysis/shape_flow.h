// Follows shapes through one clause, from its head to its result.
#pragma once

#include "analysis/typings.h"

namespace plnc {

struct ClauseShapes {
  /// What the arguments are when the clause succeeds. Absent if it never does.
  std::optional<Case> success{};
  /// What they can be when it throws or fails on purpose.
  std::optional<Case> escape{};
  std::vector<Mismatch> mismatches{};
  /// It has a call of its own predicate, which may not have been reached yet.
  bool is_recursive = false;
};

ClauseShapes shapes_of_clause(Typings& typings, const Clause& clause);

/// What the patterns alone ask for.
Case shapes_of_head(Typings& typings, const Clause& clause);

}  // namespace plnc
