// What the translated clauses ask of the rest of the output.
#pragma once

#include <algorithm>
#include <cstdint>
#include <functional>
#include <vector>

#include "base/atoms.h"
#include "program/symbols.h"

namespace plnc {

/// Turns an atom of a second thread into the same atom of the first.
using AtomImport = std::function<Atom(Atom)>;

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
  void absorb(const Mentions& other, const AtomImport& import) {
    for (Atom name{}; index_of(name) < other.fewest_.size(); ++name) {
      if (other.has(name)) add(import(name), other.fewest_[index_of(name)]);
    }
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
  void absorb(const Demands& other, const AtomImport& import) {
    for (const Atom predicate : other.support) need(import(predicate));
    for (const Symbol* function : other.prelude) need(*function);
    mentioned.absorb(other.mentioned, import);
    uses_notation |= other.uses_notation;
    holds_mark |= other.holds_mark;
    calls_outside |= other.calls_outside;
    uses_target_arithmetic |= other.uses_target_arithmetic;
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
