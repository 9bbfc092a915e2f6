#include "core/copy.h"

#include "base/vectors.h"

namespace plnc {

Node Copier::copy_leaf(const Node& leaf) {
  if (leaf.op != Op::Variable) return leaf;
  if (const auto found = replacements_.find(leaf.variable()); found != replacements_.end())
    return found->second;
  const auto [place, is_new] = renamed_.try_emplace(leaf.variable());
  if (is_new) place->second = into_.make_temporary({}).variable();
  Node copy = another(leaf);
  copy.link = index_of(place->second);
  return copy;
}

Node Copier::copy(const Node& root) {
  if (root.count == 0) return copy_leaf(root);
  const Node whole = root;
  // Each entry is a node of the original, and where the copies of its children go.
  std::vector<std::pair<Node, NodeId>> pending;
  const auto open = [&](Node node) {
    pending.emplace_back(node, into_.allocate(node.count));
    node.link = static_cast<std::uint32_t>(pending.back().second);
    return node;
  };
  const Node made = open(whole);
  while (!pending.empty()) {
    const auto [node, first] = take_last(pending);
    for (std::uint32_t at = 0; at < node.count; ++at) {
      const Node child = from_.part(node, at);
      const Node copy = child.count == 0 ? copy_leaf(child) : open(child);
      into_[first + at] = copy;
    }
  }
  return made;
}

Core core_of_rule(const Core& from, const Node& rule) {
  Core core;
  core.allocate(1);
  const Node copy = Copier(from, core).copy(rule);
  core[kRule] = copy;

  std::unordered_map<Atom, VarId> owners;
  core.walk(kRule, [&](NodeId id) {
    Node& node = core[id];
    if (node.op == Op::Variable && node.stance != Stance::Generated &&
        owners.try_emplace(node.name, node.variable()).first->second != node.variable())
      node.stance = Stance::Generated;
    return true;
  });
  return core;
}

}  // namespace plnc
