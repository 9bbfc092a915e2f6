// Core as a Prolog term, for `--dump-after`.
#pragma once

#include "core/core.h"

namespace plnc {

/// Data and goals look as they do in Prolog. Everything else is wrapped: `'$call'(f(X))`, `'$force'(Xs)`.
/// It empties `terms` first.
TermId show_rule(const Core& core, NodeId rule, AtomTable& atoms, Terms& terms);

}  // namespace plnc
