// The slips that lowering can see in a clause that uses a notation, and what to say of them.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "lower/names.h"

namespace plnc {

struct VariableUse {
  std::uint32_t count = 0;
  TermId last{};
};

class Slips {
 public:
  Slips(Program& program, Names& names, const Terms& terms)
      : program_(program), context_(program.context), names_(names), terms_(terms) {}

  void start(Notation notation) {
    notation_ = notation;
    stray_marks_.clear();
    non_numbers_.clear();
  }
  /// Reports what counts only if the clause uses the notation, or one of its `terms` names a function.
  void end_clause(bool uses_notation, std::uint32_t terms);
  void finish();

  void unknown_function(const Name& name);
  void unsolvable_rule(const Name& name, Span obstacle);
  void check_operands(const Name& arithmetic);
  void check_unevaluated(const Name& name, bool numeric);
  void check_endless(const Name& from_prelude);
  /// In `functional`, data that names nothing.
  void check_data(const Name& name);
  void note_pattern(const Name& name) { patterns_.add(name.atom, name.arity); }
  void note_stray_mark(TermId mark) { stray_marks_.push_back(mark); }
  void singletons(std::span<const VariableUse> uses);
  /// A goal that names no predicate in sight.
  void unknown_goal(const Name& name, std::uint32_t arity);

 private:
  using Entry = NameMap<Binding>::Entry;

  [[nodiscard]] bool may_be_number(TermId operand);
  const Entry* function_of_other_arity(const Name& name);
  const Entry* near_miss(const Name& name, bool functions_only);
  [[nodiscard]] std::string describe(const Entry& entry) const;
  [[nodiscard]] std::string how_to_keep(const Name& name) const;
  void note_declaration(Fault& fault, const Entry& entry) const;

  Program& program_;
  Context& context_;
  Names& names_;
  const Terms& terms_;
  Notation notation_ = Notation::Pln;
  std::vector<TermId> stray_marks_;
  std::vector<Fault> non_numbers_;
  /// The names that some head matches. They are constructors on purpose, however near a function's name.
  Mentions patterns_;
  std::vector<std::pair<Atom, Fault>> misspelt_;
  /// The data at the top level that is known to be near no function.
  NameMap<bool> innocent_;
};

}  // namespace plnc
