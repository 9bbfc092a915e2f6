// Suspends the calls at lazy positions, and forces what comes out of one where it is used.
//
//   map(F, [X|Xs]) = [F @ X|map(F, Xs)].   ==>   map(F, [X|Xs]) = [F @ X|Suspend(map(F, Force(Xs)))].
//
// This is safe because only lazy positions hold suspensions, so only a variable that stands at one can
// be bound to one. It needs the marks of `Freshness`.
#pragma once

#include <cstdint>
#include <vector>

#include "base/stack.h"
#include "core/core.h"
#include "modules/program.h"

namespace plnc {

class Laziness {
 public:
  Laziness(const Program& program, Terms& terms, Core& core)
      : program_(program), terms_(terms), core_(core) {}

  /// Gives whether anything changed. With `keep_head`, the head matches only what is finished.
  bool run(NodeId rule, bool keep_head);

 private:
  /// How much of a value its place needs.
  enum class Need : std::uint8_t { Nothing, Top, All };

  struct Task {
    NodeId node;
    Need need;
  };

  // laziness.cpp
  void find_lazy_variables(NodeId rule);
  void visit(Task task);
  void visit_terminals(NodeId id);
  void visit_relation(NodeId id);
  void visit_variable(Task task);
  void visit_computed(Task task);
  void visit_sides(NodeId goal);
  void list_new_variables(NodeId goal);
  void visit_solutions(NodeId id);
  void visit_rule(NodeId rule, bool keep_head);
  void visit_children(NodeId id);
  NodeId prepend(NodeId rule, std::vector<Node> goals);
  bool matches_plainly(NodeId side);
  [[nodiscard]] const Symbol* lazy_constructor(const Node& node) const;
  [[nodiscard]] bool may_be_suspension(const Node& node) const;

  // laziness_patterns.cpp
  std::vector<Node> loosen(NodeId head);
  Node stand_in(NodeId id, std::string_view stem);
  Node forced(const Node& variable);

  // laziness_shortcuts.cpp
  std::vector<bool> find_joined_variables(NodeId rule);
  void take_shortcuts(NodeId rule);

  const Program& program_;
  Terms& terms_;
  Core& core_;
  Stack<Task> tasks_;
  /// By variable.
  std::vector<bool> lazy_;
  std::uint32_t forces_ = 0;
  bool changed_ = false;
};

}  // namespace plnc
