#include "analysis/call_fit.h"

#include <algorithm>

namespace plnc {

CallFit fit_call(Shapes& shapes, std::span<const Case> cases, std::span<const Shape> given) {
  CallFit fit;
  for (const Case& each : cases) {
    std::size_t at = 0;
    while (at < given.size() && shapes.meet(given[at], each.arguments[at]) != Shape::Nothing) ++at;
    if (at < given.size()) continue;
    fit.escapes = fit.escapes || !each.returns;
    if (!each.returns) continue;
    // One more than any predicate has, so that it is not empty.
    fit.arguments.resize(each.arguments.size() + 1);
    for (at = 0; at < each.arguments.size(); ++at)
      fit.arguments[at] = shapes.join(fit.arguments[at], each.arguments[at]);
  }
  return fit;
}

Shape taken_at(Shapes& shapes, std::span<const Case> cases, std::size_t at) {
  Shape taken = Shape::Nothing;
  for (const Case& each : cases) taken = shapes.join(taken, each.arguments[at]);
  return taken;
}

bool have_no_common_item(Shapes& shapes, Shape found, Shape wanted) {
  const Shapes::Description& list = shapes[found];
  if (list.classes != 0 || list.alternatives.size() > 2 || shapes.find(found, atoms::kNil, 0) == nullptr)
    return false;
  const Shape own = shapes.items(found);
  const Shape other = shapes.items(wanted);
  // Numbers that differ are no slip.
  const auto has_numbers = [&](Shape each) { return shapes.meet(each, Shape::Number) != Shape::Nothing; };
  return own != Shape::Nothing && other != Shape::Nothing && shapes.meet(own, other) == Shape::Nothing &&
         !(has_numbers(own) && has_numbers(other));
}

std::optional<std::pair<std::uint32_t, std::uint32_t>> find_swap(Shapes& shapes, std::span<const Case> cases,
                                                                 std::vector<Shape> given) {
  constexpr std::size_t kMostArguments = 8;
  for (std::uint32_t second = 1; second < std::min(given.size(), kMostArguments); ++second) {
    for (std::uint32_t first = 0; first < second; ++first) {
      std::swap(given[first], given[second]);
      if (!fit_call(shapes, cases, given).arguments.empty()) return std::pair(first, second);
      std::swap(given[first], given[second]);
    }
  }
  return std::nullopt;
}

}  // namespace plnc
