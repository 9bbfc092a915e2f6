// Under `:- equations(ordered).`, a function ends in a clause that throws when no equation has applied.
#pragma once

#include <map>
#include <set>

#include "program/program.h"

namespace plnc {

class OrderedEquations {
 public:
  explicit OrderedEquations(Program& program) : program_(program) {}

  /// Makes an equation commit, and adds that clause after it if it is the last. It must be the latest clause
  /// of the program.
  void finish(Clause& equation, bool ends_passage);

 private:
  void find_final_items(const Scope& scope);

  Program& program_;
  /// The items after which an engine meets no more equations of their function.
  std::map<const Scope*, std::set<const Item*>> final_items_;
};

}  // namespace plnc
