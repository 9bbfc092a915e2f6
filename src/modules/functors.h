// A functor's body is checked where it is declared. An application in the real program expands it; one
// inside another functor's check only adapts the checked result, so checking never explodes.
#pragma once

#include "modules/elaboration.h"

namespace plnc {

const Functor& declare_functor(Elaboration& state, const FunctorBinding& binding, Site site);

const Structure& apply_functor(Elaboration& state, const StructureExpression& application, Site site,
                               OutputPath& path, Span made_at);

}  // namespace plnc
