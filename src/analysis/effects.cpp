#include "analysis/effects.h"

#include "analysis/conditions.h"
#include "base/term_shapes.h"
#include "base/vectors.h"

namespace plnc {
namespace {

/// Comparing each pair of more clauses than this would take too long.
constexpr std::size_t kMostComparedClauses = 64;

bool is_cut(const Node& goal) { return goal.is(Op::Goal, atoms::kCut, 0); }

}  // namespace

Effect Effects::of(const Core& core, const Node& root) {
  look_at(core, root, nullptr);
  while (!unsettled_.empty()) {
    const Symbol* next = take_last(unsettled_);
    const Effect found = of_clauses(*next);
    Summary& summary = summaries_.at(next);
    if (std::exchange(summary.effect, found) == found) continue;
    // They say so again when they are looked at.
    for (const Symbol* caller : std::exchange(summary.callers, {})) unsettled_.push_back(caller);
  }
  return look_at(core, root, nullptr);
}

Effect Effects::look_at(const Core& core, const Node& root, const Symbol* caller) {
  Effect all;
  // With each node, whether only its first solution counts.
  for (std::vector<std::pair<const Node*, bool>> pending{{&root, false}}; !pending.empty();) {
    const auto [node, is_pruned] = take_last(pending);
    Effect own;
    std::uint32_t pruned_children = 0;
    if (node->op == Op::Lambda || node->op == Op::DeferredBlock) continue;
    if (node->op == Op::Goal || node->op == Op::Call || node->op == Op::Invoke) {
      own = of_call(core, *node, caller);
    } else if (node->op == Op::Control && is_disjunction(node->name)) {
      if (!core.part(core.part(*node, 0), 0).is(Op::Control, atoms::kArrow, 2))
        own.solutions = Solutions::Many;
    } else if (node->op == Op::Control) {
      pruned_children = node->name == atoms::kArrow || node->name == atoms::kNot ? 1 : 0;
    } else if (node->op == Op::Solutions || node->op == Op::Comprehension) {
      pruned_children = node->count - 1;
    } else if (node->op == Op::Arithmetic || node->op == Op::Formula) {
      own.pure = !context_.text(node->name).starts_with("random") &&
                 (node->count > 0 || node->name == context_.atoms.find("pi"));
    } else if (node->op == Op::Run || node->op == Op::Parse || node->op == Op::NonTerminal ||
               node->op == Op::HostGoal || node->op == Op::HostCall || node->op == Op::DictLookup) {
      own = Effect::unknown();
    }
    if (is_pruned) own.solutions = Solutions::One;
    all.add(own);

    for (std::uint32_t at = 0; at < node->count; ++at) {
      const Node& child = core.part(*node, at);
      const bool is_condition = node->op == Op::Conditional && at % 2 == 0 && at + 1 < node->count;
      if (child.op == Op::Generator) all.solutions = std::max(all.solutions, Solutions::OneIfBound);
      pending.emplace_back(&child,
                           is_pruned || is_condition || (at < pruned_children && child.op != Op::Generator));
    }
  }
  return all;
}

Effect Effects::of_closure(const Core& core, const Node& closure, const Symbol* caller) {
  if (closure.op == Op::Lambda) return look_at(core, core.part(closure, rule_part::kResult), caller);
  if (closure.stance == Stance::KnownOperator || closure.stance == Stance::KnownTest) return {};
  return closure.stance == Stance::KnownFunction ? of_predicate(closure.symbol, caller) : Effect::unknown();
}

Effect Effects::of_call(const Core& core, const Node& call, const Symbol* caller) {
  if (call.op == Op::Invoke) return of_closure(core, core.part(call, 0), caller);
  if (call.comes_from(Origin::Prelude)) {
    // The prelude does nothing but take lists apart and apply the function that it is given.
    Effect effect{Solutions::OneIfBound};
    for (std::uint32_t at = 0; at < call.count && at < call.symbol->modes.size(); ++at) {
      if (call.symbol->modes[at] != '?') effect.add(of_closure(core, core.part(call, at), caller));
    }
    return effect;
  }
  if (call.symbol != nullptr && call.symbol->is_in_sight()) return of_predicate(call.symbol, caller);
  const std::string_view name = context_.text(call.name);
  if (call.name == atoms::kFindall || call.name == atoms::kSupportNf || name == "forall") return {};
  const Behaviour* known = find_behaviour(name, call.count + (call.op == Op::Call ? 1 : 0));
  if (known == nullptr) return Effect::unknown();
  // These enumerate unless it is the last argument that they give.
  const bool may_search =
      known->solutions == Solutions::OneIfBound && call.op == Op::Goal &&
      (name.starts_with("nth") || name == "arg" || name.ends_with("concat") || name == "append");
  return {may_search && caller != nullptr ? Solutions::Many : known->solutions, known->pure};
}

Effect Effects::of_predicate(const Symbol* predicate, const Symbol* caller) {
  if (predicate != nullptr && predicate->origin == Origin::Prelude && predicate->modes.empty())
    return {Solutions::OneIfBound};
  if (definitions_.of(predicate).empty()) return Effect::unknown();
  const auto [place, is_new] = summaries_.try_emplace(predicate);
  if (is_new) unsettled_.push_back(predicate);
  std::vector<const Symbol*>& callers = place->second.callers;
  if (caller != nullptr && (callers.empty() || callers.back() != caller)) callers.push_back(caller);
  return place->second.effect;
}

Effect Effects::of_clauses(const Symbol& predicate) {
  const std::span<Clause* const> clauses = definitions_.of(&predicate);
  Effect all{of_choice(predicate, clauses)};
  for (const Clause* clause : clauses) {
    const Core& core = clause->core;
    if (core[kRule].op == Op::GrammarRule) return Effect::unknown();
    Effect own;
    for (const Node& goal : goals_of(core, core.part(core[kRule], rule_part::kBody))) {
      own.add(look_at(core, goal, &predicate));
      if (is_cut(goal)) own.solutions = Solutions::One;
    }
    all.add(own);
    for (const std::uint32_t part : {rule_part::kGuard, rule_part::kResult})
      all.add(look_at(core, core.part(core[kRule], part), &predicate));
  }
  return all;
}

/// How many of the clauses a call can use. Only a function says which of its arguments are given.
Solutions Effects::of_choice(const Symbol& predicate, std::span<Clause* const> clauses) const {
  const auto commits = [](const Clause* clause) {
    const Core& core = clause->core;
    return core[kRule].op == Op::SingleSidedRule ||
           std::ranges::any_of(goals_of(core, core.part(core[kRule], rule_part::kBody)), is_cut);
  };
  if (std::ranges::all_of(clauses.first(clauses.size() - 1), commits)) return Solutions::One;
  if (!predicate.function || clauses.size() > kMostComparedClauses) return Solutions::Many;

  std::vector<Conditions> open;
  for (const Clause* clause : clauses) {
    const Conditions own(clause->core, context_.atoms, predicate.arity - 1);
    if (!std::ranges::all_of(open, [&](const Conditions& earlier) { return earlier.exclude(own); }))
      return Solutions::Many;
    if (!commits(clause)) open.push_back(own);
  }
  return Solutions::OneIfBound;
}

}  // namespace plnc
