// Lifts lambdas and suspended expressions into predicates of their own.
//
//   adder(N) = fun(X, X + N).   ==>   adder(N) = ^'adder/2.fun1'(N).   'adder/2.fun1'(N, X) = X + N.
//
// A variable is captured when it also occurs outside. Parameters never do, as resolving has renamed them.
//
// A goal that someone may run again or look into is lifted too if it would show temporaries, with all its own
// variables.
//
//   twice(?write(f(X)))   ==>   twice('p/0.goal1'(X)).   'p/0.goal1'(X) :- ?write(f(X)).
#pragma once

#include <optional>
#include <string>

#include "program/program.h"

namespace plnc {

/// What the helpers of one clause are called.
struct HelperNames {
  /// Such as `adder/2`.
  std::string parent;
  /// The host module that closures must name, so that they can be called from any other.
  std::optional<Atom> module;
  /// Several outputs may define the same helpers, so each clause must keep the others from being tried.
  bool shared;
  /// How many helpers the parent has so far.
  std::uint32_t lambdas = 0;
  std::uint32_t suspensions = 0;
  std::uint32_t goals = 0;
};

/// Whether there is anything to lift.
bool has_closures(const Clause& clause);

/// Gives the clause its helpers, in the order of their text.
void lift_lambdas(Program& program, Clause& clause, HelperNames& names);

}  // namespace plnc
