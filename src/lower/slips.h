// The slips that lowering can see in a clause that uses a notation, and what to say of them.
#pragma once

#include <deque>
#include <span>
#include <string>
#include <vector>

#include "core/core.h"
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
  void absorb(Slips& other, const AtomImport& import);

  void unknown_function(const Name& name);
  void unsolvable_rule(const Name& name, Span obstacle);
  void check_operands(const Name& arithmetic);
  void check_unevaluated(const Name& name, bool numeric);
  /// Arithmetic on a variable that `Freshness` has found unbound.
  void check_unbound_operands(Core& core, NodeId rule);
  /// A goal that is a call of a function but for its result.
  void check_missing_result(const Name& goal);
  /// A function value that names nothing.
  void check_function_value(TermId term, std::uint32_t arguments);
  void check_endless(const Name& from_prelude);
  /// In `functional`, data that names nothing.
  void check_data(const Name& name);
  void note_pattern(const Name& name) { patterns_.add(name.atom, name.arity); }
  /// A `?` in data. If the data is `stored`, it may be a goal for later.
  void note_stray_mark(TermId mark, bool stored);
  /// A goal that may define a predicate at run time.
  void note_assertion(const Name& goal);
  /// A query that names no predicate.
  void unknown_query(const Name& name);
  void singletons(std::span<const VariableUse> uses);
  /// Reports a goal `S/name` in which S is no structure, and gives whether it is one.
  bool check_misspelt_path(const Name& name);

 private:
  using Entry = NameMap<Binding>::Entry;

  std::string advice_on_singleton(std::string_view name, std::span<const VariableUse> uses);
  std::string advice_on_unknown(const Name& name);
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
  /// The predicates that some goal asserts, and the calls that may turn out to be of those.
  NameMap<bool> asserted_;
  struct UnknownCall {
    Atom name;
    std::uint32_t arity;
    Fault fault;
  };
  std::deque<UnknownCall> unknown_calls_;
  /// The data at the top level that is known to be near no function.
  NameMap<bool> innocent_;
};

}  // namespace plnc
