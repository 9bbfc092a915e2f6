// A subtraction that looks like a pair, as what a search collects:   ?findall(X-sq(X), member(X, Xs), Pairs)
#include <fmt/format.h>

#include "check/checker.h"
#include "core/copy.h"

namespace plnc {
namespace {

enum class Signs : std::uint8_t { None, One, Both };

/// Pairs are written without spaces, and their value often comes from their key.
Signs signs_of_pair(const Context& context, const Core& core, const Node& item) {
  if (item.op != Op::Arithmetic || item.name != atoms::kMinus || item.count != 2 || item.written.marked ||
      !item.written.as_operator)
    return Signs::None;
  const Node& key = core.part(item, 0);
  const Node& value = core.part(item, 1);
  if (key.op == Op::Literal || key.op == Op::Formula || value.op == Op::Literal) return Signs::None;
  bool repeats_key = false;
  for_each_node(core, value, [&](const Node& each) {
    repeats_key = repeats_key ||
                  (key.op == Op::Variable && each.op == Op::Variable && each.variable() == key.variable());
    return true;
  });
  const bool is_tight =
      context.sources.slice({key.span.end, value.span.begin}).find(' ') == std::string_view::npos;
  return is_tight && repeats_key ? Signs::Both : is_tight || repeats_key ? Signs::One : Signs::None;
}

}  // namespace

void checks::pair_template(Checker& checker, const Clause& clause) {
  const Core& core = clause.core;
  if (!rules_of(clause.passage->notation).confuses_pairs()) return;
  for (const Node& node : core.nodes()) {
    if (!node.is_solutions() && node.op != Op::Comprehension) continue;
    const Node& items = node.is_solutions() ? core.part(node, solutions_part::kTemplates) : node;
    if (items.count == 0) continue;
    const Node& item = core.part(items, items.count - 1);
    if (signs_of_pair(checker.context, core, item) < (node.is_solutions() ? Signs::One : Signs::Both))
      continue;
    const Advice advice = checker.advice(clause);
    checker.context.report(
        {Code::PairTemplate,
         item.span,
         "this collects differences, and not pairs",
         fmt::format("for a pair, write {}; to subtract, write ~ ({})",
                     advice.how_to_keep(item.span, item.written), checker.context.excerpt(item.span)),
         {},
         {advice.keeping(item.span, item.written), calling(checker.context, item)}});
  }
}

}  // namespace plnc
