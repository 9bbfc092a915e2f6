#include "lower/laziness.h"

#include <array>
#include <map>
#include <set>

#include "base/term_shapes.h"
#include "lower/lazy_calls.h"
#include "lower/lazy_exits.h"
#include "lower/lazy_libraries.h"
#include "lower/lazy_patterns.h"
#include "lower/shortcuts.h"

namespace plnc {
namespace {

/// How much of a value its place needs.
enum class Need : std::uint8_t { Nothing, Top, All };

class Laziness {
 public:
  explicit Laziness(LazyClause& clause) : clause_(clause), program_(clause.program), core_(clause.core) {}

  /// With `keep_head`, the head matches only what is finished.
  void run(bool keep_head) {
    visit_rule(kRule, keep_head);
    while (!demands_.empty()) visit(take_last(demands_));
  }

 private:
  struct Demand {
    NodeId node;
    Need need;
  };

  void visit(Demand demand) {
    const Node node = core_[demand.node];
    if (node.op == Op::Variable) return visit_variable(demand);
    if (node.is_computed()) return visit_computed(demand);
    if (node.op == Op::Construct) return visit_data(demand);
    if (node.op == Op::Held) return demands_.push_back({node.child(0), Need::Nothing});
    if (node.op == Op::Parse) return visit_terminals(demand.node);
    if (node.op == Op::Lambda) return visit_rule(demand.node, false);
    if (node.is_solutions()) return visit_solutions(demand.node);
    if (node.is_unification() || node.is(Op::Goal, atoms::kNotEquals, 2)) return visit_sides(demand.node);
    if (node.is(Op::Goal, atoms::kArg, 3) || gives_result(node)) return visit_relation(demand.node);
    visit_children(demand.node);
  }

  /// Whether the goal's last argument is a function's result, or what a non-terminal leaves.
  static bool gives_result(const Node& node) {
    return node.op == Op::Goal && node.symbol != nullptr &&
           (node.symbol->function || node.symbol->nonterminal);
  }

  void visit_data(Demand demand) {
    const Node& node = core_[demand.node];
    const Symbol* constructor = clause_.lazy_constructor(node);
    for (std::uint32_t at = 0; at < node.count; ++at) {
      const bool lazy = constructor != nullptr && constructor->is_lazy_at(at);
      demands_.push_back({node.child(at), demand.need == Need::All ? Need::All
                                          : lazy                   ? Need::Nothing
                                                                   : Need::Top});
    }
  }

  [[nodiscard]] bool is_atomic(const Node& node) const {
    return node.is_constant() && !clause_.may_be_list(node);
  }

  /// Bit n is set if what the node does walks all of argument n.
  std::uint32_t walked_arguments(const Node& node) {
    const bool tests_identity = node.count == 2 && (node.output_name() == atoms::kIdentical ||
                                                    node.output_name() == atoms::kNotIdentical);
    // The top of a term tells whether it is a given atom, so `Stream == []` ends.
    if (tests_identity && (is_atomic(core_.part(node, 0)) || is_atomic(core_.part(node, 1)))) return 0;
    if (node.op == Op::Throw || (node.op == Op::Test && !is_arithmetic_comparison(node.name)))
      return UINT32_MAX;
    if (node.op == Op::Goal && node.name == atoms::kCall && node.count > 1) {
      // The arguments that call/N adds are walked if the predicate that gets them walks them.
      const Node& closure = core_.part(node, 0);
      if (matches_its_arguments(core_, closure)) return UINT32_MAX - 1;
      const bool is_own = closure.comes_from(Origin::Program) && closure.symbol->known == nullptr;
      const KnownPredicate* called =
          closure.is_named_data() && !is_own
              ? program_.context.vocabulary.predicate(closure.name, closure.count + node.count - 1)
              : nullptr;
      if (called != nullptr && called->walked != 0)
        return static_cast<std::uint32_t>(called->walked) >> closure.count << 1U;
    }
    const KnownPredicate* known = node.symbol != nullptr ? node.symbol->known : nullptr;
    if (const LibraryImport* imported =
            node.comes_from(Origin::Engine)
                ? program_.outline().library_imports.find(node.name, node.symbol->arity)
                : nullptr)
      known = imported->known;
    return known != nullptr && !checks_only_the_top(node, *known) ? known->walked : 0;
  }

  /// `must_be(nonvar, Stream)` ends, although `must_be(list, Stream)` cannot.
  bool checks_only_the_top(const Node& call, const KnownPredicate& callee) {
    if ((callee.name != "must_be" && callee.name != "is_of_type") || call.count == 0) return false;
    const Node& type = core_.part(call, 0);
    constexpr auto kShallow = std::to_array<std::string_view>(
        {"any", "atom", "atomic", "boolean", "callable", "compound", "float", "integer", "nonneg", "nonvar",
         "number", "pair", "positive_integer", "string", "var"});
    return type.op == Op::Atom && std::ranges::count(kShallow, program_.context.text(type.name)) != 0;
  }

  void visit_children(NodeId id) {
    const Node& node = core_[id];
    if (node.op == Op::HostGoal || node.op == Op::HostCall) {
      // What the module calls so may be neither the built-in nor the function of that name.
      demands_.push_back({node.child(0), Need::Top});
      return visit_children(node.child(1));
    }
    const std::uint32_t walked = walked_arguments(node);
    for_each_argument(core_, node, [&](NodeId child, std::uint32_t argument) {
      demands_.push_back({child, argument < 32 && (walked >> argument & 1U) != 0 ? Need::All : Need::Top});
    });
  }

  void visit_terminals(NodeId id) {
    const Node terminals = core_.part(core_[id], 0);
    const bool is_list = terminals.op == Op::Construct && terminals.name == atoms::kCons;
    const bool is_text = terminals.is_literal(TermKind::String) || clause_.may_be_list(terminals);
    if ((is_list || is_text) && program_.modules->has_lazy_lists())
      become(id, clause_.support(Op::NonTerminal, atoms::kSupportTerminals, 3));
    visit_children(id);
  }

  /// Changes what the node does, but not its children.
  void become(NodeId id, Node other) {
    other.link = core_[id].link;
    other.count = core_[id].count;
    other.span = core_[id].span;
    core_[id] = other;
  }

  /// A goal whose last argument gets a value that may be, or hold, a suspension. It becomes an equation.
  void visit_relation(NodeId id) {
    Node call = core_[id];
    const NodeId last = call.child(call.count - 1);
    if (gives_result(call) && (core_[last].op != Op::Construct || matches_plainly(last)))
      return visit_children(id);
    call.op = Op::Call;
    call.stance = Stance::Generated;
    --call.count;
    core_[id] = core_.make({.op = Op::Unify, .name = atoms::kEquals, .span = call.span}, {call, core_[last]});
    clause_.note_change();
    visit_sides(id);
  }

  NodeId finish(NodeId id) { return core_.wrap(id, clause_.support(Op::Call, atoms::kSupportNf, 2)); }
  NodeId force(NodeId id) { return core_.wrap(id, clause_.support(Op::Force, atoms::kSupportForce, 2)); }

  void visit_variable(Demand demand) {
    const Node& node = core_[demand.node];
    if (node.is_unbound()) return;
    if (demand.need == Need::All) {
      finish(demand.node);
    } else if (demand.need == Need::Top && clause_.may_be_suspension(node)) {
      force(demand.node);
    }
  }

  void visit_computed(Demand demand) {
    const Node node = core_[demand.node];
    const bool finishes = node.op == Op::Call && node.name == atoms::kSupportNf;
    const bool is_finished = finishes || node.op == Op::Arithmetic || node.op == Op::Test ||
                             node.op == Op::Throw ||
                             (node.op == Op::Call && node.output_name() == atoms::kFindall);
    NodeId inner = demand.node;
    if (demand.need == Need::Nothing) {
      inner = core_.wrap(inner, {.op = Op::Suspend});
      clause_.note_change();
    } else if (demand.need == Need::All && !is_finished) {
      inner = finish(inner);
    }
    if (node.is(Op::Call, atoms::kArg, 2) && demand.need != Need::All) inner = force(inner);
    if (!finishes || core_.part(node, 0).op != Op::Variable) visit_children(inner);
  }

  /// Whether plain unification with it is right, whatever suspensions the other side holds.
  bool matches_plainly(NodeId side) {
    if (core_[side].op == Op::Arithmetic || core_[side].op == Op::Test) return true;
    bool plain = true;
    core_.walk(side, [&](NodeId id) {
      const Node& node = core_[id];
      plain = plain &&
              (node.op == Op::Variable ? node.is_unbound() : is_atomic(node) || node.op == Op::Construct);
      const Symbol* constructor = clause_.lazy_constructor(node);
      for (std::uint32_t at = 0; constructor != nullptr && at < node.count; ++at)
        plain = plain && (!constructor->is_lazy_at(at) || core_.part(node, at).op == Op::Variable);
      return plain;
    });
    return plain;
  }

  void visit_sides(NodeId goal) {
    const NodeId left = core_.child(goal, 0);
    const bool both_lazy =
        clause_.may_be_suspension(core_[left]) && clause_.may_be_suspension(core_[left + 1]);
    if (!matches_plainly(left) && !matches_plainly(left + 1)) {
      const bool unifies = core_[goal].is_unification();
      become(goal, clause_.support(Op::Goal, unifies ? atoms::kSupportUnify : atoms::kSupportDiffer, 2));
      if (unifies) list_new_variables(goal);
    }
    for (std::uint32_t side = 0; side < 2 && !both_lazy; ++side)
      demands_.push_back({core_.child(goal, side), Need::Top});
  }

  /// Gives a unification a third argument: the variables that may take a suspension, as nothing else has them
  /// yet.
  void list_new_variables(NodeId goal) {
    std::map<VarId, std::uint32_t> counts;
    std::vector<Node> candidates;
    core_.walk(goal, [&](NodeId id) {
      const Node& node = core_[id];
      if (node.op == Op::Variable) ++counts[node.variable()];
      const Symbol* constructor = clause_.lazy_constructor(node);
      for (std::uint32_t at = 0; constructor != nullptr && at < node.count; ++at) {
        const Node& child = core_.part(node, at);
        if (child.op == Op::Variable && child.is_first() && constructor->is_lazy_at(at))
          candidates.push_back(another(child));
      }
      return node.op != Op::Lambda && !node.is_block();
    });
    std::erase_if(candidates, [&](const Node& each) { return counts[each.variable()] > 1; });
    if (candidates.empty()) return;
    const Node list = core_.make_list(std::move(candidates));
    const Node equation = core_[goal];
    core_[goal] = core_.make(equation, {core_.part(equation, 0), core_.part(equation, 1), list});
  }

  void visit_solutions(NodeId id) {
    const Node node = core_[id];
    if (node.op == Op::Bag) quantify_suspensions(id);
    demands_.push_back({node.child(solutions_part::kGoal), Need::Top});
    const Node& templates = core_.part(node, solutions_part::kTemplates);
    for (std::uint32_t at = 0; at < templates.count; ++at)
      demands_.push_back({templates.child(at), Need::All});
  }

  /// Forcing binds the variables inside a suspension, and bagof/3 must not group the answers by them.
  void quantify_suspensions(NodeId bag) {
    std::vector<Node> held;
    std::set<VarId> seen;
    core_.walk(bag, [&](NodeId id) {
      const Node& each = core_[id];
      if (each.op == Op::Variable && seen.insert(each.variable()).second && !each.is_first())
        held.push_back(another(each));
      return true;
    });
    if (held.empty()) return;
    const NodeId group = core_.child(bag, solutions_part::kQuantified);
    std::vector<Node> quantified{core_.make(clause_.support(Op::Call, atoms::kSupportSuspensions, 2),
                                            {core_.make_list(std::move(held))})};
    std::ranges::copy(core_.children(core_[group]), std::back_inserter(quantified));
    core_[group] = core_.make({.op = Op::Group}, quantified);
  }

  void visit_rule(NodeId rule, bool keep_head) {
    const NodeId part = core_.child(rule, 0);
    const NodeId body = clause_.prepend(
        rule, keep_head ? std::vector<Node>() : loosen_head(clause_, part + rule_part::kHead));
    for (const NodeId each : {part + rule_part::kGuard, body, part + rule_part::kResult})
      demands_.push_back({each, Need::Top});
  }

  LazyClause& clause_;
  Program& program_;
  Core& core_;
  std::vector<Demand> demands_;
};

void add_to_guard(Core& core, std::vector<Node> goals) {
  if (goals.empty()) return;
  const NodeId guard = core.child(kRule, rule_part::kGuard);
  if (core[guard].op != Op::Nothing) goals.push_back(core.part(core[guard], 0));
  const Node block = core.make({.op = Op::Block}, {core.make({.op = Op::And}, goals)});
  core[guard] = block;
}

}  // namespace

void suspend_and_force(Program& program, Clause& clause, LazyCallees* callees) {
  Core& core = clause.core;
  const Symbol* predicate = clause.passage->predicate;
  // A dynamic fact stays a fact, so that retract/1 and clause/2 find it as it was written.
  const bool is_stored = predicate != nullptr && predicate->dynamic &&
                         core.part(core[kRule], rule_part::kBody).op == Op::Nothing;
  const bool is_single_sided = core[kRule].op == Op::SingleSidedRule;
  const bool is_read_by_engine = callees != nullptr && is_read_at_load_time(*callees, clause);
  const bool keep_head = is_stored || is_single_sided || is_read_by_engine || core[kRule].op == Op::ChrRule;

  LazyClause lazy(program, clause);
  // The prelude never changes, as outputs share it.
  if (callees != nullptr && &clause.scope() != program.modules->prelude) {
    lazy.forces_texts = program.modules->has_lazy_lists();
    adapt_calls(lazy, *callees, clause);
    if (is_read_by_engine) finish_answers(lazy, *callees, clause);
  }
  Laziness(lazy).run(keep_head);
  if (callees != nullptr && is_single_sided && !is_read_by_engine)
    add_to_guard(core, loosen_single_sided_head(lazy, core.child(kRule, rule_part::kHead)));
  // SWI-Prolog's support frees the closures itself, and an unshared suspension has no value to go to.
  const bool keeps_closures =
      program.context.options.target != Target::Swi && program.symbols().choice == Choice::CallTime;
  if (keeps_closures && !keep_head) take_shortcuts(lazy);
}

}  // namespace plnc
