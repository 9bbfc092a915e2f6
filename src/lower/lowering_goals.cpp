// Goals, grammar bodies, and the arguments of calls.
#include <fmt/format.h>

#include "lower/lowering.h"

namespace plnc {
namespace {

/// Whether the predicate runs its goal arguments before it returns, in the order written.
bool runs_at_once(const Callee& callee) {
  if (callee.known == nullptr) return false;
  const std::string_view name = callee.known->name;
  return callee.known->iso || name == "forall" || name == "ignore" || name == "not";
}

}  // namespace

Lowering::Place Lowering::argument_place(bool marked) const {
  const bool evaluated = notation_ == Notation::Functional || (notation_ == Notation::Pln && marked);
  Place place{evaluated ? Mode::Expression : Mode::Data};
  place.marked = marked;
  return place;
}

void Lowering::goal(const Task& task) {
  if (notation_ == Notation::Pln && pln_goal(task)) return;
  if (notation_ == Notation::FnProlog && fnprolog_goal(task)) return;
  if (control(task) || (task.place.mode == Mode::Grammar && grammar_terminal(task))) return;
  if (names_.has_name(task.term)) return predicate_call(task);

  const TermKind kind = terms_.kind(task.term);
  if (task.place.marked && is_number(kind)) {
    const Span span = terms_.span(task.term);
    context_.report({Code::BadGoal, span, fmt::format("{} is a number, not a goal", context_.excerpt(span))});
  }
  const NodeId into = task.module ? in_module(task, Op::Run, *task.module).into : make(task, Op::Run, {}, 1);
  push(task.term, into, {Mode::Data});
}

bool Lowering::control(const Task& task) {
  const TermId term = task.term;
  if (terms_.is(term, atoms::kColon, 2) && terms_.arity(terms_.arg(term, 0)) == 0) {
    tasks_.push_back({terms_.arg(term, 1), task.into, task.place, terms_.arg(term, 0)});
    return true;
  }
  if (!is_control(terms_, term)) return false;
  const Atom name = terms_.name(term);
  if (name == atoms::kComma) {
    std::uint32_t count = 1;
    for (TermId rest = term; terms_.is(rest, atoms::kComma, 2); rest = terms_.arg(rest, 1)) ++count;
    NodeId into = make(task, Op::And, name, count);
    TermId rest = term;
    for (; count-- > 1; rest = terms_.arg(rest, 1), into = into + 1) {
      tasks_.push_back({terms_.arg(rest, 0), into, task.place, task.module});
    }
    tasks_.push_back({rest, into, task.place, task.module});
    return true;
  }
  const NodeId first = make(task, Op::Goal, name, terms_.arity(term));
  for (std::uint32_t at = 0; at < terms_.arity(term); ++at) {
    block(terms_.arg(term, at), first + at, task.place);
    tasks_.back().module = task.module;
  }
  if (is_disjunction(name)) core_[first + 1].alternative = true;
  return true;
}

bool Lowering::grammar_terminal(const Task& task) {
  const TermId term = task.term;
  if (terms_.is(term, atoms::kCurly, 1)) {
    Place inner{Mode::Goal};
    inner.marked = task.place.marked;
    block(terms_.arg(term, 0), make(task, Op::Goal, atoms::kCurly, 1), inner);
    return true;
  }
  const bool is_list = terms_.is(term, atoms::kCons, 2);
  const bool is_mark =
      terms_.is(term, atoms::kNil, 0) || terms_.is(term, atoms::kCut, 0) || terms_.is(term, atoms::kCurly, 0);
  if (!is_list && !is_mark) return false;
  push(term, make(task, Op::Run, {}, 1), is_list ? argument_place(task.place.marked) : Place{Mode::Foreign});
  return true;
}

/// Makes the node `Module:Term`, to be run or invoked, and gives the task of Term.
Lowering::Task Lowering::in_module(const Task& task, Op op, TermId module) {
  const NodeId sides =
      make({task.term, make(task, op, {}, 1), {Mode::Data}}, Op::Construct, atoms::kColon, 2);
  push(module, sides, {Mode::Foreign});
  return {task.term, sides + 1, {Mode::Data}};
}

void Lowering::predicate_call(const Task& task) {
  const Name name = names_.name_of(task.term);
  const bool grammar = task.place.mode == Mode::Grammar;
  const std::uint32_t arity = name.arity + (grammar ? 2 : 0);
  Place place = argument_place(task.place.marked);
  if (task.module && name.structure == nullptr && !terms_.is(name.term, atoms::kCut, 0)) {
    const Callee callee = names_.host_predicate(*task.module, name.atom, arity);
    lowered_.renamed = lowered_.renamed || callee.name != name.atom;
    return arguments(in_module(task, Op::Run, *task.module), Op::Construct, callee, name.term, place);
  }
  if (!grammar && name.structure == nullptr && name.atom == atoms::kEquals && name.arity == 2) {
    const NodeId sides = make(task, Op::Unify, atoms::kEquals, 2);
    core_[task.into].reversible = notation_ == Notation::FnProlog;
    core_.has_unifications = true;
    place.suspect = place.stored = true;
    return push_arguments(name.term, sides, place);
  }
  if (!grammar && program_.has_structures() && reflection(task, name)) return;

  if (!grammar && name.atom == atoms::kPhrase && lazy_phrase(task, name)) return;
  if (slips_.check_misspelt_path(name)) {
    // The name that looks like a variable has been reported, and is no singleton.
    return push(terms_.arg(task.term, 1), make(task, Op::Run, {}, 1), {Mode::Foreign});
  }

  std::optional<Callee> callee = names_.predicate(name, arity, false);
  if (grammar && name.atom == atoms::kCall && name.structure == nullptr && !callee) callee = {name.atom};
  if (!callee) {
    if (!names_.is_free(name, Sort::Predicate, arity)) {
      names_.report_undeclared(name, Sort::Predicate, arity);
    } else if (!grammar && name.structure == nullptr) {
      slips_.check_missing_result(name);
    }
    callee = {name.atom};
  }
  if (name.atom == atoms::kCall && !grammar && name.arity > 1 &&
      terms_.is_callable(terms_.arg(name.term, 0))) {
    // The arguments that call/N adds are walked if the predicate that gets them walks them.
    const Name called = names_.name_of(terms_.arg(name.term, 0));
    const std::optional<Callee> inner = names_.predicate(called, called.arity + name.arity - 1, false);
    if (inner && inner->walked != 0)
      callee->walked = static_cast<std::uint16_t>(inner->walked >> called.arity << 1U);
  }
  if (callee->symbol == nullptr ? callee->known == nullptr : !callee->symbol->has_clauses) {
    demands_->calls_outside = demands_->calls_outside || place.mode == Mode::Expression;
  }
  names_.use(*callee);
  if (callee->symbol == nullptr) slips_.note_assertion(name);
  lowered_.renamed = lowered_.renamed || callee->name != name.atom || name.structure != nullptr;
  arguments(task, Op::Goal, *callee, name.term, place);
  core_[task.into].returns =
      !grammar && callee->symbol != nullptr && (callee->symbol->function || callee->symbol->nonterminal);
}

/// phrase/2,3 takes only finished lists, but the program's own rules in `functional` take endless ones.
bool Lowering::lazy_phrase(const Task& task, const Name& name) {
  const bool applies = notation_ == Notation::Functional && program_.find_lazy(atoms::kCons, 2) != nullptr &&
                       (name.arity == 2 || name.arity == 3) &&
                       names_.own(name, Sort::Predicate, name.arity) == nullptr;
  if (!applies || !names_.has_name(terms_.arg(name.term, 0))) return false;
  const Name rule = names_.name_of(terms_.arg(name.term, 0));
  const Binding* found = names_.own(rule, Sort::Predicate, rule.arity + 2);
  if (found == nullptr || found->imported || !found->symbol->nonterminal) return false;
  std::vector<TermId> args = terms_.copy_args(rule.term);
  args.push_back(terms_.arg(name.term, 1));
  args.push_back(name.arity == 3 ? terms_.arg(name.term, 2) : terms_.make_atom(atoms::kNil));
  lowered_.uses_notation = true;
  arguments(task, Op::Goal, names_.callee(*found), terms_.make(rule.atom, args), argument_place(true));
  core_[task.into].returns = true;
  return true;
}

void Lowering::arguments(const Task& task, Op op, const Callee& callee, TermId term, Place place) {
  const std::uint32_t arity = terms_.arity(term);
  if (callee.modes.empty() && callee.walked == 0) {
    return push_arguments(term, make(task, op, callee.name, arity), place);
  }
  const std::string_view modes = callee.modes.substr(0, arity);
  // Templates join the goal that follows them in one child.
  const std::size_t first_template = modes.find('t');
  const std::size_t solved =
      first_template != modes.npos ? modes.find_first_not_of('t', first_template) : modes.npos;
  const auto templates = static_cast<std::uint32_t>(solved != modes.npos ? solved - first_template : 0);
  NodeId into = make(task, op, callee.name, arity - templates);
  for (std::uint32_t at = 0; at < arity; ++at) {
    const char mode = at < modes.size() ? modes[at] : '?';
    if (mode == 't' && templates > 0) continue;
    place.walked = at < 16 && (callee.walked >> at & 1U) != 0;
    if (at == solved || mode == '^') {
      solutions(into, term, at, callee, place);
    } else {
      argument(terms_.arg(term, at), into, mode, callee, place);
    }
    into = into + 1;
  }
}

void Lowering::argument(TermId term, NodeId into, char mode, const Callee& callee, Place place) {
  if (mode == '0' || mode == '/') {
    Place inner{mode == '0' ? Mode::Goal : Mode::Grammar};
    inner.marked = place.marked;
    block(term, into, inner);
    core_[into].deferred = !runs_at_once(callee);
    return;
  }
  if (mode == 'i' && !terms_.is_variable(term)) {
    const TermId renamed = indicators_.rename(term);
    lowered_.renamed = lowered_.renamed || renamed != term;
    if (renamed != term || as_indicator(terms_, term)) return push(renamed, into, {Mode::Foreign});
    if (terms_.is(term, atoms::kSlash, 2) && place.mode == Mode::Expression) place.mode = Mode::Quoted;
  }
  if (mode >= '1' && mode <= '9') place.extra = static_cast<std::int8_t>(mode - '0');
  if (mode == 'c' || mode == 'b') place.extra = 0;
  place.stored = place.extra == 0;
  place.partial = place.extra > 0;
  place.numeric = place.suspect = mode == 'e';
  push(term, into, place);
}

void Lowering::solutions(NodeId into, TermId call, std::uint32_t goal_at, const Callee& callee, Place place) {
  std::uint32_t templates = 0;
  while (templates < goal_at && callee.modes[goal_at - templates - 1] == 't') ++templates;
  const bool quantified = callee.modes[goal_at] == '^';
  TermId goal = terms_.arg(call, goal_at);
  std::vector<TermId> bound;
  for (; quantified && terms_.is(goal, atoms::kCaret, 2); goal = terms_.arg(goal, 1)) {
    bound.push_back(terms_.arg(goal, 0));
  }
  const auto count = static_cast<std::uint32_t>(bound.size()) + 1 + templates;
  NodeId next = make({goal, into, {Mode::Data}}, Op::Solutions, {}, count);
  core_[into].quantified = quantified;
  core_[into].templates = static_cast<std::uint8_t>(templates);
  for (const TermId each : bound) push(each, std::exchange(next, next + 1), {Mode::Quoted});
  Place inner{Mode::Goal};
  inner.marked = place.marked;
  push(goal, next, inner);
  place.walked = true;
  for (std::uint32_t at = 0; at < templates; ++at) {
    place.aggregate = at == 0 && (callee.name == atoms::kAggregate || callee.name == atoms::kAggregateAll);
    push(terms_.arg(call, goal_at - templates + at), next + 1 + at, place);
  }
}

void Lowering::block(TermId term, NodeId into, Place place) {
  push(term, make({term, into, {Mode::Data}}, Op::Block, {}, 1), place);
}

/// A goal inside an expression.
void Lowering::condition(TermId term, NodeId into) {
  block(term, into, {Mode::Goal});
  core_[into].cuts = has_open_cut(terms_, term);
}

}  // namespace plnc
