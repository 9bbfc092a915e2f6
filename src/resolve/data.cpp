#include "resolve/data.h"

#include <algorithm>
#include <array>

#include "resolve/reflection.h"

namespace plnc {
namespace {

bool is_arithmetic_here(Resolver& resolver, Place place, const Name& name) {
  return place.use == Use::Number &&
         resolver.context.vocabulary.arithmetic(name.atom, name.arity) != Arithmetic::No;
}

/// The predicate that a closure will call; else null.
const Symbol* closure_target(Resolver& resolver, Place place, const Name& name) {
  if (!place.is_callable()) return nullptr;
  const bool evaluated = place.mode == Mode::Expression || place.marking == Marking::Marked;
  return resolver.names.predicate(name, name.arity + place.added, evaluated && place.is_closure());
}

/// Makes data of a name that is not the program's.
void construct_as_written(Resolver& resolver, const Task& task, Place inner) {
  const Terms& terms = resolver.terms;
  resolver.push_arguments(
      task.term, resolver.make(task, Op::Construct, terms.arity(task.term), terms.name(task.term)), inner);
  resolver.core[task.into].stance = Stance::Generated;
}

}  // namespace

void resolve_data(Resolver& resolver, const Task& task) {
  if (!resolver.names.has_name(task.term)) return resolve_swi_form(resolver, task);
  if (!resolver.notation.resolve_data_mark(resolver, task)) resolve_unmarked_data(resolver, task);
}

void resolve_unmarked_data(Resolver& resolver, const Task& task) {
  const Place place = task.place;
  const Name name = resolver.names.name_of(task.term);
  if (place.mode == Mode::Referred && name.quoted) {
    // At run time nothing else would tell a quoted name from one that is to be looked up.
    const NodeId inside = resolver.make(task, Op::Construct, 1, atoms::kSupportQuoted);
    return construct(resolver, {task.term, inside, place}, name, {place.mode});
  }
  if (place.mode == Mode::Foreign || place.mode == Mode::Referred)
    return construct(resolver, task, name, {place.mode});

  const Mode mode = place.mode == Mode::Kept ? Mode::Data : place.mode;
  if (mode == Mode::Data && place.is_closure() && resolve_yall_lambda(resolver, task)) return;
  const bool in_formula = place.mode == Mode::Data && is_arithmetic_here(resolver, place, name);
  const Place inner =
      in_formula ? Place{mode}.used_as(Use::Number) : inside_data(resolver.terms, task, name, mode);
  if (!resolve_closure(resolver, task, name, inner) && !resolve_host_data(resolver, task, inner))
    construct(resolver, task, name, inner);
}

void construct(Resolver& resolver, const Task& task, const Name& name, Place inner) {
  const Place place = task.place;
  // Only the engine's own name can be evaluated, whatever else the structure calls so.
  const bool is_not_ours =
      name.structure == nullptr && (place.mode == Mode::Foreign || place.mode == Mode::Referred ||
                                    is_arithmetic_here(resolver, place, name));
  std::optional<const Symbol*> declared = nullptr;
  if (!is_not_ours && name.atom != atoms::kCons && name.atom != atoms::kNil)
    declared = resolver.names.data(name, place.may_lack_arguments());
  if (!declared && name.structure != nullptr && name.arity == 0 &&
      resolver.program.modules->structures.inside(*name.structure).contains(name.atom)) {
    resolver.note_change();
    return resolver.push(path_as_data(resolver, name), task.into, {Mode::Foreign});
  }
  if (!declared) resolver.names.report_undeclared(name, Sort::Constructor, name.arity);

  const Symbol* symbol = declared.value_or(nullptr);
  if (symbol == nullptr) {
    const Symbol* target = closure_target(resolver, place, name);
    if (target != nullptr && target->origin == Origin::Support) symbol = target;
  }
  const bool as_written =
      name.arity == 0 && name.structure == nullptr && (symbol == nullptr || symbol->output == name.atom);
  const Op op = is_not_ours && place.mode == Mode::Data ? Op::Formula : as_written ? Op::Atom : Op::Construct;
  resolver.push_arguments(name.term, resolver.make(task, op, name.arity, name, symbol), inner);
}

void construct_in_host_module(Resolver& resolver, const Task& task, Place inner) {
  const TermId member = resolver.terms.arg(task.term, 1);
  const NodeId sides = resolver.make(task, Op::Construct, 2, atoms::kColon);
  resolver.push(resolver.terms.arg(task.term, 0), sides, {Mode::Foreign});
  resolver.terms.is_callable(member) ? construct_as_written(resolver, {member, sides + 1, inner}, inner)
                                     : resolver.push(member, sides + 1, inner);
}

Place inside_data(const Terms& terms, const Task& task, const Name& name, Mode mode) {
  return task.place.is_clause() && joins_goals(terms, name.term) ? Place{mode}.used_as(Use::Callable)
                                                                 : Place{mode};
}

bool resolve_closure(Resolver& resolver, const Task& task, const Name& name, Place inner) {
  const Symbol* target = closure_target(resolver, task.place, name);
  if (target == nullptr || !target->is_in_sight()) return false;
  resolver.push_arguments(name.term, resolver.make(task, Op::Construct, name.arity, name, target), inner);
  return true;
}

bool resolve_host_data(Resolver& resolver, const Task& task, Place inner) {
  const Terms& terms = resolver.terms;
  if (!resolver.names.in_structure() || !terms.is(task.term, atoms::kColon, 2)) return false;
  const TermId module = terms.arg(task.term, 0);
  if (!terms.is_atom(module) || resolver.names.data(resolver.names.name_of(module), false)) return false;
  construct_in_host_module(resolver, task, inner);
  return true;
}

bool resolve_yall_lambda(Resolver& resolver, const Task& task) {
  const Terms& terms = resolver.terms;
  if (!terms.is(task.term, atoms::kYall, 2)) return false;
  const TermId parameters = terms.arg(task.term, 0);
  const TermId list = terms.is(parameters, atoms::kSlash, 2) ? terms.arg(parameters, 1) : parameters;
  if (!terms.is(list, atoms::kCons, 2) && !terms.is(list, atoms::kNil, 0)) return false;

  const NodeId sides = resolver.make(task, Op::Construct, 2, atoms::kYall);
  resolver.push(parameters, sides, {Mode::Quoted});
  resolver.push_block(Op::DeferredBlock, terms.arg(task.term, 1), sides + 1,
                      {Mode::Goal, task.place.marking});
  return true;
}

void resolve_aggregate_template(Resolver& resolver, const Task& task) {
  constexpr std::array<std::string_view, 5> kOperations{"bag", "max", "min", "set", "sum"};
  const Place value = task.place.used_as(Use::Any);
  if (!resolver.terms.is_callable(task.term)) return resolver.push(task.term, task.into, value);
  const bool is_operation =
      std::ranges::binary_search(kOperations, resolver.context.text(resolver.terms.name(task.term)));
  construct_as_written(resolver, task, is_operation ? value : task.place);
}

void resolve_swi_form(Resolver& resolver, const Task& task) {
  const Terms& terms = resolver.terms;
  const TermKind kind = terms.kind(task.term);
  const NodeId first = resolver.make(task, op_of_swi_form(kind), terms.arity(task.term));

  const Mode mode = task.place.mode == Mode::Kept ? Mode::Data : task.place.mode;
  for (std::uint32_t at = 0; at < terms.arity(task.term); ++at) {
    const bool ordinary =
        kind == TermKind::Dict ? at > 0 && at % 2 == 0 : kind == TermKind::DictAccess && at == 0;
    resolver.push(terms.arg(task.term, at), first + at, {ordinary ? mode : Mode::Foreign});
  }
}

}  // namespace plnc
