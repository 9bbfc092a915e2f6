// Makes a structure from nothing but a signature.
#pragma once

#include "modules/elaboration.h"

namespace plnc {

/// A structure that has just what the signature asks for, and shares no more than it must.
const Structure& instantiate(Elaboration& state, const Signature& signature, Span at, OutputPath& path);

}  // namespace plnc
