#include "lower/flatten.h"

#include <set>

#include "base/term_shapes.h"
#include "core/leaves.h"
#include "lower/plain_goals.h"

namespace plnc {
namespace {

template <typename Item>
std::uint32_t size_of(const std::vector<Item>& items) {
  return static_cast<std::uint32_t>(items.size());
}

}  // namespace

TermId Flattener::run(const Core& core, NodeId rule, InLine in_line) {
  core_ = &core;
  in_line_ = in_line;
  start_terms(core, atoms_, terms_);
  const Node& whole = core[rule];
  const Node& head = core.part(whole, rule_part::kHead);
  const Node& result = core.part(whole, rule_part::kResult);

  // The head's arguments wait on the stack for a function's result.
  for (std::uint32_t at = 0; head.op == Op::Construct && at < head.count; ++at)
    flatten(head.child(at), kNowhere);
  if (head.op != Op::Construct) flatten(whole.child(rule_part::kHead), kNowhere);
  const std::optional<TermId> guard = value_of_part(whole, rule_part::kGuard);
  flatten(whole.child(rule_part::kBody), kNowhere);

  std::optional<TermId> push_back;
  if (!whole.is_equation()) {
    const std::uint32_t before = size_of(goals_);
    push_back = value_of_part(whole, rule_part::kResult);
    if (goals_.size() > before) goals_.push_back(terms_.make(atoms::kCurly, {take_goals(before)}));
  } else if (has_late_result(whole, result)) {
    values_.push_back(terms_.make_temporary("Result"));
    flatten(whole.child(rule_part::kResult), values_.back());
  } else {
    flatten(whole.child(rule_part::kResult), kNowhere);
  }

  const bool is_fact = goals_.empty() && neck_of(whole) == atoms::kNeck;
  const TermId body = take_goals(0);
  if (head.op == Op::Nothing) return terms_.make(atoms::kNeck, {body});
  TermId clause = head.op == Op::Construct ? terms_.make(head.output_name(), values_) : values_.back();
  values_.clear();
  if (whole.op == Op::ChrRule)
    return chr_rule(whole, clause, guard ? terms_.make(atoms::kBar, {*guard, body}) : body);
  if (const auto module = value_of_part(whole, rule_part::kHeadModule))
    clause = terms_.make(atoms::kColon, {*module, clause});
  if (guard || push_back) clause = terms_.make(atoms::kComma, {clause, guard ? *guard : *push_back});
  if (!is_fact) clause = terms_.make(neck_of(whole), {clause, body});
  const std::optional<TermId> module = value_of_part(whole, rule_part::kRuleModule);
  return module ? terms_.make(atoms::kColon, {*module, clause}) : clause;
}

TermId Flattener::chr_rule(const Node& rule, TermId heads, TermId body) {
  TermId made = terms_.make(rule.name, {heads, body});
  if (const auto pragmas = value_of_part(rule, rule_part::kChrPragma))
    made = terms_.make(core_->part(rule, rule_part::kChrPragma).name, {made, *pragmas});
  const std::optional<TermId> name = value_of_part(rule, rule_part::kChrName);
  return name ? terms_.make(atoms::kAt, {*name, made}) : made;
}

std::optional<TermId> Flattener::value_of_part(const Node& rule, std::uint32_t part) {
  if (part >= rule.count || core_->part(rule, part).op == Op::Nothing) return std::nullopt;
  flatten(rule.child(part), kNowhere);
  return take_last(values_);
}

void Flattener::flatten(NodeId root, TermId destination) {
  for (enter(root, destination); !frames_.empty();) {
    Frame& top = frames_.back();
    if (top.next == top.node->count) {
      leave(take_last(frames_));
    } else {
      const TermId inner = destination_of_child(top);
      const std::uint32_t at = top.next++;
      enter(top.node->child(top.flow == Flow::LeftIntoRight ? 1 - at : at), inner);
    }
  }
}

void Flattener::enter(NodeId id, TermId destination) {
  const Node& node = (*core_)[id];
  if (node.op == Op::Nothing) return;
  if (node.is_leaf()) {
    const TermId leaf = term_of_leaf(node, atoms_, terms_);
    return destination == kNowhere ? values_.push_back(leaf)
                                   : goals_.push_back(terms_.make(atoms::kEquals, {destination, leaf}));
  }
  Frame& frame = frames_.emplace_back(Frame{&node, destination, size_of(goals_), size_of(values_)});
  if (node.is_unification()) {
    frame.flow = flow_of(node);
  } else if (node.op == Op::Conditional && destination == kNowhere) {
    frame.destination = terms_.make_temporary("Choice");
    frame.flow = Flow::OwnDestination;
  } else if (destination != kNowhere && !node.is_block() && !node.is_computed()) {
    goals_.push_back(kNowhere);  // Data is unified before its calls run, so the last of them is a last call.
  }
}

TermId Flattener::destination_of_child(Frame& parent) {
  const Node& node = *parent.node;
  if (node.is_block()) return parent.destination;
  if (node.is_unification())
    return parent.flow != Flow::AsUsual && parent.next == 1 ? take_last(values_) : kNowhere;
  if (node.is_solutions() && parent.next == solutions_part::kGoal) {
    parent.goals = size_of(goals_);
    parent.variables = static_cast<std::uint32_t>(terms_.variables().size());
  }
  switch (node.op) {
    case Op::Project:
      // The goal's block is a value only if it has to be wrapped.
      if (parent.next == 1 && values_.size() > parent.values) goals_.push_back(take_last(values_));
      [[fallthrough]];
    case Op::HostCall:
      return parent.next == 1 ? parent.destination : kNowhere;
    case Op::Conditional:
      return parent.next % 2 == 1 || parent.next + 1 == node.count ? parent.destination : kNowhere;
    default:
      return kNowhere;
  }
}

Flattener::Flow Flattener::flow_of(const Node& unification) const {
  const auto receives = [&](const Node& target, const Node& computed) {
    const bool steadfast =
        computed.op == Op::Arithmetic || computed.op == Op::Test || computed.op == Op::DictLookup;
    return computed.is_computed() && (unification.op == Op::ReversibleUnify || target.is_unbound() ||
                                      (steadfast && target.op == Op::Variable));
  };
  const Node& left = core_->part(unification, 0);
  const Node& right = core_->part(unification, 1);
  if (receives(left, right)) return Flow::RightIntoLeft;
  return receives(right, left) && core_->is_data(unification.child(1)) ? Flow::LeftIntoRight : Flow::AsUsual;
}

void Flattener::leave(const Frame& frame) {
  const Node& node = *frame.node;
  if (node.op == Op::HostGoal || node.op == Op::HostCall) return leave_host_module(frame);
  if (node.is_computed()) return leave_computed(frame);
  if (node.is_block()) return leave_block(frame);
  if (node.is_solutions()) return leave_solutions(frame);
  switch (node.op) {
    case Op::Construct:
    case Op::Formula:
    case Op::PartialCall:
      return leave_data(frame, take_arguments(frame));
    case Op::Arguments: {
      const TermId list = terms_.make_list(std::span(values_).subspan(frame.values));
      values_.resize(frame.values);
      return leave_data(frame, list);
    }
    case Op::Dict:
    case Op::DictAccess:
    case Op::EmptyCompound:
    case Op::QuasiQuotation:
      return leave_data(frame, swi_form(frame));
    case Op::Suspend:
      return leave_data(frame, suspension_of(terms_, take_last(values_), choice_));
    case Op::Unify:
    case Op::ReversibleUnify:
      if (frame.flow == Flow::AsUsual) leave_goal(frame, quiet_unification(terms_, take_arguments(frame)));
      return;
    case Op::Goal:
    case Op::NonTerminal:
    case Op::Control:
      return leave_goal(frame, take_arguments(frame));
    case Op::Run:
    case Op::Parse:
      return leave_goal(frame, take_last(values_));
    default:
      return;
  }
}

void Flattener::leave_data(const Frame& frame, TermId value) {
  if (frame.destination == kNowhere) return values_.push_back(value);
  goals_[frame.goals] = terms_.make(atoms::kEquals, {frame.destination, value});
}

void Flattener::leave_goal(const Frame& frame, TermId goal) {
  const bool in_grammar = frame.node->op == Op::NonTerminal || frame.node->op == Op::Parse;
  if (in_grammar && goals_.size() > frame.goals)
    goals_.push_back(terms_.make(atoms::kCurly, {take_goals(frame.goals)}));
  goals_.push_back(goal);
}

void Flattener::leave_computed(const Frame& frame) {
  const Node& node = *frame.node;
  if (node.op == Op::Project) return;
  if (node.op == Op::Conditional) {
    goals_.push_back(conditional(frame));
    if (frame.flow == Flow::OwnDestination) values_.push_back(frame.destination);
    return;
  }
  const TermId result = frame.destination != kNowhere ? frame.destination
                                                      : terms_.make_temporary(stem_of(*core_, node, atoms_));
  if (node.op == Op::Arithmetic) {
    goals_.push_back(terms_.make(atoms::kIs, {result, take_arguments(frame)}));
  } else if (node.op == Op::Test) {
    goals_.push_back(truth_of(terms_, take_arguments(frame), result));
  } else if (node.op == Op::DictLookup) {
    const TermId access = swi_form(frame);
    goals_.push_back(terms_.make(atoms::kEquals, {result, access}));
  } else if (node.op == Op::Invoke) {
    goals_.push_back(invocation(frame, result));
  } else if (node.op == Op::Force && in_line_ == InLine::ApplicationsAndForcing) {
    goals_.push_back(force_in_line(terms_, take_last(values_), result));
  } else {
    if (node.op != Op::Throw) values_.push_back(result);
    goals_.push_back(take_arguments(frame));
    if (node.name == atoms::kSupportLearn && in_line_ != InLine::Nothing)
      goals_.back() = apply_in_line(terms_, goals_.back());
  }
  if (frame.destination == kNowhere) values_.push_back(result);
}

/// The goal of a Project can simply stay in line, and then leaves no value.
void Flattener::leave_block(const Frame& frame) {
  const Node* parent = !frames_.empty() && frames_.back().next == 1 ? frames_.back().node : nullptr;
  const bool holds_cut = frame.node->op == Op::CutBarrier;
  if (parent != nullptr && parent->op == Op::Project && !holds_cut) return;

  TermId goal = take_goals(frame.goals);
  const bool before_else = parent != nullptr && parent->op == Op::Control && is_disjunction(parent->name);
  if (holds_cut) {
    // Not every engine keeps a cut inside the condition of an if-then-else.
    goal = terms_.make(atoms::kCall, {goal});
  } else if (before_else && terms_.is(goal, atoms::kArrow, 2) &&
             !core_->part(*frame.node, 0).is(Op::Control, atoms::kArrow, 2)) {
    // An if-then that came from an expression must not take the next branch as its else.
    goal = terms_.make(atoms::kSemicolon, {goal, terms_.make_atom(atoms::kFail)});
  }
  values_.push_back(goal);
}

void Flattener::leave_solutions(const Frame& frame) {
  const Node& node = *frame.node;
  TermId goal = take_goals(frame.goals);
  const std::uint32_t count = core_->part(node, solutions_part::kTemplates).count;
  const std::vector<TermId> templates(values_.end() - count, values_.end());
  values_.resize(values_.size() - count);

  if (node.op == Op::Bag) {
    // The temporaries are no free variables, and nor is a template's own once a goal uses it.
    std::set<VarId> settled;
    const auto settle = [&](TermId variable) { settled.insert(terms_.variable(variable)); };
    const auto quantify = [&](VarId variable) {
      if (settled.insert(variable).second) values_.push_back(terms_.make_variable(variable));
    };
    for (const TermId each : templates) for_each_variable(terms_, each, settle);
    for (std::size_t at = frame.values; at < values_.size(); ++at)
      for_each_variable(terms_, values_[at], settle);
    core_->walk(node.child(solutions_part::kTemplates), [&](NodeId id) {
      if ((*core_)[id].op == Op::Variable) quantify((*core_)[id].variable());
      return true;
    });
    for (std::uint32_t made = frame.variables; made < terms_.variables().size(); ++made)
      quantify(VarId{made});
  }
  while (values_.size() > frame.values) goal = terms_.make(atoms::kCaret, {take_last(values_), goal});
  values_.insert(values_.end(), templates.begin(), templates.end());
  values_.push_back(goal);
}

void Flattener::leave_host_module(const Frame& frame) {
  const auto module = values_.begin() + frame.values;
  goals_.back() = terms_.make(atoms::kColon, {*module, goals_.back()});
  values_.erase(module);
}

TermId Flattener::swi_form(const Frame& frame) {
  // An expression can become an atom or a number, and a dot after one would not be read as a dict's.
  TermId& owner = values_[frame.values];
  const Op op = frame.node->op == Op::DictLookup ? Op::DictAccess : frame.node->op;
  if (op == Op::DictAccess && terms_.arity(owner) == 0 && !terms_.is_variable(owner)) {
    const TermId dict = terms_.make_temporary("Dict");
    goals_.push_back(terms_.make(atoms::kEquals, {dict, std::exchange(owner, dict)}));
  }
  const TermId form = terms_.make_form(kind_of_swi_form(op), std::span(values_).subspan(frame.values));
  values_.resize(frame.values);
  return form;
}

TermId Flattener::conditional(const Frame& frame) {
  TermId rest = frame.node->count % 2 == 1 ? take_last(values_) : kNowhere;
  while (values_.size() > frame.values) {
    const TermId then = take_last(values_);
    const TermId branch = terms_.make(atoms::kArrow, {take_last(values_), then});
    rest = rest == kNowhere ? branch : terms_.make(atoms::kSemicolon, {branch, rest});
  }
  return rest;
}

TermId Flattener::invocation(const Frame& frame, TermId result) {
  const TermId closure = values_[frame.values];
  const bool qualified = terms_.is(closure, atoms::kColon, 2);
  const TermId plain = qualified ? terms_.arg(closure, 1) : closure;
  std::vector<TermId> args = terms_.copy_args(plain);
  args.insert(args.end(), values_.begin() + frame.values + 1, values_.end());
  args.push_back(result);
  values_.resize(frame.values);
  const TermId goal = terms_.make(terms_.name(plain), args);
  return qualified ? terms_.make(atoms::kColon, {terms_.arg(closure, 0), goal}) : goal;
}

TermId Flattener::take_arguments(const Frame& frame) {
  const TermId term = terms_.make(frame.node->output_name(), std::span(values_).subspan(frame.values));
  values_.resize(frame.values);
  return term;
}

TermId Flattener::take_goals(std::uint32_t from) {
  const TermId all = terms_.make_chain(atoms::kComma, std::span(goals_).subspan(from), atoms::kTrue);
  goals_.resize(from);
  return all;
}

}  // namespace plnc
