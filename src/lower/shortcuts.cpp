#include "lower/shortcuts.h"

#include <algorithm>

namespace plnc {
namespace {

/// By variable: whether some suspension forces it, and another one too.
std::vector<bool> find_joined_variables(const Core& core) {
  std::vector<bool> joined(core.variable_count());
  // What each open suspension forces; the first entry stands for the clause.
  std::vector<std::vector<VarId>> forced(1);
  core.walk(
      kRule,
      [&](NodeId id) {
        const Node& node = core[id];
        if (node.op == Op::Suspend) forced.emplace_back();
        if (node.op == Op::Force && core.part(node, 0).op == Op::Variable)
          forced.back().push_back(core.part(node, 0).variable());
        return !node.is_leaf();
      },
      [&](NodeId id) {
        if (core[id].op != Op::Suspend) return;
        const std::vector<VarId>& own = forced.back();
        if (std::ranges::adjacent_find(own, std::ranges::not_equal_to()) != own.end()) {
          for (const VarId each : own) joined[index_of(each)] = true;
        }
        forced.pop_back();
      });
  return joined;
}

}  // namespace

void take_shortcuts(LazyClause& clause) {
  Core& core = clause.core;
  // A result in the head could be forced by a goal that is frozen on it, before the shortcuts have run. It
  // can move after them, but not after a condition.
  const Node& result = core.part(core[kRule], rule_part::kResult);
  const bool is_in_head = result.op != Op::Nothing && !has_late_result(core[kRule], result);
  if (is_in_head && core.part(core[kRule], rule_part::kBody).op != Op::Nothing) return;

  const std::vector<bool> joined = find_joined_variables(core);
  std::vector<Node> goals;
  core.walk(core.child(kRule, rule_part::kHead), [&](NodeId id) {
    if (core[id].op != Op::Variable) return true;
    const Node original = another(core[id]);
    if (joined[index_of(original.variable())]) {
      const Node given = core[id] = core.make_temporary(original.name);
      goals.push_back(core.make(clause.support(Op::Goal, atoms::kSupportShortcut, 2), {given, original}));
    }
    return false;
  });
  if (is_in_head && !goals.empty()) core[kRule].op = Op::CommittedEquation;
  clause.prepend(kRule, std::move(goals));
}

}  // namespace plnc
