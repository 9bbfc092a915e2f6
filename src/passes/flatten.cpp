// The stack machine, and the nodes that stay what they are.
#include "passes/flatten.h"

#include <utility>

#include "base/term_shapes.h"

namespace plnc {

[[gnu::always_inline]] inline void Flattener::enter(NodeId id, TermId destination) {
  const Node& node = core_[id];
  if (node.is_leaf() && destination == kNowhere) {
    values_.push_back(node.source);
  } else if (node.is_leaf()) {
    goals_.push_back(terms_.make(atoms::kEquals, {destination, node.source}));
  } else if (node.op != Op::Nothing) {
    open_frame(id, destination);
  }
}

inline void Flattener::flatten(NodeId root, TermId destination) {
  enter(root, destination);
  if (!frames_.empty()) finish_frames();
}

TermId Flattener::run(NodeId rule, const Style& style) {
  inline_forces_ = style.inline_forces;
  const Node& whole = core_[rule];
  const auto part = [&](std::uint32_t at) -> const Node& { return core_[whole.children + at]; };
  const Node& head = part(rule_part::kHead);
  const bool is_function = whole.name == atoms::kNeck && part(rule_part::kResult).op != Op::Nothing;

  // The head's arguments wait on the stack for a function's result.
  if (head.op == Op::Construct) {
    for (std::uint32_t at = 0; at < head.count; ++at) flatten(head.children + at, kNowhere);
  } else {
    flatten(whole.children + rule_part::kHead, kNowhere);
  }
  flatten(whole.children + rule_part::kGuard, kNowhere);
  const TermId guard = part(rule_part::kGuard).op != Op::Nothing ? values_.pop() : kNowhere;
  flatten(whole.children + rule_part::kBody, kNowhere);

  TermId push_back = kNowhere;
  const Node& result = part(rule_part::kResult);
  if (is_function && has_late_result(whole, result)) {
    values_.push_back(make_temporary(terms_, "Result"));
    flatten(whole.children + rule_part::kResult, values_.back());
  } else if (result.op != Op::Nothing) {
    const auto before = static_cast<std::uint32_t>(goals_.size());
    flatten(whole.children + rule_part::kResult, kNowhere);
    if (!is_function) push_back = values_.pop();
    if (!is_function && goals_.size() > before)
      goals_.push_back(terms_.make(atoms::kCurly, {take_goals(before)}));
  }

  const bool is_fact = goals_.empty() && whole.name == atoms::kNeck;
  const TermId body = take_goals(0);
  if (head.op == Op::Nothing) return terms_.make(atoms::kNeck, {body});
  TermId clause = head.op == Op::Construct ? terms_.make(head.name, values_) : values_.back();
  values_.clear();
  if (style.module) clause = terms_.make(atoms::kColon, {*style.module, clause});
  for (const TermId extra : {guard, push_back}) {
    if (extra != kNowhere) clause = terms_.make(atoms::kComma, {clause, extra});
  }
  if (!is_fact) clause = terms_.make(whole.name, {clause, body});
  return style.clause_module ? terms_.make(atoms::kColon, {*style.clause_module, clause}) : clause;
}

void Flattener::finish_frames() {
  while (!frames_.empty()) {
    Frame& top = frames_.back();
    if (top.next < top.node->count) {
      const TermId inner = destination_of_child(top);
      enter(top.node->children + top.next++, inner);
    } else {
      // Leaving enters nothing, so the frame stays where it is.
      frames_.pop_back();
      leave(top);
    }
  }
}

void Flattener::open_frame(NodeId id, TermId destination) {
  const Node& node = core_[id];
  Frame& frame = *frames_.extend(1);
  frame = {};
  frame.node = &node;
  frame.destination = destination;
  frame.goals = static_cast<std::uint32_t>(goals_.size());
  frame.values = static_cast<std::uint32_t>(values_.size());
  if (node.op == Op::Unify) {
    frame.special = computes_directly(id);
  } else if (node.op == Op::Conditional && destination == kNowhere) {
    frame.destination = make_temporary(terms_, "Choice");
    frame.special = true;
  } else if (destination != kNowhere && node.op != Op::Block && !node.is_computed()) {
    goals_.push_back(kNowhere);  // Data is unified before its calls run, so the last of them is a last call.
  }
}

TermId Flattener::destination_of_child(Frame& parent) {
  const Node& node = *parent.node;
  switch (node.op) {
    case Op::Block:
      return parent.destination;
    case Op::Project:
      // The goal's Block is a value only if it has to be wrapped.
      if (parent.next == 0) return kNowhere;
      if (values_.size() > parent.values) goals_.push_back(values_.pop());
      return parent.destination;
    case Op::Conditional:
      return parent.next % 2 == 1 || parent.next + 1 == node.count ? parent.destination : kNowhere;
    case Op::Unify:
      return parent.special && parent.next == 1 ? values_.pop() : kNowhere;
    case Op::Solutions:
      if (parent.next == node.solved_goal()) {
        parent.goals = static_cast<std::uint32_t>(goals_.size());
        parent.variables = static_cast<std::uint32_t>(terms_.variables().size());
      }
      return kNowhere;
    default:
      return kNowhere;
  }
}

/// Whether one side can be computed straight into the other. If so, that side comes second.
bool Flattener::computes_directly(NodeId unify) {
  const Node& goal = core_[unify];
  Node& left = core_[goal.children];
  Node& right = core_[goal.children + 1];
  const auto receives = [&](const Node& target, const Node& computed) {
    const bool steadfast = computed.op == Op::Arithmetic || computed.op == Op::Test;
    return computed.is_computed() &&
           (goal.reversible || target.unbound || (steadfast && target.op == Op::Variable));
  };
  if (receives(left, right)) return true;
  if (!receives(right, left) || !core_.is_data(goal.children + 1)) return false;
  std::swap(left, right);
  return true;
}

void Flattener::leave(const Frame& frame) {
  const Node& node = *frame.node;
  if (node.is_computed()) return leave_computed(frame);
  switch (node.op) {
    case Op::Construct:
    case Op::Arithmetic:
      return leave_data(frame, take_arguments(frame, node.name));
    case Op::Form: {
      // An expression can become an atom or a number, and a dot after one would not be read as a dict's.
      TermId& owner = values_[frame.values];
      if (terms_.kind(node.source) == TermKind::DictAccess && terms_.arity(owner) == 0 &&
          !terms_.is_variable(owner)) {
        const TermId dict = make_temporary(terms_, "Dict");
        goals_.push_back(terms_.make(atoms::kEquals, {dict, std::exchange(owner, dict)}));
      }
      const TermId form =
          terms_.make_form(terms_.kind(node.source), std::span(values_).subspan(frame.values));
      values_.truncate(frame.values);
      return leave_data(frame, form);
    }
    case Op::Suspend:
      return leave_data(frame, suspension(values_.pop()));
    case Op::Block:
      if (const TermId goal = block(frame); goal != kNowhere) values_.push_back(goal);
      return;
    case Op::Solutions:
      return leave_solutions(frame);
    case Op::Unify:
      if (frame.special) return;
      return leave_goal(frame, unification(take_arguments(frame, node.name)));
    case Op::Goal:
      return leave_goal(frame, take_arguments(frame, node.name));
    case Op::Run:
      return leave_goal(frame, values_.pop());
    default:
      return;
  }
}

/// GNU Prolog warns of a unification that it can see will fail or make a cycle, unless call/1 hides it.
TermId Flattener::unification(TermId goal) {
  bool is_suspect = false;
  for (pairs_.assign(1, {terms_.arg(goal, 0), terms_.arg(goal, 1)}); !is_suspect && !pairs_.empty();) {
    auto [left, right] = pairs_.back();
    pairs_.pop_back();
    if (terms_.is_variable(right)) std::swap(left, right);
    if (terms_.is_variable(left)) {
      if (terms_.arity(right) == 0) continue;
      const VarId bound = terms_.variable(left);
      for_each_variable(terms_, right,
                        [&](TermId each) { is_suspect = is_suspect || terms_.variable(each) == bound; });
    } else if (terms_.is_callable(left) && terms_.is(right, terms_.name(left), terms_.arity(left))) {
      for (std::uint32_t at = 0; at < terms_.arity(left); ++at)
        pairs_.emplace_back(terms_.arg(left, at), terms_.arg(right, at));
    } else {
      const bool is_literal = terms_.arity(left) == 0 && !terms_.is_atom(left);
      is_suspect =
          !is_literal || terms_.kind(left) != terms_.kind(right) || terms_.text(left) != terms_.text(right);
    }
  }
  return is_suspect ? terms_.make(atoms::kCall, {goal}) : goal;
}

void Flattener::leave_data(const Frame& frame, TermId value) {
  if (frame.destination == kNowhere) return values_.push_back(value);
  goals_[frame.goals] = terms_.make(atoms::kEquals, {frame.destination, value});
}

void Flattener::leave_goal(const Frame& frame, TermId goal) {
  if (frame.node->grammar && goals_.size() > frame.goals) {
    goals_.push_back(terms_.make(atoms::kCurly, {take_goals(frame.goals)}));
  }
  goals_.push_back(goal);
}

TermId Flattener::take_arguments(const Frame& frame, Atom name) {
  if (is_support(name)) demands_.need(name);
  const TermId term = terms_.make(name, std::span(values_).subspan(frame.values));
  values_.truncate(frame.values);
  return term;
}

TermId Flattener::take_goals(std::uint32_t from) {
  const TermId all = terms_.make_chain(atoms::kComma, std::span(goals_).subspan(from), atoms::kTrue);
  goals_.truncate(from);
  return all;
}

}  // namespace plnc
