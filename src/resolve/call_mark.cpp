#include "resolve/call_mark.h"

#include <fmt/format.h>

#include "base/term_shapes.h"
#include "read/dialect.h"
#include "resolve/arguments.h"
#include "resolve/expressions.h"
#include "resolve/form.h"
#include "resolve/goals.h"

namespace plnc {
namespace {

constexpr Place kArgument{Mode::Expression, Marking::Marked};

void refuse_form(Resolver& resolver, const Task& task, std::string message, std::string help) {
  resolver.context.report(
      {Code::BadForm, resolver.terms.span(task.term), std::move(message), std::move(help)});
  // Its variables still count as used.
  std::vector<TermId> variables;
  for_each_variable(resolver.terms, task.term, [&](TermId each) { variables.push_back(each); });
  NodeId next = resolver.make(task, Op::Group, static_cast<std::uint32_t>(variables.size()));
  for (const TermId each : variables) resolver.push(each, std::exchange(next, next + 1), {Mode::Foreign});
}

bool is_result_mark(const Terms& terms, TermId argument) {
  const Written written = terms.written(argument);
  return terms.is(argument, atoms::kTilde, 0) && !written.quoted && !written.bracketed;
}

/// What the name calls. Nothing that is marked is a constructor.
Meaning marked_meaning(Resolver& resolver, const Name& name) {
  using Kind = Meaning::Kind;
  if (resolver.names.own(name, Sort::Predicate, name.arity + 1) == nullptr && name.structure == nullptr) {
    if (name.arity == 2 && is_comparison(name.atom)) return {Kind::Comparison};
    if (resolver.context.vocabulary.arithmetic(name.atom, name.arity) != Arithmetic::No)
      return {Kind::Arithmetic};
  }
  const Symbol* callee = resolver.names.predicate(name, name.arity + 1, true);
  return {callee != nullptr ? Kind::Predicate : Kind::Unknown, callee};
}

/// The predicate of `name`, perhaps in a host module, gives its result where the bare `~` stands.
void call_for_argument(Resolver& resolver, const Task& task, Name name, std::optional<TermId> module) {
  Terms& terms = resolver.terms;
  std::vector<TermId> arguments = terms.copy_args(name.term);
  const TermId result = terms.make_temporary("Value");
  std::ranges::replace_if(
      arguments, [&](TermId each) { return is_result_mark(terms, each); }, result);
  name.term = terms.make(name.atom, arguments, terms.span(name.term), terms.written(name.term));

  const NodeId parts = resolver.make(task, Op::Project, 2);
  resolver.push(result, parts + 1, kArgument);
  const NodeId goal = resolver.make({name.term, parts, kArgument}, Op::Block, 1);
  resolve_call_of(resolver, {name.term, goal, {Mode::Goal}, module}, name, kArgument);
}

void call_in_host_module(Resolver& resolver, const Task& task, TermId module, const Name& name) {
  const NodeId sides = resolver.make(task, Op::HostCall, 2);
  resolver.push(module, sides, {Mode::Foreign});
  make_call(resolver, {name.term, sides + 1, kArgument}, Op::Call, name,
            resolver.names.host_predicate(module, name.atom, name.arity + 1), kArgument);
  resolver.core[sides + 1].written.qualified = true;
}

bool names_a_call(const Resolver& resolver, TermId term) {
  const Terms& terms = resolver.terms;
  return resolver.names.has_name(term) && !terms.is(term, atoms::kCons, 2) &&
         !terms.is(term, atoms::kNil, 0) && !is_control(terms, term) && !terms.is(term, atoms::kColon, 2);
}

/// In `~length(Xs) ** 2`, the power binds first, and yet it is the length that needs the mark.
TermId with_marked_base(Resolver& resolver, TermId call) {
  Terms& terms = resolver.terms;
  const Written written = terms.written(call);
  const bool is_power = terms.is(call, atoms::kCaret, 2) || terms.is(call, atoms::kDoubleStar, 2);
  if (!is_power || !written.as_operator || written.bracketed || !names_a_call(resolver, terms.arg(call, 0)))
    return call;
  const TermId base = terms.arg(call, 0);
  const TermId marked = terms.make_form(TermKind::CallMark, {&base, 1}, terms.span(base));
  return terms.make(terms.name(call), std::array{marked, terms.arg(call, 1)}, terms.span(call), written);
}

}  // namespace

bool may_evaluate_at(Resolver& resolver, const Task& task) {
  const Mode mode = task.place.mode;
  const std::string_view what =
      resolver.terms.kind(task.term) == TermKind::Comprehension ? "a comprehension" : "a marked call";
  if (mode == Mode::Pattern) {
    refuse_form(resolver, task, fmt::format("{} cannot stand in a head", what),
                "write a variable there, and `Variable = ...` after `:-`");
  } else if (task.place.is_goal()) {
    refuse_form(resolver, task, fmt::format("{} is a value, not a goal", what),
                "give it a name, as in `Value = ~f(X)`; a goal needs no `~`");
  } else if (resolver.stored_goal.contains(resolver.terms.span(task.term))) {
    refuse_form(resolver, task, fmt::format("{} cannot stand in a goal that is translated at run time", what),
                "put it in a function, and call that from the goal");
  } else if (mode != Mode::Expression && mode != Mode::Data && mode != Mode::Kept) {
    refuse_form(resolver, task, fmt::format("{} cannot stand where nothing is evaluated", what),
                "compute it in an earlier goal, and write a variable here");
  } else {
    return true;
  }
  return false;
}

void resolve_call_mark(Resolver& resolver, const Task& marked) {
  if (!may_evaluate_at(resolver, marked)) return;
  Terms& terms = resolver.terms;
  resolver.note_notation();
  TermId call = terms.arg(marked.term, 0);
  std::optional<TermId> module;
  if (terms.is(call, atoms::kColon, 2)) {
    module = terms.arg(call, 0);
    call = terms.arg(call, 1);
  }
  if (terms.kind(call) == TermKind::EmptyCompound) call = terms.arg(call, 0);
  if (!names_a_call(resolver, call)) {
    return refuse_form(resolver, marked, "`~` must stand before a call",
                       "write `~name(Arguments)`, or `~apply(F, X)` to call what a variable holds");
  }

  const Name name = resolver.names.name_of(with_marked_base(resolver, call));
  const Task task{name.written, marked.into,
                  Place{Mode::Expression}.used_as(marked.place.use == Use::Number ? Use::Number : Use::Any)};
  const auto results =
      std::ranges::count_if(terms.args(name.term), [&](TermId each) { return is_result_mark(terms, each); });
  if (results > 1) {
    refuse_form(resolver, marked, "a call has one result, but this one marks several",
                "leave one bare `~`, as in `~nth0(~, Xs, X)`, and write `_` for the others");
  } else if (results == 1) {
    call_for_argument(resolver, task, name, module);
  } else if (module) {
    call_in_host_module(resolver, task, *module, name);
  } else if (const Form* form = find_form(resolver, name)) {
    form->resolve(resolver, task);
  } else {
    evaluate(resolver, task, name, marked_meaning(resolver, name));
  }
  resolver.core[marked.into].written.marked = true;
}

bool resolve_empty_call(Resolver& resolver, const Task& task) {
  const Name name = resolver.names.name_of(resolver.terms.arg(task.term, 0));
  const Binding* found = resolver.names.own(name, Sort::Predicate, 1);
  const Span span = resolver.terms.span(task.term);
  if (found != nullptr && task.place.mode == Mode::Expression) {
    make_call(resolver, task, Op::Call, name, found->symbol, kArgument);
  } else if (found != nullptr && resolver.stored_goal.contains(span)) {
    may_evaluate_at(resolver, task);
  } else if (name.structure != nullptr && found == nullptr) {
    resolver.names.report_undeclared(name, Sort::Predicate, 1);
    resolver.make(task, Op::Group, 0);
  } else if (name.structure != nullptr || !reads_swi(resolver.context.options.target)) {
    resolver.context.report({Code::NotInTarget, span,
                             "empty brackets make a call, and nothing is called here",
                             found != nullptr ? "write `~` before the name" : "leave the brackets out"});
    resolver.make(task, Op::Group, 0);
  } else {
    return false;
  }
  return true;
}

}  // namespace plnc
