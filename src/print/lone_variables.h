// Makes anonymous each occurrence of a variable that meets no other, as SWI-Prolog would warn of it.
//
//   p :- ( a -> R = 1 ; R = 2 ).   ==>   p :- ( a -> _ = 1 ; _ = 2 ).
//
// That is safe when no path leads to it from another occurrence, and none from it to another but through
// the end of a negation.
#pragma once

#include "base/term.h"

namespace plnc {

/// Gives the same term if there is no such occurrence.
TermId without_lone_variables(Terms& terms, TermId clause);

}  // namespace plnc
