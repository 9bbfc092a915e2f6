// Messages about the names that a structure does not have.
#pragma once

#include "modules/structures.h"

namespace plnc {

/// Explains why `structure`, which the user called `label`, has no such constant.
RawDiagnostic missing_constant(Context& context, const Structure& structure, std::string_view label,
                               Sort sort, Atom name, std::uint32_t arity, Span use);

RawDiagnostic missing_substructure(Context& context, Structures& structures, const Structure& structure,
                                   std::string_view label, Identifier name);

}  // namespace plnc
