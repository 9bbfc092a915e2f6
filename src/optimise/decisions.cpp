#include "optimise/decisions.h"

#include <algorithm>
#include <map>
#include <set>

#include "base/term_shapes.h"
#include "optimise/situation.h"

namespace plnc::optimiser {
namespace {

/// A chain of tests is slower than an engine's own index once it is longer than this.
constexpr std::size_t kMostTestedRows = 24;
/// How often the average row may be copied, and how many steps the search for a tree may take for each.
constexpr std::size_t kMostCopiesOfRow = 4;
constexpr std::size_t kMostStepsForRow = 64;

/// The rows that have the same principal functor at a place.
struct Case {
  TermId pattern;
  std::vector<Row> rows;
};

class Decider {
 public:
  Decider(Procedures& procedures, Procedure& function)
      : procedures_(procedures), terms_(procedures.terms), function_(function) {}

  std::vector<Procedure*> run() && {
    EquationTable table = table_of(procedures_, function_);
    head_ = table.head;
    const Situation start(procedures_, std::move(table));
    TermId body = tree(start);
    const bool has_gate =
        asks_for_numbers_ &&
        std::ranges::any_of(function_.clauses, [&](const PlainClause& each) { return recurs(each.body); }) &&
        !start.number_tests(atoms::kNumber).empty();
    if (has_gate) {
      cost_ = {};
      helpers_.clear();
      body = for_numbers(start, true);
    }
    if (cost_.splits == 0 || is_hopeless() || cost_.rows > kMostCopiesOfRow * function_.clauses.size())
      return {};
    if (general_ != nullptr) {
      for (const PlainClause& each : function_.clauses)
        general_->clauses.push_back({terms_.make(general_->name, terms_.copy_args(each.head)), each.body});
      helpers_.push_back(general_);
    }
    function_.clauses = {{head_, body}};
    if (has_gate) function_.inlining = Procedure::Inlining::IfTestHolds;
    take_over_first_switch(body);
    helpers_.push_back(&function_);
    return std::move(helpers_);
  }

 private:
  struct Cost {
    std::size_t rows = 0;
    std::size_t splits = 0;
  };

  [[nodiscard]] bool is_hopeless() const { return steps_ > kMostStepsForRow * function_.clauses.size(); }

  [[nodiscard]] bool recurs(TermId body) const {
    return has_part(terms_, body,
                    [&](TermId part) { return terms_.is(part, function_.name, function_.arity); });
  }

  Procedure& make_helper(std::string_view stem, std::size_t arity) {
    const bool is_root = function_.kind == Procedure::Kind::Public;
    Procedure& made = procedures_.make_helper(stem, static_cast<std::uint32_t>(arity),
                                              is_root ? &function_ : function_.home);
    made.is_movable = function_.is_movable;
    made.has_fresh_result = function_.has_fresh_result;
    return made;
  }

  /// A switch on the first argument needs no helper.
  void take_over_first_switch(TermId body) {
    const Procedure* top = helpers_.empty() ? nullptr : procedures_.callee(body);
    if (top == nullptr || top == general_ ||
        !same(terms_, terms_.make(function_.name, terms_.copy_args(body)), head_))
      return;
    function_.clauses = top->clauses;
    for (PlainClause& each : function_.clauses)
      each.head = terms_.make(function_.name, terms_.copy_args(each.head));
    std::erase(helpers_, top);
  }

  /// What to do where the arguments are not as the tests need them.
  TermId general_call(const Situation& here) {
    if (here.has_tried_a_row) {
      TermId all = terms_.make_atom(atoms::kFail);
      for (auto row = here.rows.rbegin(); row != here.rows.rend(); ++row)
        all = make_disjunction(terms_, leaf(here, *row), all);
      return all;
    }
    if (general_ == nullptr) {
      general_ = &make_helper("any", function_.arity);
      general_->inlining = Procedure::Inlining::Never;
    }
    return here.shapes.apply(terms_, terms_.make(general_->name, terms_.copy_args(head_)));
  }

  TermId leaf(const Situation& here, const Row& row) {
    ++cost_.rows;
    // A guard that is left costs as much as a test in the tree.
    tests_ += row.guards.size();
    return here.shapes.apply(terms_, goal_of(terms_, row));
  }

  TermId tree(const Situation& here) {
    steps_ += here.rows.size();
    if (here.rows.empty() || is_hopeless()) return terms_.make_atom(atoms::kFail);
    if (here.rows.size() == 1) return leaf(here, here.rows.front());
    for (const TermId pattern : here.rows.front().patterns) {
      std::vector<Case> cases = cases_at(here, terms_.arg(pattern, 0));
      if (!cases.empty()) return by_cases(here, std::move(cases));
    }
    if (here.rows.size() > kMostTestedRows) {
      steps_ = SIZE_MAX / 2;
      return terms_.make_atom(atoms::kFail);
    }
    return first_row_excludes_another(here) ? by_test(here) : by_trial(here);
  }

  /// In the order of their first rows. None unless every row has a constant or a compound there.
  std::vector<Case> cases_at(const Situation& here, TermId place) {
    std::vector<Case> cases;
    std::map<IndexKey, std::size_t> positions;
    if (!here.has(place)) return {};
    for (const Row& row : here.rows) {
      const auto found = std::ranges::find_if(
          row.patterns, [&](TermId each) { return same(terms_, terms_.arg(each, 0), place); });
      const std::optional<IndexKey> key =
          found != row.patterns.end() ? key_of(terms_, terms_.arg(*found, 1)) : std::nullopt;
      if (!key) return {};
      const auto [position, is_new] = positions.try_emplace(*key, cases.size());
      if (is_new) cases.push_back({*found, {}});
      cases[position->second].rows.push_back(row);
    }
    return cases;
  }

  /// Whether trying the cases in turn, as an engine does for an unbound place, is trying the rows in turn.
  static bool keeps_order(const Situation& here, const std::vector<Case>& cases) {
    auto next = here.rows.begin();
    for (const Case& each : cases) {
      for (const Row& row : each.rows) {
        if (row.number != (next++)->number || (row.cuts && &each != &cases.back())) return false;
      }
    }
    return true;
  }

  TermId by_cases(const Situation& here, std::vector<Case> cases) {
    const TermId place = terms_.arg(cases.front().pattern, 0);
    if (!here.facts.is(place, kinds::kBound) && !keeps_order(here, cases))
      return provided(here, {terms_.make(atoms::kNonvar, {place})});
    Situation blank = here;
    blank.rows.clear();
    Goals bodies;
    for (Case& each : cases) {
      Situation inside = blank;
      inside.rows = std::move(each.rows);
      inside.match(each.pattern);
      if (cases.size() == 1)
        return conjunction(terms_, std::array{here.shapes.apply(terms_, each.pattern), tree(inside)});
      inside.shapes.bind(terms_.variable(place), terms_.arg(each.pattern, 1));
      bodies.push_back(tree(inside));
    }
    ++cost_.splits;
    Goals args{place};
    for (const TermId each : here.places) {
      const auto uses_it = [&](TermId body) { return occurrences(terms_, each, body) > 0; };
      if (std::ranges::any_of(bodies, uses_it)) args.push_back(each);
    }
    // Fusion looks for the result at the end.
    std::stable_partition(args.begin(), args.end(),
                          [&](TermId each) { return !same(terms_, each, last_argument(terms_, head_)); });
    Procedure& helper = *helpers_.emplace_back(&make_helper("case", args.size()));
    const TermId call = terms_.make(helper.name, args);
    if (!same(terms_, args.back(), last_argument(terms_, head_))) helper.has_fresh_result = false;
    for (const TermId each : args)
      helper.expects.push_back(here.facts.is(each, kinds::kNumber) ? here.facts.kinds_of(each) : kinds::kAny);
    for (std::size_t at = 0; at < cases.size(); ++at) {
      args.front() = terms_.arg(cases[at].pattern, 1);
      helper.clauses.push_back({terms_.make(helper.name, args), bodies[at]});
    }
    return call;
  }

  /// Whether testing for it can pay, if all that the tests need is bound.
  bool first_row_excludes_another(const Situation& here) {
    const Row& first = here.rows.front();
    Goals tests = here.number_tests(atoms::kInteger);
    for (const TermId each : first.patterns) tests.push_back(here.test_of(each));
    tests.insert(tests.end(), first.guards.begin(), first.guards.end());
    Goals all;
    for (const TermId test : tests) {
      if (here.facts.is_test(test) && !here.facts.arithmetic_of(test) && terms_.arity(test) == 2)
        std::ranges::copy(here.facts.needed_to_settle(test), std::back_inserter(all));
      all.push_back(test);
    }
    return here.given(all).rows.size() < here.rows.size();
  }

  /// Tries the first row and then the others, as the clauses did.
  TermId by_trial(const Situation& here) {
    const TermId first = leaf(here, here.rows.front());
    Situation others = here;
    others.rows.erase(others.rows.begin());
    others.has_tried_a_row = true;
    return make_disjunction(terms_, first, tree(others));
  }

  [[nodiscard]] bool has_no_effect(const Goals& outputs) const {
    const auto binds_result = [&](TermId each) {
      return same(terms_, terms_.arg(each, 0), last_argument(terms_, head_));
    };
    return outputs.empty() || (function_.has_fresh_result && std::ranges::all_of(outputs, binds_result));
  }

  /// Whether every row would make the test on the places just as they are now, bound or not.
  [[nodiscard]] bool sees_the_same(const Situation& here, TermId test) const {
    const auto is_unifying = [&](TermId part) { return terms_.is(part, atoms::kNotEquals, 2); };
    return !has_part(terms_, test, is_unifying) && std::ranges::all_of(here.rows, [&](const Row& each) {
      return each.patterns.empty() && has_no_effect(each.outputs);
    });
  }

  /// The first row's guard; but the second's if that compares the same, and only its row goes round again.
  [[nodiscard]] TermId likelier_guard(const Situation& here) const {
    const TermId first = here.rows[0].guards.front();
    const Row& next = here.rows[1];
    if (!next.patterns.empty() || next.guards.empty() || recurs(here.rows[0].body) || !recurs(next.body))
      return first;
    const TermId second = next.guards.front();
    const bool compare_alike = here.facts.arithmetic_of(first) == first &&
                               here.facts.arithmetic_of(second) == second &&
                               same(terms_, terms_.arg(first, 0), terms_.arg(second, 0)) &&
                               same(terms_, terms_.arg(first, 1), terms_.arg(second, 1));
    return compare_alike ? second : first;
  }

  /// Makes the first row's next test once, for all the rows.
  TermId by_test(const Situation& here) {
    const Row& first = here.rows.front();
    if (first.patterns.empty() && first.guards.empty()) return by_trial(here);
    const TermId test = first.patterns.empty() ? likelier_guard(here) : here.test_of(first.patterns.front());
    const Goals numbers = here.number_tests(atoms::kNumber);
    const bool tests_number = std::ranges::any_of(
        numbers, [&](TermId each) { return occurrences(terms_, terms_.arg(each, 0), test) > 0; });
    if (terms_.is(test, atoms::kEquals, 2)) {
      const TermId place = terms_.arg(test, 0);
      if (!here.facts.is(place, kinds::kBound)) return provided(here, {terms_.make(atoms::kNonvar, {place})});
    } else if (!here.facts.arithmetic_of(test)) {
      const Goals needed = here.facts.needed_to_settle(test);
      if (!needed.empty() && !sees_the_same(here, test))
        return tests_number ? for_numbers(here, false) : provided(here, needed);
    } else if (!has_no_effect(first.outputs)) {
      // The row unifies first. That must not bind an operand, nor keep the test from raising an error.
      if (tests_number) return for_numbers(here, false);
      const TermId result = last_argument(terms_, head_);
      const bool only_result =
          first.outputs.size() == 1 && same(terms_, terms_.arg(first.outputs.front(), 0), result);
      if (!here.facts.cannot_raise(test) && !only_result) return by_trial(here);
      if (!here.facts.cannot_raise(test) && !here.has_unbound_result) return for_unbound_result(here);
    }
    ++cost_.splits;
    ++tests_;
    const TermId then = tree(here.given(test, true));
    return make_branch(terms_, {here.shapes.apply(terms_, test), then, tree(here.given(test, false))});
  }

  TermId provided(const Situation& here, const Goals& tests) {
    const TermId then = tree(here.given(tests));
    return make_branch(terms_,
                       {here.shapes.apply(terms_, conjunction(terms_, tests)), then, general_call(here)});
  }

  TermId for_unbound_result(Situation here) {
    here.has_unbound_result = true;
    ++tests_;
    const TermId then = tree(here);
    return make_branch(terms_,
                       {terms_.make(atoms::kVar, {last_argument(terms_, head_)}), then, general_call(here)});
  }

  /// Integers get a tree of their own if it has fewer tests, as it need not allow for NaN. With `as_loop`,
  /// the first tree becomes a helper, which the recursive calls can reach without asking again.
  TermId for_numbers(const Situation& here, bool as_loop) {
    asks_for_numbers_ = true;
    const Goals numbers = here.number_tests(atoms::kNumber);
    const Goals integers = here.number_tests(atoms::kInteger);
    const std::size_t tests_before = tests_;
    const bool had_floats = std::exchange(has_floats_, true);
    const TermId for_any = tree(here.given(numbers));
    has_floats_ = had_floats;
    const auto way = [&](const Goals& tests, TermId body, TermId otherwise, bool is_first) {
      const TermId then = is_first && as_loop ? loop_of(body, here.given(tests)) : body;
      return make_branch(terms_, {here.shapes.apply(terms_, conjunction(terms_, tests)), then, otherwise});
    };
    if (!had_floats) {
      const Cost cost = cost_;
      const std::size_t tests_for_any = tests_ - tests_before;
      const TermId for_integers = tree(here.given(integers));
      if (tests_ - tests_before < 2 * tests_for_any)
        return way(integers, for_integers, way(numbers, for_any, general_call(here), false), true);
      cost_ = cost;
      tests_ = tests_before + tests_for_any;
    }
    return way(numbers, for_any, general_call(here), true);
  }

  TermId loop_of(TermId body, const Situation& inside) {
    Procedure& loop = *helpers_.emplace_back(&make_helper("loop", function_.arity));
    const Goals args = terms_.copy_args(head_);
    for (const TermId each : args) loop.expects.push_back(inside.facts.kinds_of(each));
    loop.clauses = {{terms_.make(loop.name, args), body}};
    if (procedures_.callee(body) == nullptr) loop.inlining = Procedure::Inlining::Never;
    return loop.clauses.front().head;
  }

  Procedures& procedures_;
  Terms& terms_;
  Procedure& function_;
  TermId head_{};
  std::vector<Procedure*> helpers_;
  /// The equations as they were written; null until a call needs them.
  Procedure* general_ = nullptr;
  Cost cost_;
  std::size_t tests_ = 0;
  std::size_t steps_ = 0;
  bool asks_for_numbers_ = false;
  /// The tree in hand is for numbers that need not be integers.
  bool has_floats_ = false;
};

/// Whether an engine already finds the one clause that applies, by a cut or by the first argument.
bool is_decided(const Terms& terms, const Procedure& function) {
  const std::span<const PlainClause> clauses = function.clauses;
  const auto cuts = [&](const PlainClause& each) { return has_open_cut(terms, each.body); };
  if (function.arity < 2 || std::ranges::all_of(clauses.first(clauses.size() - 1), cuts)) return true;
  std::set<IndexKey> keys;
  return std::ranges::all_of(clauses, [&](const PlainClause& each) {
    const std::optional<IndexKey> key = key_of(terms, terms.arg(each.head, 0));
    return key && keys.insert(*key).second;
  });
}

}  // namespace

std::vector<Procedure*> decide(Procedures& procedures, Procedure& function) {
  if (!function.is_function || !function.is_regroupable || is_decided(procedures.terms, function)) return {};
  return Decider(procedures, function).run();
}

}  // namespace plnc::optimiser
