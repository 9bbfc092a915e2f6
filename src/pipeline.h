// The stages, in order.
#pragma once

#include "link/support.h"
#include "plnc/compiler.h"
#include "program/program.h"

namespace plnc {

/// Takes a source through every stage. `program` must be new, and the stack large.
Result run_pipeline(Program& program, Source source, SupportExtent extent);

/// As `compile`, for a process that is about to end. Freeing a program takes a tenth as long as making it.
Result compile_and_leave(Source source, const Options& options);

/// Takes the query in `file` through the same stages, against a program that has been through them. Gives its
/// clauses, or none after an error.
std::string run_query_pipeline(Program& program, const SourceFile& file);

}  // namespace plnc
