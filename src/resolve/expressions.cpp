#include "resolve/expressions.h"

#include <fmt/format.h>

#include "resolve/arguments.h"
#include "resolve/data.h"
#include "resolve/form.h"
#include "resolve/host_calls.h"
#include "resolve/stored_goals.h"
#include "resolve/swi_forms.h"
#include "resolve/undeclared.h"

namespace plnc {
namespace {

using MeaningKind = Meaning::Kind;

/// Whether a term that stands where a goal or closure is expected can only be meant as one.
bool is_closure_here(Resolver& resolver, Place place, const Name& name, const Meaning& meaning) {
  Names& names = resolver.names;
  if (place.is_clause() && joins_goals(resolver.terms, name.term)) return true;
  if (meaning.kind == MeaningKind::Function) return false;
  // A number is no function, so `+(1)` waits for its other operand.
  if (meaning.kind == MeaningKind::Arithmetic && place.is_closure()) return true;
  if (meaning.kind == MeaningKind::Predicate && meaning.symbol->is_in_sight() && place.added != 1) {
    return place.is_clause() && names.own(name, Sort::Predicate, name.arity) != nullptr;
  }
  const std::uint32_t arity = name.arity + place.added;
  return names.predicate(name, arity, true) != nullptr ||
         (meaning.kind == MeaningKind::Unknown && names.function(name, arity) != nullptr);
}

void report_unsolvable_rule(Resolver& resolver, const Name& name, Span obstacle) {
  Context& context = resolver.context;
  context.report({Code::ConstructorRule,
                  resolver.names.span_of(name),
                  fmt::format("plnc cannot tell whether {} is a constructor",
                              context.predicate_text(name.atom, name.arity)),
                  "a constructor/2 rule may use control constructs, unification, type tests, comparison, "
                  "member/2 and between/3",
                  {{obstacle, "plnc cannot solve this while compiling"}}});
}

/// What the name is if the program has no constructor or function of it, and it is no arithmetic.
Meaning borrowed_meaning(Names& names, const Name& name, const Binding* own) {
  const Binding* offered = names.from_prelude(name, name.arity + 1);
  const bool from_library = own != nullptr && own->imported && own->symbol->known != nullptr;
  if (offered != nullptr && (own == nullptr || from_library)) return {MeaningKind::Function, offered->symbol};
  if (own != nullptr) return {MeaningKind::Predicate, own->symbol};
  if (const Symbol* built_in = names.built_in(name, name.arity + 1))
    return {MeaningKind::Predicate, built_in};
  return {names.is_anarchic(name, Sort::Constructor, name.arity) ? MeaningKind::Constructor
                                                                 : MeaningKind::Unknown};
}

}  // namespace

Meaning meaning_of(Resolver& resolver, const Name& name, bool applied) {
  Names& names = resolver.names;
  const bool plain = name.structure == nullptr;
  const bool builds = plain && name.arity == 2 && (name.atom == atoms::kCons || name.atom == atoms::kComma);
  if (builds || names.own(name, Sort::Constructor, name.arity) != nullptr) return {MeaningKind::Constructor};

  const Binding* own = names.own(name, Sort::Predicate, name.arity + 1);
  const bool by_rule = resolver.notation.asks_constructor_rules(applied) && plain && !names.in_prelude() &&
                       (own == nullptr || !names.in_structure());
  const ConstructorRules::Answer answer =
      by_rule ? resolver.bench.constructor_rules.ask(name.atom, name.arity) : ConstructorRules::Answer{};
  if (answer.holds) return {MeaningKind::Constructor};
  if (own != nullptr && own->is_function()) return {MeaningKind::Function, own->symbol};

  if (plain) {
    if (name.arity == 2 && is_comparison(name.atom)) return {MeaningKind::Comparison};
    const Arithmetic arithmetic = resolver.context.vocabulary.arithmetic(name.atom, name.arity);
    const bool of_target =
        arithmetic == Arithmetic::Target && own == nullptr && !resolver.notation.calls_only_functions();
    if (arithmetic == Arithmetic::Iso || of_target) return {MeaningKind::Arithmetic};
  }
  if (!answer.obstacle) return borrowed_meaning(names, name, own);
  report_unsolvable_rule(resolver, name, *answer.obstacle);
  return {MeaningKind::Constructor};
}

void resolve_expression(Resolver& resolver, const Task& task) {
  if (!resolver.names.has_name(task.term)) return resolve_swi_form(resolver, task);
  if (resolver.notation.resolve_expression_mark(resolver, task)) return;

  const Name name = resolver.names.name_of(task.term);
  const Place inner{Mode::Expression};
  if (name.atom == atoms::kCons && name.arity == 2) return construct(resolver, task, name, inner);
  if (name.arity == 0 && (!resolver.notation.calls_atoms() || name.atom == atoms::kNil)) {
    if (!resolve_closure(resolver, task, name, inner)) construct(resolver, task, name, inner);
    return;
  }
  if (const Form* form = find_form(resolver, name)) {
    resolver.note_notation();
    return form->resolve(resolver, task);
  }
  if (resolve_stored_goal(resolver, task, name)) return;
  if (resolver.terms.is(task.term, atoms::kColon, 2) && resolve_host_call(resolver, task)) return;

  Meaning meaning = meaning_of(resolver, name, false);
  if (meaning.kind == MeaningKind::Arithmetic && resolver.switches.symbolic && task.place.use != Use::Number)
    meaning.kind = MeaningKind::Constructor;
  if (task.place.is_callable() && is_closure_here(resolver, task.place, name, meaning)) {
    const Place part = inside_unevaluated_term(resolver, task, name);
    if (!resolve_closure(resolver, task, name, part)) construct(resolver, task, name, part);
  } else {
    resolver.notation.resolve_name(resolver, task, name, meaning);
  }
}

void evaluate(Resolver& resolver, const Task& task, const Name& name, const Meaning& meaning) {
  const Place value{Mode::Expression};
  const auto make = [&](Op op, Place inner) {
    resolver.push_arguments(name.term, resolver.make(task, op, name.arity, name, nullptr), inner);
  };
  switch (meaning.kind) {
    case MeaningKind::Constructor:
      return construct(resolver, task, name, value);
    case MeaningKind::Arithmetic:
      return make(task.place.use == Use::Number ? Op::Formula : Op::Arithmetic, value.used_as(Use::Number));
    case MeaningKind::Comparison:
      return make(Op::Test, is_arithmetic_comparison(name.atom) ? value.used_as(Use::Number) : value);
    case MeaningKind::Unknown:
      report_if_undeclared_call(resolver, name);
      // Such a term is reported as a whole, and its goals would only draw more messages.
      if (name.atom == atoms::kCurly ||
          (name.arity == 2 && (is_disjunction(name.atom) || is_if_then(name.atom))))
        return make(Op::Call, {Mode::Foreign});
      break;
    default:
      break;
  }
  make_call(resolver, task, Op::Call, name, meaning.symbol, value.marked());
}

Place inside_unevaluated_term(const Resolver& resolver, const Task& task, const Name& name) {
  if (resolver.context.text(name.atom).starts_with('#') && name.arity <= 2)
    return Place{Mode::Expression}.used_as(Use::Constraint);
  const Terms& terms = resolver.terms;
  const bool evaluates = name.arity == 2 && (name.atom == atoms::kIs || is_arithmetic_comparison(name.atom));
  return evaluates ? Place{Mode::Expression}.used_as(Use::Number)
                   : inside_data(terms, task, name, Mode::Expression);
}

}  // namespace plnc
