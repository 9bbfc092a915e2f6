// Tells directives apart.
#pragma once

#include <optional>
#include <string>

#include "base/term.h"
#include "context/context.h"
#include "outline/outline.h"

namespace plnc {

/// What a directive with this goal is, unless it is an include or chooses a notation.
ItemKind classify_directive(const Context& context, const Terms& terms, TermId goal);

/// Whether the goal loads the files that its first argument names.
bool is_load(const Context& context, const Terms& terms, TermId goal);

/// `name`, `folder/name` or `library(name)`.
struct FileSpec {
  /// The `library` of `library(name)`, or another search path.
  std::optional<Atom> alias;
  std::string path;
};
std::optional<FileSpec> as_file_spec(const Context& context, const Terms& terms, TermId term);

}  // namespace plnc
