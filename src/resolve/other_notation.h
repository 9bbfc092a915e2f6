// Names the notation that a clause was probably written in. plnc never guesses; it only says so.
#pragma once

#include <string>

#include "context/context.h"

namespace plnc {

/// "choose fnprolog with `:- notation(fnprolog).` or ..."
std::string how_to_choose(Notation notation);

/// If another notation can read the clause at `start`, which has this syntax error, its help says so.
void suggest_notation(Context& context, const SourceFile& file, Offset start, RawDiagnostic& error);

}  // namespace plnc
