// The sixth stage: makes core first-order and strict, so that each rule can be flattened to a plain clause.
#pragma once

#include <string>

#include "program/program.h"

namespace plnc {

void lower(Program& program);

/// The same for the latest query, which is at that position among the clauses.
void lower_query(Program& program, std::size_t query);

/// What the clauses of a `lazy_function` are called; its own name waits for the result.
Atom delayed_name(Context& context, const Symbol& function);

}  // namespace plnc
