// The last stage: writes the document, with the source's comments and layout around its clauses.
#pragma once

#include <string>

#include "link/document.h"

namespace plnc {

/// The bytes of the output file.
std::string print(Program& program, const Document& document);

/// A query's helpers and then its clause, one a line, for the operators at the end of the program.
std::string print_query(Program& program, const Clause& query);

}  // namespace plnc
