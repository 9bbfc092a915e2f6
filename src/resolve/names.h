// The names of the clause in hand, and the symbols that they stand for.
#pragma once

#include <optional>
#include <string>

#include "program/lookup.h"
#include "program/program.h"

namespace plnc {

/// The principal name of an atom, a compound or a qualified one.
struct Name : Reference {
  TermId written;
  /// Without its qualifier.
  TermId term;
};

class Names : public Lookup {
 public:
  Names(Program& program, const Terms& terms, const QualifiedNames& qualified, const Scope& scope)
      : Lookup(*program.modules, scope),
        program_(program),
        context_(program.context),
        terms_(terms),
        qualified_(qualified) {}

  [[nodiscard]] bool has_name(TermId term) const {
    return terms_.is_callable(term) || terms_.kind(term) == TermKind::Qualified;
  }
  Name name_of(TermId term) {
    if (terms_.kind(term) == TermKind::Qualified) return qualified_name(term);
    return {{terms_.name(term), terms_.arity(term), terms_.written(term).quoted, nullptr}, term, term};
  }

  /// The predicate of an engine or of the run-time support; else null.
  const Symbol* built_in(const Name& name, std::uint32_t arity);
  /// The program's own, else a built-in, else the prelude's; the last two swap for an `evaluated` name.
  const Symbol* predicate(const Name& name, std::uint32_t arity, bool evaluated);
  /// The same for `Module:name`.
  const Symbol* host_predicate(TermId module, Atom name, std::uint32_t arity);
  [[nodiscard]] const Binding* in_host_module(TermId module, Atom name, std::uint32_t arity) const;

  /// What the name stands for as data: null if for itself, and nothing if it is not declared. A `partial`
  /// term may still lack arguments of its constructor.
  std::optional<const Symbol*> data(const Name& name, bool partial);

  void report_undeclared(const Name& name, Sort sort, std::uint32_t arity, std::string help = {});
  /// The `A/B` of `A/B/name`.
  [[nodiscard]] std::string qualifier_of(const Name& name) const;
  /// Just the name, with its qualifier.
  [[nodiscard]] Span span_of(const Name& name) const;

 private:
  Name qualified_name(TermId term);
  /// From a library that the source imports, and that plnc has found no file for.
  const Symbol* imported(const Name& name, std::uint32_t arity, bool evaluated);
  bool is_shared_data(const Name& name);
  /// `built_in`, without what SWI-Prolog only autoloads.
  const Symbol* supplied(const Name& name, std::uint32_t arity);
  /// What SWI-Prolog autoloads, unless the name may mean something else here. A goal argument is so
  /// important that in a goal, where the name is not `evaluated`, only the same arity hides it.
  const Symbol* autoloaded(const Name& name, std::uint32_t arity, bool evaluated);

  Program& program_;
  Context& context_;
  const Terms& terms_;
  const QualifiedNames& qualified_;
};

}  // namespace plnc
