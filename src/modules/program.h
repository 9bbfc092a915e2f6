// A source as one thread sees it while translating: the analysis, which threads share, and what changes on
// the way, which is the thread's own.
#pragma once

#include <memory>

#include "modules/analysis.h"
#include "program/constructor_rules.h"

namespace plnc {

class Program {
 public:
  Program(Source given, Options options, const FileReader& files);
  /// For a second thread. The program must have no structures, whose tables grow as they are used.
  Program(Program& original, ForSecondThread tag);

  [[nodiscard]] bool has_structures() const { return !top.structures.empty() || !top.functors.empty(); }
  /// Whether its declarations alone show that the source is more than plain Prolog.
  [[nodiscard]] bool has_extensions() const {
    return declarations.declares_functions() || prelude != nullptr || has_structures();
  }
  [[nodiscard]] bool is_lazy() const { return !lazy_constructors.empty(); }
  /// The declaration of a constructor that has lazy positions, by its name in the output; else null.
  [[nodiscard]] const Symbol* find_lazy(Atom name, std::uint32_t arity) const {
    return analysis->find_lazy(name, arity);
  }
  /// Whether the top level has a predicate of that name and arity, its own or imported.
  [[nodiscard]] bool defines(Atom name, std::uint32_t arity) const {
    return symbols.top.predicates.find(name, arity) != nullptr;
  }

  Context context;
  const std::shared_ptr<Analysis> analysis;

  Symbols& symbols = analysis->symbols;
  Structures& structures = analysis->structures;
  References& references = analysis->references;
  Declarations& declarations = analysis->declarations;
  const DecodedSource& source = analysis->source;
  const Outline& outline = analysis->outline;
  const Scope& top = analysis->top;
  const Scope* const prelude = analysis->prelude;
  const NameMap<const Symbol*>& lazy_constructors = analysis->lazy_constructors;

  Suggestions suggestions{context};
  QualifiedNames qualified{context, structures};
  ConstructorRules constructor_rules{context};

 private:
  void add_constructor_rules();
};

/// Whether a function that has a private name is also defined under its own in the source's host module.
bool keeps_public_name(Program& program, const Symbol& function);

}  // namespace plnc
