// `:` binds more loosely than arithmetic, but in an expression `m:f(X)` is one operand.
//
//   m:(f(X) + m):g(Y), as it is read   ==>   (m:f(X)) + (m:g(Y))
#pragma once

#include <functional>

#include "base/term.h"
#include "read/syntax.h"

namespace plnc {

/// Groups the operators of `term` again, taking each `Module:Callee` that `is_call` accepts as an operand.
/// What it makes counts as bracketed, so it is never regrouped twice.
TermId regroup_host_calls(Terms& terms, const Syntax& syntax, TermId term,
                          const std::function<bool(TermId module, TermId callee)>& is_call);

}  // namespace plnc
