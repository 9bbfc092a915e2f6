// Arithmetic on a variable that has no value yet, where a pair was probably meant:   p(P) :- ?P = Key -
// Value.
#include <fmt/format.h>

#include <algorithm>

#include "check/checker.h"
#include "core/freshness.h"
#include "lower/laziness.h"

namespace plnc {
namespace {

bool may_mean_pair(const Core& core, const Node& node) {
  if (node.op != Op::Arithmetic || node.count != 2 ||
      (node.name != atoms::kMinus && node.name != atoms::kSlash))
    return false;
  return !core.part(node, 1).is_literal(TermKind::Integer);
}

}  // namespace

void checks::unbound_operand(Checker& checker, const Clause& clause) {
  if (std::ranges::none_of(clause.core.nodes(),
                           [&](const Node& node) { return may_mean_pair(clause.core, node); }) ||
      !rules_of(clause.passage->notation).confuses_pairs())
    return;
  // By the time that a suspension runs, its variables may have values.
  Clause lowered = clause;
  mark_occurrences(lowered.core);
  if (checker.program.reads_lazy_data(clause)) suspend_and_force(checker.program, lowered);

  const Core& core = lowered.core;
  core.walk(kRule, [&](NodeId id) {
    const Node& node = core[id];
    if (node.op != Op::Arithmetic) return node.op != Op::Suspend;
    const std::span<const Node> operands = core.children(node);
    if (const auto unbound = std::ranges::find_if(operands, &Node::is_unbound); unbound != operands.end()) {
      checker.context.report(
          {Code::NotANumber,
           unbound->span,
           fmt::format("{} has no value yet, so this arithmetic will raise an error",
                       checker.context.excerpt(unbound->span)),
           "to build a term, write " + checker.advice(clause).how_to_keep(node.span, node.written),
           {},
           {checker.advice(clause).keeping(node.span, node.written)}});
    }
    return true;
  });
}

}  // namespace plnc
