// Reads the declarations of the module language, which are not Prolog terms.
#pragma once

#include <optional>

#include "outline/outline.h"
#include "program/context.h"

namespace plnc {

class Outliner;

/// Whether the clause that starts at `at` is a declaration: a keyword, layout, and a name.
bool starts_declaration(Context& context, const SourceFile& file, Offset at);

/// Whether the `end` of a structure stands at `at`, rather than a clause of a predicate called `end`.
bool ends_structure(const Context& context, const SourceFile& file, Offset at);

struct ParsedDeclaration {
  /// Absent after a fault, which has been reported.
  std::optional<ModuleDeclaration> declaration;
  Offset end;
};

/// `nesting` counts the open brackets of the module language, those of enclosing declarations too.
ParsedDeclaration parse_declaration(Context& context, Outliner& outliner, std::size_t& nesting,
                                    const SourceFile& file, Offset start);

/// One functor of a declaration that has been read before, from its name on.
FunctorBinding parse_sound_functor(Context& context, Outliner& outliner, std::size_t& nesting,
                                   const SourceFile& file, Offset name);

}  // namespace plnc
