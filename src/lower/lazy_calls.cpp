#include "lower/lazy_calls.h"

#include <set>

#include "base/override.h"
#include "lower/lazy_libraries.h"

namespace plnc {
namespace {

/// ISO has call/1 to call/8.
constexpr std::uint32_t kMostAdded = 7;

class CallAdapter {
 public:
  CallAdapter(LazyClause& lazy, LazyCallees& callees, const Clause& clause)
      : lazy_(lazy), callees_(callees), clause_(clause), context_(lazy.program.context), core_(lazy.core) {}

  void run() {
    // What another host module calls so may be any predicate.
    std::set<NodeId> foreign;
    core_.walk(
        kRule,
        [&](NodeId id) {
          if (core_[id].op == Op::Bag) open_quantifiers(id);
          const Node& node = core_[id];
          if (node.op == Op::HostGoal || node.op == Op::HostCall) foreign.insert(node.child(1));
          return !node.is_leaf();
        },
        [&](NodeId id) {
          if (!foreign.contains(id)) adapt(id);
        });
  }

 private:
  void adapt(NodeId id) {
    const Op op = core_[id].op;
    if (op == Op::Parse) return adapt_grammar_body(id);
    if (op == Op::Run) return adapt_unknown_closure(core_.child(id, 0), 0, false);
    if (op != Op::Goal && op != Op::Call && op != Op::NonTerminal) return;
    if (op == Op::Goal) call_directly(id);
    adapt_closures(id);
    if (core_[id].op == Op::Goal && core_[id].comes_from(Origin::Engine)) return adapt_built_in(id);
    if (core_[id].op == Op::NonTerminal && core_[id].comes_from(Origin::Engine)) return finish_input(id);
    if (core_[id].op == Op::Goal && has_result(core_[id].symbol)) return adapt_known_result(id);
    redirect(id);
  }

  // Facts about nodes.

  static bool has_result(const Symbol* callee) {
    return callee != nullptr && (callee->function || callee->nonterminal) && !callee->delayed;
  }

  static std::uint32_t arity_of(const Node& call) {
    return call.count + (call.op == Op::Call ? 1 : call.op == Op::NonTerminal ? 2 : 0);
  }

  template <typename Test>
  [[nodiscard]] bool has_part(NodeId root, Test test) const {
    bool found = false;
    core_.walk(root, [&](NodeId id) {
      const Node& node = core_[id];
      found = found || test(node);
      return !found && node.op != Op::Arithmetic && node.op != Op::Test;
    });
    return found;
  }

  template <typename Test>
  [[nodiscard]] bool has_argument(const Node& call, Test test) const {
    for (std::uint32_t at = 0; at < call.count; ++at) {
      if (has_part(call.child(at), test)) return true;
    }
    return false;
  }

  static bool gives_data(const Node& node) {
    return node.is_computed() && node.op != Op::Arithmetic && node.op != Op::Test;
  }
  static bool may_be_lazy(const Node& node) {
    return node.op == Op::Variable ? !node.is_unbound() : gives_data(node);
  }
  [[nodiscard]] bool suspends_a_part(const Node& node) const {
    const Symbol* constructor = lazy_.lazy_constructor(node);
    for (std::uint32_t at = 0; constructor != nullptr && at < node.count; ++at) {
      if (constructor->is_lazy_at(at) && core_.part(node, at).is_computed()) return true;
    }
    return false;
  }
  [[nodiscard]] bool may_hold_suspension(NodeId root) const {
    return has_part(root, [&](const Node& node) { return may_be_lazy(node) || suspends_a_part(node); });
  }

  // Making nodes.

  Node built_in(Op op, std::string_view name, const std::vector<Node>& arguments) {
    const Atom atom = context_.atoms.intern(name);
    Node node = core_.make({.op = op, .name = atom}, arguments);
    node.symbol = lazy_.program.built_ins.of_engine(atom, arity_of(node));
    return node;
  }
  Node support_call(std::string_view name, const std::vector<Node>& arguments) {
    return core_.make(lazy_.support(Op::Call, name, static_cast<std::uint32_t>(arguments.size()) + 1),
                      arguments);
  }
  Node block(const Node& goal) { return core_.make({.op = Op::Block}, {goal}); }
  [[nodiscard]] std::vector<Node> arguments_of(const Node& call) const {
    const std::span<const Node> children = core_.children(call);
    return {children.begin(), children.end()};
  }
  static Node as_data(Node call) {
    call.op = Op::Construct;
    call.stance = Stance::Generated;
    return call;
  }
  void replace(NodeId id, Node other) {
    other.span = core_[id].span;
    core_[id] = other;
    lazy_.note_change();
  }

  NodeId copy_of(NodeId original) {
    const NodeId copy = core_.allocate(1);
    core_[copy] = core_[original];
    core_.walk(copy, [&](NodeId id) {
      if (core_[id].count == 0) return false;
      const Node made = core_.make(core_[id], arguments_of(core_[id]));
      core_[id] = made;
      return true;
    });
    return copy;
  }

  /// The goal that calls what `name` names.
  Node goal_of(Node name, const std::vector<Node>& arguments) {
    const auto arity = static_cast<std::uint32_t>(arguments.size());
    name.op = Op::Goal;
    name.stance = Stance::Generated;
    name.written = {};
    if (name.symbol == nullptr && name.name == atoms::kEquals && arity == 2) {
      name.op = Op::Unify;
    } else if (name.symbol == nullptr) {
      name.symbol = lazy_.program.built_ins.of_engine(name.name, arity);
    }
    return core_.make(name, arguments);
  }

  /// A lambda that takes all the arguments of the predicate, and calls it in a goal.
  Node lambda_for(const Node& name, std::uint32_t arity) {
    std::vector<Node> parameters;
    while (parameters.size() < arity) parameters.push_back(core_.make_temporary(atoms::kOperandStem));
    const Node goal = goal_of(name, parameters);
    const Node result = take_last(parameters);
    for (Node& each : parameters) each.occurrence = Occurrence::First;
    const Node head = core_.make({.op = Op::Construct, .name = atoms::kFun}, parameters);
    const Node lambda = core_.make({.op = Op::Lambda, .name = name.output_name(), .span = name.span},
                                   {head, Node{}, goal, result});
    adapt(lambda.child(rule_part::kBody));
    return lambda;
  }

  // Callees that are in sight.

  void redirect(NodeId id) {
    const Node call = core_[id];
    if (call.is_unification()) return;
    const bool is_given_lazy_data =
        (call.op == Op::NonTerminal && lazy_.program.modules->has_lazy_lists()) ||
        has_argument(call, [&](const Node& node) { return may_be_lazy(node) || suspends_a_part(node); });
    if (!is_given_lazy_data && !callees_.suspends(call.symbol)) return;
    const Reading reading = callees_.reading_of(call, arity_of(call), clause_);
    if (reading == Reading::Twin) return use_twin(id);
    if (!is_given_lazy_data) return;
    if (reading == Reading::Stored && call.op != Op::NonTerminal) {
      const Node chosen =
          support_call(call.op == Op::Call ? "plnc.stored_function" : "plnc.stored", {as_data(call)});
      replace(id, built_in(call.op, "call", {chosen}));
    } else if (reading == Reading::Stored) {
      replace(id, built_in(call.op, "call", {support_call("plnc.stored_rule", {as_data(call)})}));
    } else if (reading == Reading::Finished) {
      for (std::uint32_t at = 0; at < call.count; ++at) finish(call.child(at));
    }
  }

  void use_twin(NodeId id) {
    Node& node = core_[id];
    node.symbol = callees_.twin_of(*node.symbol);
    if (node.op == Op::Atom) node.op = Op::Construct;
    lazy_.note_change();
  }

  void finish(NodeId id) {
    const Node& node = core_[id];
    if (!node.is_block() && !node.is_solutions() && may_hold_suspension(id))
      core_.wrap(id, lazy_.support(Op::Call, atoms::kSupportNf, 2));
  }

  /// Gives the callee a new variable for its last argument, and unifies that afterwards.
  void unify_afterwards(NodeId id) {
    Node call = core_[id];
    call.op = Op::Call;
    call.stance = Stance::Generated;
    const Node known = core_.part(call, --call.count);
    replace(id, core_.make({.op = Op::Unify, .name = atoms::kEquals}, {call, known}));
    redirect(core_.child(id, 0));
  }

  /// A result that cannot meet a suspension is passed as ever, so that it guides the search and the call can
  /// be a last call.
  void adapt_known_result(NodeId id) {
    const Node goal = core_[id];
    const NodeId last = goal.child(goal.count - 1);
    const Node result = core_[last];
    if (result.op == Op::Construct || lazy_.may_be_list(result)) {
      const bool is_stored = callees_.reading_of(goal, goal.count, clause_) == Reading::Stored;
      return result.op != Op::Construct || is_stored ? unify_afterwards(id) : redirect(id);
    }
    if (!may_be_lazy(result)) return redirect(id);
    const bool can_be_repeated = result.op == Op::Variable && !has_argument(goal, [](const Node& node) {
                                   return node.op == Op::Lambda || node.is_block() || node.is_solutions();
                                 });
    if (!can_be_repeated) {
      if (goal.count > kMostAdded) return unify_afterwards(id);
      std::vector<Node> arguments = arguments_of(goal);
      arguments.insert(arguments.begin(), lambda_for(goal, goal.count));
      return replace(id, built_in(Op::Goal, "call", arguments));
    }
    const Node test = block(may_meet_suspension(goal));
    const NodeId lazily = copy_of(id);
    unify_afterwards(lazily);
    redirect(id);
    const Node then = block(core_[lazily]);
    const Node first = block(core_.make({.op = Op::Control, .name = atoms::kArrow}, {test, then}));
    const Node otherwise = block(core_[id]);
    replace(id, core_.make({.op = Op::Control, .name = atoms::kSemicolon}, {first, otherwise}));
  }

  Node may_meet_suspension(const Node& goal) {
    const Node is_compound = built_in(Op::Goal, "compound", {another(core_.part(goal, goal.count - 1))});
    if (callees_.suspends(goal.symbol) ||
        has_argument(goal, [&](const Node& node) { return gives_data(node) || suspends_a_part(node); }))
      return is_compound;
    std::vector<Node> given;
    std::set<VarId> seen;
    for (std::uint32_t at = 0; at < goal.count; ++at) {
      core_.walk(goal.child(at), [&](NodeId id) {
        const Node& node = core_[id];
        if (node.op == Op::Variable && seen.insert(node.variable()).second && !node.is_unbound())
          given.push_back(another(node));
        return node.op == Op::Construct;
      });
    }
    const Node holds =
        core_.make(lazy_.support(Op::Goal, "plnc.holds_suspension", 1), {core_.make_list(std::move(given))});
    return core_.make({.op = Op::And}, {is_compound, holds});
  }

  // Built-ins.

  void adapt_built_in(NodeId id) {
    const Node goal = core_[id];
    const std::string_view name = context_.text(goal.name);
    if (goal.count == 3 && (name == "catch" || name == "catch_with_backtrace")) return finish(goal.child(1));
    if (const std::optional<std::uint32_t> at = retrieved_argument(context_, goal))
      return match_afterwards(id, *at);
    const std::vector<Node> arguments = arguments_of(goal);
    const auto solutions = std::ranges::find_if(arguments, &Node::is_solutions);
    if (solutions == arguments.end() || solutions + 1 == arguments.end()) return;
    const NodeId result = goal.child(static_cast<std::uint32_t>(solutions - arguments.begin()) + 1);
    if (solutions + 2 != arguments.end()) return finish(result);
    if (solutions->op == Op::Bag && has_witness(*solutions)) {
      replace(id, built_in(Op::Goal, "call", {support_call("plnc.grouping", {as_data(goal)})}));
    } else if (may_hold_suspension(result)) {
      unify_afterwards(id);
    }
  }

  void match_afterwards(NodeId id, std::uint32_t argument) {
    const NodeId place = core_.child(id, argument);
    const Node known = core_[place];
    if (known.is_unbound() || (known.is_constant() && !lazy_.may_be_list(known))) return;
    Node found = core_.make_temporary(atoms::kPartStem);
    const Node match = core_.make({.op = Op::Unify, .name = atoms::kEquals}, {found, known});
    found.occurrence = Occurrence::Unbound;
    core_[place] = found;
    replace(id, core_.make({.op = Op::And}, {core_[id], match}));
  }

  /// A library's grammar rule cannot force, so it gets the rest of the list finished.
  void finish_input(NodeId id) {
    if (core_[id].name == atoms::kCall || !lazy_.program.modules->has_lazy_lists()) return;
    const Node finisher = core_.make(lazy_.support(Op::NonTerminal, atoms::kSupportNf, 2), {});
    replace(id, core_.make({.op = Op::And}, {finisher, core_[id]}));
  }

  /// A goal in a variable may start with `^`, which would be hidden once other goals stand beside it.
  void open_quantifiers(NodeId bag) {
    const Node goal = core_.part(core_[bag], solutions_part::kGoal);
    if (goal.op != Op::Run || core_.part(goal, 0).op != Op::Variable) return;
    const Node variable = another(core_.part(goal, 0));
    const NodeId group = core_.child(bag, solutions_part::kQuantified);
    std::vector<Node> quantified = arguments_of(core_[group]);
    quantified.push_back(support_call("plnc.quantified_in", {variable}));
    replace(group, core_.make({.op = Op::Group}, quantified));
    replace(goal.child(0), support_call("plnc.unquantified", {variable}));
  }

  [[nodiscard]] bool has_witness(const Node& bag) const {
    std::set<VarId> bound;
    for (const std::uint32_t part : {solutions_part::kQuantified, solutions_part::kTemplates}) {
      core_.walk(bag.child(part), [&](NodeId id) {
        if (core_[id].op == Op::Variable) bound.insert(core_[id].variable());
        return !core_[id].comes_from(Origin::Support);
      });
    }
    return has_part(bag.child(solutions_part::kGoal), [&](const Node& node) {
      return node.op == Op::Variable && !bound.contains(node.variable());
    });
  }

  void adapt_grammar_body(NodeId id) {
    const Node body = core_.part(core_[id], 0);
    if (lazy_.program.modules->has_lazy_lists() && (body.op == Op::Variable || body.is_computed()))
      replace(id, built_in(Op::NonTerminal, "call", {support_call("plnc.parser", {body})}));
  }

  // Closures.

  /// Whether a goal would be compiled to more than a call of what the closure names.
  bool needs_a_goal(const Node& closure, std::uint32_t arity, bool result_is_new) {
    if (closure.symbol != nullptr && closure.symbol->is_in_sight()) {
      if (closure.symbol->arity != arity) return false;
      if (has_result(closure.symbol) && !result_is_new) return true;
    } else if (const KnownPredicate* known = context_.vocabulary.predicate(closure.name, arity)) {
      const bool unifies = closure.name == atoms::kEquals || closure.name == atoms::kNotEquals;
      const std::uint32_t own_arguments = (1U << std::min(closure.count, kMostAdded)) - 1;
      return closure.symbol == nullptr &&
             (unifies || closure.name == atoms::kArg || (known->walked & own_arguments) != 0);
    }
    const Reading reading = callees_.reading_of(closure, arity, clause_);
    return reading == Reading::Stored || reading == Reading::Finished;
  }

  void call_directly(NodeId id) {
    const Node call = core_[id];
    if (call.name != atoms::kCall || !call.comes_from(Origin::Engine) || call.count < 2) return;
    const Node closure = core_.part(call, 0);
    const bool result_is_new = core_.part(call, call.count - 1).is_unbound();
    if (!closure.is_named_data() || takes_goals(closure, closure.count + call.count - 1) ||
        !needs_a_goal(closure, closure.count + call.count - 1, result_is_new))
      return;
    std::vector<Node> arguments = arguments_of(closure);
    std::ranges::copy(core_.children(call).subspan(1), std::back_inserter(arguments));
    replace(id, goal_of(closure, arguments));
  }

  /// Such a built-in has nodes of their own for its arguments, which a closure lacks.
  bool takes_goals(const Node& closure, std::uint32_t arity) {
    const KnownPredicate* known =
        closure.symbol == nullptr ? context_.vocabulary.predicate(closure.name, arity) : nullptr;
    return known != nullptr && known->arguments.find_first_of("t^") != std::string_view::npos;
  }

  void adapt_closures(NodeId id) {
    const Node call = core_[id];
    if (call.symbol == nullptr || call.count == 0) return;
    if (call.comes_from(Origin::Prelude)) return adapt_function_value(call);
    const std::string_view modes = call.symbol->argument_modes();
    const bool result_is_new = call.op == Op::Call || (call.comes_from(Origin::Engine) &&
                                                       core_.part(call, call.count - 1).is_unbound() &&
                                                       is_among(context_.text(call.name), kMappers));
    for_each_argument(core_, call, [&](NodeId child, std::uint32_t argument) {
      const char mode = argument < modes.size() ? modes[argument] : '?';
      if (mode < '1' || mode > '9') return;
      const auto added = static_cast<std::uint32_t>(mode - '0');
      if (core_[child].is_named_data()) {
        adapt_closure(child, core_[child].count + added, result_is_new);
      } else if (call.comes_from(Origin::Engine)) {
        adapt_unknown_closure(child, added, result_is_new);
      }
    });
  }

  /// These give the closure a new variable for its last argument, if their own last argument is one.
  static constexpr std::array<std::string_view, 3> kMappers{"call", "foldl", "maplist"};
  static bool is_among(std::string_view name, std::span<const std::string_view> names) {
    return std::ranges::find(names, name) != names.end();
  }

  void adapt_closure(NodeId id, std::uint32_t arity, bool result_is_new) {
    const Node closure = core_[id];
    if (arity <= kMostAdded && !takes_goals(closure, arity) && needs_a_goal(closure, arity, result_is_new)) {
      std::vector<Node> parts = arguments_of(closure);
      parts.insert(parts.begin(), lambda_for(closure, arity));
      replace(id, parts.size() == 1 ? parts.front()
                                    : core_.make({.op = Op::Construct, .name = atoms::kCall}, parts));
    } else if (callees_.reading_of(closure, arity, clause_) == Reading::Twin) {
      use_twin(id);
    }
  }

  void adapt_function_value(const Node& call) {
    const Node closure = core_.part(call, 0);
    const std::string_view modes = call.symbol->modes;
    if (!closure.is_named_data() || modes.empty() || modes.front() == '?') return;
    const std::uint32_t arity = closure.count + static_cast<std::uint32_t>(modes.front() - '0');
    const Node named = closure.symbol != nullptr ? closure : name_of(closure.name, closure.count, arity);
    const Reading reading = callees_.reading_of(named, arity, clause_);
    // A function value with arguments of its own must keep its name.
    if (reading == Reading::AsItIs ||
        (reading != Reading::Twin && closure.count > 0 && closure.stance != Stance::KnownFunction))
      return;
    core_[call.child(0)].symbol = named.symbol;
    adapt_closure(call.child(0), arity, true);
  }

  /// A closure with `count` arguments, which are left out, for the top level's predicate of that arity.
  [[nodiscard]] Node name_of(Atom name, std::uint32_t count, std::uint32_t arity) const {
    const Binding* found = lazy_.program.symbols().top.predicates.find(name, arity);
    return {.op = Op::Construct,
            .name = name,
            .count = count,
            .symbol = found != nullptr ? found->symbol : nullptr};
  }

  /// A variable may hold any closure that the program has as data. Those that must be called in another way
  /// are listed, each with its replacement, for the support to choose from.
  void adapt_unknown_closure(NodeId id, std::uint32_t added, bool result_is_new) {
    if (core_[id].op != Op::Variable || is_listing_) return;
    const Override listing(is_listing_, true);
    std::vector<Node> choices;
    for (const auto& [name, count] : callees_.data()) {
      const std::uint32_t arity = count + added;
      Node closure = name_of(name, count, arity);
      if (arity == 0 || arity > kMostAdded || takes_goals(closure, arity)) continue;
      if (needs_a_goal(closure, arity, result_is_new)) {
        closure = lambda_for(closure, arity);
      } else if (callees_.reading_of(closure, arity, clause_) == Reading::Twin) {
        closure = {.op = Op::Construct, .name = name, .symbol = callees_.twin_of(*closure.symbol)};
      } else {
        continue;
      }
      const Node number{.op = Op::Literal,
                        .name = context_.atoms.intern(std::to_string(count)),
                        .link = static_cast<std::uint32_t>(TermKind::Integer)};
      choices.push_back(
          core_.make({.op = Op::Construct, .name = atoms::kCall}, {atom_node(name), number, closure}));
    }
    if (choices.empty()) return;
    const Node list = core_.make_list(std::move(choices));
    replace(id, support_call("plnc.forcing", {core_[id], list}));
  }

  LazyClause& lazy_;
  LazyCallees& callees_;
  const Clause& clause_;
  Context& context_;
  Core& core_;
  bool is_listing_ = false;
};

}  // namespace

void adapt_calls(LazyClause& lazy, LazyCallees& callees, const Clause& clause) {
  CallAdapter(lazy, callees, clause).run();
}

}  // namespace plnc
