// The predicates that the optimiser works on, as plain clauses under their names in the output.
#pragma once

#include <deque>
#include <optional>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "analysis/definitions.h"
#include "lower/flatten.h"
#include "optimise/facts.h"
#include "optimise/goals.h"
#include "program/program.h"

namespace plnc::optimiser {

struct Procedure {
  enum class Kind : std::uint8_t {
    /// The program's own. It keeps its name, and gets new clauses.
    Public,
    /// The program's own, in plain Prolog. Its text stays.
    Plain,
    /// The prelude's, which outputs share. Calls go to a private copy.
    Shared,
    /// A helper that only this output knows. It is left out unless something needs it.
    Private,
  };
  enum class Stage : std::uint8_t { Waiting, Busy, Finished };
  enum class Inlining : std::uint8_t {
    IfSmall,
    /// It is a gate, which tests its arguments and passes them on. A caller that knows enough can skip it.
    IfTestHolds,
    Never,
  };

  Kind kind;
  Atom name;
  std::uint32_t arity;
  /// Its last argument is a result, so the others are likely to be bound.
  bool is_function;
  std::vector<PlainClause> original{};
  std::vector<PlainClause> clauses{};
  Stage stage = Stage::Waiting;
  Inlining inlining = Inlining::IfSmall;
  /// `original` is all of it, and means the same at any place in the output.
  bool is_movable = true;
  /// Its clauses may be replaced by any number of others.
  bool is_regroupable = true;
  /// Some arithmetic is bound to raise an error, which SWI-Prolog would do as it compiled it.
  bool has_faulty_arithmetic = false;
  /// Every caller gives it a result that is unbound and that nothing else holds, so binding that tells
  /// nothing.
  bool has_fresh_result = false;
  /// What every caller makes sure of, by argument; or empty.
  std::vector<Kinds> expects{};
  /// For a Public one, the clauses that `original` comes from.
  std::vector<Clause*> sources{};
  /// The Public one that a helper belongs with. Null for a copy, which goes with the first to need it.
  Procedure* home = nullptr;
  /// The optimiser has made it, so its name is a stand-in. The real one comes from the stem, such as
  /// "filter".
  bool is_made = false;
  std::string_view stem{};
  /// For delivery: whether the output has it, and the helpers that follow it there.
  bool is_needed = false;
  bool is_delivered = false;
  std::vector<const Procedure*> followers{};
  Atom output = name;
};

class Procedures {
 public:
  explicit Procedures(Program& whole);

  Program& program;
  Terms terms;

  /// In the order of the source.
  [[nodiscard]] const std::vector<Procedure*>& roots() const { return roots_; }
  /// Null unless its clauses are in sight and fixed.
  Procedure* find(Atom name, std::uint32_t arity);
  Procedure* callee(TermId goal) {
    return terms.is_callable(goal) ? find(terms.name(goal), terms.arity(goal)) : nullptr;
  }
  /// A helper, whose name no other predicate has.
  [[nodiscard]] Procedure* helper(Atom name) const;
  /// The one that the closure lacks the fewest arguments of.
  Procedure* target_of(TermId closure);
  /// The predicates of the prelude and the support that an output needs if it has that name.
  void add_needs(Atom name, std::vector<const Symbol*>& needs) const;

  /// A Private one without clauses.
  Procedure& make_helper(std::string_view stem, std::uint32_t arity, Procedure* home);
  /// Without the source's own host module.
  [[nodiscard]] TermId unqualified(TermId term) const;
  [[nodiscard]] Facts no_facts() { return {terms, program.context.vocabulary}; }
  /// The size of the program's own clauses.
  [[nodiscard]] std::uint64_t source_size() const { return source_size_; }

 private:
  std::span<Clause* const> clauses_of(const Symbol& predicate);
  void add_root(const Symbol& predicate, std::vector<Clause*> sources);
  Procedure* load(const Symbol& predicate);
  Procedure& add(Procedure procedure);
  void add_clauses(Procedure& procedure, const Clause& clause);
  void add_rule(Procedure& procedure, const Core& core, NodeId rule);
  TermId import_term(TermId term, std::uint32_t first_variable);
  [[nodiscard]] bool is_workable(const Clause& clause) const;

  Definitions definitions_{program};
  Terms scratch_;
  Goals arguments_;
  Flattener flattener_{program.context.atoms, scratch_, program.symbols().choice};
  std::deque<Procedure> all_;
  std::vector<Procedure*> roots_;
  // All these are by the name in the output.
  /// Null for a predicate that has been found unfit.
  NameMap<Procedure*> by_indicator_;
  NameMap<Procedure*> helpers_;
  NameMap<const Symbol*> prelude_;
  /// The predicates of the support that clauses call, and those of the prelude that have the helpers.
  NameMap<const Symbol*> suppliers_;
  std::uint64_t source_size_ = 0;
};

}  // namespace plnc::optimiser
