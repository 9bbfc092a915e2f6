#include "resolve/arguments.h"

#include "resolve/format_goals.h"
#include "resolve/function_values.h"
#include "resolve/indicators.h"
#include "resolve/roles.h"

namespace plnc {
namespace {

void push_indicator(Resolver& resolver, TermId term, NodeId into, Place place) {
  Terms& terms = resolver.terms;
  const TermId renamed = Indicators(resolver.program, resolver.names, terms).rename(term);
  if (renamed != term) resolver.note_change();
  if (renamed != term || as_indicator(terms, term)) return resolver.push(renamed, into, {Mode::Foreign});
  const bool is_no_division = terms.is(term, atoms::kSlash, 2) && place.mode == Mode::Expression;
  resolver.push(term, into, is_no_division ? place.in(Mode::Quoted) : place);
}

void push_argument(Resolver& resolver, const Task& task, char mode, const Symbol& callee) {
  const auto [term, into, place, module] = task;
  if (mode == '0' || mode == '/') {
    resolver.push_block(block_for_goals_of(callee), term, into,
                        {mode == '0' ? Mode::Goal : Mode::Grammar, place.marking});
    resolver.core[into].name = mode == '/' ? atoms::kGrammarArrow : callee.name;
  } else if (mode >= '1' && mode <= '9') {
    const Task closure{term, into, place.used_as(Use::Callable, static_cast<std::uint8_t>(mode - '0'))};
    if (callee.origin != Origin::Engine || !push_operator_as_closure(resolver, closure))
      resolver.push(term, into, closure.place);
  } else if (mode == 'c' || mode == 'b') {
    resolver.push(term, into, place.used_as(Use::Callable));
  } else if (mode == 'i') {
    push_indicator(resolver, term, into, place);
  } else {
    resolver.push(term, into, mode == 'e' ? place.used_as(Use::Number) : place);
  }
}

/// The goal at `goal_at` of the call that is `task.term`, with the templates before it.
void push_solutions(Resolver& resolver, const Task& task, std::uint32_t goal_at, const Symbol& callee) {
  const Terms& terms = resolver.terms;
  const std::string_view modes = callee.argument_modes();
  std::uint32_t templates = 0;
  while (templates < goal_at && modes[goal_at - templates - 1] == 't') ++templates;
  const bool is_bag = modes[goal_at] == '^';
  TermId goal = terms.arg(task.term, goal_at);
  std::vector<TermId> quantified;
  for (; is_bag && terms.is(goal, atoms::kCaret, 2); goal = terms.arg(goal, 1))
    quantified.push_back(terms.arg(goal, 0));

  const NodeId part =
      resolver.make({goal, task.into, task.place}, is_bag ? Op::Bag : Op::Solutions, solutions_part::kCount);
  NodeId next = resolver.make({goal, part + solutions_part::kQuantified, task.place}, Op::Group,
                              static_cast<std::uint32_t>(quantified.size()));
  for (const TermId each : quantified) resolver.push(each, std::exchange(next, next + 1), {Mode::Quoted});
  resolver.push(goal, part + solutions_part::kGoal, {Mode::Goal, task.place.marking});

  next = resolver.make({goal, part + solutions_part::kTemplates, task.place}, Op::Group, templates);
  const bool aggregates = callee.output == atoms::kAggregate || callee.output == atoms::kAggregateAll;
  for (std::uint32_t at = 0; at < templates; ++at) {
    resolver.push(terms.arg(task.term, goal_at - templates + at), next + at,
                  aggregates && at == 0 ? task.place.used_as(Use::Aggregate) : task.place);
  }
}

}  // namespace

void make_call(Resolver& resolver, const Task& task, Op op, const Name& name, const Symbol* callee,
               Place place) {
  const std::string_view modes = callee != nullptr ? callee->argument_modes().substr(0, name.arity) : "";
  // Templates join the goal that follows them in one child.
  const std::size_t first_template = modes.find('t');
  const std::size_t solved =
      first_template != modes.npos ? modes.find_first_not_of('t', first_template) : modes.npos;
  const auto templates = static_cast<std::uint32_t>(solved != modes.npos ? solved - first_template : 0);

  NodeId into = resolver.make({task.term, task.into, {place.mode}}, op, name.arity - templates, name, callee);
  const bool is_special = may_have_special_uses(resolver, name, callee);
  if (modes.empty() && !is_special) return resolver.push_arguments(name.term, into, place);
  for (std::uint32_t at = 0; at < name.arity; ++at) {
    const char mode = at < modes.size() ? modes[at] : '?';
    if (mode == 't' && templates > 0) continue;
    const TermId argument = resolver.terms.arg(name.term, at);
    if (is_special && at + 1 == name.arity && push_format_goals(resolver, name, into, place)) return;
    if (at == solved || mode == '^') {
      push_solutions(resolver, {name.term, into, place}, at, *callee);
    } else if (const std::optional<Use> use =
                   is_special ? special_use(resolver, name, callee, at) : std::nullopt;
               use || mode == '?') {
      resolver.push(argument, into, use ? place.used_as(*use) : place);
    } else if (at == 0 && op == Op::Call && callee->origin == Origin::Prelude) {
      const Place closure = place.used_as(Use::Callable, static_cast<std::uint8_t>(mode - '0'));
      if (!callee->takes_test || !push_predicate_as_test(resolver, argument, into, closure))
        push_function_value(resolver, argument, into, closure);
    } else {
      push_argument(resolver, {argument, into, place}, mode, *callee);
    }
    into = into + 1;
  }
}

}  // namespace plnc
