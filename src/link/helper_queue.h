// Helpers wait until the last clause of their predicate, so that its clauses stay together.
#pragma once

#include <map>
#include <set>

#include "link/branches.h"
#include "link/document.h"

namespace plnc {

/// Its lines are written for `syntax`: the operators at the place where they go.
class HelperQueue {
 public:
  HelperQueue(Program& program, const Branches& branches) : program_(program), branches_(branches) {}

  /// The clause's helpers, except those that several clauses share and that are loaded by now.
  void add_lines(const Clause& clause, Syntax::Version syntax, Lines& lines) {
    LineMaker maker(program_.terms, lines, syntax);
    if (clause.optimised != nullptr) maker.helpers(*clause.optimised);
    for (const Helper helper : clause.helpers) {
      if (helper.shared) {
        const Atom name = clause.core.part(clause.core[helper.rule], rule_part::kHead).name;
        Branches::Places& places = shared_[{branches_.unit(), name}];
        if (branches_.covers(places)) continue;
        branches_.add(places);
      }
      maker.helper(clause, helper);
    }
  }

  void keep(const Clause& clause) {
    if (!clause.helpers.empty() || (clause.optimised != nullptr && !clause.optimised->helpers.empty()))
      waiting_[numbers_.try_emplace(clause.passage->predicate, next_number_++).first->second].push_back(
          &clause);
  }

  [[nodiscard]] bool empty() const { return waiting_.empty(); }

  Lines take(const Symbol* predicate, Syntax::Version syntax) {
    Lines lines;
    if (const auto number = numbers_.extract(predicate)) {
      const auto clauses = waiting_.extract(number.mapped());
      for (const Clause* clause : clauses.mapped()) add_lines(*clause, syntax, lines);
    }
    return lines;
  }

  Lines take_all(Syntax::Version syntax) {
    Lines lines;
    for (const auto& [number, clauses] : std::exchange(waiting_, {})) {
      for (const Clause* clause : clauses) add_lines(*clause, syntax, lines);
    }
    numbers_.clear();
    return lines;
  }

 private:
  Program& program_;
  const Branches& branches_;
  /// Predicates are numbered in the order of their first helper.
  std::map<const Symbol*, std::size_t> numbers_;
  std::map<std::size_t, std::vector<const Clause*>> waiting_;
  std::size_t next_number_ = 0;
  /// By test unit and name.
  std::map<std::pair<std::size_t, Atom>, Branches::Places> shared_;
};

}  // namespace plnc
