// What the translated clauses ask of the rest of the output.
#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "base/atoms.h"
#include "program/symbols.h"

namespace plnc {

/// The names that some terms have, each with the fewest arguments that it was seen with.
class Mentions {
 public:
  void add(Atom name, std::uint32_t arity) {
    if (index_of(name) >= fewest_.size()) fewest_.resize(std::size_t{index_of(name)} * 2 + 1, kNever);
    std::uint8_t& fewest = fewest_[index_of(name)];
    fewest = static_cast<std::uint8_t>(std::min({arity, kNever - 1U, std::uint32_t{fewest}}));
  }
  [[nodiscard]] bool has(Atom name, std::uint32_t most_arguments = kNever - 1U) const {
    return index_of(name) < fewest_.size() &&
           fewest_[index_of(name)] <= std::min(most_arguments, kNever - 1U);
  }

 private:
  static constexpr std::uint8_t kNever = UINT8_MAX;
  std::vector<std::uint8_t> fewest_;
};

struct Demands {
  void need(Atom predicate) {
    if (std::ranges::find(support, predicate) == support.end()) support.push_back(predicate);
  }
  void need(const Symbol& function) {
    if (std::ranges::find(prelude, &function) == prelude.end()) prelude.push_back(&function);
  }

  /// The names of predicates of the run-time support, and the predicates of the prelude.
  std::vector<Atom> support;
  std::vector<const Symbol*> prelude;
  /// The names in data. Only they can turn into calls at run time, so the tables leave out the others.
  Mentions mentioned;
  bool uses_notation = false;
  /// Some `pln` clause has a `?` term as data.
  bool holds_mark = false;
  /// Some expression calls code that this file does not have, which may apply what it is given.
  bool calls_outside = false;
  /// Some expression is in a notation in which the target's own arithmetic counts.
  bool uses_target_arithmetic = false;
};

}  // namespace plnc
