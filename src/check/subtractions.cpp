#include "check/subtractions.h"

#include <algorithm>
#include <set>

#include "core/copy.h"

namespace plnc {
namespace {

/// The search is only for a better message, so it gives up early.
constexpr std::size_t kMostSearched = 500;

bool is_subtraction(const Node& node) {
  return node.op == Op::Arithmetic && node.name == atoms::kMinus && node.count == 2 && !node.written.marked &&
         node.span.end > 0;
}

bool has_pair(const Shapes& shapes, Shape shape) {
  return shapes.find(shape, atoms::kMinus, 2) != nullptr ||
         std::ranges::any_of(shapes[shape].alternatives, [&](const Shapes::Alternative& each) {
           return each.is_cell() && has_pair(shapes, each.parts[0]);
         });
}

bool is_same_variable(const Node& left, const Node& right) {
  return left.op == Op::Variable && right.op == Op::Variable && left.variable() == right.variable();
}

/// Where the value of a node may come from, most direct first.
void add_sources(Typings& typings, Subtraction of, std::vector<Subtraction>& sources) {
  const Core& core = of.clause->core;
  const Node& node = *of.node;
  const auto add = [&](const Node& each) { sources.push_back({of.clause, &each}); };
  if (node.op == Op::Variable) {
    for (const Node& goal : core.nodes()) {
      const bool defines =
          goal.is_unification() || goal.op == Op::Generator || (goal.op == Op::Goal && goal.count > 1);
      if (defines && std::ranges::any_of(core.children(goal),
                                         [&](const Node& each) { return is_same_variable(each, node); }))
        std::ranges::for_each(core.children(goal), add);
    }
    return;
  }
  if (node.op == Op::Arithmetic || node.op == Op::Test || node.op == Op::Goal) return;
  if (node.op == Op::Call || node.stance == Stance::KnownFunction) {
    for (const Clause* each :
         node.comes_from(Origin::Program) ? typings.definitions.of(node.symbol) : std::span<Clause* const>())
      sources.push_back({each, &each->core.part(each->core[kRule], rule_part::kResult)});
  }
  std::ranges::for_each(core.children(node), add);
}

/// The subtraction that gives a number where a pair is wanted.
std::optional<Subtraction> find_source(Typings& typings, Subtraction start) {
  std::set<const Node*> seen;
  std::vector<Subtraction> sources{start};
  for (std::size_t at = 0; at < std::min(sources.size(), kMostSearched); ++at) {
    // `N - 1` is no pair, unless it stands right there.
    const Node& node = *sources[at].node;
    if (is_subtraction(node) && (at == 0 || sources[at].clause->core.part(node, 1).op != Op::Literal ||
                                 sources[at].clause->core.part(node, 0).op != Op::Variable))
      return sources[at];
    if (seen.insert(&node).second) add_sources(typings, sources[at], sources);
  }
  return std::nullopt;
}

/// The subtraction in a callee that is the only arithmetic on one of its parameters.
std::optional<Subtraction> find_use(Typings& typings, const Symbol* callee, std::uint32_t position) {
  for (const Clause* clause : typings.definitions.of(callee)) {
    const Core& core = clause->core;
    std::set<VarId> parameters;
    for_each_node(core, core.part(clause->head(), position), [&](const Node& each) {
      if (each.op == Op::Variable) parameters.insert(each.variable());
      return true;
    });
    for (const Node& node : core.nodes()) {
      if (is_subtraction(node) && core.part(node, 0).op == Op::Variable &&
          parameters.contains(core.part(node, 0).variable()) && core.part(node, 1).op != Op::Literal)
        return Subtraction{clause, &node};
    }
  }
  return std::nullopt;
}

}  // namespace

std::optional<Subtraction> subtraction_behind(Typings& typings, const Clause& clause,
                                              const Mismatch& mismatch) {
  const Core& core = clause.core;
  const Node& site = core[mismatch.site];
  Shapes& shapes = typings.shapes;
  if (is_subtraction(site)) return Subtraction{&clause, &site};
  if (has_pair(shapes, mismatch.wanted) && mismatch.kind != Mismatch::Kind::Function)
    return find_source(typings, {&clause, &core[mismatch.culprit]});
  if (has_pair(shapes, mismatch.found) || has_pair(shapes, mismatch.wanted))
    return find_source(typings, {&clause, &site});
  const bool reaches_arithmetic =
      mismatch.wanted == Shape::Evaluable || shapes.items(mismatch.wanted) == Shape::Evaluable;
  if (!reaches_arithmetic || !site.comes_from(Origin::Program)) return std::nullopt;
  for (std::uint32_t at = 0; at < site.count; ++at) {
    if (core.part(site, at).span.contains(core[mismatch.culprit].span))
      return find_use(typings, site.symbol, at);
  }
  return std::nullopt;
}

}  // namespace plnc
