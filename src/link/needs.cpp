#include "link/needs.h"

#include "resolve/notation.h"

namespace plnc {

void Needs::add(const Passage& passage) {
  for (const Mention each : program_.mentions_of(passage)) {
    mention(each.name, each.arity);
    if (program_.modules->prelude != nullptr) callees_.emplace(each.name, each.arity);
  }
  for (const Clause& clause : program_.clauses_of(passage)) add(clause);
}

void Needs::add(const Clause& clause) {
  if (clause.usage == Usage::Explicit) {
    has_notation = true;
    uses_target_arithmetic =
        uses_target_arithmetic || !rules_of(clause.passage->notation).calls_only_functions();
  }
  for (const Node& node : clause.core.nodes()) {
    add(node);
    if (node.symbol != nullptr && clause.optimised == nullptr) add_callee(*node.symbol);
  }
  if (clause.optimised != nullptr) {
    for (const Symbol* each : clause.optimised->needs) add_callee(*each);
  }
  has_guards_ = has_guards_ || (program_.context.options.target != Target::Swi &&
                                std::ranges::any_of(clause.helpers, &Helper::shared));
  if (program_.modules->prelude != nullptr && &clause.scope() != program_.modules->prelude)
    note_hidden_closures(clause.core);
}

void Needs::note_hidden_closures(const Core& core) {
  for (const Node& node : core.nodes()) {
    const bool is_call = node.op == Op::Goal || node.op == Op::Call || node.op == Op::NonTerminal;
    if (!is_call || node.count == 0 || node.symbol == nullptr || node.symbol->is_in_sight() ||
        node.stance == Stance::Generated)
      continue;
    const Node& first = core.part(node, 0);
    if (first.op == Op::Variable || first.is_computed() || (first.is_named_data() && first.symbol == nullptr))
      callees_.emplace(node.name, node.symbol->arity);
  }
}

bool Needs::may_be_closure(Atom name, std::uint32_t arity) const {
  if (!mentions(name, arity - 2)) return false;
  // A bare name is mostly just an atom, so it counts only if something may call it.
  return partial_.contains(name) || calls_outside || std::ranges::any_of(callees_, [&](const auto& callee) {
           const KnownPredicate* known =
               find_known_predicate(program_.context.text(callee.first), callee.second);
           return known != nullptr && known->arguments.find_first_of("123456789") != std::string_view::npos;
         });
}

void Needs::need(const Symbol& of_prelude) {
  if (!has(of_prelude)) prelude.push_back(&of_prelude);
}

void Needs::add(const Node& node) {
  if (node.is_named_data() && node.stance != Stance::Generated &&
      (node.symbol == nullptr || !node.symbol->is_in_sight()))
    mention(node.name, node.count);
  calls_outside = calls_outside || leaves_the_file(node);
  if (node.comes_from(Origin::Support) && node.name == atoms::kQuestion) {
    holds_mark = true;
    // A goal that is looked up at run time has its marks translated then.
    has_notation = has_notation || node.stance == Stance::Foreign;
  }
}

void Needs::add_callee(const Symbol& callee) {
  if (callee.origin == Origin::Prelude) need(callee);
  if (callee.origin == Origin::Support && callee.name != atoms::kQuestion &&
      !program_.modules->defines(callee.name, callee.arity))
    support.insert(callee.name);
}

void Needs::mention(Atom name, std::uint32_t arity) {
  if (index_of(name) >= fewest_arguments_.size())
    fewest_arguments_.resize(program_.context.atoms.size_with_room(), kNever);
  if (arity > 0 && program_.modules->prelude != nullptr &&
      program_.symbols().prelude_exports.find_from(name, arity + 2) != nullptr)
    partial_.insert(name);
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
