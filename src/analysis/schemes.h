// The shapes of the predicates that pass on what they are given: the prelude's, and some of the engines'.
//
// A scheme has a word for each argument. That of the output starts with `>`.
//
//   a b c   whatever is found there        A   as a, and every item is given to the function
//   ?  anything     n  a number            e  what arithmetic takes     t  true or false
//   [x  a list of x     +x  one that is not empty     ,xy  and  -xy  pairs     |xy  either
//   <x..y  a function, whose last word is its result
#pragma once

#include <array>
#include <string_view>
#include <vector>

#include "analysis/shapes.h"
#include "modules/symbols.h"

namespace plnc {

/// None if it has no scheme.
std::vector<std::string_view> scheme_of(const Symbol& predicate, std::string_view name);

/// What the letters of a scheme stand for in one call. Each of these takes one shape from the front of
/// `word`.
class SchemeLetters {
 public:
  explicit SchemeLetters(Shapes& shapes) : shapes_(shapes) {}

  /// What an argument must be.
  Shape demand(std::string_view& word) { return build(word, {Shape::Any, Shape::Any, Shape::Any}); }
  /// Learns from what an argument is.
  void bind(std::string_view& word, Shape given);
  Shape value(std::string_view& word) { return build(word, letters_); }

 private:
  using Letters = std::array<Shape, 3>;
  Shape build(std::string_view& word, const Letters& letters);

  Shapes& shapes_;
  Letters letters_{};
};

}  // namespace plnc
