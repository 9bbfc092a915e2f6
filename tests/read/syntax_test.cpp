#include <random>

#include "read/expectations.h"

namespace plnc::test {
namespace {

TEST(Declarations, AddChangeAndRemoveOperators) {
  expect_reads(kEveryTarget,
               {
                   {":- op(700, xfx, [likes, ===>]). f(a likes b, c ===> d)", "f(likes(a b) ===>(c d))"},
                   {":- op(300, xfy, +). 1*2+3+4", "*(1 +(2 +(3 4)))"},
                   {":- op(0, yfx, mod). 1 mod 2", "error missing-operator"},
                   {":- op(1150, xfy, '|'). (a ; b | c)", "|(;(a b) c)"},
                   {":- op(200, xfx, []). a", "a"},
               });
  expect_reads(kSwiTargets, {{":- op(700, xfx, user:(in)). a in b", "in(a b)"}});
}

TEST(Declarations, ThatIsoRefusesChangeNothing) {
  for (const std::string arguments :
       {"-1, xfx, a", "P, xfx, a", "200, yfy, a", "200, xfx, [a, 1]", "200, xfx, [a|_]", "200, xfx, [a, ',']",
        "999, xfx, '|'", "1100, fx, '|'", "200, xfx, {}", "200, xf, [a, +]"}) {
    Reading reading(":- op(" + arguments + ").", Target::Iso);
    const Syntax::Version before = reading.syntax.version();
    EXPECT_EQ(outcome(reading), "error bad-operator-declaration") << arguments;
    EXPECT_EQ(reading.syntax.version(), before);
    EXPECT_FALSE(reading.syntax.operators(reading.atoms.intern("a")).infix);
  }
}

TEST(Syntax, KnowsWhereEachOperatorComesFrom) {
  Reading reading(":- op(700, xfx, #=). X #= 1.");
  const auto operators = [&](std::string_view name) {
    return reading.syntax.operators(reading.atoms.intern(name));
  };
  EXPECT_EQ(operators("^").infix.origin, OperatorOrigin::Standard);
  EXPECT_EQ(operators("^").prefix.origin, OperatorOrigin::Notation);
  EXPECT_EQ(operators("#=").infix.origin, OperatorOrigin::Engine);
  reading.next();
  EXPECT_EQ(operators("#=").infix.origin, OperatorOrigin::Program);
  EXPECT_EQ(outcome(reading), "#=(X 1)");
}

TEST(Syntax, SwapsNotationsAroundTheProgramsOperators) {
  Reading reading(":- op(100, fx, ^^).");
  reading.next();
  Syntax& syntax = reading.syntax;
  syntax.set_notation(Notation::FnProlog);
  EXPECT_EQ(syntax.operators(atoms::kQuestion).prefix.priority, 650);
  EXPECT_EQ(syntax.operators(atoms::kAssign).infix.priority, 990);
  EXPECT_FALSE(syntax.operators(atoms::kCaret).prefix);
  syntax.set_notation(Notation::Functional);
  EXPECT_FALSE(syntax.operators(atoms::kQuestion).prefix);
  EXPECT_EQ(syntax.operators(atoms::kAssign).infix,
            (Operator{800, OperatorType::Xfx, OperatorOrigin::Engine}));
  EXPECT_EQ(syntax.operators(atoms::kDoubleCaret).prefix.priority, 100);
}

std::vector<int> state_of(Reading& reading) {
  std::vector<int> state{static_cast<int>(reading.syntax.notation()),
                         static_cast<int>(reading.syntax.flags().var_prefix)};
  for (const char* name : {"a", "b", "?", ":=", "[]"}) {
    const OperatorsOfName& operators = reading.syntax.operators(reading.atoms.intern(name));
    state.insert(state.end(),
                 {operators.prefix.priority, operators.infix.priority, operators.postfix.priority});
  }
  return state;
}

TEST(Syntax, EveryVersionStaysWhatItWas) {
  const std::vector<std::string> directives{"op(200, xfx, [a, b])",
                                            "op(0, xfx, a)",
                                            "op(300, fy, b)",
                                            "op(400, fy, ?)",
                                            "op(100, yf, [])",
                                            "set_prolog_flag(var_prefix, true)",
                                            "set_prolog_flag(var_prefix, false)"};
  constexpr int kRounds = 500;
  std::mt19937 random(3);
  std::string text;
  for (int round = 0; round < kRounds; ++round)
    text.append(":- ").append(directives[random() % directives.size()]).append(".\n");

  Reading reading(text);
  std::vector<std::pair<Syntax::Version, std::vector<int>>> seen;
  for (int round = 0; round < kRounds; ++round) {
    seen.emplace_back(reading.syntax.version(), state_of(reading));
    const auto& [version, state] = seen[random() % seen.size()];
    reading.syntax.seek(version);
    ASSERT_EQ(state_of(reading), state);
    ASSERT_EQ(reading.syntax.version(), version);
    ASSERT_FALSE(reading.next().error);
    if (round % 3 == 0) reading.syntax.set_notation(static_cast<Notation>(random() % 4));
  }
}

}  // namespace
}  // namespace plnc::test
