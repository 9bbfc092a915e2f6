// A function's equations as the rows of a table, in which the same part of an argument is the same variable,
// a place, in all of them.
//
//   f([X|_], 0) = X :- X > 0.      has the patterns  A = [X|Xs]  and  B = 0,  the output  R = X,
//                                  and the guard  X > 0.
#pragma once

#include <vector>

#include "optimise/procedures.h"

namespace plnc::optimiser {

/// What is left to do for an equation, in the order in which it does it.
struct Row {
  /// Its position among the equations.
  std::size_t number = 0;
  /// `Place = Term`, where the term is a constant, another place, or has a place for each argument.
  Goals patterns{};
  /// The unifications that are no test: that of the result, and those with a text.
  Goals outputs{};
  /// Tests of places.
  Goals guards{};
  TermId body{};
  bool cuts = false;
};

struct EquationTable {
  /// It has a place for each argument.
  TermId head;
  std::vector<Row> rows;
};

EquationTable table_of(Procedures& procedures, const Procedure& function);

/// All that is left of the row, as a goal.
TermId goal_of(Terms& terms, const Row& row);

}  // namespace plnc::optimiser
