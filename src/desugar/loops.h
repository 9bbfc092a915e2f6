// A comprehension becomes a function for each generator. At the end of its list, each goes on with the loop
// around it, so that all calls are last calls and no list is appended.
//
//   [(X, Y) || X <- Xs, Y <- Ys]   ==>   each1(Xs, Ys)
//
//   each1([], _) = [].                   each2([], _, Ys, Xs) = each1(Xs, Ys).
//   each1([X|Xs], Ys) =                  each2([Y|Rest], X, Ys, Xs) =
//       each2(Ys, X, Ys, Xs).                [(X, Y)|each2(Rest, X, Ys, Xs)].
#pragma once

#include <set>

#include "analysis/effects.h"
#include "core/builder.h"

namespace plnc {

class LoopMaker {
 public:
  LoopMaker(Program& program, Clause& clause, Effects& effects);

  /// Puts the call of the outermost loop in the place of a comprehension of the clause.
  void replace(NodeId comprehension);

 private:
  /// What gives the items after the present one: a loop, or else nothing.
  struct Rest {
    const Symbol* loop = nullptr;
    std::vector<Node> arguments{};
  };

  /// The variables that have their values by some qualifier.
  using Known = std::set<VarId>;

  Node from_qualifier(std::size_t at, const Rest& rest, Known known);
  Node from_goals(std::size_t at, const Rest& rest, Known known);
  Node over_solutions(std::size_t at, const std::vector<Node>& fresh, const Rest& rest, const Known& known);
  Node over_list(std::size_t at, const Node& list, const Node& pattern, const Rest& rest, Known known);
  Node over_range(std::size_t at, const Node& range, const Node& counter, const Rest& rest, Known known);

  Node call(const Rest& rest);
  std::vector<Node> captured(std::size_t from, const Rest& rest, const Known& known);
  [[nodiscard]] std::vector<Node> variables_of(const Node& root) const;
  [[nodiscard]] std::vector<Node> new_variables(const Node& goal, const Known& known) const;
  bool has_one_solution(const Node& goal, const Known& known);
  void note_lazy_variables(const Node& root);

  Program& program_;
  Clause& clause_;
  Effects& effects_;
  Core& core_ = clause_.core;
  Builder build_{core_};
  /// By variable of the clause: how often it occurs.
  std::vector<std::uint32_t> counts_;
  /// Those that may hold a suspension, which passing them on must not force.
  std::set<VarId> lazy_;
  /// Of the comprehension in hand: its qualifiers, and then its item.
  std::vector<Node> parts_;
};

}  // namespace plnc
