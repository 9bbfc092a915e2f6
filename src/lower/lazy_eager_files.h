// The predicates of loaded files that know nothing of laziness, and yet look at what would be lazy data.
#pragma once

#include <map>
#include <set>

#include "program/program.h"

namespace plnc {

class EagerFiles {
 public:
  /// Reads all the clauses of such files.
  explicit EagerFiles(Program& program);

  [[nodiscard]] bool looks_at_lazy_data(const Symbol& predicate) const {
    return lookers_.contains(predicate.name) && defined_.contains({predicate.name, predicate.arity});
  }

 private:
  void read_clauses(const Item& item);
  [[nodiscard]] bool is_lazy_pattern(const Terms& terms, TermId pattern) const;

  Program& program_;
  std::set<std::pair<Atom, std::uint32_t>> defined_;
  /// By name alone, as a closure does not show its arity.
  std::set<Atom> lookers_;
  std::map<Atom, std::set<Atom>> mentioned_by_;
};

}  // namespace plnc
