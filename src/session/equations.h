// Tells an equation that is typed at the prompt from a query that unifies.
#pragma once

#include <optional>
#include <string>

#include "program/program.h"

namespace plnc {

/// What a typed equation defines: a predicate of that name, with an argument for the result.
struct FunctionName {
  std::string name;
  std::uint32_t arity;
  bool operator==(const FunctionName&) const = default;
};

/// Absent if `file` holds a query. `unfinished` is the function that the last input gave an equation.
std::optional<FunctionName> function_defined_by(Program& program, const SourceFile& file,
                                                const std::optional<FunctionName>& unfinished);

}  // namespace plnc
