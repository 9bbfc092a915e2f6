// What the parts of the resolve stage share while they turn one clause into core.
//
//   fib(N) = fib(N - 1) + 1 :- N > 1.
//       ==>   Equation(fib(N), N > 1, Arithmetic(Call(fib, Arithmetic(N - 1)) + 1))
//
// They work top down: each makes the node for one term, and pushes its subterms as tasks. So nothing
// recurses.
#pragma once

#include <optional>
#include <vector>

#include "core/core.h"
#include "resolve/constructor_rules.h"
#include "resolve/form.h"
#include "resolve/names.h"
#include "resolve/notation.h"
#include "resolve/place.h"
#include "resolve/variables.h"

namespace plnc {

/// What lasts from one clause to the next.
struct Workbench {
  FormTable forms;
  ConstructorRules constructor_rules;
  QualifiedNames qualified;
  /// The clause in hand as it was read, and its core.
  Terms terms{};
  Core core{};
  std::vector<Task> tasks{};
  Variables variables{};
};

class Resolver {
 public:
  /// The clause has been read into `workbench`.
  Resolver(Program& whole, Workbench& workbench, const Scope& scope, const NotationRules& rules);

  /// Has `term` resolved into the node `into`, sooner than any task that waits already.
  void push(TermId term, NodeId into, Place place);
  void push(const Task& task) { bench.tasks.push_back(task); }
  /// The same for each argument, into adjacent nodes.
  void push_arguments(TermId term, NodeId first, Place place);
  /// Pushes `goal`, inside a block of that kind.
  void push_block(Op block, TermId goal, NodeId into, Place place, std::optional<TermId> module = {});
  /// Does every task that waits.
  void run();
  /// Comes after the last `run`, and gives the core.
  const Core& finish();

  /// Makes the task's node, and gives the first of its children, which are still Nothing.
  NodeId make(const Task& task, Op op, std::uint32_t children, Atom name = {});
  /// The same for a node that stands for `symbol`, under a name that the source has.
  NodeId make(const Task& task, Op op, std::uint32_t children, const Name& name, const Symbol* symbol);
  /// The same for a Goal or Call of the run-time support.
  NodeId make_support(const Task& task, Op op, std::uint32_t children, Atom name);

  /// Tells that the clause has a mark or a form of its notation. A call needs no telling.
  void note_notation() { noted_notation_ = true; }
  /// Tells that the clause cannot be copied. A name that the output spells otherwise needs no telling.
  void note_change() { noted_change_ = true; }
  [[nodiscard]] bool uses_notation() const { return noted_notation_; }
  [[nodiscard]] bool has_changed() const { return noted_notation_ || noted_change_; }

  /// Where the arguments of a goal stand.
  [[nodiscard]] Place argument_place(Marking marking) const {
    return {notation.evaluates_arguments(marking) ? Mode::Expression : Mode::Data, marking};
  }

  Program& program;
  Context& context;
  const Modules& modules;
  Workbench& bench;
  Terms& terms;
  Core& core;
  const NotationRules& notation;
  const Switches switches = context.syntax.switches();
  Names names;
  /// The terms from this id on were not read but made.
  const std::uint32_t terms_read;

  /// The head of the function that the clause defines.
  std::optional<TermId> function_head;
  /// Goals that the head asks to have run after the body.
  std::vector<TermId> late_goals;
  /// The latest `?` goal that stands in data, and so would be translated at run time.
  Span stored_goal{};
  bool has_comprehension = false;
  /// By variable, once asked for: whether some goal takes it for a reference to a structure.
  std::optional<std::vector<bool>> structure_references;

 private:
  void step(const Task& task);

  bool noted_notation_ = false;
  bool noted_change_ = false;
};

}  // namespace plnc
