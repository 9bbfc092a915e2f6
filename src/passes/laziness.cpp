#include "passes/laziness.h"

#include <map>
#include <set>

#include "base/term_shapes.h"

namespace plnc {

bool Laziness::run(NodeId rule, bool keep_head) {
  changed_ = false;
  forces_ = 0;
  find_lazy_variables(rule);
  visit_rule(rule, keep_head);
  while (!tasks_.empty()) {
    const Task task = tasks_.back();
    tasks_.pop_back();
    visit(task);
  }
  // SWI-Prolog's support frees the closures itself, and an unshared suspension has no value to go to.
  const bool keeps_closures =
      program_.context.options.target != Target::Swi && program_.symbols.choice == Choice::CallTime;
  if (forces_ > 1 && core_.has_closures && keeps_closures && !keep_head) take_shortcuts(rule);
  return changed_;
}

const Symbol* Laziness::lazy_constructor(const Node& node) const {
  return node.op == Op::Construct && !node.strict ? program_.find_lazy(node.name, node.count) : nullptr;
}

bool Laziness::may_be_suspension(const Node& node) const {
  return node.op == Op::Variable && index_of(terms_.variable(node.source)) < lazy_.size() &&
         lazy_[index_of(terms_.variable(node.source))];
}

// A variable at a lazy position can take a suspension where it first occurs, and in any goal's argument.
// Elsewhere it is only put there.
void Laziness::find_lazy_variables(NodeId rule) {
  lazy_.assign(terms_.variables().size(), false);
  std::vector<bool> in_goal{false};
  const auto sets_context = [](const Node& node) {
    return node.op >= Op::Arithmetic || node.op == Op::Lambda;
  };
  core_.walk(
      rule,
      [&](NodeId id) {
        const Node& node = core_[id];
        if (sets_context(node)) in_goal.push_back(node.op >= Op::Goal && node.op <= Op::Unify);
        const Symbol* constructor = lazy_constructor(node);
        for (std::uint32_t at = 0; constructor != nullptr && at < node.count; ++at) {
          const Node& child = core_[node.children + at];
          if (child.op == Op::Variable && constructor->is_lazy_at(at) && (child.first || in_goal.back())) {
            lazy_[index_of(terms_.variable(child.source))] = true;
          }
        }
        return !node.is_leaf();
      },
      [&](NodeId id) {
        if (sets_context(core_[id])) in_goal.pop_back();
      });
}

void Laziness::visit(Task task) {
  const Node node = core_[task.node];
  if (node.walked) task.need = Need::All;
  if (node.op == Op::Variable) return visit_variable(task);
  if (node.is_computed()) return visit_computed(task);
  if (node.op == Op::Run && node.grammar) return visit_terminals(task.node);
  if (node.is_goal(atoms::kArg, 3) || (node.op == Op::Goal && node.returns)) return visit_relation(task.node);
  if (node.op == Op::Lambda) return visit_rule(task.node, false);
  if (node.op == Op::Solutions) return visit_solutions(task.node);
  if (node.op == Op::Unify || node.is_goal(atoms::kNotEquals, 2)) return visit_sides(task.node);
  if (node.op != Op::Construct) return visit_children(task.node);
  const Symbol* constructor = lazy_constructor(node);
  for (std::uint32_t at = 0; at < node.count; ++at) {
    const bool lazy = constructor != nullptr && constructor->is_lazy_at(at);
    tasks_.push_back({node.children + at, task.need == Need::All ? Need::All
                                          : lazy                 ? Need::Nothing
                                                                 : Need::Top});
  }
}

void Laziness::visit_children(NodeId id) {
  const Node node = core_[id];
  const bool tests_identity = node.name == atoms::kIdentical || node.name == atoms::kNotIdentical;
  if (tests_identity && node.count == 2 &&
      (core_[node.children].op == Op::Constant || core_[node.children + 1].op == Op::Constant)) {
    // The top of a term tells whether it is a given atom, so `Stream == []` ends.
    core_[node.children].walked = core_[node.children + 1].walked = false;
  }
  for (std::uint32_t at = 0; at < node.count; ++at) tasks_.push_back({node.children + at, Need::Top});
}

void Laziness::visit_terminals(NodeId id) {
  const Node terminals = core_[core_[id].children];
  const bool is_list = terminals.op == Op::Construct && terminals.name == atoms::kCons;
  const bool is_text = terminals.op == Op::Constant && terms_.kind(terminals.source) == TermKind::String;
  if ((is_list || is_text) && program_.find_lazy(atoms::kCons, 2) != nullptr) {
    core_[id].op = Op::Goal;
    core_[id].name = atoms::kSupportTerminals;
    changed_ = true;
  }
  visit_children(id);
}

/// A goal whose last argument gets a value that may be, or hold, a suspension. It becomes an equation.
void Laziness::visit_relation(NodeId id) {
  Node call = core_[id];
  const NodeId last = call.children + (call.count - 1);
  if (call.returns && (core_[last].op != Op::Construct || matches_plainly(last))) return visit_children(id);
  call.op = Op::Call;
  --call.count;
  core_[id] = core_.make(Op::Unify, atoms::kEquals, {call, core_[last]});
  changed_ = true;
  visit_sides(id);
}

void Laziness::visit_variable(Task task) {
  const Node& node = core_[task.node];
  if (node.unbound || task.need == Need::Nothing || (task.need == Need::Top && !may_be_suspension(node)))
    return;
  changed_ = true;
  if (task.need == Need::All) {
    core_.wrap(task.node, Op::Call, atoms::kSupportNf);
  } else {
    core_.wrap(task.node, Op::Force, atoms::kSupportForce);
    ++forces_;
  }
}

void Laziness::visit_computed(Task task) {
  const Node node = core_[task.node];
  const bool is_finished =
      node.op == Op::Arithmetic || node.op == Op::Test || node.op == Op::Throw ||
      (node.op == Op::Call && (node.name == atoms::kSupportNf || node.name == atoms::kFindall));
  NodeId inner = task.node;
  if (task.need == Need::Nothing) {
    inner = core_.wrap(task.node, Op::Suspend);
    changed_ = core_.has_closures = true;
  } else if (task.need == Need::All && !is_finished) {
    inner = core_.wrap(task.node, Op::Call, atoms::kSupportNf);
    changed_ = true;
  }
  if (node.op == Op::Call && node.name == atoms::kArg && node.count == 2 && task.need != Need::All) {
    inner = core_.wrap(inner, Op::Force, atoms::kSupportForce);
    changed_ = true;
  }
  const bool forces_itself = node.op == Op::Call && node.name == atoms::kSupportNf;
  if (!forces_itself || core_[node.children].op != Op::Variable) visit_children(inner);
}

/// Whether plain unification with it is right, whatever suspensions the other side holds.
bool Laziness::matches_plainly(NodeId side) {
  const Op top = core_[side].op;
  if (top == Op::Arithmetic || top == Op::Test) return true;
  bool plain = true;
  core_.walk(side, [&](NodeId id) {
    const Node& node = core_[id];
    plain = plain &&
            (node.op == Op::Variable ? node.unbound : node.op == Op::Constant || node.op == Op::Construct);
    const Symbol* constructor = lazy_constructor(node);
    for (std::uint32_t at = 0; constructor != nullptr && at < node.count; ++at) {
      plain = plain && (!constructor->is_lazy_at(at) || core_[node.children + at].op == Op::Variable);
    }
    return plain;
  });
  return plain;
}

void Laziness::visit_sides(NodeId goal) {
  const NodeId left = core_[goal].children;
  const bool plain = matches_plainly(left) || matches_plainly(left + 1);
  const bool both_lazy = may_be_suspension(core_[left]) && may_be_suspension(core_[left + 1]);
  if (!plain) {
    Node& node = core_[goal];
    node.name = node.op == Op::Unify ? atoms::kSupportUnify : atoms::kSupportDiffer;
    node.op = Op::Goal;
    changed_ = true;
    if (node.name == atoms::kSupportUnify) list_new_variables(goal);
  }
  if (both_lazy) return;
  for (std::uint32_t side = 0; side < 2; ++side) tasks_.push_back({core_.child(goal, side), Need::Top});
}

/// Gives a unification a third argument: the variables that may take a suspension, as nothing else has them
/// yet.
void Laziness::list_new_variables(NodeId goal) {
  std::map<VarId, std::uint32_t> counts;
  std::vector<Node> candidates;
  core_.walk(goal, [&](NodeId id) {
    const Node& node = core_[id];
    if (node.op == Op::Variable) ++counts[terms_.variable(node.source)];
    const Symbol* constructor = lazy_constructor(node);
    for (std::uint32_t at = 0; constructor != nullptr && at < node.count; ++at) {
      const Node& child = core_[node.children + at];
      if (child.op == Op::Variable && child.first && constructor->is_lazy_at(at))
        candidates.push_back(variable_node(child.source));
    }
    return node.op != Op::Lambda && node.op != Op::Block;
  });
  std::erase_if(candidates, [&](const Node& each) { return counts[terms_.variable(each.source)] > 1; });
  if (candidates.empty()) return;
  const NodeId left = core_[goal].children;
  const Node list = make_list(core_, terms_, std::move(candidates));
  const NodeId children = core_.make(Op::Goal, {}, {core_[left], core_[left + 1], list}).children;
  core_[goal].children = children;
  ++core_[goal].count;
}

void Laziness::visit_solutions(NodeId id) {
  Node node = core_[id];
  // Forcing binds the variables inside a suspension, and bagof/3 must not group the answers by them.
  std::vector<Node> held;
  if (node.quantified) {
    std::set<VarId> seen;
    core_.walk(id, [&](NodeId inner) {
      const Node& each = core_[inner];
      if (each.op == Op::Variable && seen.insert(terms_.variable(each.source)).second && !each.first) {
        held.push_back(variable_node(each.source));
      }
      return true;
    });
  }
  if (!held.empty()) {
    std::vector<Node> children{
        core_.make(Op::Call, atoms::kSupportSuspensions, {make_list(core_, terms_, std::move(held))})};
    for (std::uint32_t at = 0; at < node.count; ++at) children.push_back(core_[node.children + at]);
    node.children = core_.make(Op::Solutions, {}, children, node.source).children;
    ++node.count;
    core_[id] = node;
    changed_ = true;
  }
  for (std::uint32_t at = node.solved_goal(); at < node.count; ++at)
    tasks_.push_back({node.children + at, Need::Top});
}

void Laziness::visit_rule(NodeId rule, bool keep_head) {
  const NodeId part = core_[rule].children;
  const NodeId body = prepend(rule, keep_head ? std::vector<Node>() : loosen(part + rule_part::kHead));
  for (const NodeId each : {part + rule_part::kGuard, body, part + rule_part::kResult})
    tasks_.push_back({each, Need::Top});
}

/// Puts goals before the rule's body, and gives the new place of what was there.
NodeId Laziness::prepend(NodeId rule, std::vector<Node> goals) {
  const NodeId body = core_.child(rule, rule_part::kBody);
  if (goals.empty()) return body;
  const TermId source = core_[rule].source;
  if (core_[rule].name == atoms::kGrammarArrow) {
    const Node block = core_.make(Op::Block, {}, {core_.make(Op::And, atoms::kComma, goals, source)});
    goals = {core_.make(Op::Goal, atoms::kCurly, {block})};
  }
  goals.push_back(core_[body]);
  const Node all = core_.make(Op::And, atoms::kComma, goals, source);
  core_[body] = all;
  changed_ = true;
  return all.children + (all.count - 1);
}

}  // namespace plnc
