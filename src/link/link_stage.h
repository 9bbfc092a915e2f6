// The seventh stage: puts the clauses in the order of the source, each structure in the place of its
// declaration, and adds the helpers and the support where an engine must meet them.
#pragma once

#include "link/document.h"
#include "link/support.h"

namespace plnc {

Document link(Program& program, SupportExtent extent);

}  // namespace plnc
