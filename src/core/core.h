// The core of one clause, in an arena of its own.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <span>
#include <vector>

#include "core/node.h"

namespace plnc {

/// The clause's own rule. Its helpers come later in the arena.
inline constexpr NodeId kRule{0};

/// A node's children are adjacent. Passes rewrite nodes in place, and a reference to one lasts only until the
/// next is made.
class Core {
 public:
  void clear() {
    nodes_.clear();
    variable_count_ = 0;
  }

  /// Adjacent nodes, all Nothing.
  NodeId allocate(std::uint32_t count) {
    const NodeId first = end();
    for (; count > 0; --count) nodes_.emplace_back();
    return first;
  }

  /// `node`, not yet in the arena, with copies of `children`. These must not be a view into the arena.
  Node make(Node node, std::span<const Node> children) {
    node.link = static_cast<std::uint32_t>(end());
    node.count = static_cast<std::uint32_t>(children.size());
    nodes_.insert(nodes_.end(), children.begin(), children.end());
    return node;
  }
  Node make(Node node, std::initializer_list<Node> children) { return make(node, std::span(children)); }

  Node make_list(std::vector<Node> items) {
    Node list = atom_node(atoms::kNil);
    for (; !items.empty(); items.pop_back())
      list = make({.op = Op::Construct, .name = atoms::kCons}, {items.back(), list});
    return list;
  }

  /// Puts `wrapper` in the place of `id`, with what was there as its child, and gives that child.
  NodeId wrap(NodeId id, Node wrapper) {
    wrapper.span = (*this)[id].span;
    const Node made = make(wrapper, {(*this)[id]});
    return ((*this)[id] = made).child(0);
  }

  /// A new variable that will be named after `stem`.
  Node make_temporary(Atom stem) { return {.op = Op::Variable, .name = stem, .link = variable_count_++}; }
  [[nodiscard]] std::uint32_t variable_count() const { return variable_count_; }
  void set_variable_count(std::uint32_t count) { variable_count_ = count; }

  Node& operator[](NodeId id) { return nodes_[static_cast<std::size_t>(id)]; }
  const Node& operator[](NodeId id) const { return nodes_[static_cast<std::size_t>(id)]; }
  [[nodiscard]] NodeId child(NodeId id, std::uint32_t at) const { return (*this)[id].child(at); }
  [[nodiscard]] const Node& part(const Node& node, std::uint32_t at) const { return (*this)[node.child(at)]; }
  [[nodiscard]] std::span<const Node> children(const Node& node) const {
    return node.count > 0 ? std::span(nodes_).subspan(node.link, node.count) : std::span<const Node>();
  }

  /// Every node, in no particular order. After a pass, some may no longer be part of a rule.
  [[nodiscard]] std::span<const Node> nodes() const { return nodes_; }
  [[nodiscard]] NodeId end() const { return NodeId{static_cast<std::uint32_t>(nodes_.size())}; }

  /// Depth first, left to right, without recursion. `enter` says whether to go on into the node's children
  /// and then `leave` it. Either may change the node, and start another walk.
  template <typename Enter, typename Leave>
  void walk(NodeId root, Enter enter, Leave leave) const {
    if (!enter(root)) return;
    // The walks of a thread share one stack, as most are too short to be worth an allocation.
    std::vector<WalkStep>& path = walk_stack;
    const std::size_t outer = path.size();
    for (path.push_back({root, 0}); path.size() > outer;) {
      const auto [id, next] = path.back();
      if (next == (*this)[id].count) {
        path.pop_back();
        leave(id);
      } else {
        ++path.back().next;
        if (const NodeId inner = child(id, next); enter(inner)) path.push_back({inner, 0});
      }
    }
  }

  template <typename Enter>
  void walk(NodeId root, Enter enter) const {
    walk(root, enter, [](NodeId) {});
  }

  /// Whether no goal is needed to compute it.
  [[nodiscard]] bool is_data(NodeId root) const {
    bool data = true;
    walk(root, [&](NodeId id) {
      const Node& node = (*this)[id];
      data = data && (node.is_leaf() || node.op == Op::Construct || node.op == Op::Suspend);
      return data && node.op == Op::Construct;
    });
    return data;
  }

 private:
  struct WalkStep {
    NodeId node;
    std::uint32_t next;
  };

  static inline thread_local std::vector<WalkStep> walk_stack;

  std::vector<Node> nodes_;
  std::uint32_t variable_count_ = 0;
};

/// The arity of the predicate that the rule is a clause of.
inline std::uint32_t arity_defined_by(const Core& core, NodeId rule) {
  const Node& whole = core[rule];
  return core.part(whole, rule_part::kHead).count + (whole.is_equation()           ? 1
                                                     : whole.op == Op::GrammarRule ? 2
                                                                                   : 0);
}

/// Calls `visit(child, argument)` for each child of a Goal, NonTerminal or Call. `argument` counts the
/// predicate's arguments from zero, of which Solutions stand for several.
template <typename Visit>
void for_each_argument(const Core& core, const Node& call, Visit visit) {
  std::uint32_t argument = 0;
  for (std::uint32_t at = 0; at < call.count; ++at, ++argument) {
    const Node& child = core.part(call, at);
    if (child.is_solutions()) argument += core.part(child, solutions_part::kTemplates).count;
    visit(call.child(at), argument);
  }
}

}  // namespace plnc
