// What the clauses of the output ask of the support, the prelude and the run-time tables.
#pragma once

#include <algorithm>
#include <set>
#include <vector>

#include "program/program.h"

namespace plnc {

class Needs {
 public:
  explicit Needs(const Program& program) : program_(program) {}

  void add(const Passage& passage);
  void add(const Clause& clause);
  void need(const Symbol& of_prelude);

  [[nodiscard]] bool has(const Symbol& of_prelude) const {
    return std::ranges::find(prelude, &of_prelude) != prelude.end();
  }
  /// Whether the output cannot run without the support.
  [[nodiscard]] bool any() const { return !support.empty() || !prelude.empty() || holds_mark || has_guards_; }
  /// Whether data may be a value of the prelude's function, whose predicate has that arity.
  [[nodiscard]] bool may_be_closure(Atom name, std::uint32_t arity) const;
  /// Whether data has that name. Only data can turn into a call at run time, so the tables leave out other
  /// names.
  [[nodiscard]] bool mentions(Atom name, std::uint32_t most_arguments = kNever - 1U) const {
    return index_of(name) < fewest_arguments_.size() &&
           fewest_arguments_[index_of(name)] <= std::min(most_arguments, kNever - 1U);
  }

  /// The names of predicates of the run-time support, and the predicates of the prelude.
  std::set<Atom> support;
  std::vector<const Symbol*> prelude;
  /// Some clause uses its notation.
  bool has_notation = false;
  /// Some data has a `?` that marks a goal.
  bool holds_mark = false;
  /// Some expression calls code that this file does not have, which may apply what it is given.
  bool calls_outside = false;
  /// Some expression is in a notation in which the target's own arithmetic counts.
  bool uses_target_arithmetic = false;

 private:
  static constexpr std::uint8_t kNever = UINT8_MAX;

  void add(const Node& node);
  void add_callee(const Symbol& callee);
  void note_hidden_closures(const Core& core);
  void mention(Atom name, std::uint32_t arity);
  [[nodiscard]] bool leaves_the_file(const Node& node) const;

  const Program& program_;
  /// Some helper asks the support whether another output has it too.
  bool has_guards_ = false;
  /// The prelude's names that stand in data with some of their arguments.
  std::set<Atom> partial_;
  /// The predicates that plain clauses may call, and those that others call with a closure in a variable.
  std::set<std::pair<Atom, std::uint32_t>> callees_;
  /// By atom.
  std::vector<std::uint8_t> fewest_arguments_;
};

}  // namespace plnc
