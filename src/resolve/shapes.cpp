#include "resolve/shapes.h"

#include <algorithm>
#include <array>

#include "resolve/data.h"
#include "resolve/expressions.h"

namespace plnc {
namespace {

using namespace std::string_view_literals;

template <std::size_t kCount>
bool is_word_of(const std::array<std::string_view, kCount>& words, std::string_view text) {
  return std::ranges::find(words, text) != words.end();
}

/// The term is no part of the shape.
void push_as(Resolver& resolver, const Task& task, Use use) {
  resolver.push(task.term, task.into, task.place.used_as(use));
}

/// Makes data of the term's functor, with each argument for the use that `use_of` gives its position.
template <typename UseOf>
void keep_shape(Resolver& resolver, const Task& task, UseOf use_of) {
  const Terms& terms = resolver.terms;
  const std::uint32_t arity = terms.arity(task.term);
  const NodeId first =
      resolver.make(task, arity == 0 ? Op::Atom : Op::Construct, arity, terms.name(task.term));
  resolver.core[task.into].stance = Stance::Generated;
  for (std::uint32_t at = arity; at-- > 0;)
    resolver.push(terms.arg(task.term, at), first + at, task.place.used_as(use_of(at)));
}

/// A list whose cells are never suspended, as the predicate walks it anyway.
bool resolve_cell(Resolver& resolver, const Task& task) {
  if (!resolver.terms.is(task.term, atoms::kCons, 2)) return false;
  keep_shape(resolver, task, [&](std::uint32_t) { return task.place.use; });
  return true;
}

/// In `max(E)` or `r(count, sum(E))`, only each E is a value.
void resolve_aggregate(Resolver& resolver, const Task& task, std::string_view name) {
  const bool is_operation = is_word_of(std::array{"bag"sv, "max"sv, "min"sv, "set"sv, "sum"sv}, name);
  keep_shape(resolver, task, [&](std::uint32_t) { return is_operation ? Use::Any : Use::Aggregate; });
}

void resolve_aggregate_result(Resolver& resolver, const Task& task) {
  const Terms& terms = resolver.terms;
  const auto has_witness = [&](TermId term) {
    return terms.is_compound(term) && terms.arity(term) == 2 &&
           is_word_of(std::array{"max"sv, "min"sv}, resolver.context.text(terms.name(term)));
  };
  keep_shape(resolver, task, [&](std::uint32_t at) {
    return !has_witness(task.term) && has_witness(terms.arg(task.term, at)) ? Use::AggregateResult : Use::Any;
  });
}

void resolve_pattern(Resolver& resolver, const Task& task) {
  if (task.place.mode != Mode::Expression) return push_as(resolver, task, Use::Any);
  const bool is_stored_mark =
      resolver.terms.is(task.term, atoms::kQuestion, 1) && !resolver.notation.runs_functions_backwards();
  if (!is_stored_mark && resolver.notation.resolve_expression_mark(
                             resolver, {task.term, task.into, task.place.used_as(Use::Any)}))
    return;
  construct(resolver, {task.term, task.into, task.place.in(Mode::Kept)}, resolver.names.name_of(task.term),
            task.place);
}

void resolve_goals(Resolver& resolver, const Task& task) {
  const Terms& terms = resolver.terms;
  if (!terms.is(task.term, atoms::kCons, 2)) return push_as(resolver, task, Use::Any);
  const NodeId cell = resolver.make(task, Op::Construct, 2, atoms::kCons);
  resolver.push(terms.arg(task.term, 1), cell + 1, task.place);
  const TermId goal = terms.arg(task.term, 0);
  if (holds_evaluation(resolver, goal, task.place)) {
    resolver.push_block(Op::DeferredBlock, goal, cell, {Mode::Goal, task.place.marking});
  } else {
    resolver.push(goal, cell, task.place.used_as(Use::Callable));
  }
}

void resolve_pairs(Resolver& resolver, const Task& task) {
  const Terms& terms = resolver.terms;
  if (resolve_cell(resolver, task)) return;
  if (!terms.is(task.term, atoms::kMinus, 2) && !terms.is(task.term, atoms::kEquals, 2) &&
      !terms.is(task.term, atoms::kColon, 2))
    return push_as(resolver, task, Use::Any);
  keep_shape(resolver, task, [](std::uint32_t at) { return at == 0 ? Use::Pairs : Use::Any; });
}

/// The solver's own atom, such as `inf` or `ff`, which a structure need not declare.
bool is_solvers_atom(Resolver& resolver, const Name& name) {
  return name.arity == 0 && resolver.names.function(name, 0) == nullptr &&
         resolver.names.own(name, Sort::Constructor, 0) == nullptr;
}

/// Its bounds must be integers, so they are ordinary values.
void resolve_domain(Resolver& resolver, const Task& task, std::string_view text) {
  const Name name = resolver.names.name_of(task.term);
  const bool is_bound = (text == "inf" || text == "sup") && is_solvers_atom(resolver, name);
  if (!is_bound && (name.arity != 2 || (text != ".." && text != "\\/")))
    return push_as(resolver, task, Use::Any);
  const Terms& terms = resolver.terms;
  keep_shape(resolver, task, [&](std::uint32_t at) {
    return text == ".." && !terms.is_atom(terms.arg(task.term, at)) ? Use::Any : Use::Domain;
  });
}

bool is_solvers_functor(Resolver& resolver, const Name& name, std::string_view text) {
  constexpr std::array kUnary{"*"sv,   "~"sv,       "backtracks"sv,   "max"sv,
                              "min"sv, "reorder"sv, "value_method"sv, "variable_method"sv};
  constexpr std::array kBinary{","sv, ";"sv, "="sv, "card"sv, "dist"sv, "in"sv, "in_set"sv, "ins"sv, "pow"sv};
  // Where `?` marks only goals, `?(X)` is the solver's mark of an integer.
  if (name.atom == atoms::kQuestion) return name.arity == 1 && !resolver.notation.runs_functions_backwards();
  if (resolver.names.function(name, name.arity) != nullptr) return false;
  return text.starts_with('#') || (name.arity == 1 && is_word_of(kUnary, text)) ||
         (name.arity == 2 && (is_comparison(name.atom) || is_word_of(kBinary, text)));
}

void resolve_constraint(Resolver& resolver, const Task& task, std::string_view text) {
  if (resolve_cell(resolver, task)) return;
  const Name name = resolver.names.name_of(task.term);
  const bool calls_atom = task.place.mode == Mode::Expression && resolver.notation.runs_functions_backwards();
  if ((is_solvers_atom(resolver, name) && !calls_atom) || is_solvers_functor(resolver, name, text)) {
    const bool has_domain = text == "in" || text == "ins";
    return keep_shape(resolver, task, [&](std::uint32_t at) {
      return has_domain ? (at == 0 ? Use::Any : Use::Domain) : Use::Constraint;
    });
  }
  const bool is_arithmetic =
      task.place.mode == Mode::Expression
          ? name.arity > 0 &&
                resolver.context.vocabulary.arithmetic(name.atom, name.arity) != Arithmetic::No &&
                meaning_of(resolver, name, false).kind == Meaning::Kind::Arithmetic
          : resolver.context.vocabulary.arithmetic(name.atom, name.arity) != Arithmetic::No &&
                name.atom != atoms::kDoubleStar;
  if (!is_arithmetic) return push_as(resolver, task, Use::Number);
  resolver.push_arguments(task.term, resolver.make(task, Op::Formula, name.arity, name, nullptr), task.place);
}

}  // namespace

void resolve_shape(Resolver& resolver, const Task& task) {
  if (!resolver.terms.is_callable(task.term))
    return push_as(resolver, task, task.place.use == Use::Constraint ? Use::Number : Use::Any);
  const std::string_view name = resolver.context.text(resolver.terms.name(task.term));
  switch (task.place.use) {
    case Use::Aggregate:
      return resolve_aggregate(resolver, task, name);
    case Use::AggregateResult:
      return resolve_aggregate_result(resolver, task);
    case Use::Pattern:
      return resolve_pattern(resolver, task);
    case Use::Goals:
      return resolve_goals(resolver, task);
    case Use::Pairs:
      return resolve_pairs(resolver, task);
    case Use::Domain:
      return resolve_domain(resolver, task, name);
    default:
      return resolve_constraint(resolver, task, name);
  }
}

}  // namespace plnc
