// A suspension that has run still holds its closure, and so all that it was made from: ISO Prolog cannot let
// go of it. A function that joins two streams can be handed such a one, as when it adds a row to the same row
// shifted by one. Its own suspension must not keep that, or a pipeline would keep its whole history.
//
//   add([X|Xs], [Y|Ys]) = [X + Y|Suspend(add(Force(Xs), Force(Ys)))]
//       ==>   add([X|Xs1], [Y|Ys1]) = ... :- 'plnc.shortcut'(Xs1, Xs), 'plnc.shortcut'(Ys1, Ys)
//
// This is safe because a variable that is forced may as well hold a value as a suspension.
#include <algorithm>

#include "passes/laziness.h"

namespace plnc {

/// By variable: whether some suspension forces it, and another one too.
std::vector<bool> Laziness::find_joined_variables(NodeId rule) {
  std::vector<bool> joined(terms_.variables().size());
  // What each open suspension forces; the first entry stands for the clause.
  std::vector<std::vector<VarId>> forced(1);
  core_.walk(
      rule,
      [&](NodeId id) {
        const Node& node = core_[id];
        if (node.op == Op::Suspend) forced.emplace_back();
        if (node.op == Op::Force && core_[node.children].op == Op::Variable)
          forced.back().push_back(terms_.variable(core_[node.children].source));
        return !node.is_leaf();
      },
      [&](NodeId id) {
        if (core_[id].op != Op::Suspend) return;
        const std::vector<VarId>& own = forced.back();
        if (std::ranges::adjacent_find(own, std::ranges::not_equal_to()) != own.end()) {
          for (const VarId each : own) joined[index_of(each)] = true;
        }
        forced.pop_back();
      });
  return joined;
}

void Laziness::take_shortcuts(NodeId rule) {
  // A result in the head could be forced by a goal that is frozen on it, before the shortcuts have run. It
  // can move after them, but not after a condition.
  const Node& result = core_[core_.child(rule, rule_part::kResult)];
  const bool is_in_head = result.op != Op::Nothing && !has_late_result(core_[rule], result);
  if (is_in_head && core_[core_.child(rule, rule_part::kBody)].op != Op::Nothing) return;

  const std::vector<bool> joined = find_joined_variables(rule);
  std::vector<Node> goals;
  core_.walk(core_.child(rule, rule_part::kHead), [&](NodeId id) {
    if (core_[id].op != Op::Variable) return true;
    const Node original = variable_node(core_[id].source);
    const VarId variable = terms_.variable(original.source);
    if (joined[index_of(variable)]) {
      goals.push_back(
          core_.make(Op::Goal, atoms::kSupportShortcut, {stand_in(id, terms_[variable].name), original}));
    }
    return false;
  });
  if (is_in_head && !goals.empty()) core_[rule].cuts = true;
  prepend(rule, std::move(goals));
}

}  // namespace plnc
