// What the engines have built in. A test checks these tables against the installed engines.
#pragma once

#include <cstdint>
#include <span>
#include <string_view>

#include "plnc/options.h"

namespace plnc {

enum class Engine : std::uint8_t { Swi, Gnu, Scryer, Trealla, Tau };

/// A built-in predicate of some engine, or one of the well-known libraries.
struct KnownPredicate {
  std::string_view name;
  std::uint8_t arity;
  /// A control construct or built-in predicate of ISO 13211-1 or its corrigenda.
  bool iso;
  /// One character for each argument, or empty when all of them would be `?`:
  ///   `0` a goal           `^` a goal that may start with `Var^`    `/` a grammar body
  ///   `1`..`9` a closure that gets so many more arguments           `t` the template of the goal argument
  ///   `c` a clause or a clause's head        `b` a clause's body    `i` a predicate indicator
  ///   `e` an arithmetic expression           `?` anything else
  std::string_view arguments;
  /// Bit n is set when the predicate walks all of argument n (from 0), so lazy data must be finished first.
  std::uint16_t walked;
  /// Bit n is set when Engine n has it built in, so that a program cannot safely define it.
  std::uint8_t built_into;
};

/// The predicates of that name, by rising arity.
std::span<const KnownPredicate> known_predicates(std::string_view name);
/// All of them, sorted by name and then arity.
std::span<const KnownPredicate> known_predicates();
const KnownPredicate* find_known_predicate(std::string_view name, std::uint32_t arity);

/// The name of an engine of `target` that has the predicate built in, such as "GNU Prolog"; else empty.
std::string_view engine_that_reserves(const KnownPredicate& predicate, Target target);

struct Evaluable {
  std::string_view name;
  std::uint8_t arity;
  bool iso;
  /// Bit n is set when Engine n evaluates it.
  std::uint8_t engines;
};

/// Every arithmetic functor of ISO, SWI-Prolog and GNU Prolog, sorted by name and then arity.
std::span<const Evaluable> evaluables();
/// Those of that name.
std::span<const Evaluable> evaluables(std::string_view name);

/// Whether `target` counts it as arithmetic. For `portable` that is ISO's and those of SWI-Prolog or GNU
/// Prolog, except one that only one of the two has and that is also a known predicate with one more
/// argument.
bool is_arithmetic(const Evaluable& evaluable, Target target);

/// The terms that ISO itself gives a meaning: error terms, flags and their values, stream aliases, modes and
/// properties, read and write options, operator types, and the results of compare/3.
bool is_standard_term(std::string_view name, std::uint32_t arity);

}  // namespace plnc
