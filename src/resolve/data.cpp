#include "resolve/data.h"

#include "resolve/reflection.h"
#include "resolve/stored_goals.h"
#include "resolve/swi_forms.h"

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
  if (mode == Mode::Data && resolve_stored_goal(resolver, task, name)) return;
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
  const bool is_read = place.use == Use::Text && name.structure == nullptr;
  if (is_read && resolver.names.own(name, Sort::Constructor, name.arity) == nullptr) symbol = nullptr;
  if (is_read && inner.use == Use::Any) inner = inner.used_as(Use::Text);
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

bool holds_evaluation(const Resolver& resolver, TermId term, Place place) {
  if (place.mode == Mode::Expression) return true;
  const Terms& terms = resolver.terms;
  for (std::vector<TermId> pending{term}; !pending.empty();) {
    const TermId next = take_last(pending);
    if (terms.is(next, atoms::kQuestion, 1) || is_always_evaluated(terms.kind(next))) return true;
    pending.insert(pending.end(), terms.args(next).begin(), terms.args(next).end());
  }
  return false;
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

}  // namespace plnc
