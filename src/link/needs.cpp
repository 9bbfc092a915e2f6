#include "link/needs.h"

#include "resolve/notation.h"

namespace plnc {

void Needs::add(const Passage& passage) {
  for (const Mention each : program_.mentions_of(passage)) mention(each.name, each.arity);
  for (const Clause& clause : program_.clauses_of(passage)) add(clause);
}

void Needs::add(const Clause& clause) {
  if (clause.usage == Usage::Explicit) {
    has_notation = true;
    uses_target_arithmetic =
        uses_target_arithmetic || !rules_of(clause.passage->notation).calls_only_functions();
  }
  for (const Node& node : clause.core.nodes()) add(node);
}

void Needs::need(const Symbol& of_prelude) {
  if (!has(of_prelude)) prelude.push_back(&of_prelude);
}

void Needs::add(const Node& node) {
  if (node.is_named_data() && node.stance != Stance::Generated &&
      (node.symbol == nullptr || !node.symbol->is_in_sight()))
    mention(node.name, node.count);
  calls_outside = calls_outside || leaves_the_file(node);
  if (node.comes_from(Origin::Prelude)) need(*node.symbol);
  if (!node.comes_from(Origin::Support)) return;
  if (node.name == atoms::kQuestion) {
    holds_mark = true;
    // A goal that is looked up at run time has its marks translated then.
    has_notation = has_notation || node.stance == Stance::Foreign;
  } else if (!program_.modules->defines(node.name, node.symbol->arity)) {
    support.insert(node.name);
  }
}

void Needs::mention(Atom name, std::uint32_t arity) {
  if (index_of(name) >= fewest_arguments_.size())
    fewest_arguments_.resize(program_.context.atoms.size_with_room(), kNever);
  std::uint8_t& fewest = fewest_arguments_[index_of(name)];
  fewest = static_cast<std::uint8_t>(std::min({arity, kNever - 1U, std::uint32_t{fewest}}));
}

bool Needs::leaves_the_file(const Node& node) const {
  if (node.op == Op::HostCall) return true;
  if (node.stance == Stance::Generated) return false;
  const Symbol* callee = node.symbol;
  const bool is_unknown = callee == nullptr || callee->origin == Origin::Support;
  if (node.op == Op::Call || node.op == Op::PartialCall) {
    return is_unknown || (callee->origin == Origin::Program && callee->home->path == nullptr &&
                          callee->home != &program_.symbols().top);
  }
  const bool is_goal =
      (node.op == Op::Goal || node.op == Op::NonTerminal) && node.stance == Stance::Evaluated;
  if (!is_goal || (node.written.qualified && (callee == nullptr || callee->home->path == nullptr)))
    return false;
  return is_unknown || (callee->is_in_sight() && !callee->has_clauses);
}

}  // namespace plnc
