// Signature expressions to signatures.
#pragma once

#include "modules/elaboration.h"

namespace plnc {

const Signature& evaluate_signature(Elaboration& state, const SignatureExpression& expression,
                                    ScopePoint point);

void add_substructures(Elaboration& state, Signature& signature, const StructureSpecs& specs,
                       ScopePoint point);

/// The signature, or a broken one if it stands for too much.
Signature& within_limit(Elaboration& state, Signature& signature, Span span);

}  // namespace plnc
