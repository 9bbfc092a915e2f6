#include "analysis/bindings.h"

#include "analysis/conditions.h"

namespace plnc {

bool ShapeBindings::is_suspended(const Node& data, std::uint32_t at) const {
  const Modules& modules = *typings_.program.modules;
  const Symbol* lazy = modules.is_lazy() ? modules.find_lazy(data.output_name(), data.count) : nullptr;
  return lazy != nullptr && lazy->is_lazy_at(at) && !core_.is_data(data.child(at));
}

Shape ShapeBindings::of(NodeId term) {
  const Node& node = core_[term];
  switch (node.op) {
    case Op::Variable:
      return path.variables[index_of(node.variable())];
    case Op::Literal:
      // A flag says what text in quotes is.
      if (!is_number(node.literal_kind())) return Shape::Any;
      return small_integer_of(node, typings_.program.context.atoms) ? shapes_.integer(node.name)
                                                                    : Shape::Number;
    case Op::Formula:
      return Shape::Evaluable;
    case Op::Atom:
    case Op::Construct:
      break;
    default:
      return values_[static_cast<std::size_t>(term)];
  }
  const bool may_change = typings_.has_assignment && node.name != atoms::kCons;
  const std::size_t first = arguments_.size();
  for (std::uint32_t at = 0; at < node.count; ++at) {
    const Shape argument = may_change || is_suspended(node, at) ? Shape::Any : of(node.child(at));
    arguments_.push_back(argument);
  }
  const Shape whole = shapes_.term(node.output_name(), std::span(arguments_).subspan(first));
  arguments_.resize(first);
  return whole;
}

std::optional<ShapeBindings::Clash> ShapeBindings::narrow(NodeId term, Shape wanted) {
  if (wanted == Shape::Any) return std::nullopt;
  const Node& node = core_[term];
  const bool has_parts = (node.op == Op::Construct || node.op == Op::Formula) && node.count > 0;
  if (has_parts && shapes_.argument(wanted, node.output_name(), node.count, 0) != Shape::Nothing) {
    for (std::uint32_t at = 0; at < node.count; ++at) {
      if (is_suspended(node, at)) continue;
      const Shape part = shapes_.argument(wanted, node.output_name(), node.count, at);
      if (const std::optional<Clash> clash = narrow(node.child(at), part)) return clash;
    }
    return std::nullopt;
  }
  const Shape found = of(term);
  const Shape both = shapes_.meet(found, wanted);
  if (both == Shape::Nothing) return Clash{term, found, wanted};
  if (node.op == Op::Variable) path.variables[index_of(node.variable())] = both;
  return std::nullopt;
}

void ShapeBindings::join(const Path& other) {
  if (!other.is_reached) return;
  if (!path.is_reached) {
    path = other;
    return;
  }
  for (std::size_t at = 0; at < path.variables.size(); ++at)
    path.variables[at] = shapes_.join(path.variables[at], other.variables[at]);
}

}  // namespace plnc
