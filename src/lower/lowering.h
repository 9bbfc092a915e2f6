// A clause, read in its notation and its scope, to core.
//
//   fib(N) = fib(N - 1) + 1 :- N > 1.
//       ==>   Rule(fib(N), N > 1, Arithmetic(Call(fib, Arithmetic(N - 1)) + 1))
//
// It works top down from a list of tasks, so nothing recurses.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "base/stack.h"
#include "base/term_shapes.h"
#include "core/core.h"
#include "lower/indicators.h"
#include "lower/names.h"
#include "lower/slips.h"

namespace plnc {

struct Lowered {
  NodeId rule{};
  bool uses_notation = false;
  /// Some name is another in the output.
  bool renamed = false;
  /// It has arithmetic that may have been meant as a pair or an indicator.
  bool may_mean_pair = false;
};

class Lowering {
 public:
  Lowering(Program& program, Terms& terms, Core& core)
      : program_(program), context_(program.context), terms_(terms), core_(core) {}

  /// Comes before each clause, once it has been read. With `prolog`, names are resolved and no more.
  void start(ScopePoint point, Demands& demands, Notation notation);
  /// `name` is what the output calls the predicate that the clause defines.
  Lowered clause(const ClauseParts& parts, std::optional<Atom> name);
  Lowered directive(TermId goal);
  /// A clause for `'plnc.query'/1`, which gives the names and values of the goal's variables.
  Lowered query(TermId goal);
  /// As `Indicators::rewrite`.
  std::vector<TermId> declaration(ItemKind kind, TermId goal) { return indicators_.rewrite(kind, goal); }

  /// For a clause that will be rewritten.
  void warn_of_singletons() { slips_.singletons(uses_); }
  /// Gives the warnings that depend on the whole program.
  void finish() { slips_.finish(); }
  void warn_of_unbound_operands(NodeId rule) { slips_.check_unbound_operands(core_, rule); }
  void absorb(Lowering& other, const AtomImport& import) { slips_.absorb(other.slips_, import); }

 private:
  enum class Mode : std::uint8_t {
    Goal,
    Grammar,
    Expression,
    /// Data, in which `fnprolog`'s marks count.
    Data,
    /// Data with no marks.
    Quoted,
    /// Data whose plain names are not this scope's to resolve.
    Foreign,
    /// No term: the parameters of the innermost lambda go out of scope.
    EndOfLambda,
  };

  /// Where a term stands.
  struct alignas(std::uint32_t) Place {
    Mode mode;
    /// The term is a closure that gets so many more arguments, or a clause if none; else negative.
    std::int8_t extra = -1;
    /// In `pln`, a `?` reaches this goal.
    bool marked : 1 = false;
    /// Arithmetic evaluates it.
    bool numeric : 1 = false;
    bool walked : 1 = false;
    bool in_head : 1 = false;
    /// A function's name here suggests a missing `?`.
    bool suspect : 1 = false;
    /// It may be a goal that is kept for later, so a `?` in it is no slip.
    bool stored : 1 = false;
    /// The template of aggregate_all/3 and its like.
    bool aggregate : 1 = false;
    /// It will be applied, so it may lack arguments.
    bool partial : 1 = false;
    /// Its plain names are looked up in a structure at run time, so a quoted one must be told apart.
    bool referred : 1 = false;
  };

  struct Task {
    TermId term;
    NodeId into;
    Place place;
    /// The host module that a goal stands in.
    std::optional<TermId> module{};
  };

  /// What a name with so many arguments is in an expression.
  struct Meaning {
    enum class Kind : std::uint8_t { Constructor, Function, Comparison, Arithmetic, Predicate, Unknown };
    Kind kind;
    Callee callee{};
  };

  // lowering.cpp
  void run();
  void step(const Task& task);
  void push(TermId term, NodeId into, Place place);
  void push_arguments(TermId term, NodeId first, Place place);
  NodeId make(const Task& task, Op op, Atom name, std::uint32_t count);
  TermId meaning_of_variable(TermId term);
  void variable(TermId term, NodeId into, Place place);
  bool check_head(const ClauseParts& parts);
  void body(std::optional<TermId> goals, NodeId into, Mode mode);
  NodeId new_rule(Atom neck, TermId source);
  Lowered finish_rule(NodeId rule);
  bool is_only_an_expression(TermId term);

  // lowering_goals.cpp
  void goal(const Task& task);
  bool control(const Task& task);
  bool grammar_terminal(const Task& task);
  void predicate_call(const Task& task);
  bool lazy_phrase(const Task& task, const Name& name);
  void arguments(const Task& task, Op op, const Callee& callee, TermId term, Place place);
  void argument(TermId term, NodeId into, char mode, const Callee& callee, Place place);
  void solutions(NodeId into, TermId call, std::uint32_t goal_at, const Callee& callee, Place place);
  void block(TermId term, NodeId into, Place place);
  void condition(TermId term, NodeId into);
  Task in_module(const Task& task, Op op, TermId module);
  [[nodiscard]] Place argument_place(bool marked) const;

  // lowering_data.cpp
  void data(const Task& task);
  void construct(const Task& task, const Name& name, Place inner);
  bool closure(const Task& task, const Name& name, Place inner);
  bool host_data(const Task& task, Place inner);
  bool yall_lambda(const Task& task);
  void aggregate_template(const Task& task);
  void form(const Task& task);

  // lowering_expressions.cpp
  void expression(const Task& task);
  [[nodiscard]] bool is_predefined(const Name& name) const;
  void predefined(const Task& task, const Name& name);
  Meaning meaning_of(const Name& name, bool applied);
  void evaluate(const Task& task, const Name& name, const Meaning& meaning);
  bool is_closure_here(const Task& task, const Name& name, const Meaning& meaning);
  void conditional(const Task& task);
  void lambda(const Task& task);
  void end_lambda();
  bool host_call(const Task& task);
  [[nodiscard]] bool is_host_call(TermId module, TermId callee) const;

  // lowering_application.cpp
  void apply(const Task& task);
  void apply_one_by_one(const Task& task);
  std::optional<Name> known_function_value(TermId term);
  [[nodiscard]] std::optional<std::uint32_t> lambda_parameters(TermId term);
  std::optional<TermId> with_operator_as_lambda(TermId call, const Name& function);
  std::optional<TermId> with_direct_closure(TermId call, std::uint32_t added);
  TermId choose_direct_variant(const Name& call, Callee& callee);
  void apply_known(const Task& task, const Name& function, const std::vector<TermId>& added, Meaning meaning);
  void invoke_lambda(const Task& task, TermId function, const std::vector<TermId>& added);

  // lowering_reflection.cpp
  bool reflection(const Task& task, const Name& name);
  bool is_structure_reference(TermId term);
  TermId written_path(TermId path);
  const Structure* structure_at(TermId path);
  TermId reference_to(const Structure& structure);
  TermId current_reference() { return reference_to(*point_.scope->structure); }
  TermId path_as_data(const Name& name);

  // One file for each notation. Each function says whether it has dealt with the term.
  bool pln_goal(const Task& task);
  bool starts_with_mark(const Task& task);
  bool pln_expression(const Task& task);
  bool caret_mark(const Task& task);
  bool fnprolog_goal(const Task& task);
  bool quoted_rule(const Task& task);
  bool fnprolog_data(const Task& task);
  bool fnprolog_expression(const Task& task);
  [[nodiscard]] bool is_own_head(const Name& name) const;
  /// Whether it is is/2 or an arithmetic comparison, under which arithmetic stays in place even in data.
  [[nodiscard]] static bool evaluates_arguments(const Name& name) {
    return name.arity == 2 && (name.atom == atoms::kIs || is_arithmetic_comparison(name.atom));
  }
  void functional_term(const Task& task, const Name& name, const Meaning& meaning);

  Program& program_;
  Context& context_;
  Terms& terms_;
  Core& core_;
  Names names_{program_, terms_};
  Indicators indicators_{program_, names_, terms_};
  Slips slips_{program_, names_, terms_};

  ScopePoint point_{};
  Demands* demands_ = nullptr;
  Notation notation_ = Notation::Pln;
  Lowered lowered_;
  std::optional<TermId> function_head_;
  Stack<Task> tasks_;
  /// By variable.
  Stack<VariableUse> uses_;
  /// By variable: the lambda parameter that it stands for now. Empty until the clause has a lambda.
  std::vector<VarId> shadowed_by_;
  /// For each lambda around the task in hand, what `shadowed_by_` held for its parameters outside it.
  std::vector<std::vector<std::pair<VarId, VarId>>> outer_meanings_;
  /// `Variable = ?Expression`, for each `?` in the head.
  std::vector<TermId> late_goals_;
  /// The variables that the clause gives to a predicate as structure references, once they are asked for.
  std::optional<std::vector<bool>> references_;
  /// How many terms the reader made.
  std::uint32_t terms_read_ = 0;
};

}  // namespace plnc
