#include "passes/freshness.h"

#include "base/term_shapes.h"

namespace plnc {
namespace {

bool forks(const Node& node) {
  return node.op == Op::Conditional || (node.op == Op::Goal && node.count == 2 && is_disjunction(node.name));
}

bool defers(const Node& node) { return node.deferred || node.op == Op::Lambda; }

}  // namespace

void Freshness::run(NodeId rule) {
  paths_.clear();
  variables_.assign(terms_.variables().size(), {});
  if (!core_[rule].cuts) expose(core_.child(rule, rule_part::kResult));
  core_.walk(
      rule, [this](NodeId id) { return enter(id); }, [this](NodeId id) { leave(id); });
}

void Freshness::expose(NodeId result) {
  std::uint32_t open_lambdas = 0;
  core_.walk(
      result,
      [&](NodeId id) {
        const Node& node = core_[id];
        if (node.op == Op::Variable) variables_[index_of(terms_.variable(node.source))].exposed = true;
        if (node.op == Op::Lambda) ++open_lambdas;
        return open_lambdas > 0 || !node.is_computed() || node.op == Op::Project;
      },
      [&](NodeId id) { open_lambdas -= core_[id].op == Op::Lambda ? 1 : 0; });
}

bool Freshness::enter(NodeId id) {
  const Node& node = core_[id];
  if (node.op == Op::Variable) meet(id);
  if (node.is_leaf()) return false;
  if (node.alternative) paths_.next_branch();
  if (forks(node)) paths_.fork();
  if (defers(node)) ++open_deferrals_;
  if (node.op == Op::Unify && open_unifications_++ == 0) unification_start_ = paths_.next();
  return true;
}

void Freshness::leave(NodeId id) {
  const Node& node = core_[id];
  if (forks(node)) paths_.join();
  if (defers(node)) --open_deferrals_;
  if (node.op == Op::Unify) --open_unifications_;
}

void Freshness::meet(NodeId id) {
  Node& node = core_[id];
  Variable& variable = variables_[index_of(terms_.variable(node.source))];
  const Paths::Point here = paths_.pass();
  if (!paths_.is_on_the_way(variable.first_at)) {
    variable.first_at = here;
    variable.first = id;
    node.first = true;
    node.unbound = open_deferrals_ == 0 && !variable.exposed;
  } else if (open_unifications_ > 0 && variable.first_at >= unification_start_) {
    // In `X = f(X)`, the call runs before the left side is unified.
    core_[variable.first].unbound = false;
  }
}

}  // namespace plnc
