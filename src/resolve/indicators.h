// Predicate indicators and the declarations that list them.
//
//   :- dynamic price//1, seen/1.   ==>   :- dynamic(price/2).  :- dynamic(seen/1).
#pragma once

#include <optional>
#include <vector>

#include "resolve/names.h"

namespace plnc {

/// Whether the goal is a declaration, other than a property, whose first argument lists predicates.
bool names_predicates(const Context& context, const Terms& terms, TermId goal);

class Indicators {
 public:
  Indicators(Program& program, Names& names, Terms& terms)
      : program_(program), names_(names), terms_(terms) {}

  /// The output's form of `Name/Arity` or `Name//Arity`, or of a list of them. Any other term comes back as
  /// it is.
  TermId rename(TermId term);
  /// The goals of the directives that replace the one with this goal; none if it can stay as it is.
  std::vector<TermId> rewrite(ItemKind kind, TermId goal);

 private:
  struct Resolved {
    const Symbol* symbol;
    std::uint32_t arity;
  };

  Resolved resolve(const Indicator& indicator, std::optional<TermId> module);
  TermId rename(TermId term, std::optional<TermId> module);
  TermId rename_each(TermId nest, std::optional<TermId> module);
  TermId rename_table_modes(TermId head);
  TermId rename_aggregator(TermId name, std::uint32_t arity);
  void add_public_name(TermId spec, std::vector<TermId>& specs);
  TermId rename_spec(TermId spec);
  TermId rename_head(TermId head, bool required);
  std::vector<TermId> rewrite_property(ItemKind kind, TermId goal);
  std::vector<TermId> rewrite_interface(TermId goal);
  std::vector<TermId> rewrite_exports(TermId goal);
  /// What the module that `file` names has in sight; null if it was not found.
  [[nodiscard]] const Namespace* module_in(TermId file) const;
  /// `all_names` lists a function that has a private name under its public one too.
  TermId rename_imports(TermId list, const Namespace* module, bool all_names);
  TermId rename_aliased(TermId spec);
  [[nodiscard]] bool is_named(TermId term, std::string_view name, std::uint32_t arity) const;
  [[nodiscard]] bool is_observed_while_loading(Span declaration) const;
  std::vector<TermId> rewrite_meta_predicates(TermId goal);
  TermId portable_mark(TermId mark);
  TermId with_argument(TermId term, std::uint32_t at, TermId argument);

  Program& program_;
  Names& names_;
  Terms& terms_;
};

}  // namespace plnc
