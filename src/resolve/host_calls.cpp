#include "resolve/host_calls.h"

#include "resolve/arguments.h"
#include "resolve/data.h"
#include "resolve/regroup.h"

namespace plnc {
namespace {

bool is_host_call(const Resolver& resolver, TermId module, TermId callee) {
  const Terms& terms = resolver.terms;
  if ((!terms.is_atom(module) && !terms.is_variable(module)) || !terms.is_callable(callee)) return false;
  const Atom name = terms.name(callee);
  if (resolver.notation.calls_only_functions()) {
    const Binding* found = resolver.names.in_host_module(module, name, terms.arity(callee) + 1);
    return found != nullptr && found->is_function();
  }
  const bool is_data =
      name == atoms::kCons || name == atoms::kNil || name == atoms::kComma || name == atoms::kCurly;
  return !is_data && (terms.arity(callee) > 0 || resolver.notation.calls_atoms());
}

}  // namespace

bool resolve_host_call(Resolver& resolver, const Task& task) {
  Terms& terms = resolver.terms;
  if (resolver.notation.asks_constructor_rules(false) &&
      resolver.bench.constructor_rules.ask(atoms::kColon, 2).holds)
    return false;
  const TermId regrouped = regroup_host_calls(
      terms, resolver.context.syntax, task.term,
      [&](TermId module, TermId callee) { return is_host_call(resolver, module, callee); });
  if (regrouped != task.term) {
    resolver.push(regrouped, task.into, task.place);
    return true;
  }

  const TermId module = terms.arg(task.term, 0);
  const TermId called = terms.arg(task.term, 1);
  const Place inner{Mode::Expression};
  if (!is_host_call(resolver, module, called)) {
    if (resolver.notation.calls_only_functions()) return false;
    if (!resolve_host_data(resolver, task, inner))
      construct(resolver, task, resolver.names.name_of(task.term), inner);
    return true;
  }
  const NodeId sides = resolver.make(task, Op::HostCall, 2);
  resolver.push(module, sides, {Mode::Foreign});
  const Name name = resolver.names.name_of(called);
  make_call(resolver, {called, sides + 1, inner}, Op::Call, name,
            resolver.names.host_predicate(module, name.atom, name.arity + 1), inner.marked());
  resolver.core[sides + 1].written.qualified = true;
  return true;
}

}  // namespace plnc
