// A small Prolog interpreter for `constructor/2` rules. They cannot call predicates, so their variables need
// no renaming.
#pragma once

#include <compare>
#include <functional>
#include <optional>
#include <vector>

#include "base/limits.h"
#include "base/term_shapes.h"
#include "context/context.h"

namespace plnc {

class Solver {
 public:
  /// Thrown at a goal that cannot be run here.
  struct Obstacle {
    Span goal;
  };
  /// `Cut` is failure that also gives up the alternatives, up to the enclosing clause or condition.
  enum class Outcome : std::uint8_t { Fail, Cut, Succeed };
  using Continuation = std::function<Outcome()>;

  Solver(const Context& context, Terms& terms, std::vector<std::optional<TermId>>& bindings)
      : context_(context), terms_(terms), bindings_(bindings) {}
  Solver(const Solver&) = delete;
  Solver& operator=(const Solver&) = delete;
  ~Solver() { undo(0); }

  Outcome try_rule(TermId question, TermId head, std::optional<TermId> body) {
    goal_ = head;
    return unify_then(question, head, [&] { return body ? run(*body, succeed) : Outcome::Succeed; });
  }

 private:
  /// No sensible rule takes so many steps, and no question should take noticeable time.
  static constexpr std::size_t kMostSteps = 1'000'000;

  static Outcome succeed() { return Outcome::Succeed; }
  [[noreturn]] void give_up() const { throw Obstacle{terms_.span(goal_)}; }
  [[nodiscard]] Override<std::size_t> step() {
    if (++steps_ > kMostSteps || depth_ > limits::kNesting) give_up();
    return {depth_, depth_ + 1};
  }

  [[nodiscard]] TermId value(TermId term) const {
    while (terms_.is_variable(term) && bindings_[index_of(terms_.variable(term))]) {
      term = *bindings_[index_of(terms_.variable(term))];
    }
    return term;
  }
  [[nodiscard]] TermId arg(TermId term, std::uint32_t at) const { return value(terms_.arg(term, at)); }
  void undo(std::size_t mark) {
    for (; trail_.size() > mark; trail_.pop_back()) bindings_[index_of(trail_.back())].reset();
  }

  bool unify(TermId left, TermId right) {
    const Override deeper = step();
    left = value(left);
    right = value(right);
    if (terms_.is_variable(right)) std::swap(left, right);
    if (terms_.is_variable(left)) {
      if (terms_.is_variable(right) && terms_.variable(left) == terms_.variable(right)) return true;
      trail_.push_back(terms_.variable(left));
      bindings_[index_of(trail_.back())] = right;
      return true;
    }
    if (terms_.kind(left) != terms_.kind(right)) return false;
    if (!terms_.is_callable(left)) return std::is_eq(compare(left, right));
    if (!terms_.is(left, terms_.name(right), terms_.arity(right))) return false;
    for (std::uint32_t at = 0; at < terms_.arity(left); ++at) {
      if (!unify(terms_.arg(left, at), terms_.arg(right, at))) return false;
    }
    return true;
  }

  Outcome unify_then(TermId left, TermId right, const Continuation& next) {
    const std::size_t mark = trail_.size();
    const Outcome outcome = unify(left, right) ? next() : Outcome::Fail;
    if (outcome != Outcome::Succeed) undo(mark);
    return outcome;
  }

  /// The standard order, for the terms whose order is the same on every engine.
  std::strong_ordering compare(TermId left, TermId right) {
    const Override deeper = step();
    const auto rank = [&](TermId term) {
      if (terms_.is_variable(term)) return 0;
      if (terms_.small_integer(term)) return 1;
      if (!terms_.is_callable(term)) give_up();
      return terms_.is_atom(term) ? 2 : 3;
    };
    if (rank(left) != rank(right)) return rank(left) <=> rank(right);
    if (terms_.is_variable(left)) return terms_.variable(left) <=> terms_.variable(right);
    if (!terms_.is_callable(left)) return *terms_.small_integer(left) <=> *terms_.small_integer(right);
    std::strong_ordering order = terms_.arity(left) <=> terms_.arity(right);
    if (std::is_eq(order)) order = context_.text(terms_.name(left)) <=> context_.text(terms_.name(right));
    for (std::uint32_t at = 0; std::is_eq(order) && at < terms_.arity(left); ++at)
      order = compare(arg(left, at), arg(right, at));
    return order;
  }

  std::int64_t evaluate(TermId term) {
    const Override deeper = step();
    if (const std::optional<std::int64_t> number = terms_.small_integer(term)) return *number;
    if (!terms_.is_compound(term) || terms_.arity(term) != 2) give_up();
    const std::int64_t left = evaluate(arg(term, 0));
    const std::int64_t right = evaluate(arg(term, 1));
    const std::string_view name = context_.text(terms_.name(term));
    std::int64_t result = 0;
    if (name == "+" && !__builtin_add_overflow(left, right, &result)) return result;
    if (name == "-" && !__builtin_sub_overflow(left, right, &result)) return result;
    if (name == "*" && !__builtin_mul_overflow(left, right, &result)) return result;
    if (left < 0 || right <= 0 || (name != "mod" && name != "rem" && name != "//")) give_up();
    return name == "//" ? left / right : left % right;
  }

  bool holds(TermId goal) { return run(goal, succeed) == Outcome::Succeed; }

  Outcome run(TermId goal, const Continuation& next) {
    const Override deeper = step();
    goal_ = goal;
    goal = value(goal);
    if (!terms_.is_callable(goal)) give_up();
    if (is_control(terms_, goal)) return run_control(goal, next);
    const std::string_view name = context_.text(terms_.name(goal));
    const std::uint32_t arity = terms_.arity(goal);
    if (terms_.is(goal, atoms::kCut, 0)) return next() == Outcome::Succeed ? Outcome::Succeed : Outcome::Cut;
    if (arity == 2 && name == "=") return unify_then(arg(goal, 0), arg(goal, 1), next);
    if (arity == 2 && name == "is")
      return unify_then(arg(goal, 0), terms_.make_integer(evaluate(arg(goal, 1))), next);
    if (arity == 2 && (name == "member" || name == "memberchk"))
      return run_member(goal, name == "memberchk", next);
    if (arity == 3 && name == "between") return run_between(goal, next);
    const std::size_t mark = trail_.size();
    const Outcome outcome = test(goal, name) ? next() : Outcome::Fail;
    if (outcome != Outcome::Succeed) undo(mark);
    return outcome;
  }

  Outcome run_control(TermId goal, const Continuation& next) {
    const Atom name = terms_.name(goal);
    const std::size_t mark = trail_.size();
    if (name == atoms::kComma)
      return run(terms_.arg(goal, 0), [&] { return run(terms_.arg(goal, 1), next); });
    if (name == atoms::kSoftArrow) give_up();
    if (name == atoms::kNot) {
      const bool proved = holds(terms_.arg(goal, 0));
      undo(mark);
      return proved ? Outcome::Fail : next();
    }
    const TermId first = name == atoms::kArrow ? goal : arg(goal, 0);
    Outcome outcome = Outcome::Fail;
    bool committed = false;
    if (terms_.is(first, atoms::kArrow, 2)) {
      committed = holds(terms_.arg(first, 0));
      if (committed) outcome = run(terms_.arg(first, 1), next);
    } else {
      outcome = run(first, next);
    }
    if (outcome != Outcome::Succeed) undo(mark);
    return outcome == Outcome::Fail && !committed && first != goal ? run(terms_.arg(goal, 1), next) : outcome;
  }

  Outcome run_member(TermId goal, bool once, const Continuation& next) {
    TermId list = arg(goal, 1);
    for (; terms_.is(list, atoms::kCons, 2); list = arg(list, 1)) {
      bool matched = false;
      const Outcome outcome = unify_then(arg(goal, 0), arg(list, 0), [&] {
        matched = true;
        return next();
      });
      if (outcome != Outcome::Fail || (once && matched)) return outcome;
    }
    goal_ = goal;
    if (terms_.is_variable(list)) give_up();
    return Outcome::Fail;
  }

  Outcome run_between(TermId goal, const Continuation& next) {
    const TermId top = arg(goal, 1);
    const bool endless = terms_.is_atom(top) && context_.text(terms_.name(top)).starts_with("inf");
    const std::int64_t low = evaluate(arg(goal, 0));
    const std::int64_t high = endless ? INT64_MAX : evaluate(top);
    if (!terms_.is_variable(arg(goal, 2))) {
      const std::int64_t given = evaluate(arg(goal, 2));
      return low <= given && given <= high ? next() : Outcome::Fail;
    }
    for (std::int64_t each = low; each <= high; ++each) {
      const Outcome outcome = unify_then(arg(goal, 2), terms_.make_integer(each), next);
      if (outcome != Outcome::Fail || each == high) return outcome;
    }
    return Outcome::Fail;
  }

  /// A goal with at most one solution.
  bool test(TermId goal, std::string_view name) {
    const std::uint32_t arity = terms_.arity(goal);
    if (arity == 0 && (name == "true" || name == "fail" || name == "false")) return name == "true";
    if (arity == 1) return test_type(arg(goal, 0), name);
    if (terms_.is(goal, atoms::kNotEquals, 2)) {
      const std::size_t mark = trail_.size();
      const bool unifies = unify(arg(goal, 0), arg(goal, 1));
      undo(mark);
      return !unifies;
    }
    if (arity != 2 || !is_comparison(terms_.name(goal))) give_up();
    const std::strong_ordering order = is_arithmetic_comparison(terms_.name(goal))
                                           ? evaluate(arg(goal, 0)) <=> evaluate(arg(goal, 1))
                                           : compare(arg(goal, 0), arg(goal, 1));
    if (name.starts_with('@')) name.remove_prefix(1);
    if (name == "=:=" || name == "==") return std::is_eq(order);
    if (name == "=\\=" || name == "\\==") return std::is_neq(order);
    if (name == "<") return std::is_lt(order);
    if (name == ">") return std::is_gt(order);
    return name == "=<" ? std::is_lteq(order) : std::is_gteq(order);
  }

  bool test_type(TermId term, std::string_view name) {
    const TermKind kind = terms_.kind(term);
    if (name == "once" || name == "call") return holds(term);
    if (name == "var" || name == "nonvar") return (kind == TermKind::Variable) == (name == "var");
    if (name == "atom") return kind == TermKind::Atom;
    if (name == "integer") return kind == TermKind::Integer;
    if (name == "float") return kind == TermKind::Float;
    if (name == "number") return kind == TermKind::Integer || kind == TermKind::Float;
    if (name == "compound") return kind == TermKind::Compound;
    if (name == "callable") return terms_.is_callable(term);
    if (name == "atomic" || (name == "ground" && kind != TermKind::Compound)) {
      return kind != TermKind::Variable && kind != TermKind::Compound;
    }
    give_up();
  }

  const Context& context_;
  Terms& terms_;
  std::vector<std::optional<TermId>>& bindings_;
  std::vector<VarId> trail_;
  /// The goal in hand, to blame.
  TermId goal_{};
  std::size_t steps_ = 0;
  std::size_t depth_ = 0;
};

}  // namespace plnc
