// What is known at one point of a clause: the shapes of its variables, and of the terms that it has computed.
#pragma once

#include <optional>

#include "analysis/typings.h"

namespace plnc {

class ShapeBindings {
 public:
  /// What differs between the branches of a clause.
  struct Path {
    std::vector<Shape> variables;
    bool is_reached = true;
  };

  /// The innermost part of a term that cannot be what is wanted of it.
  struct Clash {
    NodeId culprit;
    Shape found;
    Shape wanted;
  };

  ShapeBindings(Typings& typings, const Core& core)
      : path{std::vector(core.variable_count(), Shape::Any)},
        typings_(typings),
        core_(core),
        values_(core.nodes().size(), Shape::Any) {}

  /// For a node that is neither a variable nor data.
  void set(NodeId computed, Shape value) { values_[static_cast<std::size_t>(computed)] = value; }
  Shape of(NodeId term);
  /// From here on, the term has that shape too.
  std::optional<Clash> narrow(NodeId term, Shape wanted);
  /// From here on, either way may have been taken.
  void join(const Path& other);
  /// Whether the argument of the constructor is computed only when something needs it.
  [[nodiscard]] bool is_suspended(const Node& data, std::uint32_t at) const;

  Path path;

 private:
  Typings& typings_;
  Shapes& shapes_ = typings_.shapes;
  const Core& core_;
  std::vector<Shape> values_;
  std::vector<Shape> arguments_;
};

}  // namespace plnc
