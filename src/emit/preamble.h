// What must stand before a predicate's first clause.
#pragma once

#include "emit/translator.h"

namespace plnc {

inline bool needs_preamble(const Symbol& predicate) {
  return predicate.bare || predicate.extended || predicate.delayed || predicate.reserved;
}

/// Declarations, the wrapper of a `lazy_function`, and the public name of a function that has a private one.
void write_preamble(Program& program, Translator& translator, const Symbol& predicate, Page& page);

}  // namespace plnc
