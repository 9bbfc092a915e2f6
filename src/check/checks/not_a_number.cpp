// Arithmetic on what cannot be a number:   f(X) = key - X.
#include <fmt/format.h>

#include <algorithm>

#include "check/checker.h"

namespace plnc {
namespace {

/// Engines evaluate a text or a list of one character.
constexpr std::size_t kLongestCharacter = 4;

bool is_no_number(Checker& checker, const Core& core, const Node& operand) {
  if (operand.stance != Stance::Evaluated && operand.stance != Stance::Implied) return false;
  if (operand.op == Op::Literal) {
    const std::size_t size = checker.context.text(operand.name).size();
    return operand.is_literal(TermKind::String) && (size == 0 || size > kLongestCharacter);
  }
  if (!operand.is_named_data()) return false;
  if (operand.name == atoms::kCons && operand.count == 2)
    return !core.part(operand, 1).is(Op::Atom, atoms::kNil, 0);
  if (checker.context.vocabulary.arithmetic(operand.name, operand.count) != Arithmetic::No) return false;
  const bool may_be_form = operand.name == atoms::kCurly || operand.name == atoms::kColon ||
                           operand.name == atoms::kCaret || is_notation_word(operand.name);
  return operand.stance == Stance::Implied ? !may_be_form : operand.count == 0 || operand.symbol != nullptr;
}

}  // namespace

void checks::not_a_number(Checker& checker, const Clause& clause) {
  const Core& core = clause.core;
  for (const Node& node : core.nodes()) {
    if (node.op != Op::Arithmetic && node.op != Op::Formula) continue;
    const std::span<const Node> operands = core.children(node);
    const auto wrong =
        std::ranges::find_if(operands, [&](const Node& each) { return is_no_number(checker, core, each); });
    if (wrong == operands.end() || !checker.concerns_functions(clause)) continue;
    checker.context.report(
        {Code::NotANumber,
         wrong->span.end > 0 ? wrong->span : node.span,
         fmt::format("{} is not a number, so this arithmetic will raise an error",
                     checker.context.excerpt(wrong->span)),
         "to build a term, write " + checker.advice(clause).how_to_keep(node.span, node.written),
         {},
         {checker.advice(clause).keeping(node.span, node.written)}});
  }
}

}  // namespace plnc
