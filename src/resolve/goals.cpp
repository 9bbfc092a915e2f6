#include "resolve/goals.h"

#include <fmt/format.h>

#include "resolve/arguments.h"
#include "resolve/reflection.h"
#include "resolve/undeclared.h"

namespace plnc {
namespace {

bool in_grammar(const Task& task) { return task.place.mode == Mode::Grammar; }

void resolve_conjunction(Resolver& resolver, const Task& task) {
  const Terms& terms = resolver.terms;
  std::uint32_t count = 1;
  for (TermId rest = task.term; terms.is(rest, atoms::kComma, 2); rest = terms.arg(rest, 1)) ++count;
  NodeId into = resolver.make(task, Op::And, count);
  TermId rest = task.term;
  for (; count-- > 1; rest = terms.arg(rest, 1), into = into + 1)
    resolver.push({terms.arg(rest, 0), into, task.place, task.module});
  resolver.push({rest, into, task.place, task.module});
}

bool resolve_control(Resolver& resolver, const Task& task) {
  const Terms& terms = resolver.terms;
  const TermId term = task.term;
  if (terms.is(term, atoms::kColon, 2) && terms.arity(terms.arg(term, 0)) == 0) {
    resolver.push({terms.arg(term, 1), task.into, task.place, terms.arg(term, 0)});
  } else if (terms.is(term, atoms::kComma, 2)) {
    resolve_conjunction(resolver, task);
  } else if (is_control(terms, term)) {
    const NodeId first = resolver.make(task, Op::Control, terms.arity(term), terms.name(term));
    for (std::uint32_t at = 0; at < terms.arity(term); ++at)
      resolver.push_block(Op::Block, terms.arg(term, at), first + at, task.place, task.module);
  } else {
    return false;
  }
  return true;
}

/// What a grammar body has besides non-terminals and control constructs.
bool resolve_grammar_item(Resolver& resolver, const Task& task) {
  const Terms& terms = resolver.terms;
  const TermId term = task.term;
  if (terms.is(term, atoms::kCurly, 1)) {
    resolver.push_block(Op::Block, terms.arg(term, 0), resolver.make(task, Op::Control, 1, atoms::kCurly),
                        {Mode::Goal, task.place.marking});
  } else if (terms.is(term, atoms::kCons, 2)) {
    resolver.push(term, resolver.make(task, Op::Parse, 1), resolver.argument_place(task.place.marking));
  } else if (terms.is(term, atoms::kNil, 0) || terms.is(term, atoms::kCut, 0) ||
             terms.is(term, atoms::kCurly, 0)) {
    resolver.push(term, resolver.make(task, Op::Parse, 1), {Mode::Foreign});
  } else {
    return false;
  }
  return true;
}

/// A variable, or anything else that is left to the engine to run.
void resolve_nameless_goal(Resolver& resolver, const Task& task) {
  Context& context = resolver.context;
  if (task.place.marking == Marking::Marked && is_number(resolver.terms.kind(task.term))) {
    const Span span = resolver.terms.span(task.term);
    context.report({Code::BadGoal, span, fmt::format("{} is a number, not a goal", context.excerpt(span))});
  }
  NodeId into = resolver.make(task, in_grammar(task) ? Op::Parse : Op::Run, 1);
  if (task.module) {
    const NodeId sides = resolver.make({task.term, into, {Mode::Foreign}}, Op::Construct, 2, atoms::kColon);
    resolver.push(*task.module, sides, {Mode::Foreign});
    into = sides + 1;
  }
  resolver.push(task.term, into, {Mode::Data});
}

}  // namespace

void resolve_call_of(Resolver& resolver, const Task& task, const Name& name, Place place) {
  Names& names = resolver.names;
  const bool plain = name.structure == nullptr;
  const Op op = in_grammar(task) ? Op::NonTerminal : Op::Goal;
  const std::uint32_t arity = name.arity + (in_grammar(task) ? 2 : 0);

  if (task.module && plain && !resolver.terms.is(name.term, atoms::kCut, 0)) {
    const NodeId sides = resolver.make(task, Op::HostGoal, 2);
    resolver.push(*task.module, sides, {Mode::Foreign});
    make_call(resolver, {task.term, sides + 1, task.place}, op, name,
              names.host_predicate(*task.module, name.atom, arity), place);
    resolver.core[sides + 1].written.qualified = true;
    return;
  }
  if (op == Op::Goal && plain && name.atom == atoms::kEquals && name.arity == 2) {
    const Op unify = resolver.notation.runs_functions_backwards() ? Op::ReversibleUnify : Op::Unify;
    return resolver.push_arguments(name.term, resolver.make(task, unify, 2, atoms::kEquals), place);
  }
  if (op == Op::Goal && resolver.modules.has_structures() && resolve_reflection(resolver, task, name)) return;
  if (report_if_misspelt_path(resolver, name)) {
    // The name that looks like a variable has been reported, and is no singleton.
    return resolver.push(resolver.terms.arg(task.term, 1), resolver.make(task, Op::Run, 1), {Mode::Foreign});
  }

  const Symbol* callee = names.predicate(name, arity, false);
  const bool is_call = op == Op::NonTerminal && plain && name.atom == atoms::kCall;
  if (callee == nullptr && !is_call && !names.is_free(name, Sort::Predicate, arity))
    names.report_undeclared(name, Sort::Predicate, arity);
  make_call(resolver, task, op, name, callee, place);
}

void resolve_goal(Resolver& resolver, const Task& task) {
  if (resolver.notation.resolve_goal_mark(resolver, task) || resolve_control(resolver, task)) return;
  if (in_grammar(task) && resolve_grammar_item(resolver, task)) return;
  resolver.names.has_name(task.term) ? resolve_call_of(resolver, task, resolver.names.name_of(task.term),
                                                       resolver.argument_place(task.place.marking))
                                     : resolve_nameless_goal(resolver, task);
}

void push_condition(Resolver& resolver, TermId goal, NodeId into) {
  resolver.push_block(has_open_cut(resolver.terms, goal) ? Op::CutBarrier : Op::Block, goal, into,
                      {Mode::Goal});
}

}  // namespace plnc
