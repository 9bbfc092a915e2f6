// Lifts lambdas and suspended expressions into predicates of their own.
//
//   adder(N) = fun(X, X + N).   ==>   adder(N) = ^'adder/2.fun1'(N).   'adder/2.fun1'(N, X) = X + N.
//
// A variable is captured when it also occurs outside. Parameters never do, as lowering has renamed them.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "core/core.h"

namespace plnc {

/// What the helpers of one clause are called.
struct HelperNames {
  /// Such as `adder/2`.
  std::string parent;
  /// How many helpers the parent has so far.
  std::uint32_t lambdas = 0;
  std::uint32_t suspensions = 0;
  /// The host module that closures must name, so that they can be called from any other.
  std::optional<Atom> module{};
  /// Several outputs may define the same helpers, so each clause must keep the others from being tried.
  bool shared = false;
};

class Lambdas {
 public:
  Lambdas(AtomTable& atoms, Terms& terms, Core& core, bool evaluates_again)
      : atoms_(atoms), terms_(terms), core_(core), evaluates_again_(evaluates_again) {}

  /// Gives the helpers' rules, in the order of their text. Their names last until the next call.
  const std::vector<NodeId>& run(NodeId rule, HelperNames& names);

 private:
  /// Occurrences of variables are numbered in the order of the text.
  struct Extent {
    std::uint32_t first = 0;
    std::uint32_t last = 0;
  };
  struct Open {
    std::uint32_t start;
    std::size_t helper;
    Atom name;
  };

  bool is_its_own_closure(const Node& suspend);
  void open(NodeId id, HelperNames& names);
  void close(NodeId id, const HelperNames& names);
  std::vector<Node> captured_by(NodeId id, std::uint32_t start);
  Node qualified(const Node& closure, const HelperNames& names);

  AtomTable& atoms_;
  Terms& terms_;
  Core& core_;
  bool evaluates_again_;
  /// By variable.
  std::vector<Extent> extents_;
  std::vector<std::size_t> captured_for_;
  std::uint32_t occurrences_ = 0;
  std::vector<Open> open_;
  std::vector<NodeId> helpers_;
};

}  // namespace plnc
