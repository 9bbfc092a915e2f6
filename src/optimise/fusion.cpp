#include "optimise/fusion.h"

#include <algorithm>

#include "base/term_shapes.h"
#include "optimise/inlining.h"

namespace plnc::optimiser {
namespace {

constexpr std::uint32_t kLargestFusedLoop = 160;

bool calls(const Terms& terms, TermId goal, const Procedure& procedure) {
  return terms.is(goal, procedure.name, procedure.arity);
}

/// A call of `name` with the producer's arguments and the consumer's, but for the list between them.
TermId joint_call(Terms& terms, Atom name, TermId producer, TermId consumer) {
  Goals args = terms.copy_args(producer);
  args.pop_back();
  args.insert(args.end(), terms.args(consumer).begin() + 1, terms.args(consumer).end());
  return terms.make(name, args);
}

/// One clause of a loop.
class Step {
 public:
  Step(Procedures& procedures, const PlainClause& own)
      : clause(own), terms_(procedures.terms), facts_(procedures.no_facts()) {}

  const PlainClause clause;

  /// Whether its head binds nothing in what it is given, except the cells of the list that it walks.
  [[nodiscard]] bool takes_items_as_they_are() const {
    for (std::uint32_t at = 0; at + 1 < terms_.arity(clause.head); ++at) {
      const TermId given = terms_.arg(clause.head, at);
      const auto is_free = [&](TermId part) {
        return terms_.is_variable(part) && occurrences_in_inputs(part) == 1;
      };
      const bool walks =
          at == 0 && (terms_.is(given, atoms::kNil, 0) || (terms_.is(given, atoms::kCons, 2) &&
                                                           std::ranges::all_of(terms_.args(given), is_free)));
      if (!walks && !is_free(given)) return false;
    }
    return true;
  }

  /// Whether the goal has one solution at most, and binds nothing that the clause was given.
  [[nodiscard]] bool is_inert(TermId goal) const {
    if (terms_.is(goal, atoms::kComma, 2))
      return is_inert(terms_.arg(goal, 0)) && is_inert(terms_.arg(goal, 1));
    if (const std::optional<Branch> branch = as_branch(terms_, goal))
      return is_inert(branch->test) && is_inert(branch->then) && is_inert(branch->otherwise);
    if (!terms_.is(goal, atoms::kEquals, 2) && !terms_.is(goal, atoms::kIs, 2))
      return facts_.is_test(goal) || terms_.is(goal, atoms::kTrue, 0) || is_failure(terms_, goal);
    const TermId target = terms_.arg(goal, 0);
    const bool is_pure = terms_.name(goal) == atoms::kEquals ||
                         facts_.is_test(terms_.make(atoms::kSameValue, {target, terms_.arg(goal, 1)}));
    return is_pure && terms_.is_variable(target) && occurrences_in_inputs(target) == 0;
  }

 private:
  [[nodiscard]] std::uint32_t occurrences_in_inputs(TermId variable) const {
    return occurrences(terms_, variable, clause.head) -
           occurrences(terms_, variable, last_argument(terms_, clause.head));
  }

  Terms& terms_;
  Facts facts_;
};

/// Makes the joint loop: it unfolds the consumer wherever the producer makes a cell, and folds the two calls
/// that are then left into one.
class LoopJoiner {
 public:
  LoopJoiner(Procedures& procedures, const Procedure& producer, const Procedure& consumer)
      : procedures_(procedures), terms_(procedures.terms), producer_(producer), consumer_(consumer) {}

  Procedure* run() {
    if (size_of(terms_, producer_.clauses) + size_of(terms_, consumer_.clauses) > kLargestFusedLoop ||
        !is_consumer())
      return nullptr;
    Procedure& loop = procedures_.make_helper("loop", producer_.arity + consumer_.arity - 2, nullptr);
    name_ = loop.name;
    for (const PlainClause& each : producer_.clauses) {
      const Step step(procedures_, renamed(terms_, each));
      // The consumer's own names read best.
      Goals args = terms_.copy_args(renamed(terms_, consumer_.clauses.back()).head);
      args.back() = terms_.make_temporary("Result");
      consumer_call_ = terms_.make(consumer_.name, args);
      const TermId list = last_argument(terms_, step.clause.head);
      const std::optional<TermId> body =
          step.takes_items_as_they_are() ? feeding(step, step.clause.body, list) : std::nullopt;
      if (!body) return nullptr;
      loop.original.push_back({joint_call(terms_, name_, step.clause.head, consumer_call_), *body});
    }
    return has_folded_ ? &loop : nullptr;
  }

 private:
  /// It has a clause for `[]`, and one that always goes on with the rest of the list.
  bool is_consumer() {
    if (consumer_.clauses.size() != 2 || consumer_.arity < 2) return false;
    const Step end(procedures_, consumer_.clauses.front());
    const Step step(procedures_, consumer_.clauses.back());
    const TermId cell = terms_.arg(step.clause.head, 0);
    if (!terms_.is(terms_.arg(end.clause.head, 0), atoms::kNil, 0) || !terms_.is(cell, atoms::kCons, 2) ||
        !end.takes_items_as_they_are() || !step.takes_items_as_they_are() || !end.is_inert(end.clause.body))
      return false;
    std::uint32_t uses = 1;
    return goes_on(step, step.clause.body, terms_.arg(cell, 1), uses) &&
           uses == occurrences(terms_, terms_.arg(cell, 1), step.clause);
  }

  bool goes_on(const Step& step, TermId body, TermId rest, std::uint32_t& uses) {
    Goals goals = conjuncts(terms_, body);
    if (goals.empty()) return false;
    const TermId last = take_last(goals);
    if (!step.is_inert(conjunction(terms_, goals))) return false;
    if (const std::optional<Branch> branch = as_branch(terms_, last))
      return step.is_inert(branch->test) && goes_on(step, branch->then, rest, uses) &&
             goes_on(step, branch->otherwise, rest, uses);
    if (!calls(terms_, last, consumer_)) return is_failure(terms_, last);
    ++uses;
    return same(terms_, terms_.arg(last, 0), rest);
  }

  /// The producer's goals, which give `list` to the consumer. `list` is a variable until they have made it.
  std::optional<TermId> feeding(const Step& step, TermId body, TermId list) {
    Goals goals = conjuncts(terms_, body);
    const bool has_tail =
        !goals.empty() && (as_branch(terms_, goals.back()) || calls(terms_, goals.back(), producer_));
    const std::optional<TermId> last = has_tail ? std::optional(take_last(goals)) : std::nullopt;
    if (!step.is_inert(conjunction(terms_, goals))) return std::nullopt;
    const auto makes_list = [&](TermId goal) {
      return terms_.is(goal, atoms::kEquals, 2) && same(terms_, terms_.arg(goal, 0), list);
    };
    const TermId unmade = list;
    if (const auto made = std::ranges::find_if(goals, makes_list); made != goals.end()) {
      list = terms_.arg(*made, 1);
      goals.erase(made);
    }
    const std::optional<TermId> tail = last ? feeding_last(step, *last, list) : with_list(list);
    if (!tail) return std::nullopt;
    goals.push_back(*tail);
    const TermId all = conjunction(terms_, goals);
    const bool is_lost =
        terms_.is_variable(unmade) && (last || list != unmade) && occurrences(terms_, unmade, all) > 0;
    return is_lost ? std::nullopt : std::optional(all);
  }

  std::optional<TermId> feeding_last(const Step& step, TermId last, TermId list) {
    if (const std::optional<Branch> branch = as_branch(terms_, last)) {
      const std::optional<TermId> then = feeding(step, branch->then, list);
      const std::optional<TermId> otherwise =
          is_failure(terms_, branch->otherwise) ? branch->otherwise : feeding(step, branch->otherwise, list);
      if (!then || !otherwise || !step.is_inert(branch->test)) return std::nullopt;
      return make_branch(terms_, {branch->test, *then, *otherwise});
    }
    const TermId rest = last_argument(terms_, last);
    if (!terms_.is_variable(rest)) return std::nullopt;
    has_folded_ = true;
    if (same(terms_, rest, list)) return joint_call(terms_, name_, last, consumer_call_);
    if (!terms_.is(list, atoms::kCons, 2) || !same(terms_, terms_.arg(list, 1), rest) ||
        occurrences(terms_, rest, step.clause) != 2)
      return std::nullopt;
    return with_each_goal(
        terms_, unfolded(terms_, consumer_.clauses.back(), with_list(list)), [&](TermId goal) {
          return calls(terms_, goal, consumer_) ? joint_call(terms_, name_, last, goal) : goal;
        });
  }

  TermId with_list(TermId list) {
    Goals args = terms_.copy_args(consumer_call_);
    args.front() = list;
    return terms_.make(consumer_.name, args);
  }

  Procedures& procedures_;
  Terms& terms_;
  const Procedure& producer_;
  const Procedure& consumer_;
  Atom name_{};
  /// With a variable for each argument.
  TermId consumer_call_{};
  bool has_folded_ = false;
};

/// Whether a step of the loop binds a part of its result, rather than only the last one.
bool builds_as_it_goes(const Terms& terms, const Procedure& loop) {
  const PlainClause& step = loop.clauses.back();
  const TermId result = last_argument(terms, step.head);
  return !terms.is_variable(result) || has_part(terms, step.body, [&](TermId part) {
    return terms.is_compound(part) && !is_control(terms, part) && !calls(terms, part, loop) &&
           occurrences(terms, result, part) > 0;
  });
}

/// Whether `goal` has the first occurrence of the variable in the clause.
bool introduces(const Terms& terms, TermId goal, TermId variable, const PlainClause& clause) {
  if (!terms.is_variable(variable) || occurrences(terms, variable, clause.head) > 0 ||
      occurrences(terms, variable, goal) > 1)
    return false;
  TermId first{};
  has_part(terms, clause.body, [&](TermId part) {
    first = part;
    return !is_control(terms, part) && occurrences(terms, variable, part) > 0;
  });
  return terms.name(first) == terms.name(goal) && same(terms, last_argument(terms, first), variable);
}

}  // namespace

std::optional<TermId> Fusion::joined(TermId producer, TermId consumer, const PlainClause& clause) {
  if (terms_.arity(producer) == 0 || terms_.arity(consumer) == 0) return std::nullopt;
  const TermId list = last_argument(terms_, producer);
  if (!terms_.is_variable(list) || !same(terms_, list, terms_.arg(consumer, 0)) ||
      occurrences(terms_, list, clause) != 2)
    return std::nullopt;
  const Procedure* first = workshop_.procedures.callee(producer);
  const Procedure* second = workshop_.procedures.callee(consumer);
  const auto is_open = [](const Procedure* each) {
    return each != nullptr && each->stage == Procedure::Stage::Finished && each->is_movable &&
           !each->clauses.empty();
  };
  // A result that is given could bind an item before the producer has looked at all of them.
  if (!is_open(first) || !is_open(second) ||
      (builds_as_it_goes(terms_, *second) &&
       !introduces(terms_, consumer, last_argument(terms_, consumer), clause)))
    return std::nullopt;
  const auto [place, is_new] = loops_.try_emplace({first, second}, nullptr);
  if (is_new) place->second = LoopJoiner(workshop_.procedures, *first, *second).run();
  Procedure* loop = place->second;
  if (loop == nullptr) return std::nullopt;
  workshop_.finish(*loop);
  return joint_call(terms_, loop->name, producer, consumer);
}

TermId Fusion::fused_body(TermId body, const PlainClause& clause) {
  if (!is_control(terms_, body)) return body;
  if (!terms_.is(body, atoms::kComma, 2))
    return with_each_part(terms_, body, [&](TermId part) { return fused_body(part, clause); });
  Goals goals;
  for (const TermId each : conjuncts(terms_, body)) {
    if (const std::optional<TermId> both =
            goals.empty() ? std::nullopt : joined(goals.back(), each, clause)) {
      goals.back() = *both;
    } else {
      goals.push_back(fused_body(each, clause));
    }
  }
  return conjunction(terms_, goals, body);
}

PlainClause Fusion::fused(const PlainClause& clause) {
  return {clause.head, fused_body(clause.body, clause)};
}

}  // namespace plnc::optimiser
