// The goals that compute values.
#include <array>
#include <set>

#include "base/term_shapes.h"
#include "passes/flatten.h"

namespace plnc {

std::string_view Flattener::stem_of(const Node& node) {
  const Node* operand = node.count > 0 ? &core_[node.children] : nullptr;
  const std::string_view variable =
      operand != nullptr && operand->op == Op::Variable ? terms_[terms_.variable(operand->source)].name : "";
  if (node.op == Op::Arithmetic) {
    const bool steps = node.count == 2 && core_[node.children + 1].op == Op::Constant;
    if (steps && !variable.empty()) return variable;
    return node.name == atoms::kPlus    ? "Sum"
           : node.name == atoms::kMinus ? "Difference"
           : node.name == atoms::kStar  ? "Product"
                                        : atoms_.text(node.name);
  }
  if (node.op == Op::Test) return "Holds";
  if (node.op == Op::Invoke && terms_.is_callable(node.source) && terms_.name(node.source) == atoms::kApply)
    return "";
  if (node.name == atoms::kSupportSuspensions) return "Suspensions";
  if (node.name == atoms::kSupportForce || node.name == atoms::kSupportNf)
    return variable.empty() ? "Finished" : variable;
  if (node.name == atoms::kFindall) return "Values";
  return is_support(node.name) || !terms_.is_callable(node.source) || terms_.name(node.source) == atoms::kAt
             ? ""
             : atoms_.text(terms_.name(node.source));
}

void Flattener::leave_computed(const Frame& frame) {
  const Node& node = *frame.node;
  if (node.op == Op::Project) return;
  if (node.op == Op::Conditional) {
    goals_.push_back(conditional(frame));
    if (frame.special) values_.push_back(frame.destination);
    return;
  }
  const TermId result =
      frame.destination != kNowhere ? frame.destination : make_temporary(terms_, stem_of(node));
  const auto equals = [&](Atom value) {
    return terms_.make(atoms::kEquals, {result, terms_.make_atom(value)});
  };
  TermId goal{};
  if (node.op == Op::Arithmetic) {
    goal = terms_.make(atoms::kIs, {result, take_arguments(frame, node.name)});
  } else if (node.op == Op::Test) {
    const TermId holds = terms_.make(atoms::kArrow, {take_arguments(frame, node.name), equals(atoms::kTrue)});
    goal = terms_.make(atoms::kSemicolon, {holds, equals(atoms::kFalse)});
  } else if (node.op == Op::Throw) {
    goal = take_arguments(frame, atoms::kThrow);
  } else if (node.op == Op::Invoke) {
    goal = invocation(frame, result);
  } else if (node.op == Op::Force && inline_forces_) {
    goal = inline_force(values_.pop(), result);
  } else {
    values_.push_back(result);
    goal = take_arguments(frame, node.name);
  }
  goals_.push_back(goal);
  if (frame.destination == kNowhere) values_.push_back(result);
}

TermId Flattener::conditional(const Frame& frame) {
  TermId rest = frame.node->count % 2 == 1 ? values_.pop() : kNowhere;
  while (values_.size() > frame.values) {
    const TermId then = values_.pop();
    const TermId branch = terms_.make(atoms::kArrow, {values_.pop(), then});
    rest = rest == kNowhere ? branch : terms_.make(atoms::kSemicolon, {branch, rest});
  }
  return rest;
}

TermId Flattener::invocation(const Frame& frame, TermId result) {
  const TermId closure = values_[frame.values];
  const bool qualified = terms_.is(closure, atoms::kColon, 2);
  const TermId plain = qualified ? terms_.arg(closure, 1) : closure;
  const std::vector<TermId> added(values_.begin() + frame.values + 1, values_.end());
  values_.truncate(frame.values);
  for (const TermId each : terms_.args(plain)) values_.push_back(each);
  for (const TermId each : added) values_.push_back(each);
  values_.push_back(result);
  const TermId goal = take_arguments(frame, terms_.name(plain));
  return qualified ? terms_.make(atoms::kColon, {terms_.arg(closure, 0), goal}) : goal;
}

TermId Flattener::suspension(TermId closure) {
  const TermId done =
      choice_ == Choice::RunTime ? terms_.make_atom(atoms::kAgain) : make_temporary(terms_, "Done");
  return terms_.make(atoms::kSuspension, {done, make_temporary(terms_, "Value"), closure});
}

/// The first case of 'plnc.force'/2, and a call of it for the others.
TermId Flattener::inline_force(TermId held, TermId value) {
  demands_.need(atoms::kSupportForce);
  const TermId done = make_temporary(terms_, "Done");
  const TermId closure = make_temporary(terms_, "Closure");
  const std::array tests{
      terms_.make(atoms::kNonvar, {held}),
      terms_.make(atoms::kEquals, {held, terms_.make(atoms::kSuspension, {done, value, closure})}),
      terms_.make(atoms::kVar, {done})};
  const std::array steps{terms_.make(atoms::kEquals, {done, terms_.make_atom(atoms::kTrue)}),
                         terms_.make(atoms::kCall, {closure, value})};
  const TermId unforced = terms_.make(atoms::kArrow, {terms_.make_chain(atoms::kComma, tests, atoms::kTrue),
                                                      terms_.make_chain(atoms::kComma, steps, atoms::kTrue)});
  return terms_.make(atoms::kSemicolon, {unforced, terms_.make(atoms::kSupportForce, {held, value})});
}

/// Gives nothing for the goal of a Project that can simply stay in line.
TermId Flattener::block(const Frame& frame) {
  const Node* parent = frames_.empty() ? nullptr : frames_.back().node;
  const bool is_first = parent != nullptr && frames_.back().next == 1;
  if (is_first && parent->op == Op::Project && !frame.node->cuts) return kNowhere;
  const TermId goal = take_goals(frame.goals);
  // Not every engine keeps a cut inside the condition of an if-then-else.
  if (frame.node->cuts) return terms_.make(atoms::kCall, {goal});
  // An if-then that came from an expression must not take the next branch as its else.
  const bool before_else = is_first && parent->op == Op::Goal && is_disjunction(parent->name);
  if (before_else && terms_.is(goal, atoms::kArrow, 2) &&
      !core_[frame.node->children].is_goal(atoms::kArrow, 2)) {
    return terms_.make(atoms::kSemicolon, {goal, terms_.make_atom(atoms::kFail)});
  }
  return goal;
}

void Flattener::leave_solutions(const Frame& frame) {
  const Node& node = *frame.node;
  TermId goal = take_goals(frame.goals);
  const std::vector<TermId> templates(values_.end() - node.templates, values_.end());
  values_.truncate(values_.size() - node.templates);
  if (node.quantified) {
    // The temporaries are no free variables, and nor is a template's own once a goal uses it.
    std::set<VarId> settled;
    const auto settle = [&](TermId variable) { return settled.insert(terms_.variable(variable)).second; };
    for (const TermId each : templates) for_each_variable(terms_, each, settle);
    for (std::size_t at = frame.values; at < values_.size(); ++at)
      for_each_variable(terms_, values_[at], settle);
    for (std::uint32_t at = node.solved_goal() + 1; at < node.count; ++at) {
      core_.walk(node.children + at, [&](NodeId id) {
        if (core_[id].op == Op::Variable && settle(core_[id].source)) values_.push_back(core_[id].source);
        return true;
      });
    }
    for (std::uint32_t made = frame.variables; made < terms_.variables().size(); ++made) {
      if (!settled.contains(VarId{made})) values_.push_back(terms_.make_variable(VarId{made}));
    }
  }
  while (values_.size() > frame.values) goal = terms_.make(atoms::kCaret, {values_.pop(), goal});
  for (const TermId each : templates) values_.push_back(each);
  values_.push_back(goal);
}

}  // namespace plnc
