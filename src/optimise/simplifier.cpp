#include "optimise/simplifier.h"

#include <algorithm>

#include "base/term_shapes.h"
#include "lower/plain_goals.h"
#include "optimise/applications.h"
#include "optimise/arithmetic.h"
#include "optimise/inlining.h"

namespace plnc::optimiser {
namespace {

/// How many calls one clause may inline.
constexpr std::uint32_t kInliningFuel = 32;
/// With what it holds.
constexpr std::uint32_t kLargestRepeatedLambda = 16;

/// Bit n is set if argument n is a goal whose variables the built-in does not look at.
unsigned goal_arguments(const Program& program, const Terms& terms, TermId goal) {
  if (terms.is(goal, atoms::kNot, 1) || terms.is(goal, atoms::kOnce, 1) || terms.is(goal, atoms::kCatch, 3))
    return 0b1;
  if (terms.is(goal, atoms::kFindall, 3)) return 0b10;
  return terms.is(goal, atoms::kForall, 2) && !program.modules->defines(atoms::kForall, 2) ? 0b11 : 0;
}

/// One path through a clause. A branch works on a copy.
class Path {
 public:
  Path(Workshop& workshop, Procedure& owner, std::uint32_t& fuel)
      : workshop_(workshop), owner_(owner), fuel_(fuel), facts_(procedures_.no_facts()) {}

  PlainClause run(const PlainClause& clause) && {
    constexpr std::size_t kUsualCount = 16;
    met_.reserve(kUsualCount);
    const TermId head = workshop_.specialiser.with_suspensions_specialised(clause.head);
    meet(head);
    if (owner_.has_fresh_result) {
      const TermId result = last_argument(terms_, head);
      for_each_variable(terms_, result, [&](TermId each) {
        if (occurrences(terms_, each, head) == 1) untouched_.push_back(terms_.variable(each));
      });
    }
    for (std::uint32_t at = 0; at < owner_.expects.size(); ++at)
      facts_.narrow(terms_.arg(head, at), owner_.expects[at]);
    return {head, follow(clause.body)};
  }

 private:
  TermId follow(TermId goal) {
    constexpr std::size_t kUsualCount = 8;
    pending_.reserve(kUsualCount);
    done_.reserve(kUsualCount);
    for (pending_.push_back(goal); !pending_.empty();) take(take_last(pending_));
    const TermId all = conjunction(terms_, done_, goal);
    done_.clear();
    return all;
  }

  /// A path for a part of the goal in hand. `sibling` runs after that part, or around it.
  Path inside(std::optional<TermId> sibling = std::nullopt) {
    Goals pending = std::exchange(pending_, {});
    Goals done = std::exchange(done_, {});
    Path inner = *this;
    pending_ = std::move(pending);
    done_ = std::move(done);
    inner.outside_.insert(inner.outside_.end(), pending_.begin(), pending_.end());
    if (sibling) inner.outside_.push_back(*sibling);
    return inner;
  }

  void take(TermId raw) {
    if (terms_.is(raw, atoms::kComma, 2)) {
      pending_.insert(pending_.end(), {terms_.arg(raw, 1), terms_.arg(raw, 0)});
      return;
    }
    const TermId goal = values_.apply(terms_, raw);
    if (terms_.is(goal, atoms::kTrue, 0)) return;
    if (is_failure(terms_, goal)) return fail();
    if (terms_.is(goal, atoms::kEquals, 2)) return take_unification(terms_.arg(goal, 0), terms_.arg(goal, 1));
    if (terms_.is(goal, atoms::kIs, 2)) return take_evaluation(goal);
    if (facts_.is_test(goal)) return take_test(goal);
    if (const std::optional<Branch> branch = as_branch(terms_, goal)) return take_branch(*branch);
    if (terms_.is(goal, atoms::kSemicolon, 2) && !terms_.is(terms_.arg(goal, 0), atoms::kSoftArrow, 2)) {
      const TermId first = inside().follow(terms_.arg(goal, 0));
      return emit(make_disjunction(terms_, first, inside().follow(terms_.arg(goal, 1))));
    }
    const unsigned inner_goals = goal_arguments(procedures_.program, terms_, goal);
    inner_goals != 0 ? take_meta_call(goal, inner_goals) : take_call(goal);
  }

  void emit(TermId goal) {
    meet(goal);
    done_.push_back(workshop_.specialiser.with_suspensions_specialised(goal));
  }

  void fail() {
    done_.push_back(terms_.make_atom(atoms::kFail));
    pending_.clear();
  }

  void meet(TermId term) {
    for_each_variable(terms_, term, [&](TermId each) {
      if (is_new(each)) met_.push_back(terms_.variable(each));
      std::erase(untouched_, terms_.variable(each));
    });
  }

  /// Whether it is a variable that no goal has had so far, and so is unbound.
  [[nodiscard]] bool is_new(TermId term) const {
    return terms_.is_variable(term) && std::ranges::find(met_, terms_.variable(term)) == met_.end();
  }

  /// Whether it is unbound, and out of the reach of all else that the clause has.
  [[nodiscard]] bool is_fresh(TermId term) const {
    return is_new(term) ||
           (terms_.is_variable(term) && std::ranges::count(untouched_, terms_.variable(term)) > 0);
  }

  [[nodiscard]] std::uint32_t uses(TermId variable, std::span<const TermId> goals) const {
    std::uint32_t count = 0;
    for (const TermId goal : goals) {
      for_each_variable(terms_, goal, [&](TermId each) {
        const std::optional<TermId> value = values_.find(terms_.variable(each));
        count += value ? uses(variable, {&*value, 1}) : same(terms_, each, variable) ? 1 : 0;
      });
    }
    return count;
  }

  [[nodiscard]] bool is_local(TermId term) const { return is_new(term) && uses(term, outside_) == 0; }

  /// Whether the value can stand for the variable from here on. A compound must still be built only once, and
  /// before anything can backtrack, as setarg/3 would show the difference.
  bool can_replace(TermId variable, TermId value) {
    if (!is_local(variable) || occurrences(terms_, variable, value) > 0) return false;
    if (terms_.is_variable(value) || terms_.is_atom(value) || is_number(terms_.kind(value))) return true;
    const std::uint32_t count = uses(variable, pending_);
    const TermId plain = procedures_.unqualified(value);
    const bool is_lambda = terms_.is_callable(plain) && procedures_.helper(terms_.name(plain)) != nullptr;
    if (count == 0 || (is_lambda && size_of(terms_, value) <= kLargestRepeatedLambda)) return true;
    for (auto next = pending_.rbegin(); count == 1 && next != pending_.rend(); ++next) {
      for (const TermId goal : conjuncts(terms_, *next)) {
        if (uses(variable, {&goal, 1}) > 0)
          return !is_control(terms_, goal) && goal_arguments(procedures_.program, terms_, goal) == 0;
        if (!terms_.is(goal, atoms::kEquals, 2) && !terms_.is(goal, atoms::kIs, 2)) return false;
      }
    }
    return false;
  }

  void take_unification(TermId left, TermId right) {
    if (same(terms_, left, right)) return;
    if (clash(terms_, left, right)) return fail();
    if (key_of(terms_, left) && key_of(terms_, right)) {
      for (std::uint32_t at = terms_.arity(left); at-- > 0;)
        pending_.push_back(terms_.make(atoms::kEquals, {terms_.arg(left, at), terms_.arg(right, at)}));
      return;
    }
    if (can_replace(right, left)) return values_.bind(terms_.variable(right), left);
    if (can_replace(left, right)) return values_.bind(terms_.variable(left), right);
    if (!terms_.is_variable(left)) std::swap(left, right);
    std::vector<VarId> parts;
    if (is_fresh(left) &&
        occurrences(terms_, left, right) + uses(left, pending_) + uses(left, outside_) == 0) {
      for_each_variable(terms_, right, [&](TermId each) {
        if (is_new(each) && occurrences(terms_, each, right) == 1) parts.push_back(terms_.variable(each));
      });
    }
    emit(quiet_unification(terms_, terms_.make(atoms::kEquals, {left, right})));
    untouched_.insert(untouched_.end(), parts.begin(), parts.end());
    if (facts_.is(right, kinds::kBound)) facts_.narrow(left, facts_.kinds_of(right));
  }

  void note_operands(TermId expression) {
    owner_.has_faulty_arithmetic = owner_.has_faulty_arithmetic ||
                                   has_part(terms_, expression, [&](TermId part) { return is_new(part); });
  }

  void take_evaluation(TermId written) {
    const TermId result = terms_.arg(written, 0);
    const TermId expression = with_constants_folded(terms_, terms_.arg(written, 1));
    const auto is_it = [&](TermId earlier) { return same(terms_, terms_.arg(earlier, 1), expression); };
    if (facts_.is(expression, kinds::kInteger)) return take_unification(result, expression);
    if (terms_.kind(result) == TermKind::Integer && facts_.gives_integer(expression)) {
      const TermId test = terms_.make(atoms::kSameValue, {expression, result});
      if (facts_.is_test(test)) return take_test(test);
    }
    if (const auto earlier = std::ranges::find_if(evaluated_, is_it); earlier != evaluated_.end())
      return take_unification(result, terms_.arg(*earlier, 0));
    note_operands(expression);
    const TermId goal =
        expression == terms_.arg(written, 1) ? written : terms_.make(atoms::kIs, {result, expression});
    const bool has_only_numbers =
        is_pure_arithmetic(terms_, procedures_.program.context.vocabulary, expression) &&
        !has_part(terms_, expression,
                  [&](TermId part) { return terms_.is_variable(part) && !facts_.is(part, kinds::kNumber); });
    if (has_only_numbers) evaluated_.push_back(goal);
    emit(goal);
    facts_.narrow(result, facts_.gives_integer(expression) ? kinds::kInteger : kinds::kNumber);
  }

  /// SWI-Prolog warns of a test that it can see the outcome of, so these must not be left.
  std::optional<bool> decide(TermId test) {
    if (facts_.arithmetic_of(test) || !has_part(terms_, test, [&](TermId part) { return is_new(part); }))
      return facts_.decide(test);
    if (terms_.is(test, atoms::kNot, 1)) {
      const std::optional<bool> inner = decide(terms_.arg(test, 0));
      return inner ? std::optional(!*inner) : std::nullopt;
    }
    const Atom name = terms_.name(test);
    const Goals sides = terms_.copy_args(test);
    const bool has_new_side = std::ranges::any_of(sides, [&](TermId side) { return is_new(side); });
    if (has_new_side && (name == atoms::kIdentical || name == atoms::kNotIdentical))
      return same(terms_, sides[0], sides[1]) == (name == atoms::kIdentical);
    return has_new_side && sides.size() == 1 ? name == atoms::kVar : facts_.decide(test);
  }

  /// SWI-Prolog has an instruction for `==`, and calls a predicate for `=:=`.
  TermId cheapest_form(TermId test) {
    if (facts_.arithmetic_of(test) != test) return test;
    test = with_each_argument(terms_, test, [&](TermId side) { return with_constants_folded(terms_, side); });
    const Atom name = terms_.name(test);
    const Goals sides = terms_.copy_args(test);
    if ((name != atoms::kSameValue && name != atoms::kOtherValue) || !facts_.is(sides[0], kinds::kInteger) ||
        !facts_.is(sides[1], kinds::kInteger))
      return test;
    return terms_.make(name == atoms::kSameValue ? atoms::kIdentical : atoms::kNotIdentical, sides);
  }

  void take_test(TermId test) {
    if (const std::optional<bool> outcome = decide(test)) return *outcome ? void() : fail();
    if (facts_.arithmetic_of(test)) note_operands(test);
    emit(cheapest_form(test));
    facts_.learn(test, true);
  }

  /// Puts the goal that asks for a truth value into the branches that make it, where only one case is left.
  ///
  ///   ( T -> B = true ; B = false ), ( B == true -> P ; Q )   ==>   ( T -> P ; Q )
  bool join_with_next(const Branch& branch) {
    const auto sets_atom = [&](TermId goal) {
      return terms_.is(goal, atoms::kEquals, 2) && terms_.is_atom(terms_.arg(goal, 1));
    };
    if (!sets_atom(branch.then) || !sets_atom(branch.otherwise)) return false;
    const TermId truth = terms_.arg(branch.then, 0);
    if (!is_local(truth) || !same(terms_, truth, terms_.arg(branch.otherwise, 0)) ||
        same(terms_, branch.then, branch.otherwise) || occurrences(terms_, truth, branch.test) > 0)
      return false;
    while (!pending_.empty() && terms_.is(pending_.back(), atoms::kComma, 2)) take(take_last(pending_));
    if (pending_.empty() || uses(truth, std::span(pending_).first(pending_.size() - 1)) > 0) return false;
    const TermId next = values_.apply(terms_, pending_.back());
    const std::optional<Branch> asks = as_branch(terms_, next);
    const TermId question = asks ? asks->test : next;
    if (!terms_.is(question, atoms::kIdentical, 2) && !terms_.is(question, atoms::kEquals, 2)) return false;
    const auto is_answer = [&](TermId goal) {
      return same(terms_, terms_.arg(goal, 1), terms_.arg(question, 1));
    };
    if (!same(terms_, terms_.arg(question, 0), truth) ||
        (!is_answer(branch.then) && !is_answer(branch.otherwise)))
      return false;
    pending_.back() = make_branch(terms_, {branch.test, conjunction(terms_, std::array{branch.then, next}),
                                           conjunction(terms_, std::array{branch.otherwise, next})});
    return true;
  }

  void take_branch(const Branch& branch) {
    if (join_with_next(branch)) return;
    Path taken = inside(branch.then);
    const TermId test = taken.follow(branch.test);
    const Goals tests = conjuncts(terms_, test);
    if (tests.empty() || is_failure(terms_, test))
      return pending_.push_back(tests.empty() ? branch.then : branch.otherwise);
    Path other = inside();
    if (facts_.is_test(test)) other.facts_.learn(test, false);
    const TermId otherwise = other.follow(branch.otherwise);
    if (is_failure(terms_, otherwise) &&
        std::ranges::all_of(tests, [&](TermId each) { return facts_.is_test(each); })) {
      pending_.insert(pending_.end(), {branch.then, test});
      return;
    }
    taken.outside_.pop_back();
    const TermId then = taken.follow(branch.then);
    if (facts_.is_test(test) && is_failure(terms_, then) && terms_.is(otherwise, atoms::kTrue, 0))
      return take_test(terms_.make(atoms::kNot, {test}));
    emit(make_branch(terms_, {test, then, otherwise}));
  }

  void take_meta_call(TermId goal, unsigned inner_goals) {
    Goals args = terms_.copy_args(goal);
    for (std::uint32_t at = 0; at < args.size(); ++at) {
      if ((inner_goals >> at & 1U) == 0 || !is_fixed_goal(args[at])) continue;
      Path inner = inside();
      for (std::uint32_t other = 0; other < args.size(); ++other) {
        if (other != at) inner.meet(args[other]);
      }
      args[at] = inner.follow(args[at]);
    }
    emit(terms_.make(terms_.name(goal), args));
  }

  /// Whether its control is all there. A variable in it may yet turn out to be a cut or an if-then.
  bool is_fixed_goal(TermId goal) {
    if (!is_control(terms_, goal)) return terms_.is_callable(goal);
    return std::ranges::all_of(terms_.args(goal), [&](TermId part) { return is_fixed_goal(part); });
  }

  void take_call(TermId written) {
    if (terms_.is(written, atoms::kSupportForce, 2) && terms_.is_callable(terms_.arg(written, 0)) &&
        terms_.name(terms_.arg(written, 0)) != atoms::kSuspension)
      return take_unification(terms_.arg(written, 1), terms_.arg(written, 0));
    if (const std::optional<TermId> direct = with_function_known(procedures_, written))
      return pending_.push_back(*direct);
    if (terms_.arity(written) == 2 && is_arithmetic_comparison(terms_.name(written))) note_operands(written);
    const bool is_result_fresh = terms_.is_compound(written) && is_fresh(last_argument(terms_, written)) &&
                                 occurrences(terms_, last_argument(terms_, written), written) == 1;
    const TermId goal = workshop_.specialiser.specialised(written, is_result_fresh);
    if (Procedure* callee = procedures_.callee(goal); callee != nullptr && fuel_ > 0) {
      workshop_.finish(*callee);
      if (const std::optional<TermId> body = inlined(procedures_, *callee, goal, facts_)) {
        --fuel_;
        return pending_.push_back(*body);
      }
    }
    emit(goal);
  }

  Workshop& workshop_;
  Procedures& procedures_ = workshop_.procedures;
  Terms& terms_ = procedures_.terms;
  Procedure& owner_;
  std::uint32_t& fuel_;

  /// The goals that are left, with the next one last; and those that have been kept.
  Goals pending_;
  Goals done_;
  /// What runs after the branch that this path is in. Its variables must get their values at run time.
  Goals outside_;
  Substitution values_;
  std::vector<VarId> met_;
  /// Those of them that only stand in a fresh result.
  std::vector<VarId> untouched_;
  Facts facts_;
  /// The goals of is/2 that would give the same again.
  Goals evaluated_;
};

}  // namespace

PlainClause simplified(Workshop& workshop, Procedure& owner, const PlainClause& clause) {
  std::uint32_t fuel = kInliningFuel;
  return Path(workshop, owner, fuel).run(clause);
}

}  // namespace plnc::optimiser
