// What the parts of the laziness pass share: one clause, and which of its variables may hold a suspension.
#pragma once

#include <vector>

#include "program/program.h"

namespace plnc {

/// Only lazy positions hold suspensions, so only a variable that stands at one can be bound to one.
class LazyClause {
 public:
  /// The core must have the marks of `mark_occurrences`.
  LazyClause(Program& whole, Clause& clause);

  /// The declaration of the node's constructor, if that has lazy positions; else null.
  [[nodiscard]] const Symbol* lazy_constructor(const Node& node) const {
    return node.op == Op::Construct ? program.modules->find_lazy(node.output_name(), node.count) : nullptr;
  }
  [[nodiscard]] bool may_be_suspension(const Node& node) const {
    return node.op == Op::Variable && index_of(node.variable()) < lazy_.size() &&
           lazy_[index_of(node.variable())];
  }

  /// Whether it is a text that a flag, or the engine, may make a list of.
  [[nodiscard]] bool may_be_list(const Node& node) const {
    return forces_texts && (node.is_literal(TermKind::String) || node.is_literal(TermKind::BackQuoted)) &&
           !program.context.text(node.name).empty();
  }

  /// A Goal, NonTerminal, Call or Force of the support, still without its children. Making one changes the
  /// clause.
  Node support(Op op, Atom name, std::uint32_t arity);
  Node support(Op op, std::string_view name, std::uint32_t arity) {
    return support(op, program.context.atoms.intern(name), arity);
  }
  Node forced(const Node& held) { return core.make(support(Op::Force, atoms::kSupportForce, 2), {held}); }
  void note_change() { treatment_ = Treatment::Translate; }

  /// Puts goals before the rule's body, and gives the new place of what was there.
  NodeId prepend(NodeId rule, std::vector<Node> goals);

  /// Puts a goal after the body of the clause, which must be no grammar rule.
  void append(const Node& goal);

  Program& program;
  Core& core;
  bool forces_texts = false;

 private:
  Treatment& treatment_;
  /// By variable.
  std::vector<bool> lazy_;
};

}  // namespace plnc
