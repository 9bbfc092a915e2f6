// Reads the declarations of the module language, which are not Prolog terms.
#pragma once

#include <functional>
#include <optional>

#include "context/context.h"
#include "outline/outline.h"

namespace plnc {

/// Whether the clause that starts at `at` is a declaration: a keyword, layout, and a name.
bool starts_declaration(Context& context, const SourceFile& file, Offset at);

/// Whether the `end` of a structure stands at `at`, rather than a clause of a predicate called `end`.
bool ends_structure(const Context& context, const SourceFile& file, Offset at);

struct ParsedDeclaration {
  /// Absent after an error, which has been reported.
  std::optional<ModuleDeclaration> declaration;
  Offset end;
};

/// Outlines what follows a `struct`. The unit's span ends before the matching `end`, or with the file.
using BodyOutliner = std::function<Unit(Offset start)>;

/// `nesting` counts the open brackets of the module language, those of enclosing declarations too.
ParsedDeclaration parse_declaration(Context& context, std::size_t& nesting, const SourceFile& file,
                                    Offset start, const BodyOutliner& outline_body);

}  // namespace plnc
