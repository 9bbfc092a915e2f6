// The leaves of core as Prolog terms.
#pragma once

#include <vector>

#include "core/core.h"

namespace plnc {

/// Empties `terms`, and gives it the variables of `core` under the same ids.
inline void start_terms(const Core& core, const AtomTable& atoms, Terms& terms) {
  terms.clear();
  for (std::uint32_t made = 0; made < core.variable_count(); ++made) terms.add_variable({});
  for (const Node& node : core.nodes()) {
    if (node.op != Op::Variable) continue;
    terms[node.variable()] = {node.name == atoms::kAnonymous ? "" : atoms.text(node.name),
                              node.stance == Stance::Generated};
  }
}

inline TermId term_of_leaf(const Node& leaf, const AtomTable& atoms, Terms& terms) {
  if (leaf.op == Op::Variable) return terms.make_variable(leaf.variable());
  return leaf.op == Op::Atom ? terms.make_atom(leaf.name, {}, leaf.written)
                             : terms.make_literal(leaf.literal_kind(), atoms.text(leaf.name));
}

/// The principal functor of the clause that a rule becomes.
inline Atom neck_of(const Node& rule) {
  if (rule.op == Op::ChrRule) return rule.name;
  if (rule.op == Op::GrammarRule) return atoms::kGrammarArrow;
  return rule.op == Op::SingleSidedRule ? atoms::kSingleSided : atoms::kNeck;
}

}  // namespace plnc
