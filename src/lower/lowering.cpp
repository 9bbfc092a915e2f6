// The task loop, and whole clauses.
#include "lower/lowering.h"

#include <fmt/format.h>

#include <algorithm>

#include "lower/other_notation.h"

namespace plnc {

void Lowering::start(ScopePoint point, Demands& demands, Notation notation) {
  point_ = point;
  demands_ = &demands;
  notation_ = notation;
  names_.enter(*point.scope, demands);
  slips_.start(notation);
  core_.clear();
  lowered_ = {};
  function_head_.reset();
  uses_.assign(terms_.variables().size(), {});
  shadowed_by_.clear();
  late_goals_.clear();
  references_.reset();
  terms_read_ = terms_.size();
}

void Lowering::run() {
  while (!tasks_.empty()) {
    // Field by field: reading in one move what was just written in several stalls the processor.
    const Task& last = tasks_.back();
    const Task task{last.term, last.into, last.place, last.module};
    tasks_.pop_back();
    step(task);
  }
}

void Lowering::step(const Task& task) {
  if (task.place.aggregate) return aggregate_template(task);
  switch (task.place.mode) {
    case Mode::Goal:
    case Mode::Grammar:
      return goal(task);
    case Mode::Expression:
      return expression(task);
    case Mode::EndOfLambda:
      return end_lambda();
    default:
      return data(task);
  }
}

void Lowering::push(TermId term, NodeId into, Place place) {
  const TermKind kind = terms_.kind(term);
  const bool is_value = place.mode >= Mode::Expression;
  if (is_value && kind == TermKind::Variable) {
    variable(term, into, place);
  } else if (is_value && kind >= TermKind::Integer && kind <= TermKind::Verbatim) {
    core_[into] = constant_node(term);
  } else {
    // Filled in place: copying a struct just built from narrow fields stalls the processor.
    Task& task = *tasks_.extend(1);
    task.term = term;
    task.into = into;
    task.place = place;
    task.module = std::optional<TermId>();
  }
}

void Lowering::push_arguments(TermId term, NodeId first, Place place) {
  for (std::uint32_t at = terms_.arity(term); at-- > 0;) push(terms_.arg(term, at), first + at, place);
}

NodeId Lowering::make(const Task& task, Op op, Atom name, std::uint32_t count) {
  const NodeId children = core_.allocate(count);
  Node& node = core_[task.into];
  node.op = op;
  node.walked = task.place.walked;
  node.grammar = task.place.mode == Mode::Grammar;
  node.name = name;
  node.children = children;
  node.count = count;
  node.source = task.term;
  return children;
}

/// For a variable that lowering made, or that may be a lambda's parameter.
[[gnu::noinline]] TermId Lowering::meaning_of_variable(TermId term) {
  while (uses_.size() < terms_.variables().size()) uses_.push_back({});
  const VarId id = terms_.variable(term);
  const bool is_shadowed = index_of(id) < shadowed_by_.size() && shadowed_by_[index_of(id)] != id;
  return is_shadowed ? terms_.make_variable(shadowed_by_[index_of(id)], terms_.span(term)) : term;
}

inline void Lowering::variable(TermId term, NodeId into, Place place) {
  if (!shadowed_by_.empty() || index_of(terms_.variable(term)) >= uses_.size())
    term = meaning_of_variable(term);
  const VarId id = terms_.variable(term);
  ++uses_[index_of(id)].count;
  uses_[index_of(id)].last = term;
  Node& node = core_[into];
  node.op = Op::Variable;
  node.walked = place.walked;
  node.source = term;
}

NodeId Lowering::new_rule(Atom neck, TermId source) {
  const NodeId rule = core_.allocate(1);
  make({source, rule, {Mode::Data}}, Op::Rule, neck, rule_part::kCount);
  return rule;
}

Lowered Lowering::finish_rule(NodeId rule) {
  run();
  lowered_.rule = rule;
  demands_->uses_notation = demands_->uses_notation || lowered_.uses_notation;
  if (lowered_.uses_notation && notation_ != Notation::Functional) demands_->uses_target_arithmetic = true;
  slips_.end_clause(lowered_.uses_notation, terms_read_);
  return lowered_;
}

Lowered Lowering::clause(const ClauseParts& parts, std::optional<Atom> name) {
  const bool grammar = parts.kind == ClauseKind::GrammarRule;
  const Atom neck = grammar                                 ? atoms::kGrammarArrow
                    : parts.kind == ClauseKind::SingleSided ? atoms::kSingleSided
                                                            : atoms::kNeck;
  const NodeId rule = new_rule(neck, parts.head);
  const NodeId part = core_[rule].children;
  lowered_.uses_notation = parts.kind == ClauseKind::Function;
  for (const std::optional<TermId> module : {parts.module, parts.clause_module}) {
    if (module && terms_.is_variable(*module)) ++uses_[index_of(terms_.variable(*module))].count;
  }

  Place pattern{Mode::Data};
  pattern.in_head = true;
  if (check_head(parts)) {
    const Atom output = name.value_or(terms_.name(parts.head));
    lowered_.renamed = output != terms_.name(parts.head);
    const Task head{parts.head, part + rule_part::kHead, pattern};
    push_arguments(parts.head, make(head, Op::Construct, output, terms_.arity(parts.head)), pattern);
  } else {
    push(parts.head, part + rule_part::kHead, {Mode::Foreign});
  }
  run();

  if (parts.kind == ClauseKind::Function) {
    function_head_ = parts.head;
    core_[rule].cuts = parts.body && has_open_cut(terms_, *parts.body);
    Place result = argument_place(true);
    result.suspect = result.mode == Mode::Data;
    push(*parts.extra, part + rule_part::kResult, result);
  } else if (parts.extra && grammar) {
    push(*parts.extra, part + rule_part::kResult, argument_place(false));
  } else if (parts.extra) {
    block(*parts.extra, part + rule_part::kGuard, {Mode::Goal});
  }
  body(parts.body, part + rule_part::kBody, grammar ? Mode::Grammar : Mode::Goal);
  return finish_rule(rule);
}

void Lowering::body(std::optional<TermId> goals, NodeId into, Mode mode) {
  if (!late_goals_.empty()) {
    TermId late = terms_.make_chain(atoms::kComma, late_goals_, atoms::kTrue);
    if (mode == Mode::Grammar) late = terms_.make(atoms::kCurly, {late});
    goals = goals ? terms_.make(atoms::kComma, {*goals, late}) : late;
  }
  if (goals) push(*goals, into, {mode});
}

bool Lowering::check_head(const ClauseParts& parts) {
  const TermId head = parts.head;
  const Span span = terms_.span(head);
  const auto refuse = [&](Code code, std::string message, std::string help = {}) {
    context_.report({code, span, std::move(message), std::move(help)});
    return false;
  };
  if (terms_.kind(head) == TermKind::Qualified) {
    return refuse(Code::BadHead, "a clause cannot have a qualified name as its head",
                  "put the clause inside that structure, or assert it");
  }
  if (parts.kind != ClauseKind::Function) return terms_.is_callable(head);
  if (!terms_.is_callable(head) || terms_.is(head, atoms::kCons, 2) || terms_.is(head, atoms::kNil, 0) ||
      is_control(terms_, head)) {
    return refuse(Code::BadHead, fmt::format("{} cannot be the head of a function", context_.excerpt(span)),
                  "a function's head is a name with its arguments, such as f(X)");
  }
  const Atom name = terms_.name(head);
  const std::uint32_t arity = terms_.arity(head);
  if (arity == 0 && notation_ == Notation::Pln) {
    return refuse(Code::OtherNotation,
                  fmt::format("{} cannot be a function: pln never evaluates an atom", context_.excerpt(span)),
                  fmt::format("give it an argument, as in v({}); functional and fnprolog do call atoms: {}",
                              context_.excerpt(span), how_to_choose(Notation::Functional)));
  }
  if (notation_ != Notation::Functional && context_.vocabulary.arithmetic(name, arity) == Arithmetic::Iso) {
    return refuse(
        Code::BuiltinFunction,
        fmt::format("{} is ISO arithmetic, so it cannot be defined", context_.function_text(name, arity)),
        "rename it, or, for a definition to win over arithmetic, " + how_to_choose(Notation::Functional));
  }
  const KnownPredicate* known = context_.vocabulary.predicate(name, arity + 1);
  const bool global = !names_.in_prelude() && (!names_.in_structure() || terms_.written(head).quoted);
  if (known != nullptr && known->iso && global) {
    return refuse(Code::BuiltinFunction,
                  fmt::format("{} would define {}, which is an ISO built-in",
                              context_.function_text(name, arity), context_.predicate_text(name, arity + 1)),
                  "rename it, or define it inside a structure");
  }
  return true;
}

Lowered Lowering::directive(TermId goal) {
  const NodeId rule = new_rule(atoms::kNeck, goal);
  const NodeId into = core_.child(rule, rule_part::kBody);
  if (terms_.is(goal, atoms::kInitialization, 2)) {
    const NodeId first = make({goal, into, {Mode::Goal}}, Op::Goal, atoms::kInitialization, 2);
    block(terms_.arg(goal, 0), first, {Mode::Goal});
    push(terms_.arg(goal, 1), first + 1, {Mode::Foreign});
  } else {
    push(goal, into, {Mode::Goal});
  }
  return finish_rule(rule);
}

Lowered Lowering::query(TermId goal) {
  std::vector<TermId> bindings;
  const auto show = [&](std::string_view name, VarId variable) {
    const TermId label = terms_.make_atom(context_.atoms.intern(name));
    bindings.push_back(terms_.make(atoms::kEquals, {label, terms_.make_variable(variable)}));
  };
  const NodeId rule = new_rule(atoms::kNeck, goal);
  const NodeId part = core_[rule].children;
  const auto named = static_cast<std::uint32_t>(terms_.variables().size());

  const TermId bare = terms_.is(goal, atoms::kQuestion, 1) ? terms_.arg(goal, 0) : goal;
  std::optional<VarId> value;
  if (is_only_an_expression(bare)) {
    const bool taken =
        std::ranges::any_of(terms_.variables(), [](auto each) { return each.name == "Value"; });
    value = terms_.add_variable({taken ? "Value_" : "Value"});
    const NodeId sides = make({goal, part + rule_part::kBody, {Mode::Goal}}, Op::Unify, atoms::kEquals, 2);
    core_.has_unifications = lowered_.uses_notation = true;
    push(terms_.make_variable(*value), sides, {Mode::Expression});
    push(bare, sides + 1, {Mode::Expression});
  } else {
    if (names_.has_name(bare) && !is_control(terms_, bare)) slips_.unknown_query(names_.name_of(bare));
    push(goal, part + rule_part::kBody, {Mode::Goal});
  }
  run();

  // A lambda's parameters are not the query's variables.
  for (std::uint32_t at = 0; at < named; ++at) {
    if (!terms_[VarId{at}].name.empty() && uses_[at].count > 0) show(terms_[VarId{at}].name, VarId{at});
  }
  if (value) show(terms_[*value].name, *value);
  const TermId head = terms_.make(atoms::kQueryHead, {terms_.make_list(bindings)});
  push(head, part + rule_part::kHead, {Mode::Foreign});
  return finish_rule(rule);
}

bool Lowering::is_only_an_expression(TermId term) {
  if (notation_ == Notation::Prolog || is_control(terms_, term)) return false;
  if (!names_.has_name(term)) return !terms_.is_variable(term) && terms_.arity(term) == 0;
  const Name name = names_.name_of(term);
  if (name.atom == atoms::kCons || is_predefined(name)) return name.atom != atoms::kThrow;
  if (names_.own(name, Sort::Predicate, name.arity) != nullptr || is_comparison(name.atom)) return false;
  const Meaning::Kind kind = meaning_of(name, false).kind;
  const bool is_goal = names_.known(name, name.arity).has_value() && name.atom != atoms::kCaret;
  return kind == Meaning::Kind::Function
             ? !is_goal || names_.own(name, Sort::Predicate, name.arity + 1) != nullptr
             : kind == Meaning::Kind::Arithmetic && !is_goal;
}

}  // namespace plnc
