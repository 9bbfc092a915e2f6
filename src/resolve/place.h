// Where a term stands, which decides what it means.
#pragma once

#include <cstdint>
#include <optional>

#include "core/node.h"

namespace plnc {

enum class Mode : std::uint8_t {
  Goal,
  Grammar,
  Expression,
  /// Data, in which a notation's marks still count.
  Data,
  /// The same in a head.
  Pattern,
  /// The same right after a mark that ends an expression.
  Kept,
  /// Data with no marks.
  Quoted,
  /// Data whose plain names are not this scope's to resolve.
  Foreign,
  /// Data whose plain names are looked up in a structure at run time.
  Referred,
  /// No term: the variables that were last shadowed get their meaning back.
  EndOfShadow,
};

/// Whether a mark on a goal, or an expression around it, reaches the term.
enum class Marking : std::uint8_t {
  Unmarked,
  Marked,
  /// It is data unless it is plainly a call, as an argument of a qualifier is where only expressions have
  /// marks.
  Implied,
};

/// What will be done with a value.
enum class Use : std::uint8_t {
  Any,
  /// Arithmetic evaluates it.
  Number,
  /// It will be applied, so it may lack arguments.
  Applied,
  /// It will be called with `Place::added` more arguments, or be a clause if there are none.
  Callable,
  /// The same, and it is known to name a function.
  KnownFunction,
  /// The same, but it is known to name a predicate that takes the place of a function to `true` or `false`.
  KnownTest,
  /// It is the template of aggregate_all/3 or its like.
  Aggregate,
  /// It is the result of one, and has the template's shape.
  AggregateResult,
  /// It is matched against data, as a catcher is.
  Pattern,
  /// It is a list of goals.
  Goals,
  /// It is a list of pairs, whose values are ordinary.
  Pairs,
  /// A solver takes it as a constraint, or as a domain.
  Constraint,
  Domain,
  /// A built-in reads or prints it, so a name in it is no closure.
  Text,
};

struct Place {
  Mode mode;
  Marking marking = Marking::Unmarked;
  Use use = Use::Any;
  std::uint8_t added = 0;

  [[nodiscard]] bool is_goal() const { return mode == Mode::Goal || mode == Mode::Grammar; }
  [[nodiscard]] bool is_callable() const {
    return use == Use::Callable || use == Use::KnownFunction || use == Use::KnownTest;
  }
  [[nodiscard]] bool is_closure() const { return is_callable() && added > 0; }
  [[nodiscard]] bool is_clause() const { return is_callable() && added == 0; }
  [[nodiscard]] bool may_lack_arguments() const { return use == Use::Applied || is_closure(); }

  [[nodiscard]] Place in(Mode other) const { return {other, marking, use, added}; }
  [[nodiscard]] Place used_as(Use other, std::uint8_t arguments = 0) const {
    return {mode, marking, other, arguments};
  }
  [[nodiscard]] Place marked() const { return {mode, Marking::Marked, use, added}; }
};

/// A term that waits to be resolved into a node.
struct Task {
  TermId term;
  NodeId into;
  Place place;
  /// The host module that a goal stands in.
  std::optional<TermId> module{};
};

}  // namespace plnc
