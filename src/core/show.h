// Core as a Prolog term, for `--dump-after`.
#pragma once

#include "base/atoms.h"
#include "base/term.h"
#include "core/core.h"

namespace plnc {

/// Data and goals look as they do in Prolog. Everything else is wrapped: `'$call'(f(X))`, `'$force'(Xs)`.
TermId show_rule(Core& core, NodeId rule, AtomTable& atoms, Terms& terms);

}  // namespace plnc
