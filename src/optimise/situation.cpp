#include "optimise/situation.h"

#include <algorithm>

#include "optimise/arithmetic.h"

namespace plnc::optimiser {

Situation::Situation(Procedures& procedures, EquationTable table)
    : rows(std::move(table.rows)),
      facts(procedures.no_facts()),
      places(procedures.terms.copy_args(table.head)),
      terms_(&procedures.terms) {}

TermId Situation::test_of(TermId pattern) const {
  Terms& terms = *terms_;
  return terms.is_compound(terms.arg(pattern, 1)) ? pattern
                                                  : terms.make(atoms::kIdentical, terms.copy_args(pattern));
}

bool Situation::has(TermId place) const {
  return std::ranges::any_of(places, [&](TermId each) { return same(*terms_, each, place); });
}

void Situation::assume(TermId test, bool outcome) {
  const Terms& terms = *terms_;
  if (!terms.is(test, atoms::kEquals, 2)) return facts.assume(test, outcome);
  tried_.emplace_back(test, outcome);
  if (!outcome) return;
  facts.narrow(terms.arg(test, 0), kinds::kCompound);
  std::ranges::copy(terms.args(terms.arg(test, 1)), std::back_inserter(places));
}

Situation Situation::given(TermId test, bool outcome) const {
  Situation next = *this;
  next.assume(test, outcome);
  next.prune();
  return next;
}

Situation Situation::given(const Goals& tests) const {
  Situation next = *this;
  for (const TermId each : tests) next.assume(each, true);
  next.prune();
  return next;
}

void Situation::match(TermId pattern) {
  assume(test_of(pattern), true);
  prune();
}

std::optional<bool> Situation::decide_pattern(TermId pattern) const {
  const Terms& terms = *terms_;
  const TermId place = terms.arg(pattern, 0);
  const TermId shape = terms.arg(pattern, 1);
  if (!terms.is_compound(shape)) {
    // What is not identical yet may still unify.
    const TermId test = test_of(pattern);
    const std::optional<bool> outcome = facts.decide(test);
    return outcome == true || (outcome && facts.needed_to_settle(test).empty()) ? outcome : std::nullopt;
  }
  for (const auto& [earlier, has_matched] : tried_) {
    if (!same(terms, terms.arg(earlier, 0), place)) continue;
    if (same(terms, terms.arg(earlier, 1), shape)) return has_matched;
    if (has_matched && clash(terms, terms.arg(earlier, 1), shape)) return false;
  }
  return facts.is(place, kinds::kAtomic) ? std::optional(false) : std::nullopt;
}

bool Situation::prune(Row& row) const {
  Goals patterns;
  for (const TermId each : row.patterns) {
    const std::optional<bool> outcome = decide_pattern(each);
    if (outcome == false) return false;
    if (!outcome) patterns.push_back(each);
  }
  Goals guards;
  for (const TermId each : row.guards) {
    const std::optional<bool> outcome = facts.decide(each);
    if (outcome == false &&
        std::ranges::all_of(guards, [&](TermId earlier) { return facts.cannot_raise(earlier); }))
      return false;
    if (outcome != true) guards.push_back(each);
  }
  row.patterns = std::move(patterns);
  row.guards = std::move(guards);
  return true;
}

void Situation::prune() {
  for (Row& row : std::exchange(rows, {})) {
    if (prune(row)) rows.push_back(std::move(row));
  }
}

Goals Situation::number_tests(Atom wanted) const {
  Terms& terms = *terms_;
  Goals operations;
  Goals comparisons;
  for (const Row& row : rows) {
    for (const TermId guard : row.guards) {
      if (!facts.arithmetic_of(guard)) break;
      comparisons.push_back(guard);
      has_part(terms, guard, [&](TermId part) {
        if (is_integer_operation(terms, part)) operations.push_back(part);
        return false;
      });
    }
  }
  Goals tests;
  for (const TermId place : places) {
    const auto has_it = [&](TermId term) { return occurrences(terms, place, term) > 0; };
    const auto divides_it = [&](TermId operation) {
      return std::ranges::any_of(terms.args(operation),
                                 [&](TermId each) { return same(terms, each, place); });
    };
    if (facts.is(place, kinds::kNumber) || std::ranges::none_of(comparisons, has_it)) continue;
    tests.push_back(
        terms.make(std::ranges::any_of(operations, divides_it) ? atoms::kInteger : wanted, {place}));
  }
  return tests;
}

}  // namespace plnc::optimiser
