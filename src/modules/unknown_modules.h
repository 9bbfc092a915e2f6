// Messages about the names of structures, signatures and functors.
#pragma once

#include "modules/modules.h"

namespace plnc {

void report_duplicate(Context& context, const std::string& what, Span again, Span first);

void report_unknown(Context& context, const Modules& modules, ModuleKind kind, ScopePoint point,
                    Identifier name);

}  // namespace plnc
