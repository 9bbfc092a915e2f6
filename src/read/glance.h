// Most clauses of a real code base are plain Prolog, which is copied. Such a clause must be known to be
// sound, and its names must be seen, but it needs neither tokens nor terms.
//
// A glance knows only the forms that can be read in one way, and leaves any other clause to the parser. So it
// decides nothing: what it accepts, the parser would too, with the same names.
#pragma once

#include <cstdint>
#include <optional>
#include <span>

#include "base/sources.h"
#include "base/stack.h"
#include "read/recent_names.h"
#include "read/syntax.h"

namespace plnc::read {

/// The principal functor of an atom or a compound.
struct SeenName {
  Atom name;
  std::uint32_t arity;
};

/// Gives the end of the clause at `start` if it surely reads without the notation's operators. `seen` then
/// has an entry for each of its terms that has a name.
std::optional<Offset> glance(const SourceFile& file, Offset start, const Syntax& syntax, RecentNames& names,
                             Stack<SeenName>& seen);

}  // namespace plnc::read
