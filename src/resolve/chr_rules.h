// The rules of library(chr), whose guards and bodies are goals like any other.
//
//   Name @ Heads <=> Guard | Body pragma Options
#pragma once

#include "resolve/resolver.h"

namespace plnc {

/// Gives whether the clause is such a rule, and has then left its core in the resolver.
bool resolve_chr_rule(Resolver& resolver, TermId clause);

}  // namespace plnc
