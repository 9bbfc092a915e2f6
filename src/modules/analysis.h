// Everything that is known about a source before any clause of it is translated.
#pragma once

#include <string>
#include <string_view>

#include "modules/elaborator.h"
#include "modules/references.h"
#include "outline/outliner.h"

namespace plnc {

struct Analysis {
  /// Decodes and outlines the source, runs its module declarations, and declares the prelude if it is used.
  Analysis(Context& given_context, Source given);

  [[nodiscard]] const Symbol* find_lazy(Atom name, std::uint32_t arity) const {
    const Symbol* const* found = lazy_constructors.find(name, arity);
    return found != nullptr ? *found : nullptr;
  }

  Context& context;
  Symbols symbols{context};
  Suggestions suggestions{context};
  Structures structures{context, symbols, suggestions};
  References references{context, symbols};
  QualifiedNames qualified{context, structures};
  Declarations declarations{context, symbols, qualified};
  Outliner outliner{context};
  Elaborator elaborator{context, symbols, structures, suggestions, declarations, outliner};

  const DecodedSource source;
  const Outline& outline;
  const Scope& top;
  /// Null unless it is imported.
  const Scope* prelude = nullptr;
  /// By their names in the output.
  NameMap<const Symbol*> lazy_constructors;

 private:
  void declare_prelude();
  [[nodiscard]] std::string prelude_variant() const;
};

/// Whether the prelude offers that function, imported or not.
bool is_in_prelude(std::string_view name, std::uint32_t arguments);

}  // namespace plnc
