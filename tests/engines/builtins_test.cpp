// The tables of built-ins agree with the installed engines, and with themselves.
#include "engines/builtins.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <iterator>
#include <map>
#include <set>
#include <sstream>

#include "process.h"

namespace plnc::test {
namespace {

using Indicator = std::pair<std::string, unsigned>;
using Indicators = std::set<Indicator>;
/// By kind, then by indicator: the detail.
using Facts = std::map<std::string, std::map<Indicator, std::string>>;

Facts parse_facts(const std::string& printed) {
  Facts facts;
  std::istringstream lines(printed);
  for (std::string line; std::getline(lines, line);) {
    std::istringstream fields(line);
    std::array<std::string, 4> field;
    for (std::string& each : field) std::getline(fields, each, '\t');
    if (!field[2].empty()) facts[field[0]][{field[2], std::stoul(field[1])}] = field[3];
  }
  return facts;
}

Facts ask_swi() {
  const std::string script = PLNC_SOURCE_DIR "/tests/engines/swi_facts.pl";
  const Finished done = run({"swipl", "-q", "-f", "none", "-g", "print_facts", "-t", "halt", script});
  EXPECT_EQ(done.status, 0) << done.err;
  return parse_facts(done.out);
}

/// `goal` binds Kind, Name and Arity.
Facts ask_gnu(const std::string& goal) {
  const std::string report = "format('~a\\t~d\\t~a~n', [Kind, Arity, Name])";
  return parse_facts(run({"gprolog", "--init-goal", "forall((" + goal + "), " + report + "), halt"}).out);
}

Indicators keys(const std::map<Indicator, std::string>& facts) {
  Indicators found;
  for (const auto& fact : facts) found.insert(fact.first);
  return found;
}

template <typename Entry>
Indicators of_engine(std::span<const Entry> table, std::uint8_t Entry::*engines, Engine engine) {
  Indicators found;
  for (const Entry& entry : table) {
    if ((entry.*engines >> static_cast<unsigned>(engine) & 1U) != 0) found.emplace(entry.name, entry.arity);
  }
  return found;
}

Indicators differences(const Indicators& left, const Indicators& right) {
  Indicators found;
  std::ranges::set_symmetric_difference(left, right, std::inserter(found, found.end()));
  return found;
}

const KnownPredicate& known(std::string_view name, unsigned arity) {
  const KnownPredicate* predicate = find_known_predicate(name, arity);
  if (predicate == nullptr)
    throw std::runtime_error(std::string(name) + "/" + std::to_string(arity) + " is not known");
  return *predicate;
}

TEST(Builtins, TheTableIsSortedAndEveryEntryIsFound) {
  const auto all = known_predicates();
  for (std::size_t at = 0; at < all.size(); ++at) {
    const KnownPredicate& predicate = all[at];
    SCOPED_TRACE(predicate.name);
    EXPECT_TRUE(at == 0 ||
                std::pair(all[at - 1].name, all[at - 1].arity) < std::pair(predicate.name, predicate.arity));
    EXPECT_EQ(find_known_predicate(predicate.name, predicate.arity), &predicate);
    EXPECT_TRUE(predicate.arguments.empty() || predicate.arguments.size() == predicate.arity);
    EXPECT_EQ(predicate.arguments.find_first_not_of("0123456789^/tcbie?"), std::string_view::npos);
    EXPECT_EQ(predicate.walked >> predicate.arity, 0);
  }
  EXPECT_TRUE(known_predicates("").empty());
  EXPECT_TRUE(known_predicates("fibonacci").empty());
  EXPECT_EQ(known_predicates("findall").size(), 2U);
}

TEST(Builtins, AgreeWithSwiProlog) {
  Facts facts = ask_swi();
  for (const char* kind : {"built_in", "library"}) {
    EXPECT_GT(facts[kind].size(), 300U);
    for (const auto& [name, arity] : keys(facts[kind]))
      EXPECT_TRUE(find_known_predicate(name, arity)) << name << "/" << arity;
  }
  const Indicators reserved = of_engine(known_predicates(), &KnownPredicate::built_into, Engine::Swi);
  EXPECT_EQ(differences(keys(facts["reserved"]), reserved), Indicators());
  EXPECT_EQ(differences(keys(facts["evaluable"]), of_engine(evaluables(), &Evaluable::engines, Engine::Swi)),
            Indicators());

  // The body of a lambda is no goal where it stands: it has parameters and is copied first.
  facts["meta"].erase({">>", 2});
  EXPECT_GT(facts["meta"].size(), 100U);
  for (const auto& [indicator, marks] : facts["meta"]) {
    std::string ours(known(indicator.first, indicator.second).arguments);
    ours.resize(indicator.second, '?');
    std::ranges::replace_if(
        ours, [](char mark) { return mark >= 'a'; }, '?');
    EXPECT_EQ(ours, marks) << indicator.first;
  }
}

TEST(Builtins, AgreeWithGnuProlog) {
  Facts built_in = ask_gnu("Kind = built_in, predicate_property(Head, built_in), functor(Head, Name, Arity)");
  const Indicators reserved = of_engine(known_predicates(), &KnownPredicate::built_into, Engine::Gnu);
  EXPECT_EQ(differences(keys(built_in["built_in"]), reserved), Indicators());

  // It cannot list its arithmetic functors, but their names are among its atoms.
  Facts evaluable = ask_gnu(
      "Kind = evaluable, current_atom(Name), member(Arguments, [[], [2], [2, 2], [2, 2, 2]]), Name \\== '.', "
      "Term =.. [Name|Arguments], functor(Term, _, Arity), "
      "catch((_ is Term -> true ; true), error(Error, _), Error \\= type_error(evaluable, _))");
  EXPECT_EQ(
      differences(keys(evaluable["evaluable"]), of_engine(evaluables(), &Evaluable::engines, Engine::Gnu)),
      Indicators());
}

TEST(Builtins, SayWhatArgumentsAre) {
  const std::map<Indicator, std::string_view> expected{
      {{"findall", 4}, "t0??"}, {{"setof", 3}, "t^?"},       {{"aggregate_all", 3}, "t0?"},
      {{"call", 3}, "2??"},     {{"maplist", 7}, "6??????"}, {{"phrase", 2}, "/?"},
      {{"assertz", 1}, "c"},    {{"clause", 2}, "cb"},       {{"dynamic", 1}, "i"},
      {{"is", 2}, "?e"},        {{"=<", 2}, "ee"},           {{"atom_length", 2}, ""}};
  for (const auto& [indicator, marks] : expected)
    EXPECT_EQ(known(indicator.first, indicator.second).arguments, marks);
}

TEST(Builtins, SayWhichArgumentsAreWalked) {
  const std::map<Indicator, unsigned> expected{
      {{"write", 1}, 0b1},   {{"write", 2}, 0b10}, {{"format", 3}, 0b100}, {{"compare", 3}, 0b110},
      {{"length", 2}, 0b1},  {{"nth0", 3}, 0b110}, {{"foldl", 4}, 0b10},   {{"atom_codes", 2}, 0b10},
      {{"findall", 3}, 0b1}, {{"=", 2}, 0},        {{"arg", 3}, 0},        {{"call", 2}, 0}};
  for (const auto& [indicator, bits] : expected) {
    EXPECT_EQ(known(indicator.first, indicator.second).walked, bits) << indicator.first;
  }
}

TEST(Builtins, AreReservedByTarget) {
  EXPECT_TRUE(known("sort", 2).iso);
  EXPECT_FALSE(known("append", 3).iso);
  EXPECT_EQ(engine_that_reserves(known("append", 3), Target::Portable), "GNU Prolog");
  EXPECT_EQ(engine_that_reserves(known("append", 3), Target::Iso), "GNU Prolog");
  EXPECT_EQ(engine_that_reserves(known("append", 3), Target::Swi), "");
  EXPECT_EQ(engine_that_reserves(known("length", 2), Target::Swi), "SWI-Prolog");
  EXPECT_EQ(engine_that_reserves(known("ignore", 1), Target::Portable), "Trealla Prolog");
  EXPECT_EQ(engine_that_reserves(known("ignore", 1), Target::Gnu), "");
  EXPECT_EQ(engine_that_reserves(known("foldl", 4), Target::Portable), "");
}

TEST(Builtins, ArithmeticFollowsTheTarget) {
  const auto counts = [](std::string_view name, unsigned arity, Target target) {
    return std::ranges::any_of(evaluables(name), [&](const Evaluable& each) {
      return each.arity == arity && is_arithmetic(each, target);
    });
  };
  EXPECT_TRUE(counts("max", 2, Target::Iso));
  EXPECT_FALSE(counts("max", 3, Target::Portable));
  EXPECT_FALSE(counts("gcd", 2, Target::Iso));
  EXPECT_TRUE(counts("gcd", 2, Target::Portable));
  EXPECT_TRUE(counts("lcm", 2, Target::Portable));
  EXPECT_FALSE(counts("lcm", 2, Target::Gnu));
  EXPECT_FALSE(counts("inc", 1, Target::Swi));
  const Evaluable like_a_predicate{"succ", 1, false, 1U << static_cast<unsigned>(Engine::Swi)};
  EXPECT_FALSE(is_arithmetic(like_a_predicate, Target::Portable));
  EXPECT_TRUE(is_arithmetic(like_a_predicate, Target::Swi));
}

TEST(Builtins, StandardTerms) {
  for (const auto& [name, arity] :
       Indicators{{"error", 2}, {"type_error", 2}, {"user_error", 0}, {"quoted", 1}, {"xfy", 0}, {"<", 0}}) {
    EXPECT_TRUE(is_standard_term(name, arity)) << name;
  }
  EXPECT_FALSE(is_standard_term("type_error", 1));
  EXPECT_FALSE(is_standard_term("leaf", 0));
}

}  // namespace
}  // namespace plnc::test
