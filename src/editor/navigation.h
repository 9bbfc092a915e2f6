// What the names in a source refer to.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "program/program.h"

namespace plnc::editor {

/// One use of a name.
struct Use {
  Span span;
  std::string text;
  /// The names in the definitions that it may mean. A call in a functor has one for each application, and a
  /// signature's member one for each structure.
  std::vector<Span> definitions{};
  /// What those are, if they are predicates or constructors. A built-in has no definition.
  std::vector<const Symbol*> symbols{};
  bool is_variable = false;
};

/// Absent unless there is a name at the offset.
std::optional<Use> use_at(Program& program, Offset offset);

/// All those of the text in the source and in the files that it includes, definitions too.
std::vector<Use> uses_of(Program& program, std::string_view text);

/// The files that the program's own clauses stand in.
std::vector<const SourceFile*> own_files(const Program& program);

}  // namespace plnc::editor
