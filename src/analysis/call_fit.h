// How the arguments of one call fit the cases of its predicate.
#pragma once

#include "analysis/typings.h"

namespace plnc {

struct CallFit {
  /// Of the cases that fit and return, joined. Empty if there are none.
  std::vector<Shape> arguments;
  /// Some case fits that does not return.
  bool escapes = false;
};

/// `given` may lack the last arguments.
CallFit fit_call(Shapes& shapes, std::span<const Case> cases, std::span<const Shape> given);

/// What some case takes as that argument.
Shape taken_at(Shapes& shapes, std::span<const Case> cases, std::size_t at);

/// Whether both are lists, and yet only the empty one could be both.
bool have_no_common_item(Shapes& shapes, Shape found, Shape wanted);

/// Two arguments with which the call would fit if they changed places.
std::optional<std::pair<std::uint32_t, std::uint32_t>> find_swap(Shapes& shapes, std::span<const Case> cases,
                                                                 std::vector<Shape> given);

}  // namespace plnc
