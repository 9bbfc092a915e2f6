#include "core/freshness.h"

#include <vector>

#include "base/term_shapes.h"
#include "core/paths.h"

namespace plnc {
namespace {

bool forks(const Node& node) {
  return node.op == Op::Conditional || (node.op == Op::Control && is_disjunction(node.name));
}

bool defers(const Node& node) {
  return node.op == Op::DeferredBlock || node.op == Op::ExposedBlock || node.op == Op::Lambda;
}

/// Whether that child of the fork runs only in place of those before it.
bool starts_alternative(const Node& fork, NodeId id) {
  const std::uint32_t at = static_cast<std::uint32_t>(id) - fork.link;
  return at > 0 && at < fork.count && (fork.op == Op::Control || at % 2 == 0);
}

class Freshness {
 public:
  explicit Freshness(Core& core) : core_(core), variables_(core.variable_count()) {}

  void run() {
    if (core_[kRule].op != Op::CommittedEquation) expose(core_.child(kRule, rule_part::kResult));
    core_.walk(
        kRule, [this](NodeId id) { return enter(id); }, [this](NodeId id) { leave(id); });
  }

 private:
  struct Use {
    Paths::Point first_at = Paths::kNowhere;
    NodeId first{};
    /// It is in the result, which sits in the head, so the caller may have bound it.
    bool exposed = false;
  };

  void expose(NodeId result) {
    std::uint32_t open_lambdas = 0;
    core_.walk(
        result,
        [&](NodeId id) {
          const Node& node = core_[id];
          if (node.op == Op::Variable) variables_[index_of(node.variable())].exposed = true;
          if (node.op == Op::Lambda) ++open_lambdas;
          return node.count > 0 && (open_lambdas > 0 || !node.is_computed() || node.op == Op::Project);
        },
        [&](NodeId id) { open_lambdas -= core_[id].op == Op::Lambda ? 1 : 0; });
  }

  bool enter(NodeId id) {
    const Node& node = core_[id];
    if (node.op == Op::Variable) meet(id);
    if (node.is_leaf()) return false;
    if (!forks_.empty() && starts_alternative(core_[forks_.back()], id)) paths_.next_branch();
    if (forks(node)) {
      forks_.push_back(id);
      paths_.fork();
    }
    if (defers(node)) ++open_deferrals_;
    if (node.is_unification() && open_unifications_++ == 0) unification_start_ = paths_.next();
    return true;
  }

  void leave(NodeId id) {
    const Node& node = core_[id];
    if (forks(node)) {
      forks_.pop_back();
      paths_.join();
    }
    if (defers(node)) --open_deferrals_;
    if (node.is_unification()) --open_unifications_;
  }

  void meet(NodeId id) {
    Node& node = core_[id];
    Use& use = variables_[index_of(node.variable())];
    const Paths::Point here = paths_.pass();
    if (!paths_.is_on_the_way(use.first_at)) {
      use.first_at = here;
      use.first = id;
      node.occurrence = open_deferrals_ == 0 && !use.exposed ? Occurrence::Unbound : Occurrence::First;
      return;
    }
    node.occurrence = Occurrence::Later;
    // In `X = f(X)`, the call runs before the left side is unified.
    if (open_unifications_ > 0 && use.first_at >= unification_start_)
      core_[use.first].occurrence = Occurrence::First;
  }

  Core& core_;
  std::vector<Use> variables_;
  Paths paths_;
  std::vector<NodeId> forks_;
  std::uint32_t open_deferrals_ = 0;
  std::uint32_t open_unifications_ = 0;
  Paths::Point unification_start_ = Paths::kNowhere;
};

}  // namespace

void mark_occurrences(Core& core) { Freshness(core).run(); }

}  // namespace plnc
