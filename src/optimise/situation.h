// A point in a decision tree: the rows that may still apply there, and what is known of the places.
#pragma once

#include <optional>
#include <vector>

#include "optimise/rows.h"

namespace plnc::optimiser {

class Situation {
 public:
  Situation(Procedures& procedures, EquationTable table);

  std::vector<Row> rows;
  Facts facts;
  /// The places that have their values.
  Goals places;
  /// The shapes of the places that a switch has taken apart, and has not passed on.
  Substitution shapes;
  bool has_unbound_result = false;
  /// A row that is no longer among them has been tried, rather than ruled out.
  bool has_tried_a_row = false;

  /// The test that a pattern amounts to once its place is bound.
  [[nodiscard]] TermId test_of(TermId pattern) const;
  /// Where the test has had that outcome, for good. It drops what that decides.
  [[nodiscard]] Situation given(TermId test, bool outcome) const;
  /// Where all of them have succeeded.
  [[nodiscard]] Situation given(const Goals& tests) const;
  /// The same in place, for `Place = Shape`.
  void match(TermId pattern);

  [[nodiscard]] bool has(TermId place) const;
  /// Type tests for the places at hand that rows begin by comparing as numbers. `wanted` is `number` or
  /// `integer`; an operand of `mod` and its like must be an integer anyway.
  [[nodiscard]] Goals number_tests(Atom wanted) const;

 private:
  void assume(TermId test, bool outcome);
  void prune();
  /// Gives false if the row cannot apply, nor raise an error.
  bool prune(Row& row) const;
  [[nodiscard]] std::optional<bool> decide_pattern(TermId pattern) const;

  Terms* terms_;
  /// The patterns with a compound that are known to match, or not to.
  std::vector<std::pair<TermId, bool>> tried_;
};

}  // namespace plnc::optimiser
