// What a name in a clause stands for, and what the output calls it.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "modules/program.h"
#include "program/demands.h"

namespace plnc {

/// The principal name of an atom, a compound or a qualified one.
struct Name {
  TermId written;
  /// Without its qualifier.
  TermId term;
  Atom atom;
  std::uint32_t arity;
  bool quoted;
  /// What the qualifier names; null if there is none.
  const Structure* structure;
};

/// A predicate in sight.
struct Callee {
  /// In the output.
  Atom name{};
  /// As in `KnownPredicate`.
  std::string_view modes{};
  std::uint16_t walked = 0;
  /// Null for one that the program does not have.
  const Symbol* symbol = nullptr;
  const KnownPredicate* known = nullptr;
};

class Names {
 public:
  Names(Program& program, const Terms& terms) : program_(program), context_(program.context), terms_(terms) {}

  void enter(const Scope& scope, Demands& demands) {
    scope_ = &scope;
    demands_ = &demands;
  }
  [[nodiscard]] const Scope& scope() const { return *scope_; }
  [[nodiscard]] bool in_structure() const { return !scope_->is_top(); }
  [[nodiscard]] bool in_prelude() const { return scope_ == program_.prelude; }

  [[nodiscard]] bool has_name(TermId term) const {
    return terms_.is_callable(term) || terms_.kind(term) == TermKind::Qualified;
  }
  Name name_of(TermId term) {
    if (terms_.kind(term) == TermKind::Qualified) return qualified_name(term);
    return {term, term, terms_.name(term), terms_.arity(term), terms_.written(term).quoted, nullptr};
  }

  /// What the program itself declares under that name, with so many arguments.
  [[nodiscard]] const Binding* own(const Name& name, Sort sort, std::uint32_t arity) const {
    if (name.structure != nullptr) return name.structure->names->of(sort).find(name.atom, arity);
    return in_structure() ? own_in_structure(name, sort, arity)
                          : scope_->names->of(sort).find(name.atom, arity);
  }
  /// The function of the program or the prelude that takes `arguments` arguments; else null.
  [[nodiscard]] const Symbol* function(const Name& name, std::uint32_t arguments) const;
  [[nodiscard]] const Binding* from_prelude(const Name& name, std::uint32_t arity) const {
    return name.structure == nullptr ? program_.symbols.prelude_exports.find(name.atom, arity) : nullptr;
  }
  [[nodiscard]] const Namespace& namespace_of(const Name& name) const {
    return name.structure != nullptr ? *name.structure->names : *scope_->names;
  }
  /// Whether the structure of a qualified name has it, behind a signature.
  [[nodiscard]] static bool is_hidden(const Name& name, Sort sort, std::uint32_t arity);
  /// Whether it needs no declaration here.
  [[nodiscard]] bool is_free(const Name& name, Sort sort, std::uint32_t arity) const;
  /// Whether a declaration such as `fun _:_` covers it.
  [[nodiscard]] bool is_anarchic(const Name& name, Sort sort, std::uint32_t arity) const;

  Callee callee(const Binding& binding);
  std::optional<Callee> known(const Name& name, std::uint32_t arity);
  /// The program's own, else a built-in, else the prelude's; the last two swap for an `evaluated` name.
  std::optional<Callee> predicate(const Name& name, std::uint32_t arity, bool evaluated);
  /// The same for `Module:name`. One that is not in sight keeps its name.
  Callee host_predicate(TermId module, Atom name, std::uint32_t arity);
  [[nodiscard]] const Binding* in_host_module(TermId module, Atom name, std::uint32_t arity) const;
  /// The name in the output, in a data position; nothing if it is not declared. A `partial` term may still
  /// lack arguments of its constructor.
  std::optional<Atom> data(const Name& name, bool partial);

  /// Notes that the output must define what the binding names, if that is the prelude's.
  void use(const Callee& callee) {
    if (callee.symbol != nullptr && callee.symbol->home == &program_.symbols.prelude) {
      demands_->need(*callee.symbol);
    }
  }
  void report_undeclared(const Name& name, Sort sort, std::uint32_t arity, std::string help = {});
  /// The `A/B` of `A/B/name`.
  [[nodiscard]] std::string qualifier_of(const Name& name) const;
  /// Just the name, with its qualifier.
  [[nodiscard]] Span span_of(const Name& name) const;

 private:
  Name qualified_name(TermId term);
  [[nodiscard]] const Binding* own_in_structure(const Name& name, Sort sort, std::uint32_t arity) const;
  bool is_shared_data(const Name& name);

  Program& program_;
  Context& context_;
  const Terms& terms_;
  const Scope* scope_ = nullptr;
  Demands* demands_ = nullptr;
};

/// The marks and the predefined functions, which a term that is translated at run time may hold.
inline bool is_notation_word(Atom name) { return name >= atoms::kQuestion && name <= atoms::kNf; }

/// The predicates that the support defines for a clause in `fnprolog`.
inline bool is_fnprolog_predicate(Atom name) {
  return name == atoms::kAssign || (name >= atoms::kEq && name <= atoms::kRetractAllF);
}
inline std::uint32_t fnprolog_arity(Atom name) {
  return name == atoms::kAssign || name == atoms::kEq ? 2 : 1;
}

}  // namespace plnc
