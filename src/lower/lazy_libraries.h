// What the engines' libraries do with lazy data, beyond walking it.
#pragma once

#include <optional>

#include "context/context.h"
#include "core/core.h"

namespace plnc {

/// The argument that a goal unifies with something that it has looked up or read, as get_assoc/3 does its
/// last. Such a value may be endless, so it must be matched rather than finished.
std::optional<std::uint32_t> retrieved_argument(const Context& context, const Node& goal);

/// Whether the closure is a lambda of library(yall) that has more than variables for its parameters.
bool matches_its_arguments(const Core& core, const Node& closure);

}  // namespace plnc
