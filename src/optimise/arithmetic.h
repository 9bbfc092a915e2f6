// What can be told of an arithmetic expression without an engine.
#pragma once

#include <optional>

#include "base/term.h"
#include "context/vocabulary.h"

namespace plnc::optimiser {

/// Whether it has only numbers, variables, and functions that give the same value each time.
bool is_pure_arithmetic(const Terms& terms, Vocabulary& vocabulary, TermId expression);

/// Whether its operands and its value are integers, as for `mod`.
bool is_integer_operation(const Terms& terms, TermId expression);
/// Whether it takes any numbers, and gives an integer for integers, as `+` does.
bool is_closed_operation(const Terms& terms, TermId expression);

/// With those parts evaluated that every engine evaluates alike: operations on small integers.
TermId with_constants_folded(Terms& terms, TermId expression);

/// The value of a number that a double holds exactly.
std::optional<double> value_of_number(const Terms& terms, TermId term);

}  // namespace plnc::optimiser
