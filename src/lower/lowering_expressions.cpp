// What the notations' expressions have in common.
#include <fmt/format.h>

#include "lower/host_calls.h"
#include "lower/lowering.h"

namespace plnc {
namespace {

bool is_branch(const Terms& terms, TermId term) { return terms.is(term, atoms::kArrow, 2); }

bool is_choice(const Terms& terms, TermId term) {
  return is_control(terms, term) && is_disjunction(terms.name(term));
}

bool is_conditional(const Terms& terms, TermId inside) {
  return is_branch(terms, is_choice(terms, inside) ? terms.arg(inside, 0) : inside);
}

}  // namespace

void Lowering::expression(const Task& task) {
  if (!names_.has_name(task.term)) return form(task);
  const bool done = notation_ == Notation::Pln        ? pln_expression(task)
                    : notation_ == Notation::FnProlog ? fnprolog_expression(task)
                                                      : caret_mark(task);
  if (done) return;
  const Name name = names_.name_of(task.term);
  const Place inner{Mode::Expression};
  if (name.atom == atoms::kCons && name.arity == 2) return construct(task, name, inner);
  if (name.arity == 0 && (notation_ == Notation::Pln || name.atom == atoms::kNil)) {
    if (!closure(task, name, inner)) construct(task, name, inner);
    return;
  }
  if (is_predefined(name)) return predefined(task, name);
  if (task.place.extra > 0 && yall_lambda(task)) return;
  if (name.atom == atoms::kColon && name.arity == 2 && host_call(task)) return;

  const Meaning meaning = meaning_of(name, false);
  if (task.place.extra >= 0 && is_closure_here(task, name, meaning)) {
    Place part = inner;
    if (task.place.extra == 0 && joins_goals(terms_, name.term)) part.extra = 0;
    part.stored = part.extra == 0;
    part.numeric = evaluates_arguments(name);
    if (!closure(task, name, part)) construct(task, name, part);
  } else if (notation_ == Notation::Functional) {
    functional_term(task, name, meaning);
  } else {
    evaluate(task, name, meaning);
  }
}

/// Whether a term that stands where a goal or closure is expected can only be meant as one.
bool Lowering::is_closure_here(const Task& task, const Name& name, const Meaning& meaning) {
  if (task.place.extra == 0 && joins_goals(terms_, name.term)) return true;
  if (meaning.kind == Meaning::Kind::Function) return false;
  // A number is no function, so `+(1)` waits for its other operand.
  if (meaning.kind == Meaning::Kind::Arithmetic && task.place.extra > 0) return true;
  if (meaning.kind == Meaning::Kind::Predicate && meaning.callee.symbol != nullptr && task.place.extra != 1) {
    return task.place.extra == 0 && names_.own(name, Sort::Predicate, name.arity) != nullptr;
  }
  const std::uint32_t arity = name.arity + static_cast<std::uint32_t>(task.place.extra);
  if (names_.predicate(name, arity, true)) return true;
  return meaning.kind == Meaning::Kind::Unknown && names_.function(name, arity) != nullptr;
}

Lowering::Meaning Lowering::meaning_of(const Name& name, bool applied) {
  using Kind = Meaning::Kind;
  const bool plain = name.structure == nullptr;
  const bool builds = plain && name.arity == 2 && (name.atom == atoms::kCons || name.atom == atoms::kComma);
  if (builds || names_.own(name, Sort::Constructor, name.arity) != nullptr) return {Kind::Constructor};

  const Binding* own = names_.own(name, Sort::Predicate, name.arity + 1);
  const bool is_function = own != nullptr && own->is_function();
  const bool by_rule = (notation_ == Notation::Pln || (applied && notation_ == Notation::FnProlog)) &&
                       plain && !names_.in_prelude() && (own == nullptr || !names_.in_structure());
  const ConstructorRules::Answer answer =
      by_rule ? program_.constructor_rules.ask(name.atom, name.arity) : ConstructorRules::Answer{};
  if (answer.holds) return {Kind::Constructor};
  if (is_function) return {Kind::Function, names_.callee(*own)};
  if (plain) {
    if (name.arity == 2 && is_comparison(name.atom)) return {Kind::Comparison};
    const Arithmetic arithmetic = context_.vocabulary.arithmetic(name.atom, name.arity);
    const bool of_target =
        arithmetic == Arithmetic::Target && own == nullptr && notation_ != Notation::Functional;
    if (arithmetic == Arithmetic::Iso || of_target) return {Kind::Arithmetic};
  }
  if (answer.obstacle) {
    slips_.unsolvable_rule(name, *answer.obstacle);
    return {Kind::Constructor};
  }

  const Binding* offered = names_.from_prelude(name, name.arity + 1);
  const bool from_library = own != nullptr && own->imported && names_.callee(*own).known != nullptr;
  if (offered != nullptr && (own == nullptr || from_library))
    return {Kind::Function, names_.callee(*offered)};
  if (own != nullptr) return {Kind::Predicate, names_.callee(*own)};
  if (const std::optional<Callee> known = names_.known(name, name.arity + 1))
    return {Kind::Predicate, *known};
  if (names_.is_anarchic(name, Sort::Constructor, name.arity)) return {Kind::Constructor};
  return {Kind::Unknown, {name.atom}};
}

void Lowering::evaluate(const Task& task, const Name& name, const Meaning& meaning) {
  Place inner{Mode::Expression};
  if (meaning.kind == Meaning::Kind::Constructor) return construct(task, name, inner);
  if (meaning.kind == Meaning::Kind::Arithmetic) {
    slips_.check_operands(name);
    if (!task.place.numeric && (name.atom == atoms::kMinus || name.atom == atoms::kSlash) &&
        name.arity == 2 && terms_.kind(terms_.arg(name.term, 1)) != TermKind::Integer &&
        notation_ != Notation::FnProlog) {
      lowered_.may_mean_pair = true;
    }
    inner.numeric = true;
    push_arguments(name.term, make(task, Op::Arithmetic, name.atom, name.arity), inner);
    core_[task.into].fused = task.place.numeric;
    lowered_.uses_notation = lowered_.uses_notation || !task.place.numeric;
    return;
  }
  lowered_.uses_notation = true;
  if (meaning.kind == Meaning::Kind::Comparison) {
    inner.numeric = is_arithmetic_comparison(name.atom);
    inner.walked = !inner.numeric;
    return push_arguments(name.term, make(task, Op::Test, name.atom, 2), inner);
  }
  const Symbol* symbol = meaning.callee.symbol;
  if (meaning.kind == Meaning::Kind::Unknown) slips_.unknown_function(name);
  if (name.atom == atoms::kCurly ||
      (name.arity == 2 && (is_disjunction(name.atom) || is_if_then(name.atom)) && symbol == nullptr)) {
    // That has been reported, and its goals would only draw more warnings.
    return push_arguments(name.term, make(task, Op::Call, name.atom, name.arity), {Mode::Foreign});
  }
  if (symbol == nullptr ? meaning.callee.known == nullptr
                        : symbol->home->path == nullptr && symbol->home != &program_.symbols.top) {
    demands_->calls_outside = true;
  }
  Callee callee = meaning.callee;
  TermId call = name.term;
  if (symbol != nullptr && symbol->home == &program_.symbols.prelude) {
    slips_.check_endless(name);
    call = choose_direct_variant(name, callee);
    names_.use(callee);
  }
  inner.marked = true;
  arguments({name.term, task.into, task.place}, Op::Call, callee, call, inner);
}

bool Lowering::is_predefined(const Name& name) const {
  if (name.structure != nullptr || name.arity == 0) return false;
  if (name.atom == atoms::kCurly) {
    return name.arity == 1 && is_conditional(terms_, terms_.arg(name.term, 0));
  }
  if (name.atom < atoms::kAt || name.atom > atoms::kNf || name.atom == atoms::kAssign) return false;
  const bool any_arity = name.atom == atoms::kFun || name.atom == atoms::kApply;
  const std::uint32_t arity = name.atom == atoms::kAt || name.atom == atoms::kProj ? 2 : 1;
  return (any_arity || name.arity == arity) && names_.function(name, name.arity) == nullptr &&
         names_.own(name, Sort::Constructor, name.arity) == nullptr;
}

void Lowering::predefined(const Task& task, const Name& name) {
  lowered_.uses_notation = true;
  const TermId first = terms_.arg(task.term, 0);
  Place inner{Mode::Expression};
  if (name.atom == atoms::kCurly) {
    conditional(task);
  } else if (name.atom == atoms::kFun) {
    lambda(task);
  } else if (name.atom == atoms::kApply) {
    apply(task);
  } else if (name.atom == atoms::kAt) {
    apply_one_by_one(task);
  } else if (name.atom == atoms::kProj) {
    const NodeId parts = make(task, Op::Project, {}, 2);
    condition(terms_.arg(task.term, 1), parts);
    push(first, parts + 1, inner);
  } else if (name.atom == atoms::kFindall) {
    const NodeId only = make(task, Op::Call, atoms::kFindall, 1);
    const NodeId parts = make({first, only, inner}, Op::Solutions, {}, 2);
    core_[only].templates = 1;
    inner.walked = true;
    push(first, parts + 1, inner);
  } else if (name.atom == atoms::kThrow) {
    Place ball{Mode::Data};
    ball.walked = true;
    push(first, make(task, Op::Throw, atoms::kThrow, 1), ball);
  } else {
    push(first, make(task, Op::Call, atoms::kSupportNf, 1), inner);
  }
}

void Lowering::conditional(const Task& task) {
  std::vector<TermId> parts;
  for (std::optional<TermId> rest = terms_.arg(task.term, 0); rest;) {
    const bool goes_on = is_choice(terms_, *rest);
    const TermId next = goes_on ? terms_.arg(*rest, 0) : *rest;
    rest = goes_on ? std::optional(terms_.arg(*rest, 1)) : std::nullopt;
    if (is_branch(terms_, next)) {
      parts.insert(parts.end(), {terms_.arg(next, 0), terms_.arg(next, 1)});
    } else if (!goes_on) {
      parts.push_back(next);
    } else {
      context_.report({Code::BadConditional, terms_.span(next), "only the last branch may have no condition",
                       "write it as `Condition -> Value`"});
    }
  }
  const auto count = static_cast<std::uint32_t>(parts.size());
  const NodeId first = make(task, Op::Conditional, {}, count);
  for (std::uint32_t at = 0; at < count; ++at) {
    if (at % 2 == 0 && at + 1 < count) {
      condition(parts[at], first + at);
    } else {
      block(parts[at], first + at, {Mode::Expression});
    }
    core_[first + at].alternative = at % 2 == 0 && at > 0;
  }
}

void Lowering::lambda(const Task& task) {
  core_.has_closures = true;
  const std::uint32_t count = terms_.arity(task.term) - 1;
  const auto existing = static_cast<std::uint32_t>(terms_.variables().size());
  while (shadowed_by_.size() < existing)
    shadowed_by_.push_back(VarId{static_cast<std::uint32_t>(shadowed_by_.size())});
  auto& outer = outer_meanings_.emplace_back();
  for (std::uint32_t at = 0; at < count; ++at) {
    for_each_variable(terms_, terms_.arg(task.term, at), [&](TermId use) {
      const VarId written = terms_.variable(use);
      VarId& meaning = shadowed_by_[index_of(written)];
      if (index_of(meaning) >= existing) return;
      outer.emplace_back(written, meaning);
      meaning = terms_.add_variable(terms_[written]);
    });
  }
  tasks_.push_back({task.term, task.into, {Mode::EndOfLambda}});

  const NodeId part = make(task, Op::Lambda, atoms::kNeck, rule_part::kCount);
  Place pattern{Mode::Quoted};
  pattern.in_head = true;
  const NodeId parameters =
      make({task.term, part + rule_part::kHead, pattern}, Op::Construct, atoms::kFun, count);
  for (std::uint32_t at = 0; at < count; ++at) push(terms_.arg(task.term, at), parameters + at, pattern);
  push(terms_.arg(task.term, count), part + rule_part::kResult, {Mode::Expression});
}

void Lowering::end_lambda() {
  for (const auto& [written, meaning] : outer_meanings_.back()) shadowed_by_[index_of(written)] = meaning;
  outer_meanings_.pop_back();
}

bool Lowering::is_host_call(TermId module, TermId callee) const {
  if ((!terms_.is_atom(module) && !terms_.is_variable(module)) || !terms_.is_callable(callee)) return false;
  const Atom name = terms_.name(callee);
  if (notation_ == Notation::Functional) {
    const Binding* found = names_.in_host_module(module, name, terms_.arity(callee) + 1);
    return found != nullptr && found->is_function();
  }
  const bool is_data =
      name == atoms::kCons || name == atoms::kNil || name == atoms::kComma || name == atoms::kCurly;
  return !is_data && (terms_.arity(callee) > 0 || notation_ == Notation::FnProlog);
}

bool Lowering::host_call(const Task& task) {
  const bool declared = notation_ == Notation::Pln && program_.constructor_rules.ask(atoms::kColon, 2).holds;
  if (declared || terms_.kind(task.term) == TermKind::Qualified) return false;
  const TermId regrouped =
      regroup_host_calls(terms_, context_.syntax, task.term,
                         [this](TermId module, TermId callee) { return is_host_call(module, callee); });
  if (regrouped != task.term) {
    push(regrouped, task.into, task.place);
    return true;
  }
  const TermId module = terms_.arg(task.term, 0);
  const TermId called = terms_.arg(task.term, 1);
  Place inner{Mode::Expression};
  if (!is_host_call(module, called)) {
    if (notation_ == Notation::Functional) return false;
    if (!host_data(task, inner)) construct(task, names_.name_of(task.term), inner);
    return true;
  }
  lowered_.uses_notation = demands_->calls_outside = inner.marked = true;
  const Callee callee = names_.host_predicate(module, terms_.name(called), terms_.arity(called) + 1);
  arguments(in_module({called, task.into, task.place}, Op::Invoke, module), Op::Construct, callee, called,
            inner);
  return true;
}

}  // namespace plnc
