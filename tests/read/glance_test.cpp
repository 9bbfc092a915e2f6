#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <random>
#include <utility>

#include "base/large_stack.h"
#include "read/reading.h"

namespace plnc::test {
namespace {

using Names = std::vector<std::pair<Atom, std::uint32_t>>;

constexpr const char* kOperators =
    ":- op(200, xf, post).\n:- op(300, fy, both).\n:- op(300, yfx, both).\n"
    ":- op(500, xfy, right).\n:- op(700, xfx, e9).\n:- op(9, fx, pre).\n:- op(100, yf, []).\n";

/// Whether a glance accepts the next clause. If it does, the parser must agree.
bool glance_and_check(Reading& reading) {
  Stack<read::SeenName> seen;
  const Offset start = reading.next_start();
  const std::optional<Offset> end = reading.reader.glance(reading.file, start, seen);
  const ReadClause clause = reading.next();
  if (!end) return false;
  const std::string_view text = reading.file.slice({start, *end});
  EXPECT_FALSE(clause.fault || clause.relies_on_notation) << text;
  EXPECT_EQ(clause.span.end, *end) << text;

  Names glanced;
  Names parsed;
  for (const auto [name, arity] : seen) glanced.emplace_back(name, arity);
  for (TermId term{}; index_of(term) < reading.terms.size(); ++term) {
    if (reading.terms.is_callable(term))
      parsed.emplace_back(reading.terms.name(term), reading.terms.arity(term));
  }
  std::ranges::sort(glanced);
  std::ranges::sort(parsed);
  EXPECT_EQ(glanced, parsed) << text;
  return true;
}

bool accepts(const std::string& text, Target target = Target::Portable) {
  Reading reading(text, target);
  return glance_and_check(reading);
}

TEST(Glance, AcceptsOrdinaryClauses) {
  for (const char* text : {"a.", "'a b'(X, -1, 0'c, 0xff, 1.5e3, \"s\\n\") :- \\+ b(X), !, ( c -> d ; e ).",
                           "s([H|T], []) --> [a, b], { H is T * 2 - 1 }. % c", "p(+, X) :- X = (a :- b)."}) {
    EXPECT_TRUE(accepts(text)) << text;
  }
}

TEST(Glance, LeavesFaultsAndRareFormsToTheParser) {
  for (const char* text : {"a :- b", "a = b = c.", "f(a.", "f([a,]).", "f('\\q').", "f(1.0e999).", "a :- ?b.",
                           "f(_{k: 1}).", "f(D.k).", "f()."}) {
    EXPECT_FALSE(accepts(text)) << text;
  }
  EXPECT_FALSE(accepts("a.", Target::Iso));
  // The parser recurses up to its limit, for which only a compilation's own stack is large enough.
  run_on_large_stack(
      [] { EXPECT_FALSE(accepts(std::string(20'000, '(') + "a" + std::string(20'000, ')') + ".")); });
}

constexpr std::array kOperands{"a",   "X",   "_",   "1",       "-1",  "- 1",   "'-'1",  "0'a",
                               "1e9", "1.5", "[]",  "{}",      "'q'", "'\\n'", "''",    "\"s\"",
                               "`b`", "-",   "\\+", "both",    "pre", "post",  "'pre'", "','",
                               "1_0", "1r3", "é",   "dynamic", "?",   "!"};
constexpr std::array kJoints{",",    ", ",     " = ",     "+",      "-",     " - ",  " * ", "^",
                             " :- ", ";",      " -> ",    " | ",    " ",     "",     ".",   " @ ",
                             ":",    " both ", " right ", " post ", " '+' ", " e9 ", "/**/"};
constexpr std::array<std::pair<const char*, const char*>, 10> kBrackets{{{"(", ")"},
                                                                         {"f(", ")"},
                                                                         {"[", "]"},
                                                                         {"{", "}"},
                                                                         {"[a|", "]"},
                                                                         {"- ", ""},
                                                                         {"-(", ")"},
                                                                         {"\\+", ""},
                                                                         {"pre ", ""},
                                                                         {"both ", ""}}};

std::string random_term(std::mt19937& random, int depth) {
  const auto pick = [&](const auto& choices) { return choices.at(random() % choices.size()); };
  const auto shape = random() % 3;
  if (depth == 0 || shape == 0) return pick(kOperands);
  std::string inner = random_term(random, depth - 1);
  if (shape == 1) {
    const auto [open, close] = pick(kBrackets);
    return open + inner + close;
  }
  inner += pick(kJoints);
  return inner + random_term(random, depth - 1);
}

TEST(Glance, AgreesWithTheParserOnRandomClauses) {
  std::mt19937 random(3);
  int accepted = 0;
  for (int round = 0; round < 400 && !HasFailure(); ++round) {
    std::string text = round % 2 == 0 ? kOperators : "";
    for (int clause = 0; clause < 100; ++clause) text += random_term(random, 4) + " .\n";
    for (const Target target : {Target::Portable, Target::Swi}) {
      for (Reading reading(text, target); !reading.at_end();) accepted += glance_and_check(reading) ? 1 : 0;
    }
  }
  EXPECT_GT(accepted, 30'000);
}

}  // namespace
}  // namespace plnc::test
