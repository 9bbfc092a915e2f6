// Helpers wait until the last clause of their predicate, so that its clauses stay together.
#pragma once

#include <map>
#include <set>

#include "link/document.h"

namespace plnc {

class HelperQueue {
 public:
  explicit HelperQueue(Program& program) : program_(program) {}

  /// The clause's helpers, except those that several clauses share and an earlier one had.
  void add_lines(const Clause& clause, Lines& lines) {
    LineMaker maker(program_.terms, lines, clause.passage->item->syntax);
    for (const Helper helper : clause.helpers) {
      const Atom name = clause.core.part(clause.core[helper.rule], rule_part::kHead).name;
      if (!helper.shared || shared_.insert(name).second) maker.helper(clause, helper);
    }
  }

  void keep(const Clause& clause) {
    Lines lines;
    add_lines(clause, lines);
    if (lines.empty()) return;
    Lines& waiting = waiting_[numbers_.try_emplace(clause.passage->predicate, next_number_++).first->second];
    waiting.insert(waiting.end(), lines.begin(), lines.end());
  }

  [[nodiscard]] bool empty() const { return waiting_.empty(); }

  Lines take(const Symbol* predicate) {
    const auto number = numbers_.extract(predicate);
    return number ? std::move(waiting_.extract(number.mapped()).mapped()) : Lines();
  }

  Lines take_all() {
    Lines all;
    for (const auto& [number, lines] : std::exchange(waiting_, {}))
      all.insert(all.end(), lines.begin(), lines.end());
    numbers_.clear();
    return all;
  }

 private:
  Program& program_;
  /// Predicates are numbered in the order of their first helper.
  std::map<const Symbol*, std::size_t> numbers_;
  std::map<std::size_t, Lines> waiting_;
  std::size_t next_number_ = 0;
  std::set<Atom> shared_;
};

}  // namespace plnc
