// A goal with no definition that is a typo or an arity away from one:   ?wirte(double(1))
#include <fmt/format.h>

#include "check/checker.h"
#include "engines/behaviours.h"
#include "engines/libraries.h"

namespace plnc {
namespace {

struct Meant {
  Atom name;
  std::uint32_t arity;
};

bool is_typo(std::string_view text, std::string_view meant) {
  return text.size() >= kShortestMisspelling && edit_distance(text, meant, 1) == 1 &&
         without_last_digits(text) != without_last_digits(meant);
}

std::optional<Meant> near_own(Checker& checker, const Clause& clause, Atom name, std::uint32_t arity) {
  Context& context = checker.context;
  const NameMap<Binding>& own = clause.scope().names->predicates;
  if (const auto* other = own.find_from(name, 0)) return Meant{name, other->arity};
  const auto* near = context.suggestions.near(own, name, [&](const PredicateEntry& each) {
    return each.arity == arity && is_typo(context.text(name), context.text(each.name));
  });
  return near != nullptr ? std::optional(Meant{near->name, arity}) : std::nullopt;
}

/// Only the everyday ones count, as a rare one is no likelier than a predicate of another file.
std::optional<Meant> near_built_in(Context& context, Atom name, std::uint32_t arity) {
  const std::string_view text = context.text(name);
  std::optional<Meant> found;
  for (const KnownPredicate& known : known_predicates()) {
    const bool is_near = known.name == text || (known.arity == arity && is_typo(text, known.name));
    if (!is_near ||
        (!known.iso && known.arguments.empty() && find_behaviour(known.name, known.arity) == nullptr))
      continue;
    if (!found || known.iso) found = {context.atoms.intern(known.name), known.arity};
  }
  return found;
}

bool may_be_defined(Checker& checker, const Node& goal, std::uint32_t arity) {
  const std::span<const KnownPredicate> autoloaded = autoloaded_predicates(checker.context.text(goal.name));
  return checker.is_asserted(goal.name, arity) || checker.program.outline().loads_unknown_file ||
         std::ranges::count(autoloaded, arity, &KnownPredicate::arity) > 0 || checker.expands_terms() ||
         checker.is_declared(goal.name);
}

}  // namespace

void checks::unknown_goal(Checker& checker, const Clause& clause) {
  if (clause.usage == Usage::Plain || !clause.scope().is_top() || clause.is_query()) return;
  Context& context = checker.context;
  for (const Node& goal : clause.core.nodes()) {
    if ((goal.op != Op::Goal && goal.op != Op::NonTerminal) || goal.symbol != nullptr ||
        goal.written.qualified || goal.written.quoted || goal.stance == Stance::Generated ||
        goal.span.end == 0)
      continue;
    const std::uint32_t arity = goal.count + (goal.op == Op::NonTerminal ? 2 : 0);
    if (may_be_defined(checker, goal, arity)) continue;
    RawDiagnostic warning{
        Code::UnknownGoal, checker.name_span(goal),
        fmt::format("no predicate {} is in sight", context.predicate_text(goal.name, arity))};
    std::optional<Meant> meant = near_own(checker, clause, goal.name, arity);
    if (!meant && checker.lookup(clause).function(reference_of(goal), goal.count) != nullptr) {
      warning.help = fmt::format("{} is a function; use its result, as in `~{} == true`",
                                 context.function_text(goal.name, goal.count), context.excerpt(goal.span));
      warning.repairs = {marking(context.sources, goal.span,
                                 fmt::format("~{} == true", context.sources.slice(goal.span)),
                                 Precedence::Tight)};
    } else if (meant || (meant = near_built_in(context, goal.name, arity))) {
      warning.help = did_you_mean(context.predicate_text(meant->name, meant->arity));
      if (meant->name != goal.name) warning.repairs = renaming(checker.context, goal, meant->name);
    } else {
      continue;
    }
    context.report(std::move(warning));
  }
}

}  // namespace plnc
