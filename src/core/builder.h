// Makes the usual nodes. They are not yet in the arena, but their children are.
#pragma once

#include <vector>

#include "core/core.h"

namespace plnc {

class Builder {
 public:
  explicit Builder(Core& core) : core_(core) {}

  Node block(const Node& inside) { return core_.make({.op = Op::Block}, {inside}); }
  Node goal(Atom name, std::initializer_list<Node> arguments) {
    return core_.make({.op = Op::Goal, .name = name}, arguments);
  }
  Node unify(const Node& left, const Node& right) {
    return core_.make({.op = Op::Unify, .name = atoms::kEquals}, {left, right});
  }
  Node all_of(std::span<const Node> goals) {
    return goals.size() == 1 ? goals.front() : core_.make({.op = Op::And}, goals);
  }
  Node term(Atom name, std::initializer_list<Node> arguments) {
    return core_.make({.op = Op::Construct, .name = name}, arguments);
  }
  Node cell(const Node& item, const Node& rest) { return term(atoms::kCons, {item, rest}); }

  /// `( Test -> Then ; Otherwise )`, as a goal.
  Node if_then_else(const Node& test, const Node& then, const Node& otherwise) {
    const Node first = block(control(atoms::kArrow, test, then));
    return core_.make({.op = Op::Control, .name = atoms::kSemicolon}, {first, block(otherwise)});
  }
  Node control(Atom name, const Node& left, const Node& right) {
    const Node first = block(left);
    return core_.make({.op = Op::Control, .name = name}, {first, block(right)});
  }

  /// `{ Test -> Then ; Otherwise }`
  Node conditional(const Node& test, const Node& then, const Node& otherwise) {
    std::vector<Node> parts{block(test)};
    parts.push_back(block(then));
    if (otherwise.op == Op::Conditional) {
      for (const Node& each : parts_of(otherwise)) parts.push_back(each);
    } else {
      parts.push_back(block(otherwise));
    }
    return core_.make({.op = Op::Conditional}, parts);
  }

  /// The value, once the goals have run.
  Node after(std::span<const Node> goals, const Node& value) {
    return goals.empty() ? value : core_.make({.op = Op::Project}, {block(all_of(goals)), value});
  }

  Node call(const Symbol& function, std::span<const Node> arguments) {
    return core_.make({.op = Op::Call, .name = function.name, .symbol = &function}, arguments);
  }

  Node equation(const Symbol& function, std::span<const Node> patterns, const Node& result,
                const Node& condition = {}) {
    const Node head = core_.make({.op = Op::Construct, .name = function.name, .symbol = &function}, patterns);
    return core_.make({.op = Op::Equation}, {head, Node{}, condition, result});
  }

  Node lambda(std::span<const Node> parameters, const Node& result) {
    const Node head = core_.make({.op = Op::Construct, .name = atoms::kFun}, parameters);
    return core_.make({.op = Op::Lambda, .span = result.span}, {head, Node{}, Node{}, result});
  }

  /// A copy, which stays valid while more nodes are made.
  [[nodiscard]] std::vector<Node> parts_of(const Node& node) const {
    const std::span<const Node> children = core_.children(node);
    return {children.begin(), children.end()};
  }

 private:
  Core& core_;
};

inline Node integer_node(AtomTable& atoms, std::int64_t value) {
  return {.op = Op::Literal,
          .name = atoms.intern(std::to_string(value)),
          .link = static_cast<std::uint32_t>(TermKind::Integer)};
}

}  // namespace plnc
