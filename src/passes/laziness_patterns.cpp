// A head can only match what is finished, so whatever looks deeper moves into the body.
//
//   p([X, Y|_], Y)   ==>   p([X|Tail], Y1) :- Force(Tail) = [Y|_], 'plnc.unify'(Y, Y1)
#include <deque>

#include "passes/laziness.h"

namespace plnc {

/// Puts a new variable in the place of a pattern, and gives that variable.
Node Laziness::stand_in(NodeId id, std::string_view stem) {
  return core_[id] = variable_node(make_temporary(terms_, stem));
}

Node Laziness::forced(const Node& variable) {
  return core_.make(Op::Force, atoms::kSupportForce, {variable});
}

std::vector<Node> Laziness::loosen(NodeId head) {
  std::vector<Node> goals;
  std::vector<Node> equalities;
  const auto is_ground = [&](NodeId pattern) {
    bool ground = true;
    core_.walk(pattern, [&](NodeId id) { return ground = ground && core_[id].op != Op::Variable; });
    return ground;
  };
  const auto repeat = [&](NodeId id, bool at_lazy_position) {
    const Node original = variable_node(core_[id].source);
    const Node again = stand_in(id, terms_[terms_.variable(original.source)].name);
    // A suspension may pass from one lazy position to another, but never to a strict one.
    const bool was_lazy = may_be_suspension(original);
    const Node left = was_lazy && !at_lazy_position ? forced(original) : original;
    const Node right = at_lazy_position && !was_lazy ? forced(again) : again;
    equalities.push_back(core_.make(Op::Goal, atoms::kSupportUnify, {left, right}));
  };

  for (std::deque<NodeId> patterns{head}; !patterns.empty(); patterns.pop_front()) {
    const NodeId pattern = patterns.front();
    core_.walk(pattern, [&](NodeId id) {
      const Node node = core_[id];
      const Symbol* constructor = id != head ? lazy_constructor(node) : nullptr;
      for (std::uint32_t at = 0; at < node.count; ++at) {
        const NodeId child = node.children + at;
        const Node inner = core_[child];
        const bool lazy = constructor != nullptr && constructor->is_lazy_at(at);
        if (inner.op == Op::Variable) {
          if (!inner.first) repeat(child, lazy);
        } else if (lazy) {
          const bool at_once = pattern == head && inner.count > 0 && is_ground(child);
          const Node variable = stand_in(child, node.name == atoms::kCons && at == 1 ? "Tail" : "Part");
          goals.push_back(at_once ? core_.make(Op::Goal, atoms::kSupportUnify, {variable, inner})
                                  : core_.make(Op::Unify, atoms::kEquals, {forced(variable), inner}));
          if (!at_once) patterns.push_back(goals.back().children + 1);
        }
      }
      return node.count > 0;
    });
  }
  goals.insert(goals.end(), equalities.begin(), equalities.end());
  return goals;
}

}  // namespace plnc
