// The declarations that bring constants into a scope: `pred`, `fun`, `pervasive` and `open`.
#pragma once

#include "modules/elaboration.h"

namespace plnc {

void declare_constants(Elaboration& state, Scope& scope, std::uint32_t position, const Constants& constants);

void open_structure(Elaboration& state, Scope& scope, std::uint32_t position, const Path& path);

}  // namespace plnc
