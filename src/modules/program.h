// Everything that is known about a source before any clause of it is translated.
#pragma once

#include <utility>

#include "modules/elaborator.h"
#include "modules/references.h"
#include "outline/outliner.h"
#include "program/constructor_rules.h"

namespace plnc {

struct Program {
  /// Decodes and outlines the source, runs its module declarations, and declares the prelude if it is used.
  Program(Source given, Options options, const FileReader& files);

  [[nodiscard]] bool has_structures() const { return !top.structures.empty() || !top.functors.empty(); }
  /// Whether its declarations alone show that the source is more than plain Prolog.
  [[nodiscard]] bool has_extensions() const {
    return declarations.declares_functions() || prelude != nullptr || has_structures();
  }
  [[nodiscard]] bool is_lazy() const { return !lazy_constructors.empty(); }
  /// The declaration of a constructor that has lazy positions, by its name in the output; else null.
  [[nodiscard]] const Symbol* find_lazy(Atom name, std::uint32_t arity) const {
    const Symbol* const* found = lazy_constructors.find(name, arity);
    return found != nullptr ? *found : nullptr;
  }
  /// Whether the top level has a predicate of that name and arity, its own or imported.
  [[nodiscard]] bool defines(Atom name, std::uint32_t arity) const {
    return symbols.top.predicates.find(name, arity) != nullptr;
  }

  Context context;
  Symbols symbols{context};
  Suggestions suggestions{context};
  Structures structures{context, symbols, suggestions};
  References references{context, symbols};
  QualifiedNames qualified{context, structures};
  Declarations declarations{context, symbols, qualified};
  ConstructorRules constructor_rules{context};
  Outliner outliner{context};
  Elaborator elaborator{context, symbols, structures, suggestions, declarations};

  const DecodedSource source;
  const Outline& outline;
  const Scope& top;
  /// Null unless it is imported.
  const Scope* prelude = nullptr;
  NameMap<const Symbol*> lazy_constructors;

 private:
  void declare_prelude();
  [[nodiscard]] std::string prelude_variant() const;
};

/// Whether the prelude offers that function, imported or not.
bool is_in_prelude(std::string_view name, std::uint32_t arguments);

/// Whether a function that has a private name is also defined under its own in the source's host module.
bool keeps_public_name(Program& program, const Symbol& function);

}  // namespace plnc
