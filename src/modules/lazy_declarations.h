// The directives `lazy`, `choice` and `lazy_function`, each given its argument in `state.terms`.
#pragma once

#include "modules/elaboration.h"

namespace plnc {

void declare_lazy(Elaboration& state, Scope& scope, TermId spec);

void declare_choice(Elaboration& state, const Scope& scope, TermId choice);

void declare_lazy_functions(Elaboration& state, Scope& scope, TermId specs);

}  // namespace plnc
