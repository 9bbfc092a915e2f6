// The core language: goals and expressions in which calls, constructors, arithmetic and data are explicit.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <utility>

#include "base/atoms.h"
#include "base/span.h"
#include "base/term.h"
#include "modules/symbols.h"

namespace plnc {

enum class NodeId : std::uint32_t {};

constexpr NodeId operator+(NodeId node, std::uint32_t steps) {
  return NodeId{static_cast<std::uint32_t>(node) + steps};
}

/// Each comment lists the children.
enum class Op : std::uint8_t {
  /// An absent part of a rule.
  Nothing,
  /// Any number of nodes that play one part.
  Group,

  // Data.

  Variable,
  /// An atom as it was written.
  Atom,
  /// A number or a text. Its `name` is its spelling.
  Literal,
  /// The arguments.
  Construct,
  /// SWI-Prolog's own forms, with the parts that `TermKind` names.
  Dict,
  DictAccess,
  EmptyCompound,
  QuasiQuotation,
  /// The operands of arithmetic that stays in place, as something around it evaluates it.
  Formula,
  /// What `apply` adds to a function. The support gets them as a list, which is never lazy.
  Arguments,
  /// As an Equation, whose head holds the parameters.
  Lambda,
  /// The arguments of a Call that has become a closure, and waits for its result.
  PartialCall,
  /// An argument or a parameter that may be a suspension, as at a lazy position.
  Held,
  /// An expression that waits. Once lambdas are lifted, the closure that computes it.
  Suspend,

  // Goals as data. No call ever leaves one of these.

  /// A goal that runs where it stands. In a Conditional, also a branch's expression.
  Block,
  /// A goal that may run at any later time.
  DeferredBlock,
  /// The same for a predicate that may run it again or look at its variables, so it must show no temporary.
  /// Its `name` is that predicate's, or `-->` for a grammar body.
  ExposedBlock,
  /// A goal whose cut must stay inside it.
  CutBarrier,
  /// The parts that `solutions_part` names. It stands for the templates and then the goal among the arguments
  /// of findall/3 and its like.
  Solutions,
  /// The same where the free variables matter, as in bagof/3.
  Bag,

  // Values that goals compute.

  /// The operands.
  Arithmetic,
  /// The two sides of a comparison.
  Test,
  /// The arguments.
  Call,
  /// A host module, and a Call in it.
  HostCall,
  /// A lambda, and the arguments to add to it.
  Invoke,
  /// Blocks: a condition and a branch, any number of times, and perhaps a last branch.
  Conditional,
  /// A goal, and an expression.
  Project,
  /// The qualifiers, each a Generator or a goal, and then the item.
  Comprehension,
  /// The ball.
  Throw,
  /// As a DictAccess, but it is made in its turn.
  DictLookup,
  /// What may be a suspension.
  Force,

  // Goals.

  /// The arguments.
  Goal,
  /// The arguments, in a grammar body.
  NonTerminal,
  /// An expression whose value is the goal.
  Run,
  /// An expression whose value is a grammar body, such as a list of terminals.
  Parse,
  /// A host module, and a Goal or NonTerminal in it.
  HostGoal,
  /// The two sides.
  Unify,
  /// The same, but one side is handed to a call on the other as its result.
  ReversibleUnify,
  /// The goals.
  And,
  /// The parts that `generator_part` names.
  Generator,
  /// The Blocks of a disjunction, an if-then, a negation, or braces in a grammar body.
  Control,

  // Rules, with the parts that `rule_part` names.

  /// A clause of a predicate. A directive has no head.
  Rule,
  /// A clause of a function. A result that is data stands in the head.
  Equation,
  /// The same, but the result must wait until the condition has run, as for a cut there.
  CommittedEquation,
  GrammarRule,
  SingleSidedRule,
  /// A rule of library(chr). Its `name` is its arrow.
  ChrRule,
};

namespace rule_part {
inline constexpr std::uint32_t kHead = 0;
/// Of a single-sided rule: a Block.
inline constexpr std::uint32_t kGuard = 1;
inline constexpr std::uint32_t kBody = 2;
/// A function's right side, or a grammar rule's push-back list.
inline constexpr std::uint32_t kResult = 3;
inline constexpr std::uint32_t kCount = 4;
/// Only a rule that names a host module has these: the one that its head stands in, and the one that all of
/// it does.
inline constexpr std::uint32_t kHeadModule = 4;
inline constexpr std::uint32_t kRuleModule = 5;
inline constexpr std::uint32_t kCountWithModules = 6;
/// Only a ChrRule has these: its name, and a Group of its pragmas.
inline constexpr std::uint32_t kChrName = 4;
inline constexpr std::uint32_t kChrPragma = 5;
inline constexpr std::uint32_t kCountOfChrRule = 6;
}  // namespace rule_part

namespace generator_part {
inline constexpr std::uint32_t kList = 0;
inline constexpr std::uint32_t kPattern = 1;
}  // namespace generator_part

namespace solutions_part {
/// A Group of what stands before `^`.
inline constexpr std::uint32_t kQuantified = 0;
inline constexpr std::uint32_t kGoal = 1;
/// A Group.
inline constexpr std::uint32_t kTemplates = 2;
inline constexpr std::uint32_t kCount = 3;
}  // namespace solutions_part

/// How the source came to mean a node. With this, no later stage has to know the marks of a notation.
enum class Stance : std::uint8_t {
  /// plnc made it. A Variable is then a temporary, and its name only a stem.
  Generated,
  /// It stands where nothing is evaluated. For a goal: its arguments do.
  Unevaluated,
  /// It stands in an expression. For a goal: its arguments do.
  Evaluated,
  /// It stands in an expression, and is data only because it names no function.
  Implied,
  /// A mark makes data of it.
  Kept,
  /// It stands inside a term that a mark keeps whole.
  Quoted,
  /// Its name is not the program's, such as that of a host module.
  Foreign,
  /// A closure that is known to name a function of the arity that it will be given.
  KnownFunction,
  /// The same for arithmetic or a comparison.
  KnownOperator,
  /// The same for a predicate with no argument for a result, where a test is wanted.
  KnownTest,
};

/// What `mark_occurrences` finds out about a Variable.
enum class Occurrence : std::uint8_t {
  Later,
  /// No path to here has met it.
  First,
  /// That, and it is certainly unbound here.
  Unbound,
};

struct Node {
  Op op = Op::Nothing;
  Stance stance = Stance::Generated;
  Occurrence occurrence = Occurrence::Later;
  Written written{};
  /// As the source has it, without a qualifier.
  Atom name{};
  /// Where the children start. For a Variable, its id; for a Literal, its kind.
  std::uint32_t link = 0;
  std::uint32_t count = 0;
  Span span{};
  /// What the name stands for; null for plain data, and for a predicate that is not in sight.
  const Symbol* symbol = nullptr;

  [[nodiscard]] NodeId child(std::uint32_t at) const { return NodeId{link + at}; }
  [[nodiscard]] VarId variable() const { return VarId{link}; }
  [[nodiscard]] bool is_literal(TermKind kind) const { return op == Op::Literal && literal_kind() == kind; }
  [[nodiscard]] TermKind literal_kind() const { return static_cast<TermKind>(link); }
  [[nodiscard]] Atom output_name() const { return symbol != nullptr ? symbol->output : name; }
  [[nodiscard]] bool comes_from(Origin origin) const { return symbol != nullptr && symbol->origin == origin; }

  [[nodiscard]] bool is(Op wanted, Atom functor, std::uint32_t arity) const {
    return op == wanted && output_name() == functor && count == arity;
  }
  [[nodiscard]] bool is_constant() const { return op == Op::Atom || op == Op::Literal; }
  [[nodiscard]] bool is_leaf() const { return op == Op::Variable || is_constant(); }
  /// An atom or a compound, as data.
  [[nodiscard]] bool is_named_data() const { return op == Op::Atom || op == Op::Construct; }
  [[nodiscard]] bool is_block() const {
    return op == Op::Block || op == Op::DeferredBlock || op == Op::ExposedBlock || op == Op::CutBarrier;
  }
  [[nodiscard]] bool is_solutions() const { return op == Op::Solutions || op == Op::Bag; }
  [[nodiscard]] bool is_unification() const { return op == Op::Unify || op == Op::ReversibleUnify; }
  [[nodiscard]] bool is_equation() const { return op == Op::Equation || op == Op::CommittedEquation; }
  [[nodiscard]] bool is_first() const { return occurrence != Occurrence::Later; }
  [[nodiscard]] bool is_unbound() const { return occurrence == Occurrence::Unbound; }

  /// Whether it takes a goal to get its value.
  [[nodiscard]] bool is_computed() const {
    switch (op) {
      case Op::Arithmetic:
      case Op::Test:
      case Op::Call:
      case Op::HostCall:
      case Op::Invoke:
      case Op::Conditional:
      case Op::Project:
      case Op::Comprehension:
      case Op::Throw:
      case Op::DictLookup:
      case Op::Force:
        return true;
      default:
        return false;
    }
  }

  /// Whether it is a goal whose children are values.
  [[nodiscard]] bool is_simple_goal() const {
    return op == Op::Goal || op == Op::NonTerminal || op == Op::Run || op == Op::Parse || is_unification();
  }
};

inline constexpr auto kSwiForms =
    std::to_array<std::pair<Op, TermKind>>({{Op::Dict, TermKind::Dict},
                                            {Op::DictAccess, TermKind::DictAccess},
                                            {Op::EmptyCompound, TermKind::EmptyCompound},
                                            {Op::QuasiQuotation, TermKind::QuasiQuotation}});

inline Op op_of_swi_form(TermKind kind) {
  return std::ranges::find(kSwiForms, kind, &std::pair<Op, TermKind>::second)->first;
}
inline TermKind kind_of_swi_form(Op op) {
  return std::ranges::find(kSwiForms, op, &std::pair<Op, TermKind>::first)->second;
}

inline Node atom_node(Atom name) { return {.op = Op::Atom, .name = name}; }

/// Another occurrence of the same variable.
inline Node another(Node variable) {
  variable.occurrence = Occurrence::Later;
  return variable;
}

/// Whether a function gives its result after its condition has run, rather than in its head.
inline bool has_late_result(const Node& equation, const Node& result) {
  return equation.op == Op::CommittedEquation || (result.is_computed() && result.op != Op::Project);
}

}  // namespace plnc
