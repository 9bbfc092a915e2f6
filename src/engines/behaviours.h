// How the common built-in and library predicates behave, for the checker and the optimiser.
#pragma once

#include <cstdint>
#include <string_view>

namespace plnc {

/// How many solutions a goal can have, from best to worst.
enum class Solutions : std::uint8_t {
  /// One at most, whatever its arguments.
  One,
  /// One at most, unless an argument that it takes apart is unbound.
  OneIfBound,
  Many,
};

struct Behaviour {
  std::string_view name;
  /// What each argument must be if the goal is to succeed:
  ///   `?` anything   `n` a number   `e` an arithmetic expression   `a` an atom   `c` atomic
  ///   `t` a text: atomic, or a list   `l` a list   `N` a list of expressions   `I` a list of numbers
  ///   `L` a list of lists   `P` a list of pairs   `A` an assoc
  std::string_view arguments;
  Solutions solutions;
  /// It neither reads nor changes anything but its arguments.
  bool pure;
};

/// Null if nothing is known.
const Behaviour* find_behaviour(std::string_view name, std::uint32_t arity);

}  // namespace plnc
