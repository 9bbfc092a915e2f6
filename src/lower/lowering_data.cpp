// Terms that stay terms.
#include <algorithm>
#include <array>

#include "lower/lowering.h"

namespace plnc {

void Lowering::data(const Task& task) {
  const Place place = task.place;
  if (!names_.has_name(task.term)) return form(task);
  if (place.mode == Mode::Data && notation_ == Notation::FnProlog && fnprolog_data(task)) return;
  const Name name = names_.name_of(task.term);
  Place inner{place.mode};
  inner.in_head = place.in_head;
  inner.stored = place.stored;
  inner.referred = place.referred;
  if (place.referred && name.quoted) {
    const Task wrapped{task.term, make(task, Op::Construct, atoms::kSupportQuoted, 1), place};
    return construct(wrapped, name, inner);
  }
  if (place.referred && name.atom == atoms::kQuestion && notation_ == Notation::Pln) {
    demands_->holds_mark = demands_->uses_notation = true;
  }
  if (place.mode == Mode::Foreign) return construct(task, name, inner);
  if (place.in_head && notation_ == Notation::Functional) slips_.note_pattern(name);

  if (name.atom == atoms::kQuestion && name.arity > 0 && notation_ == Notation::Pln) {
    demands_->holds_mark = true;
    if (!place.in_head && place.mode == Mode::Data) slips_.note_stray_mark(task.term, place.stored);
  } else if (place.suspect && place.mode == Mode::Data) {
    slips_.check_unevaluated(name, place.numeric);
    inner.numeric = place.numeric && context_.vocabulary.arithmetic(name.atom, name.arity) != Arithmetic::No;
    // A function's right side in fnprolog is the one suspect place that is not stored.
    inner.suspect = inner.numeric || (!place.numeric && !place.stored);
  }
  if (place.extra > 0 && place.mode == Mode::Data && yall_lambda(task)) return;
  if (place.extra == 0 && joins_goals(terms_, name.term)) inner.extra = 0;
  if (!closure(task, name, inner) && !host_data(task, inner)) construct(task, name, inner);
}

void Lowering::construct(const Task& task, const Name& name, Place inner) {
  std::optional<Atom> output = name.atom;
  if (task.place.mode == Mode::Foreign && name.structure == nullptr) {
    demands_->mentioned.add(name.atom, name.arity);
  } else if (task.place.numeric && name.structure == nullptr &&
             context_.vocabulary.arithmetic(name.atom, name.arity) != Arithmetic::No) {
    // Only the engine's own name can be evaluated, whatever else the structure calls so.
  } else if (name.atom != atoms::kCons && name.atom != atoms::kNil) {
    output = names_.data(name, task.place.partial);
  }
  if (!output && name.structure != nullptr && name.arity == 0 &&
      program_.structures.inside(*name.structure).find(name.atom) != nullptr) {
    lowered_.renamed = true;
    return push(path_as_data(name), task.into, {Mode::Foreign});
  }
  if (!output) names_.report_undeclared(name, Sort::Constructor, name.arity);
  const bool renamed = output.value_or(name.atom) != name.atom || name.structure != nullptr;
  lowered_.renamed = lowered_.renamed || renamed;
  if (name.arity == 0 && !renamed) {
    core_[task.into] = constant_node(task.term);
  } else {
    push_arguments(name.term, make(task, Op::Construct, output.value_or(name.atom), name.arity), inner);
  }
}

/// Where a predicate is expected, a name follows the predicate that it will call.
bool Lowering::closure(const Task& task, const Name& name, Place inner) {
  if (task.place.extra < 0) return false;
  const std::uint32_t arity = name.arity + static_cast<std::uint32_t>(task.place.extra);
  const bool evaluated = task.place.mode == Mode::Expression || task.place.marked;
  const std::optional<Callee> callee = names_.predicate(name, arity, evaluated && task.place.extra > 0);
  if (!callee || callee->symbol == nullptr) return false;
  names_.use(*callee);
  lowered_.renamed = lowered_.renamed || callee->name != name.atom || name.structure != nullptr;
  push_arguments(name.term, make(task, Op::Construct, callee->name, name.arity), inner);
  return true;
}

/// `lists:append(X)` in a structure, where neither name is the structure's to declare.
bool Lowering::host_data(const Task& task, Place inner) {
  if (!names_.in_structure() || !terms_.is(task.term, atoms::kColon, 2)) return false;
  const TermId module = terms_.arg(task.term, 0);
  const TermId member = terms_.arg(task.term, 1);
  if (!terms_.is_atom(module) || names_.data(names_.name_of(module), false)) return false;
  const NodeId sides = make(task, Op::Construct, atoms::kColon, 2);
  core_[sides] = constant_node(module);
  if (terms_.is_callable(member)) {
    const Task named{member, sides + 1, inner};
    push_arguments(member, make(named, Op::Construct, terms_.name(member), terms_.arity(member)), inner);
  } else {
    push(member, sides + 1, inner);
  }
  return true;
}

/// library(yall)'s `[X]>>Goal`, which would otherwise be a shift.
bool Lowering::yall_lambda(const Task& task) {
  if (!terms_.is(task.term, atoms::kYall, 2)) return false;
  const TermId parameters = terms_.arg(task.term, 0);
  const TermId list = terms_.is(parameters, atoms::kSlash, 2) ? terms_.arg(parameters, 1) : parameters;
  if (!terms_.is(list, atoms::kCons, 2) && !terms_.is(list, atoms::kNil, 0)) return false;
  const NodeId sides = make(task, Op::Construct, atoms::kYall, 2);
  push(parameters, sides, {Mode::Quoted});
  Place inner{Mode::Goal};
  inner.marked = task.place.marked;
  block(terms_.arg(task.term, 1), sides + 1, inner);
  core_[sides + 1].deferred = true;
  return true;
}

/// In `max(E)` or `r(count, sum(E))`, only each E is a value.
void Lowering::aggregate_template(const Task& task) {
  constexpr std::array<std::string_view, 5> kOperations{"bag", "max", "min", "set", "sum"};
  Place inner = task.place;
  if (!terms_.is_callable(task.term)) {
    inner.aggregate = false;
    return push(task.term, task.into, inner);
  }
  const Atom name = terms_.name(task.term);
  inner.aggregate = !std::ranges::binary_search(kOperations, context_.text(name));
  push_arguments(task.term, make(task, Op::Construct, name, terms_.arity(task.term)), inner);
}

/// One of SWI-Prolog's own forms. Only a dict's values, and the dict before a dot, are ordinary terms.
void Lowering::form(const Task& task) {
  const TermKind kind = terms_.kind(task.term);
  const NodeId first = make(task, Op::Form, {}, terms_.arity(task.term));
  Place inner{task.place.mode};
  inner.in_head = task.place.in_head;
  for (std::uint32_t at = 0; at < terms_.arity(task.term); ++at) {
    const bool ordinary =
        kind == TermKind::Dict ? at > 0 && at % 2 == 0 : kind == TermKind::DictAccess && at == 0;
    push(terms_.arg(task.term, at), first + at, ordinary ? inner : Place{Mode::Foreign});
  }
}

}  // namespace plnc
