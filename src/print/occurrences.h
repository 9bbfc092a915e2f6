// Visits the variables of a plain clause from left to right, and tells where its branches begin and end.
#pragma once

#include <cstdint>
#include <vector>

#include "base/term_shapes.h"

namespace plnc {

enum class Turn : std::uint8_t { Fork, NextBranch, Join, BeginNegation, EndNegation };

class Occurrences {
 public:
  /// Calls `meet(TermId)` and `turn(Turn)`.
  template <typename Meet, typename OnTurn>
  void walk(const Terms& terms, TermId clause, Meet meet, OnTurn turn) {
    const bool is_rule = terms.is(clause, atoms::kNeck, 2) || terms.is(clause, atoms::kGrammarArrow, 2) ||
                         terms.is(clause, atoms::kSingleSided, 2);
    if (!is_rule && !terms.is(clause, atoms::kNeck, 1)) return for_each_variable(terms, clause, meet);
    if (is_rule) for_each_variable(terms, terms.arg(clause, 0), meet);
    for (tasks_.push_back({terms.args(clause).back(), Turn::Fork}); !tasks_.empty();) {
      auto [goal, before] = tasks_.back();
      tasks_.pop_back();
      if (before != Turn::Fork) turn(before);
      if (before == Turn::Join || before == Turn::EndNegation) continue;
      for (; is_control(terms, goal) || terms.is(goal, atoms::kCurly, 1); goal = terms.arg(goal, 0)) {
        const Atom name = terms.name(goal);
        if (name == atoms::kNot) {
          turn(Turn::BeginNegation);
          tasks_.push_back({goal, Turn::EndNegation});
        } else if (is_disjunction(name)) {
          turn(Turn::Fork);
          tasks_.push_back({goal, Turn::Join});
          tasks_.push_back({terms.arg(goal, 1), Turn::NextBranch});
        } else if (name != atoms::kCurly) {
          tasks_.push_back({terms.arg(goal, 1), Turn::Fork});
        }
      }
      for_each_variable(terms, goal, meet);
    }
  }

 private:
  struct Task {
    TermId goal;
    /// The turn to take first; Fork stands for none.
    Turn before;
  };

  std::vector<Task> tasks_;
};

}  // namespace plnc
