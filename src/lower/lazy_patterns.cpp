#include "lower/lazy_patterns.h"

#include <deque>

namespace plnc {
namespace {

bool is_ground(const Core& core, NodeId pattern) {
  bool ground = true;
  core.walk(pattern, [&](NodeId id) { return ground = ground && core[id].op != Op::Variable; });
  return ground;
}

Node lazy_equation(LazyClause& clause, const Node& left, const Node& right) {
  return clause.core.make(clause.support(Op::Goal, atoms::kSupportUnify, 2), {left, right});
}

/// Puts a new variable in the place of one that the head has already, and gives the goal that makes them
/// equal.
Node replace_repeated(LazyClause& clause, NodeId id, bool at_lazy_position) {
  const Node original = another(clause.core[id]);
  const Node again = clause.core[id] = clause.core.make_temporary(original.name);
  // A suspension may pass from one lazy position to another, but never to a strict one.
  const bool was_lazy = clause.may_be_suspension(original);
  const Node left = was_lazy && !at_lazy_position ? clause.forced(original) : original;
  return lazy_equation(clause, left, at_lazy_position && !was_lazy ? clause.forced(again) : again);
}

}  // namespace

std::vector<Node> loosen_head(LazyClause& clause, NodeId head) {
  Core& core = clause.core;
  std::vector<Node> goals;
  std::vector<Node> equalities;
  for (std::deque<NodeId> patterns{head}; !patterns.empty(); patterns.pop_front()) {
    const NodeId pattern = patterns.front();
    core.walk(pattern, [&](NodeId id) {
      const Node node = core[id];
      const Symbol* constructor = id != head ? clause.lazy_constructor(node) : nullptr;
      for (std::uint32_t at = 0; at < node.count; ++at) {
        const NodeId child = node.child(at);
        const Node inner = core[child];
        const bool lazy = constructor != nullptr && constructor->is_lazy_at(at);
        if (inner.op == Op::Variable) {
          if (!inner.is_first()) equalities.push_back(replace_repeated(clause, child, lazy));
        } else if (lazy) {
          const bool at_once = pattern == head && inner.count > 0 && is_ground(core, child);
          const Node variable = core[child] =
              core.make_temporary(node.name == atoms::kCons && at == 1 ? atoms::kTailStem : atoms::kPartStem);
          goals.push_back(at_once ? lazy_equation(clause, variable, inner)
                                  : core.make({.op = Op::Unify, .name = atoms::kEquals},
                                              {clause.forced(variable), inner}));
          if (!at_once) patterns.push_back(goals.back().child(1));
        }
      }
      return node.count > 0;
    });
  }
  goals.insert(goals.end(), equalities.begin(), equalities.end());
  return goals;
}

}  // namespace plnc
