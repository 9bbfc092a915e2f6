#include "resolve/function_values.h"

#include "resolve/data.h"
#include "resolve/form.h"

namespace plnc {

std::optional<std::uint32_t> lambda_parameters(Resolver& resolver, TermId term) {
  const Terms& terms = resolver.terms;
  const bool is_lambda = terms.is_compound(term) && terms.name(term) == atoms::kFun &&
                         find_form(resolver, resolver.names.name_of(term)) != nullptr;
  return is_lambda ? std::optional(terms.arity(term) - 1) : std::nullopt;
}

Meaning meaning_when_applied(Resolver& resolver, Name function, std::uint32_t added) {
  function.arity += added;
  return meaning_of(resolver, function, true);
}

void apply_known(Resolver& resolver, const Task& task, const Name& function, std::span<const TermId> added,
                 const Meaning& meaning) {
  Terms& terms = resolver.terms;
  std::vector<TermId> args = terms.copy_args(function.term);
  args.insert(args.end(), added.begin(), added.end());
  Name whole = function;
  whole.arity = static_cast<std::uint32_t>(args.size());
  whole.term = terms.make(function.atom, args, terms.span(task.term), {.as_operator = true});
  if (function.structure == nullptr) whole.written = whole.term;

  if (meaning.kind == Meaning::Kind::Function || meaning.kind == Meaning::Kind::Predicate) {
    // The arguments are values by now, whatever the predicate does with them.
    resolver.push_arguments(whole.term, resolver.make(task, Op::Call, whole.arity, whole, meaning.symbol),
                            {Mode::Expression, Marking::Marked});
  } else {
    const bool is_data = meaning.kind == Meaning::Kind::Constructor;
    evaluate(resolver, {whole.term, task.into, is_data ? task.place.in(Mode::Kept) : task.place}, whole,
             meaning);
  }
}

void invoke_lambda(Resolver& resolver, const Task& task, TermId lambda, std::span<const TermId> added) {
  NodeId into = resolver.make(task, Op::Invoke, static_cast<std::uint32_t>(added.size()) + 1);
  resolver.push(lambda, into, {Mode::Expression});
  for (const TermId each : added) resolver.push(each, into = into + 1, {Mode::Expression});
}

bool push_operator_as_closure(Resolver& resolver, const Task& closure) {
  const Place place = closure.place;
  if (place.mode != Mode::Expression || place.added < 2 || place.added > 3 ||
      !resolver.terms.is_callable(closure.term))
    return false;
  const Name name =
      resolver.notation.function_value(resolver, closure.term).value_or(resolver.names.name_of(closure.term));
  if (meaning_when_applied(resolver, name, place.added - 1U).kind != Meaning::Kind::Arithmetic ||
      resolver.names.predicate(name, name.arity + place.added, true) != nullptr)
    return false;
  resolver.note_notation();
  const NodeId inside = resolver.make_support(closure, Op::Construct, 1, atoms::kSupportCurried);
  construct(resolver, {name.term, inside, {Mode::Kept}}, name, {Mode::Expression});
  return true;
}

bool push_predicate_as_test(Resolver& resolver, TermId term, NodeId into, Place place) {
  using Kind = Meaning::Kind;
  const std::optional<Name> known = resolver.notation.function_value(resolver, term);
  if (!known) return false;
  const Symbol* test = resolver.names.predicate(*known, known->arity + 1, true);
  if (test == nullptr || test->function ||
      test->argument_modes().find_first_not_of("?e") != std::string_view::npos)
    return false;
  const Meaning applied = meaning_when_applied(resolver, *known, 1);
  const bool is_displaced =
      applied.kind == Kind::Predicate && !applied.symbol->is_in_sight() && test->is_in_sight();
  if (applied.kind != Kind::Unknown && applied.kind != Kind::Arithmetic && !is_displaced) return false;
  const NodeId first =
      resolver.make({term, into, place.used_as(Use::KnownTest)}, Op::Construct, known->arity, *known, test);
  resolver.push_arguments(known->term, first, {Mode::Expression});
  return true;
}

void push_function_value(Resolver& resolver, TermId term, NodeId into, Place place) {
  const std::optional<Name> known = resolver.notation.function_value(resolver, term);
  // The last of the arguments that it gets is the result.
  const Meaning::Kind kind =
      known ? meaning_when_applied(resolver, *known, place.added - 1U).kind : Meaning::Kind::Unknown;
  if (known && known->arity == 0 &&
      (kind == Meaning::Kind::Arithmetic || kind == Meaning::Kind::Comparison)) {
    resolver.make({term, into, place}, Op::Atom, 0, *known, nullptr);
    resolver.core[into].stance = Stance::KnownOperator;
  } else {
    resolver.push(term, into,
                  kind == Meaning::Kind::Function ? place.used_as(Use::KnownFunction, place.added) : place);
  }
}

}  // namespace plnc
