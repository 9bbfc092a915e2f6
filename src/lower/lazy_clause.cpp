#include "lower/lazy_clause.h"

namespace plnc {

// A variable at a lazy position can take a suspension where it first occurs, and in any goal's argument.
// Elsewhere it is only put there.
LazyClause::LazyClause(Program& whole, Clause& clause)
    : program(whole), core(clause.core), treatment_(clause.treatment), lazy_(core.variable_count()) {
  std::vector<bool> in_goal{false};
  const auto sets_context = [](const Node& node) {
    return node.is_simple_goal() || node.is_computed() || node.op == Op::Formula || node.op == Op::Lambda ||
           node.op == Op::Control || node.op == Op::And;
  };
  core.walk(
      kRule,
      [&](NodeId id) {
        const Node& node = core[id];
        if (sets_context(node)) in_goal.push_back(node.is_simple_goal());
        if (node.op == Op::Held) lazy_[index_of(core.part(node, 0).variable())] = true;
        const Symbol* constructor = lazy_constructor(node);
        for (std::uint32_t at = 0; constructor != nullptr && at < node.count; ++at) {
          const Node& child = core.part(node, at);
          if (child.op == Op::Variable && constructor->is_lazy_at(at) && (child.is_first() || in_goal.back()))
            lazy_[index_of(child.variable())] = true;
        }
        return !node.is_leaf();
      },
      [&](NodeId id) {
        if (sets_context(core[id])) in_goal.pop_back();
      });
}

Node LazyClause::support(Op op, Atom name, std::uint32_t arity) {
  note_change();
  return {.op = op, .name = name, .symbol = program.built_ins.of_support(name, arity)};
}

NodeId LazyClause::prepend(NodeId rule, std::vector<Node> goals) {
  const NodeId body = core.child(rule, rule_part::kBody);
  if (goals.empty()) return body;
  if (core[rule].op == Op::GrammarRule) {
    const Node block = core.make({.op = Op::Block}, {core.make({.op = Op::And}, goals)});
    goals = {core.make({.op = Op::Control, .name = atoms::kCurly}, {block})};
  }
  goals.push_back(core[body]);
  const Node all = core.make({.op = Op::And}, goals);
  core[body] = all;
  note_change();
  return all.child(all.count - 1);
}

void LazyClause::append(const Node& goal) {
  const NodeId body = core.child(kRule, rule_part::kBody);
  const Node all = core.make({.op = Op::And}, {core[body], goal});
  core[body] = all;
  note_change();
}

}  // namespace plnc
