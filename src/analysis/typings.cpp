#include "analysis/typings.h"

#include <algorithm>

#include "analysis/schemes.h"
#include "analysis/shape_flow.h"
#include "engines/behaviours.h"

namespace plnc {
namespace {

/// A callee that lies deeper than this is taken to accept anything.
constexpr std::size_t kDeepestCallee = 200;
/// Shapes are bounded, so a recursion settles soon. One that has not by now is known only by its heads.
constexpr int kMostRounds = 8;
/// More cases than this are merged, so that a call costs no more than that.
constexpr std::size_t kMostCases = 64;

constexpr auto kTypeTests = std::to_array<std::pair<std::string_view, char>>(
    {{"atom", 'a'}, {"number", 'n'}, {"integer", 'n'}, {"float", 'n'}, {"atomic", 'c'}, {"is_list", 'l'}});

/// Gives whether `known` has grown.
bool widen(Shapes& shapes, std::optional<Case>& known, const std::optional<Case>& found) {
  if (!found) return false;
  if (!known) return (known = found).has_value();
  bool grows = false;
  for (std::size_t at = 0; at < found->arguments.size(); ++at) {
    const Shape wider = shapes.join(known->arguments[at], found->arguments[at]);
    grows = std::exchange(known->arguments[at], wider) != wider || grows;
  }
  return grows;
}

std::vector<Case> cases_of(Shapes& shapes, std::span<const ClauseShapes> clauses) {
  std::vector<Case> cases;
  const auto add = [&](const ClauseShapes& clause) {
    if (clause.success) cases.push_back(*clause.success);
    if (clause.escape) cases.push_back(*clause.escape);
  };
  if (clauses.size() <= kMostCases) {
    std::ranges::for_each(clauses, add);
    return cases;
  }
  ClauseShapes merged;
  for (const ClauseShapes& each : clauses) {
    widen(shapes, merged.success, each.success);
    widen(shapes, merged.escape, each.escape);
  }
  add(merged);
  return cases;
}

/// The clause that ordered equations end with only reports that none has matched.
bool is_written(const Clause* clause) { return clause->span.begin < clause->span.end; }

std::vector<Case> heads_of(Typings& typings, std::span<Clause* const> clauses) {
  std::vector<ClauseShapes> heads;
  for (const Clause* each : clauses) {
    if (is_written(each)) heads.push_back({shapes_of_head(typings, *each)});
  }
  return cases_of(typings.shapes, heads);
}

}  // namespace

Typings::Typings(Program& whole)
    : program(whole),
      shapes(whole.context.atoms),
      definitions(whole),
      has_assignment(std::ranges::any_of(
          std::array{"setarg", "nb_setarg", "nb_linkarg"},
          [&](const char* name) { return whole.context.atoms.find(name).has_value(); })) {}

Shape Typings::shape_of_letter(char letter) {
  const auto list = [&](Shape item) { return shapes.list_of(item); };
  switch (letter) {
    case 'n':
      return Shape::Number;
    case 'e':
      return Shape::Evaluable;
    case 'a':
      return Shape::AnyAtom;
    case 'c':
      return Shape::Atomic;
    case 't':
      return shapes.join(Shape::Atomic, list(Shape::Any));
    case 'l':
      return list(Shape::Any);
    case 'N':
      return list(Shape::Evaluable);
    case 'I':
      return list(Shape::Number);
    case 'L':
      return list(list(Shape::Any));
    case 'P':
      return list(shapes.term(atoms::kMinus, std::array{Shape::Any, Shape::Any}));
    default:
      return Shape::Any;
  }
}

void Typings::describe_built_in(const Symbol& predicate, Typing& typing) {
  const std::string_view name = program.context.text(predicate.name);
  typing.scheme = scheme_of(predicate, name);
  if (!typing.scheme.empty() || predicate.origin == Origin::Prelude) return;
  Case only{std::vector(predicate.arity, Shape::Any)};
  const auto* test = std::ranges::find(kTypeTests, name, &std::pair<std::string_view, char>::first);
  if (test != kTypeTests.end() && predicate.arity == 1) {
    typing.is_test = true;
    // A lambda that captures nothing is an atom.
    only.arguments[0] =
        shapes.join(shape_of_letter(test->second), test->second == 'a' || test->second == 'c'
                                                       ? shapes.term(atoms::kFun, std::array{Shape::Any})
                                                       : Shape::Nothing);
  } else if (name == "fail" || name == "false" || name == "throw" || name == "halt") {
    only.returns = false;
  } else if (const Behaviour* known = find_behaviour(name, predicate.arity)) {
    std::ranges::transform(known->arguments, only.arguments.begin(),
                           [&](char each) { return shape_of_letter(each); });
  } else {
    return;
  }
  typing.cases = {std::move(only)};
}

/// The least typing that the clauses bear out. Each round lets the recursive calls go one level deeper.
void Typings::infer(std::span<Clause* const> clauses, Typing& typing) {
  std::vector<ClauseShapes> known(clauses.size());
  typing.cases.emplace();
  // With `is_first`, every clause; else those that the last round can have changed.
  const auto run_round = [&](bool is_first) {
    bool grows = false;
    for (std::size_t at = 0; at < clauses.size(); ++at) {
      if (!is_written(clauses[at]) || (!is_first && !known[at].is_recursive)) continue;
      ClauseShapes found = shapes_of_clause(*this, *clauses[at]);
      const bool succeeds_more = widen(shapes, known[at].success, found.success);
      const bool escapes_more = widen(shapes, known[at].escape, found.escape);
      known[at].is_recursive = found.is_recursive;
      known[at].mismatches = std::move(found.mismatches);
      if (!succeeds_more && !escapes_more) continue;
      grows = true;
      if (clauses.size() <= kMostCases) typing.cases = cases_of(shapes, known);
    }
    if (grows && clauses.size() > kMostCases) typing.cases = cases_of(shapes, known);
    return grows;
  };
  int rounds = 0;
  while (rounds < kMostRounds && run_round(rounds == 0)) ++rounds;

  bool has_idle_clause = false;
  for (std::size_t at = 0; at < clauses.size(); ++at) {
    if (!is_written(clauses[at])) continue;
    if (rounds == kMostRounds) known[at].success = shapes_of_head(*this, *clauses[at]);
    if (known[at].success || known[at].escape) continue;
    // Its own fault is reported, if it has one, and not each call that it matches.
    known[at].escape = shapes_of_head(*this, *clauses[at]);
    known[at].escape->returns = false;
    has_idle_clause = true;
  }
  if (has_idle_clause || rounds == kMostRounds) {
    typing.cases = cases_of(shapes, known);
    run_round(false);
  }
  for (std::size_t at = 0; at < clauses.size(); ++at) {
    if (!known[at].mismatches.empty()) mismatches_[clauses[at]] = std::move(known[at].mismatches);
  }
}

const Typing& Typings::of(const Symbol& predicate) {
  static const Typing kUnknown;
  const bool is_built_in = predicate.origin == Origin::Engine || predicate.origin == Origin::Prelude;
  if (!is_built_in && open_.size() == kDeepestCallee && typings_.find(predicate) == nullptr) return kUnknown;
  const auto [entry, is_new] = typings_.find_or_add(predicate);
  if (!is_new) {
    if (!entry.is_open || open_.back() == &predicate) return entry.typing;
    // In mutual recursion, the heads stand in.
    const auto [heads, are_new] = stand_ins_.try_emplace(&predicate);
    if (are_new) heads->second.cases = heads_of(*this, definitions.of(&predicate));
    return heads->second;
  }
  if (is_built_in) {
    describe_built_in(predicate, entry.typing);
  } else if (const std::span<Clause* const> clauses = definitions.of(&predicate); !clauses.empty()) {
    open_.push_back(&predicate);
    entry.is_open = true;
    infer(clauses, entry.typing);
    entry.is_open = false;
    open_.pop_back();
  }
  return entry.typing;
}

std::vector<Mismatch> Typings::mismatches_in(const Clause& clause) {
  const Symbol* predicate = clause.passage->predicate;
  if (predicate == nullptr || !of(*predicate).cases || has_plain_clauses(*clause.passage))
    return shapes_of_clause(*this, clause).mismatches;
  const auto found = mismatches_.find(&clause);
  return found != mismatches_.end() ? found->second : std::vector<Mismatch>{};
}

}  // namespace plnc
