// The tables of built-ins agree with the installed engines, and with themselves.
#include "engines/builtins.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <iterator>
#include <map>
#include <set>
#include <sstream>

#include "engines/libraries.h"
#include "process.h"

namespace plnc::test {
namespace {

using Indicator = std::pair<std::string, unsigned>;
using Indicators = std::set<Indicator>;
/// By kind, then by name and number: the detail.
using Facts = std::map<std::string, std::map<Indicator, std::string>>;

constexpr std::string_view kScripts = PLNC_SOURCE_DIR "/src/engines/generate/";
/// The release whose built-in predicates the table of known ones has, no more and no fewer.
constexpr unsigned kMeasuredSwi = 90004;

Facts parse_facts(const Finished& done) {
  EXPECT_EQ(done.status, 0) << done.err;
  Facts facts;
  std::istringstream lines(done.out);
  for (std::string line; std::getline(lines, line);) {
    std::istringstream fields(line);
    std::array<std::string, 5> field;
    for (std::string& each : field) std::getline(fields, each, '\t');
    if (field[3].empty()) continue;
    facts[field[1].empty() ? field[0] : field[0] + " " + field[1]][{field[2], std::stoul(field[3])}] =
        field[4];
  }
  return facts;
}

Facts ask_swi(const std::string& goal) {
  return parse_facts(
      run({"swipl", "-q", "-f", "none", "-g", goal, "-t", "halt", std::string(kScripts) + "swi_facts.pl"}));
}

bool is_measured(Facts& system) { return system["version"].contains({"", kMeasuredSwi}); }

/// Another release adds and drops a few names.
void expect_alike(const Indicators& missing, std::size_t total, bool exactly) {
  EXPECT_LE(missing.size(), exactly ? 0 : total / 4) << testing::PrintToString(missing);
}

/// Whether the table has each goal and closure that the engine declares.
bool has_marks(const KnownPredicate* ours, std::string_view declared) {
  if (ours == nullptr) return false;
  // The body of a lambda is no goal where it stands: it has parameters and is copied first.
  if (ours->name == ">>") return true;
  for (std::size_t at = 0; at < declared.size(); ++at) {
    if (declared[at] != '?' && (ours->arguments.empty() || ours->arguments[at] != declared[at])) return false;
  }
  return true;
}

const KnownPredicate* supplied(const Indicator& indicator) {
  for (const KnownPredicate& each : autoloaded_predicates(indicator.first)) {
    if (each.arity == indicator.second) return &each;
  }
  return find_known_predicate(indicator.first, indicator.second);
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
  Facts facts = ask_swi("print_system");
  EXPECT_GT(facts["built_in"].size(), 300U);
  Indicators missing;
  for (const auto& [indicator, marks] : facts["built_in"]) {
    if (!has_marks(supplied(indicator), marks)) missing.insert(indicator);
  }
  expect_alike(missing, facts["built_in"].size(), is_measured(facts));
  const Indicators reserved = of_engine(known_predicates(), &KnownPredicate::built_into, Engine::Swi);
  expect_alike(differences(keys(facts["reserved"]), reserved), reserved.size(), is_measured(facts));

  missing = keys(facts["evaluable"]);
  for (const Indicator& each : of_engine(evaluables(), &Evaluable::engines, Engine::Swi)) missing.erase(each);
  expect_alike(missing, facts["evaluable"].size(), is_measured(facts));
}

TEST(Libraries, AgreeWithSwiProlog) {
  Facts system = ask_swi("print_system");
  Facts facts = ask_swi("print_libraries");
  for (const std::string name : {"lists", "apply", "clpfd", "dcg/basics", "codesio", "dialect/sicstus"}) {
    SCOPED_TRACE(name);
    const Library* library = find_library(name);
    ASSERT_NE(library, nullptr);
    EXPECT_GT(facts["export " + name].size(), 5U);
    Indicators missing;
    for (const auto& [indicator, marks] : facts["export " + name]) {
      if (!has_marks(library->describe(indicator.first, indicator.second), marks)) missing.insert(indicator);
    }
    for (const Indicator& each : keys(facts["autoloaded " + name])) {
      if (supplied(each) == nullptr) missing.insert(each);
    }
    expect_alike(missing, library->exports.size(), is_measured(system));
  }
}

TEST(Libraries, AreThoseOfCurrentSwiPrologToo) {
  ASSERT_NE(supplied({"foldall", 4}), nullptr);
  EXPECT_EQ(supplied({"foldall", 4})->arguments, "20??");
  EXPECT_EQ(find_known_predicate("foldall", 4), nullptr);
  EXPECT_EQ(evaluables("maxr").size(), 1U);
  EXPECT_NE(find_library("macros"), nullptr);
  EXPECT_EQ(find_library("no/such"), nullptr);
  EXPECT_EQ(find_library("clpfd")->describe("transpose", 2)->walked, 0b11);
  EXPECT_EQ(find_library("clpfd")->describe("transpose", 3), nullptr);
  EXPECT_TRUE(std::ranges::any_of(find_library("dialect/sicstus")->operators, [](const OperatorGroup& each) {
    return each.names == "block" && each.priority == 1150 && each.type == OperatorType::Fx;
  }));
}

TEST(Builtins, AgreeWithGnuProlog) {
  Facts facts =
      parse_facts(run({"gprolog", "--init-goal",
                       "consult('" + std::string(kScripts) + "gnu_facts.pl'), print_system, halt"}));
  const Indicators reserved = of_engine(known_predicates(), &KnownPredicate::built_into, Engine::Gnu);
  EXPECT_EQ(differences(keys(facts["reserved"]), reserved), Indicators());
  EXPECT_EQ(differences(keys(facts["evaluable"]), of_engine(evaluables(), &Evaluable::engines, Engine::Gnu)),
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
      {{"write", 1}, 0b1},     {{"write", 2}, 0b10}, {{"format", 3}, 0b110}, {{"compare", 3}, 0b110},
      {{"length", 2}, 0b1},    {{"nth0", 3}, 0b110}, {{"foldl", 4}, 0b10},   {{"atom_codes", 2}, 0b10},
      {{"findall", 3}, 0b101}, {{"=", 2}, 0},        {{"arg", 3}, 0},        {{"call", 2}, 0}};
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
