// The core language: goals and expressions in which calls, constructors, arithmetic and data are explicit,
// and every name is the one that the output has. One arena holds the clause in hand.
#pragma once

#include <algorithm>
#include <cstdint>
#include <initializer_list>
#include <span>
#include <vector>

#include "base/stack.h"
#include "base/term.h"

namespace plnc {

enum class NodeId : std::uint32_t {};

constexpr NodeId operator+(NodeId node, std::uint32_t steps) {
  return NodeId{static_cast<std::uint32_t>(node) + steps};
}

/// Each comment lists the children.
enum class Op : std::uint8_t {
  /// An absent part of a Rule.
  Nothing,

  // Data.
  Variable,
  /// The source term as it is.
  Constant,
  /// The arguments.
  Construct,
  /// The parts of a dict, or of another of SWI-Prolog's forms.
  Form,
  /// As Rule; the head holds the parameters.
  Lambda,
  /// An expression. After the lambdas pass, the closure that computes it.
  Suspend,
  /// A goal, which becomes a term with its calls inside it. In a Conditional, also a branch's expression.
  Block,
  /// Variables to quantify, a goal, and `templates` expressions. It stands for the templates and then the
  /// goal among the arguments of findall/3 and its like.
  Solutions,

  // Values that goals compute.
  /// The operands.
  Arithmetic,
  /// The two sides of a comparison.
  Test,
  /// The arguments.
  Call,
  /// A closure, and the arguments to add to it.
  Invoke,
  /// Blocks: a condition and a branch, any number of times, and perhaps a last branch.
  Conditional,
  /// A goal, and an expression.
  Project,
  /// The ball.
  Throw,
  /// A variable that may hold a suspension.
  Force,

  // Goals.
  /// The arguments.
  Goal,
  /// An expression whose value is the goal.
  Run,
  /// The two sides.
  Unify,
  /// The goals.
  And,

  /// The parts that `rule_part` names.
  Rule,
};

namespace rule_part {
inline constexpr std::uint32_t kHead = 0;
/// Of a single-sided rule: a Block.
inline constexpr std::uint32_t kGuard = 1;
inline constexpr std::uint32_t kBody = 2;
/// A function's right side, or a grammar rule's push-back list.
inline constexpr std::uint32_t kResult = 3;
inline constexpr std::uint32_t kCount = 4;
}  // namespace rule_part

struct Node {
  Op op = Op::Nothing;
  /// A built-in walks all of this value, so it must hold no suspension.
  bool walked : 1 = false;
  /// Arithmetic that stays in place, as something around it evaluates it.
  bool fused : 1 = false;
  /// A Goal or Run in a grammar body, whose calls need braces.
  bool grammar : 1 = false;
  /// A Block that may run at any later time.
  bool deferred : 1 = false;
  /// A Block that runs only in place of those before it.
  bool alternative : 1 = false;
  /// A Block whose cut must stay inside it, or a Rule whose result must wait for its condition, as for a cut
  /// there.
  bool cuts : 1 = false;
  /// Solutions whose free variables matter, as in bagof/3.
  bool quantified : 1 = false;
  /// A Unify that hands one side to the call on the other, as fnProlog's does.
  bool reversible : 1 = false;
  /// A Goal whose last argument is a function's result, or what a non-terminal leaves.
  bool returns : 1 = false;
  /// A Construct that only carries arguments to the support, so none of its positions is lazy.
  bool strict : 1 = false;
  /// A Variable that no path to here has met.
  bool first : 1 = false;
  /// A Variable that is certainly unbound here.
  bool unbound : 1 = false;
  std::uint8_t templates = 0;
  Atom name{};
  NodeId children{};
  std::uint32_t count = 0;
  /// What it was lowered from. For a Variable or Constant, the term to write.
  TermId source{};

  [[nodiscard]] bool is_computed() const { return op >= Op::Arithmetic && op <= Op::Force && !fused; }
  [[nodiscard]] bool is_leaf() const { return op == Op::Variable || op == Op::Constant; }
  [[nodiscard]] bool is_goal(Atom functor, std::uint32_t arity) const {
    return op == Op::Goal && name == functor && count == arity;
  }
  /// The position of the goal among the children of Solutions.
  [[nodiscard]] std::uint32_t solved_goal() const { return count - templates - 1; }
};

/// A node's children are adjacent. Passes rewrite nodes in place, and a reference to one lasts only until
/// the next is made.
class Core {
 public:
  void clear() {
    nodes_.clear();
    has_closures = has_unifications = false;
  }

  /// Adjacent nodes, all Nothing.
  NodeId allocate(std::uint32_t count) {
    const NodeId first{static_cast<std::uint32_t>(nodes_.size())};
    std::fill_n(nodes_.extend(count), count, Node{});
    return first;
  }
  /// A node, not yet in the arena, with copies of `children`.
  Node make(Op op, Atom name, std::span<const Node> children, TermId source) {
    const NodeId first{static_cast<std::uint32_t>(nodes_.size())};
    std::ranges::copy(children, nodes_.extend(children.size()));
    return {.op = op,
            .name = name,
            .children = first,
            .count = static_cast<std::uint32_t>(children.size()),
            .source = source};
  }
  /// There must be a child, whose source the node takes.
  Node make(Op op, Atom name, std::initializer_list<Node> children) {
    return make(op, name, std::span(children), children.begin()->source);
  }
  /// Puts a node of one child in the place of `id`, and gives the new place of what was there.
  NodeId wrap(NodeId id, Op op, Atom name = {}) {
    const Node wrapper = make(op, name, {(*this)[id]});
    return ((*this)[id] = wrapper).children;
  }

  Node& operator[](NodeId id) { return nodes_[static_cast<std::size_t>(id)]; }
  const Node& operator[](NodeId id) const { return nodes_[static_cast<std::size_t>(id)]; }
  [[nodiscard]] NodeId child(NodeId id, std::uint32_t at) const { return (*this)[id].children + at; }

  /// Depth first, left to right, without recursion. `enter` says whether to go on into the node's children
  /// and then `leave` it. Either may change the node, and start another walk.
  template <typename Enter, typename Leave>
  void walk(NodeId root, Enter enter, Leave leave) {
    const std::size_t outer = path_.size();
    if (enter(root)) path_.push_back({root, 0});
    while (path_.size() > outer) {
      const auto [id, next] = path_.back();
      if (next == (*this)[id].count) {
        path_.pop_back();
        leave(id);
      } else {
        ++path_.back().next;
        if (const NodeId inner = child(id, next); enter(inner)) path_.push_back({inner, 0});
      }
    }
  }
  template <typename Enter>
  void walk(NodeId root, Enter enter) {
    walk(root, enter, [](NodeId) {});
  }

  /// Whether no goal is needed to compute it.
  bool is_data(NodeId root) {
    bool data = true;
    walk(root, [&](NodeId id) {
      const Node& node = (*this)[id];
      data = data && (node.is_leaf() || node.op == Op::Construct || node.op == Op::Suspend);
      return data && node.op == Op::Construct;
    });
    return data;
  }

  /// These let a pass skip a clause in which it has nothing to do.
  bool has_closures = false;
  bool has_unifications = false;

 private:
  struct Step {
    NodeId node;
    std::uint32_t next;
  };

  Stack<Node> nodes_;
  Stack<Step> path_;
};

/// Whether a function gives its result after its condition has run, rather than in its head.
inline bool has_late_result(const Node& rule, const Node& result) {
  return rule.cuts || (result.is_computed() && result.op != Op::Project);
}

/// Whether it names a predicate of the run-time support that generated code calls.
inline bool is_support(Atom name) { return name >= atoms::kSupportForce && name <= atoms::kSupportWithin; }

inline Node variable_node(TermId variable) { return {.op = Op::Variable, .source = variable}; }
inline Node constant_node(TermId constant) { return {.op = Op::Constant, .source = constant}; }

inline Node make_list(Core& core, Terms& terms, std::vector<Node> items) {
  Node list = constant_node(terms.make_atom(atoms::kNil));
  for (; !items.empty(); items.pop_back())
    list = core.make(Op::Construct, atoms::kCons, {items.back(), list});
  return list;
}

/// A new variable that will be named after `stem`.
inline TermId make_temporary(Terms& terms, std::string_view stem) {
  return terms.make_variable(terms.add_variable({stem, true}));
}

}  // namespace plnc
