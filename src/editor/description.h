// What to show for the name under the pointer.
#pragma once

#include <string>

#include "editor/navigation.h"

namespace plnc::editor {

/// Any part may be empty.
struct Description {
  /// Such as `function double//1`.
  std::string title;
  std::string comment{};
  /// A line for each way in which a call can go.
  std::string shapes{};
  std::string prolog{};
};

Description describe_use(Program& program, const Use& use);

/// `f//1` for a function, and `p/2` for a predicate.
std::string indicator_of(const Context& context, const Symbol& symbol);

}  // namespace plnc::editor
