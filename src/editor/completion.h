// The names that can stand where the user is typing.
#pragma once

#include <string>
#include <vector>

#include "program/program.h"

namespace plnc::editor {

enum class NameKind : std::uint8_t {
  Function,
  Predicate,
  Constructor,
  Variable,
  Structure,
  Signature,
  Functor
};

struct Completion {
  std::string label;
  NameKind kind;
  /// Such as `double//1`.
  std::string detail{};
};

/// Those that start with what stands before the offset. After `S/`, only the members of S.
std::vector<Completion> completions_at(Program& program, Offset offset);

}  // namespace plnc::editor
