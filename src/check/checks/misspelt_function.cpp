// Where whatever names no function is data: data that is a typo or an arity away from a function.
#include <fmt/format.h>

#include "check/checker.h"

namespace plnc {
namespace {

/// Whether the name means something with one more argument, although that is no function.
bool has_other_meaning(Checker& checker, const Lookup& lookup, const Reference& name) {
  Vocabulary& vocabulary = checker.context.vocabulary;
  return name.atom == atoms::kComma || lookup.own(name, Sort::Predicate, name.arity + 1) != nullptr ||
         vocabulary.predicate(name.atom, name.arity + 1) != nullptr ||
         vocabulary.arithmetic(name.atom, name.arity) == Arithmetic::Iso ||
         lookup.is_anarchic(name, Sort::Constructor, name.arity);
}

const PredicateEntry* one_typo_away(Context& context, const Advice& advice, const Reference& name) {
  const std::string_view text = context.text(name.atom);
  if (text.size() < kShortestMisspelling + (name.arity == 0 ? 1 : 0)) return nullptr;
  const PredicateEntry* near = advice.near_function(name);
  if (near == nullptr || !context.vocabulary.predicates(name.atom).empty() ||
      context.vocabulary.is_pervasive_term(name.atom, name.arity))
    return nullptr;
  const std::string_view meant = context.text(near->name);
  return edit_distance(text, meant, 1) > 1 || without_last_digits(text) == without_last_digits(meant)
             ? nullptr
             : near;
}

}  // namespace

void checks::misspelt_function(Checker& checker, const Clause& clause) {
  Context& context = checker.context;
  const Symbols& symbols = checker.program.symbols();
  for (const Node& data : clause.core.nodes()) {
    if (data.stance != Stance::Implied || data.symbol != nullptr || data.written.quoted ||
        data.written.qualified || !clause.scope().is_top())
      continue;
    const Reference name = reference_of(data);
    if (has_other_meaning(checker, checker.lookup(clause), name)) continue;

    const Advice advice = checker.advice(clause);
    const PredicateEntry* other = symbols.top.predicates.find_if(name.atom, [&](const PredicateEntry& each) {
      return each.arity == name.arity && each.value.is_function();
    });
    const bool may_be_closure = symbols.top.predicates.find_from(name.atom, name.arity) != nullptr ||
                                symbols.prelude_exports.find_from(name.atom, name.arity) != nullptr;
    if (other == nullptr && may_be_closure) continue;
    if (other == nullptr) other = advice.function_of_other_arity(name);
    const PredicateEntry* meant = other != nullptr ? other : one_typo_away(context, advice, name);
    if (meant == nullptr || checker.is_matched(name.atom)) continue;
    Repairs repairs = other == nullptr ? renaming(checker.context, data, meant->name) : Repairs{};
    repairs.push_back(advice.keeping(data.span, data.written));
    context.report(
        {other != nullptr ? Code::WrongArity : Code::MisspeltFunction,
         checker.name_span(data),
         fmt::format("{} is no function, so this stays data", context.function_text(name.atom, name.arity)),
         did_you_mean(advice.describe(*meant)) + " If it is data, write " +
             advice.how_to_keep(data.span, data.written),
         {},
         std::move(repairs)});
  }
}

}  // namespace plnc
