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

Atom text_stem(LazyClause& clause) { return clause.program.context.atoms.intern("Text"); }

/// Makes each variable of the head stand once, and gives the tests that the copies are identical.
std::vector<Node> separate_variables(LazyClause& clause, NodeId head) {
  Core& core = clause.core;
  std::vector<Node> tests;
  core.walk(head, [&](NodeId id) {
    const Node node = core[id];
    if (node.op == Op::Variable && !node.is_first()) {
      const Node again = core[id] = core.make_temporary(node.name);
      tests.push_back(core.make(clause.support(Op::Goal, "plnc.identical", 2), {node, again}));
    }
    return node.count > 0;
  });
  return tests;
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
        } else if (clause.may_be_list(inner)) {
          const Node variable = core[child] = core.make_temporary(text_stem(clause));
          goals.push_back(lazy_equation(clause, lazy ? clause.forced(variable) : variable, inner));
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

std::vector<Node> loosen_single_sided_head(LazyClause& clause, NodeId head) {
  Core& core = clause.core;
  const std::vector<Node> tests = separate_variables(clause, head);
  std::vector<Node> goals;
  core.walk(head, [&](NodeId id) {
    const Node node = core[id];
    const Symbol* constructor = id != head ? clause.lazy_constructor(node) : nullptr;
    for (std::uint32_t at = 0; at < node.count; ++at) {
      const Node inner = core.part(node, at);
      const bool lazy = constructor != nullptr && constructor->is_lazy_at(at);
      if (inner.op == Op::Variable || (!lazy && !clause.may_be_list(inner))) continue;
      const Node variable = core[node.child(at)] = core.make_temporary(atoms::kPartStem);
      goals.push_back(core.make(clause.support(Op::Goal, "plnc.matches", 2), {inner, variable}));
    }
    return node.count > 0;
  });
  goals.insert(goals.end(), tests.begin(), tests.end());
  return goals;
}

}  // namespace plnc
