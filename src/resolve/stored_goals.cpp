#include "resolve/stored_goals.h"

#include "resolve/data.h"

namespace plnc {
namespace {

void push_stored(Resolver& resolver, TermId goal, NodeId into, Place place) {
  resolver.push_block(Op::DeferredBlock, goal, into, {Mode::Goal, place.marking});
}

/// `[X]>>Goal`, which would otherwise be a shift.
bool resolve_yall_lambda(Resolver& resolver, const Task& task) {
  const Terms& terms = resolver.terms;
  const TermId parameters = terms.arg(task.term, 0);
  const TermId body = terms.arg(task.term, 1);
  const TermId list = terms.is(parameters, atoms::kSlash, 2) ? terms.arg(parameters, 1) : parameters;
  if (!terms.is(list, atoms::kCons, 2) && !terms.is(list, atoms::kNil, 0)) return false;
  const bool is_stored = task.place.use != Use::Number && resolver.names.has_name(body) &&
                         holds_evaluation(resolver, body, task.place);
  if (!task.place.is_closure() && !is_stored) return false;

  const NodeId sides = resolver.make(task, Op::Construct, 2, atoms::kYall);
  resolver.push(parameters, sides, {Mode::Quoted});
  push_stored(resolver, body, sides + 1,
              task.place.mode == Mode::Expression ? task.place.marked() : task.place);
  return true;
}

/// `\X^Y^Goal`, where a closure is expected.
bool resolve_hat_lambda(Resolver& resolver, const Task& task) {
  const Terms& terms = resolver.terms;
  TermId rest = terms.arg(task.term, 0);
  if (!task.place.is_closure() || !terms.is(rest, atoms::kCaret, 2) ||
      !holds_evaluation(resolver, rest, task.place))
    return false;
  NodeId into = resolver.make(task, Op::Construct, 1, terms.name(task.term));
  for (; terms.is(rest, atoms::kCaret, 2); rest = terms.arg(rest, 1)) {
    const NodeId sides = resolver.make({rest, into, {Mode::Quoted}}, Op::Construct, 2, atoms::kCaret);
    resolver.push(terms.arg(rest, 0), sides, {Mode::Quoted});
    into = sides + 1;
  }
  push_stored(resolver, rest, into, task.place);
  return true;
}

/// A head is data, whether or not its predicate is in sight.
void push_stored_head(Resolver& resolver, Task head) {
  const Terms& terms = resolver.terms;
  for (; terms.is(head.term, atoms::kColon, 2); head.term = terms.arg(head.term, 1)) {
    const NodeId sides = resolver.make(head, Op::Construct, 2, atoms::kColon);
    resolver.push(terms.arg(head.term, 0), sides, {Mode::Foreign});
    head.into = sides + 1;
  }
  if (head.place.mode != Mode::Expression || !terms.is_compound(head.term))
    return resolver.push(head.term, head.into, head.place);
  const Name name = resolver.names.name_of(head.term);
  if (name.atom == atoms::kCaret || is_notation_word(name.atom) ||
      resolver.names.function(name, name.arity) != nullptr)
    return resolver.push(head);
  if (!resolve_closure(resolver, head, name, {Mode::Expression}))
    construct(resolver, head, name, {Mode::Expression});
}

/// `Module:(Head :- Body)`
bool resolve_qualified_rule(Resolver& resolver, const Task& task) {
  const Terms& terms = resolver.terms;
  if (!task.place.is_clause() || !terms.is(terms.arg(task.term, 1), atoms::kNeck, 2)) return false;
  const NodeId sides = resolver.make(task, Op::Construct, 2, atoms::kColon);
  resolver.push(terms.arg(task.term, 0), sides, {Mode::Foreign});
  resolver.push(terms.arg(task.term, 1), sides + 1, task.place);
  return true;
}

/// `Head :- Body`, where a clause is expected. A variable for the body is a value like any other.
bool resolve_stored_rule(Resolver& resolver, const Task& task) {
  const Terms& terms = resolver.terms;
  const TermId body = terms.arg(task.term, 1);
  if (!task.place.is_clause() || !resolver.names.has_name(body) ||
      !holds_evaluation(resolver, body, task.place))
    return false;
  const NodeId sides = resolver.make(task, Op::Construct, 2, atoms::kNeck);
  push_stored(resolver, body, sides + 1, task.place);
  push_stored_head(resolver, {terms.arg(task.term, 0), sides, Place{task.place.mode}.used_as(Use::Callable)});
  return true;
}

}  // namespace

bool resolve_stored_goal(Resolver& resolver, const Task& task, const Name& name) {
  if (name.structure != nullptr) return false;
  if (name.arity == 1)
    return task.place.is_closure() && resolver.context.text(name.atom) == "\\" &&
           resolve_hat_lambda(resolver, task);
  if (name.arity != 2) return false;
  if (name.atom == atoms::kColon) return resolve_qualified_rule(resolver, task);
  return name.atom == atoms::kYall ? resolve_yall_lambda(resolver, task)
                                   : name.atom == atoms::kNeck && resolve_stored_rule(resolver, task);
}

}  // namespace plnc
