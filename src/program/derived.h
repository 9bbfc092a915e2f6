// Functions that the compiler makes out of a clause, such as the loops of a comprehension.
#pragma once

#include <string_view>

#include "program/program.h"

namespace plnc {

/// Whether the helpers of the passage can be named after its predicate, as no other file has clauses for it.
inline bool owns_helpers(const Passage& passage) {
  return passage.predicate != nullptr && !passage.predicate->multifile &&
         (passage.derived != nullptr || !passage.item->in_module);
}

/// What tells this output from all that can be loaded beside it. A predicate that no other may define is
/// best, as few edits change it.
Atom signature_of_output(Program& program);

/// A function without clauses, named as in `'quick/2.each1'`. `arguments` leaves out the result.
DerivedFunction& derive_function(Program& program, Clause& from, std::string_view kind,
                                 std::uint32_t arguments);

/// Adds a copy of the rule, which is built in `scratch`, to the function and to the program.
Clause& add_equation(Program& program, DerivedFunction& function, const Core& scratch, const Node& rule);

}  // namespace plnc
