// The stages, in order.
#pragma once

#include "link/support.h"
#include "plnc/compiler.h"
#include "program/program.h"

namespace plnc {

/// Takes a source through every stage. `program` must be new, and the stack large.
Result run_pipeline(Program& program, Source source, SupportExtent extent);

/// Takes the query in `file` through the same stages, against a program that has been through them. Gives its
/// clauses, or none after an error.
std::string run_query_pipeline(Program& program, const SourceFile& file);

}  // namespace plnc
