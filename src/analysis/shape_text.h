// Shapes in words.
#pragma once

#include <string>

#include "analysis/shapes.h"

namespace plnc {

/// Such as "a number", "a list of pairs `_ - _`" or "`leaf` or `node(_, _, _)`".
std::string describe(Shapes& shapes, const AtomTable& atoms, Shape shape);

}  // namespace plnc
