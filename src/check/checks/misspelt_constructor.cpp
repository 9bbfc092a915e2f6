// A term that occurs once, and is a typo or an argument away from one that is built or matched elsewhere.
//
//   depth(node(L, _, R)) = ...      insert(X, leaf) = ndoe(leaf, X, leaf).
#include <fmt/format.h>

#include "check/checker.h"

namespace plnc {
namespace {

/// Words that differ in a letter are often just two words, but not those with two letters changed round.
bool is_slip_of_the_hand(std::string_view text, std::string_view meant, std::uint32_t arity) {
  if (edit_distance(text, meant, 1) != 1 || without_last_digits(text) == without_last_digits(meant))
    return false;
  const bool is_transposed = std::ranges::is_permutation(text, meant);
  return is_transposed ? text.size() > kShortestMisspelling || arity > 0
                       : arity > 0 && text.size() != meant.size() &&
                             std::min(text.size(), meant.size()) > kShortestMisspelling &&
                             text.back() == meant.back() && text.front() == meant.front();
}

}  // namespace

void checks::misspelt_constructor(Checker& checker, const Clause& clause) {
  if (clause.usage == Usage::Plain && !clause.core[kRule].is_equation()) return;
  Context& context = checker.context;
  for (const Node& data : clause.core.nodes()) {
    if (!data.is_named_data() || data.symbol != nullptr || data.written.quoted || data.written.as_operator ||
        data.stance == Stance::Generated || data.stance == Stance::Foreign || &data == &clause.head())
      continue;
    const DataUse use = checker.use_of(data);
    if (use.matched + use.built != 1 || use.is_in_plain_clause) continue;
    const std::string_view text = context.text(data.name);
    const auto* near = context.suggestions.near(checker.data_uses(), data.name, [&](const auto& other) {
      return other.arity == data.count && (use.matched > 0 ? other.value.built : other.value.matched) > 0 &&
             is_slip_of_the_hand(text, context.text(other.name), data.count);
    });
    // Of two that each occur once, the pattern is taken to be right.
    if (near == nullptr || (use.matched > 0 && near->value.matched + near->value.built == 1) ||
        !context.vocabulary.predicates(data.name).empty())
      continue;
    context.report({Code::MisspeltConstructor,
                    checker.name_span(data),
                    fmt::format("{} occurs nowhere else", context.predicate_text(data.name, data.count)),
                    did_you_mean(context.text(near->name)) + " If not, quote its name",
                    {},
                    renaming(checker.context, data, near->name)});
  }
}

}  // namespace plnc
