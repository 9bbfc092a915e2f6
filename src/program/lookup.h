// What a name stands for in a scope.
#pragma once

#include "modules/modules.h"

namespace plnc {

/// A name as a clause has it.
struct Reference {
  Atom atom;
  std::uint32_t arity;
  bool quoted;
  /// What the qualifier names; null if there is none.
  const Structure* structure;
};

class Lookup {
 public:
  Lookup(const Modules& modules, const Scope& scope) : modules_(&modules), scope_(&scope) {}

  [[nodiscard]] const Scope& scope() const { return *scope_; }
  [[nodiscard]] const FileScope& file() const { return *scope_->file; }
  [[nodiscard]] bool in_structure() const { return !scope_->is_top(); }
  [[nodiscard]] bool in_prelude() const { return scope_ == modules_->prelude; }

  [[nodiscard]] const Namespace& namespace_of(const Reference& name) const {
    return name.structure != nullptr ? *name.structure->names : *scope_->names;
  }

  /// What the program itself declares under that name, with so many arguments.
  [[nodiscard]] const Binding* own(const Reference& name, Sort sort, std::uint32_t arity) const {
    const Binding* inner = namespace_of(name).of(sort).find(name.atom, arity);
    if (name.structure != nullptr || !in_structure()) return inner;
    const Namespace& top = file().top;
    if (inner != nullptr && (!name.quoted || inner->symbol->home == &top)) return inner;
    const Binding* outer = top.of(sort).find(name.atom, arity);
    return outer != nullptr && (outer->symbol->pervasive || is_free(name, sort, arity)) ? outer : nullptr;
  }

  [[nodiscard]] const Binding* from_prelude(const Reference& name, std::uint32_t arity) const {
    return name.structure == nullptr ? file().prelude_exports.find(name.atom, arity) : nullptr;
  }

  /// The function of the program or the prelude that takes so many arguments; else null.
  [[nodiscard]] const Symbol* function(const Reference& name, std::uint32_t arguments) const {
    const Binding* found = own(name, Sort::Predicate, arguments + 1);
    if (found == nullptr) found = from_prelude(name, arguments + 1);
    return found != nullptr && found->is_function() ? found->symbol : nullptr;
  }

  /// Whether it needs no declaration here.
  [[nodiscard]] bool is_free(const Reference& name, Sort sort, std::uint32_t arity) const {
    const bool unchecked =
        name.structure != nullptr ? name.structure->broken : !in_structure() || name.quoted;
    return unchecked || is_anarchic(name, sort, arity);
  }

  /// Whether a declaration such as `fun _:_` covers it.
  [[nodiscard]] bool is_anarchic(const Reference& name, Sort sort, std::uint32_t arity) const {
    return any_matches(namespace_of(name).wildcards, sort, name.atom, arity) ||
           (name.structure == nullptr && any_matches(file().pervasive_wildcards, sort, name.atom, arity));
  }

 private:
  const Modules* modules_;
  const Scope* scope_;
};

}  // namespace plnc
