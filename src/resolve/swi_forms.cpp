#include "resolve/swi_forms.h"
#include "resolve/call_mark.h"

namespace plnc {
namespace {

Place place_of_method_argument(Resolver& resolver, TermId method, std::uint32_t at, Mode mode) {
  const Terms& terms = resolver.terms;
  const std::string_view name = resolver.context.text(terms.name(method));
  const TermId argument = terms.arg(method, at);
  if (name == "put" && terms.arity(method) == 1) return Place{mode}.used_as(Use::Pairs);
  const bool is_key = at == 0 && (name == "put" || name == "get");
  if (is_key && terms.is(argument, atoms::kSlash, 2)) return {Mode::Foreign};
  // A structure need not declare the keys of a dict, nor the atoms that it stores under them.
  if (!terms.is_atom(argument)) return {mode};
  const Name atom = resolver.names.name_of(argument);
  const bool is_declared = resolver.names.function(atom, 0) != nullptr ||
                           resolver.names.own(atom, Sort::Constructor, 0) != nullptr;
  return {is_key || !is_declared ? Mode::Foreign : mode};
}

void resolve_dict_access(Resolver& resolver, const Task& task, Mode mode) {
  const Terms& terms = resolver.terms;
  const TermId key = terms.arg(task.term, 1);
  const NodeId sides =
      resolver.make(task, Op::DictAccess, 2, terms.is_callable(key) ? terms.name(key) : atoms::kAnonymous);
  // The engine looks a key up just before the goal that has it, or before the body if the head has it. That
  // is too early for a result, and too late for an operand. Alone, though, it is no reason to translate a
  // clause.
  if (mode == Mode::Expression || (mode == Mode::Data && resolver.function_head))
    resolver.core[task.into].op = Op::DictLookup;
  resolver.push(terms.arg(task.term, 0), sides, {mode});
  if (!terms.is_compound(key) || (mode != Mode::Expression && mode != Mode::Data))
    return resolver.push(key, sides + 1, {Mode::Foreign});
  const NodeId first =
      resolver.make({key, sides + 1, {Mode::Foreign}}, Op::Construct, terms.arity(key), terms.name(key));
  for (std::uint32_t at = terms.arity(key); at-- > 0;)
    resolver.push(terms.arg(key, at), first + at, place_of_method_argument(resolver, key, at, mode));
}

}  // namespace

void resolve_swi_form(Resolver& resolver, const Task& task) {
  const Terms& terms = resolver.terms;
  const TermKind kind = terms.kind(task.term);
  const Mode mode = task.place.mode == Mode::Kept ? Mode::Data : task.place.mode;
  if (kind == TermKind::DictAccess) return resolve_dict_access(resolver, task, mode);
  if (kind == TermKind::EmptyCompound && resolve_empty_call(resolver, task)) return;
  const NodeId first = resolver.make(task, op_of_swi_form(kind), terms.arity(task.term));
  for (std::uint32_t at = 0; at < terms.arity(task.term); ++at) {
    const bool is_value = kind == TermKind::Dict && at > 0 && at % 2 == 0;
    resolver.push(terms.arg(task.term, at), first + at, {is_value ? mode : Mode::Foreign});
  }
}

}  // namespace plnc
