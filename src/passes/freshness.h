// Marks the first occurrence of each variable on each path, and those where it is certainly unbound.
//
//   p(A) :- ?B = f(A), ?A = f(B).      The first B is unbound, so f can compute straight into it.
//
// A variable that a later pass may bind first, or that sits in a goal which runs at some other time, is
// never called unbound.
#pragma once

#include <vector>

#include "core/core.h"
#include "passes/paths.h"

namespace plnc {

class Freshness {
 public:
  Freshness(const Terms& terms, Core& core) : terms_(terms), core_(core) {}

  void run(NodeId rule);

 private:
  struct Variable {
    Paths::Point first_at = Paths::kNowhere;
    NodeId first{};
    /// It is in the result, which sits in the head, so the caller may have bound it.
    bool exposed = false;
  };

  void expose(NodeId result);
  bool enter(NodeId id);
  void leave(NodeId id);
  void meet(NodeId id);

  const Terms& terms_;
  Core& core_;
  Paths paths_;
  std::vector<Variable> variables_;
  std::uint32_t open_deferrals_ = 0;
  std::uint32_t open_unifications_ = 0;
  Paths::Point unification_start_ = Paths::kNowhere;
};

}  // namespace plnc
