// Outputs share the support and the prelude as multifile predicates, whose cuts keep the other copies out.
// In gplc's native code such a cut ends with its own clause. So each clause also asks whether its copy is the
// one that was loaded first, and no two clauses of a copy match the same call.
#pragma once

#include <optional>
#include <vector>

#include "link/document.h"

namespace plnc {

class CopyGuard {
 public:
  /// Unless it `is_needed`, it changes and adds nothing.
  CopyGuard(Program& program, bool is_needed) : program_(program), is_needed_(is_needed) {}

  /// Takes the clauses of one predicate, each with a cut, and gives those to write in their place.
  std::vector<TermId> protect(std::vector<TermId> clauses);
  /// For a rule of that predicate, which must exclude the other rules by itself.
  void protect(Core& core, NodeId rule, Atom name, std::uint32_t arity);
  void protect_helpers(Clause& clause);

  /// The facts that the guards ask, if there are any guards.
  void add_table(LineMaker& lines);

 private:
  Atom intern(std::string_view text) { return program_.context.atoms.intern(text); }
  Atom key_of(Atom name, std::uint32_t arity);

  /// `maker` builds it as a term or as core.
  template <typename Maker>
  auto guard(Maker maker, Atom name, std::uint32_t arity);

  Program& program_;
  bool is_needed_;

  std::vector<Atom> keys_;
};

}  // namespace plnc
