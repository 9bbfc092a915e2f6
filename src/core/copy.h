// Copies trees of core, within an arena or between two.
#pragma once

#include <unordered_map>

#include "core/core.h"

namespace plnc {

/// Each variable of the original becomes a new one, unless it is given a replacement.
class Copier {
 public:
  Copier(const Core& from, Core& into) : from_(from), into_(into) {}

  /// `value` is a tree of the new arena, which all the copies then share.
  void replace(VarId variable, const Node& value) { replacements_.insert_or_assign(variable, value); }

  /// `root` need not be in an arena, and nor is the result.
  Node copy(const Node& root);

 private:
  Node copy_leaf(const Node& leaf);

  const Core& from_;
  Core& into_;
  std::unordered_map<VarId, Node> replacements_;
  std::unordered_map<VarId, VarId> renamed_;
};

/// An arena that holds only this rule, in which no subtree is shared and no two variables have one name. So a
/// pass may build with shared subtrees, and leave behind what it does not need.
Core core_of_rule(const Core& from, const Node& rule);

/// Calls `visit(node)` for the root, which need not be in the arena, and goes into the children if it gives
/// true.
template <typename Visit>
void for_each_node(const Core& core, const Node& root, Visit visit) {
  if (!visit(root)) return;
  for (std::uint32_t at = 0; at < root.count; ++at)
    core.walk(root.child(at), [&](NodeId id) { return visit(core[id]); });
}

}  // namespace plnc
