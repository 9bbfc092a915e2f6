// The facts through which the run-time support knows what the compiler knows about a program.
#pragma once

#include <set>

#include "link/table_rows.h"

namespace plnc {

inline constexpr std::string_view kFunctionTable = "plnc.function";
inline constexpr std::string_view kModeTable = "plnc.modes";

bool is_table(std::string_view name);

bool has_private_functions(const TableSource& source);

/// Those of them whose names are `reached`.
void add_tables(const TableSource& source, const std::set<Atom>& reached, LineMaker& lines);

}  // namespace plnc
