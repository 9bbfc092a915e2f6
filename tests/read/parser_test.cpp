#include "read/expectations.h"

namespace plnc::test {
namespace {

TEST(Parser, ReadsTheStandardForms) {
  expect_reads(kEveryTarget,
               {
                   {"p(X) :- q, r ; s -> \\+ t", ":-(p(X) ;(,(q r) ->(s \\+(t))))"},
                   {"1 - 2 - 3 * 4 ^ 5 ^ 6", "-(-(1 2) *(3 ^(4 ^(5 6))))"},
                   {"- - a + m:b", ":(+(-(-(a)) m) b)"},
                   {"f([a, b|T], [], [ ], {}, {a, b}, '.'(a, []))", "f([a b|T] [] [] {} {}(,(a b)) [a])"},
                   {"f({}(x), [](y), !, ;, ;(a))", "f({}(x) [](y) ! ; ;(a))"},
                   {"f(-(a, b), - (a, b), a-(b, c))", "f(-(a b) -(,(a b)) -(a ,(b c)))"},
                   {"f(+, [*|/], (:-), \\+ =(a, b))", "f(+ [*|/] :- \\+(=(a b)))"},
                   {":- op(300, xf, done), true. :- op(300, yf, again). f(a again again + 1)",
                    "f(+(again(again(a)) 1))"},
                   {"a = b = c", "error operator-clash"},
               });
}

TEST(Parser, KeepsToIsoForTheStrictTargets) {
  expect_reads(kStrictTargets, {
                                   {"f(a :- b)", "error operator-clash"},
                                   {"X = \\+ a", "error operator-clash"},
                                   {"X = +", "error operator-as-operand"},
                                   {"* == X", "error operator-as-operand"},
                                   {":- dynamic a/1", "error not-in-target"},
                                   {"X = _{a: 1}", "error not-in-target"},
                                   {"X = {|a||b|}", "error not-in-target"},
                                   {"f(dynamic - 1, table)", "f(-(dynamic 1) table)"},
                               });
  expect_reads({Target::Iso}, {{"(a | b)", "error not-in-target"}, {"X #= 1", "error not-in-target"}});
  expect_reads({Target::Gnu, Target::Portable}, {{"(X #= 1 | b *-> c)", "|(#=(X 1) *->(b c))"}});
}

TEST(Parser, ReadsWhatSwiPrologAdds) {
  expect_reads(kSwiTargets, {
                                {"f(X), g => h", "=>(,(f(X) g) h)"},
                                {":- dynamic a/1, mod/2", ":-(dynamic(,(/(a 1) /(mod 2))))"},
                                {":- meta_predicate ^(?, 0)", ":-(meta_predicate(^(? 0)))"},
                                {"f(a :- b, c | d, [x :- y|z])", "f(:-(a b) |(c d) [:-(x y)|z])"},
                                {"f(- = +, * - *, X == - -> - Y)", "f(=(- +) -(* *) ->(==(X -) -(Y)))"},
                                {"f(g())", "f(<empty>(g))"},
                                {"f(_{}, T{a: 1, 'b c': x+y, -2: z}, tag{k: v})",
                                 "f(<dict>(_) <dict>(T a 1 b c +(x y) -2 z) <dict>(tag k v))"},
                                {"X = D.a.put(k, 1).K + 1", "=(X +(<dot>(<dot>(<dot>(D a) put(k 1)) K) 1))"},
                                {"X = D.table - 1", "=(X -(<dot>(D table) 1))"},
                                {"X = {|html(Y)||it's <b>. %|}", "=(X <quasi>(html(Y) it's <b>. %))"},
                                {":- op(100, yf, []). X = a[1][2]", "=(X []([2] []([1] a)))"},
                                {":- op(200, xf, //). f(a//, a//2)", "f(//(a) //(a 2))"},
                            });
}

TEST(Parser, PrefersIsosMeaningUnlessTheTargetIsSwi) {
  expect_reads({Target::Portable}, {
                                       {"f(table-1, dynamic - a, dynamic/2, $ = a)",
                                        "f(-(table 1) -(dynamic a) /(dynamic 2) =($ a))"},
                                       {"f(-{a:1}, '-' - a)", "f(-({}(:(a 1))) -(-(a)))"},
                                       {"X = \\+ a, b", ",(=(X \\+(a)) b)"},
                                   });
  expect_reads({Target::Swi}, {
                                  {"f(table-1, -{a:1}, '-' - a)", "f(table(-1) <dict>(- a 1) -(- a))"},
                                  {"X = \\+ a", "error operator-clash"},
                                  {"X #= 1", "error missing-operator"},
                              });
}

TEST(Parser, ObeysTheFlagsForCapitals) {
  Reading prefixed(":- set_prolog_flag(var_prefix, true). f(Atom, Name(_x), _x).");
  EXPECT_EQ(outcome(prefixed), "f(Atom Name(_x) _x)");
  EXPECT_EQ(prefixed.terms.variables().size(), 1U);
  expect_reads({Target::Swi},
               {{":- set_prolog_flag(allow_variable_name_as_functor, true). f(G(x))", "f(G(x))"}});
}

TEST(Parser, SharesNamedVariablesWithinOneClause) {
  Reading reading("f(X, _, Y, _, X). g(Y).");
  const TermId first = reading.next().term;
  const auto variable = [&](std::uint32_t at) {
    return reading.terms.variable(reading.terms.arg(first, at));
  };
  EXPECT_EQ(variable(0), variable(4));
  EXPECT_NE(variable(1), variable(3));
  EXPECT_EQ(reading.terms[variable(1)].name, "");
  EXPECT_EQ(reading.terms.variables().size(), 4U);
  EXPECT_EQ(outcome(reading), "g(Y)");
  EXPECT_EQ(reading.terms.variables().size(), 1U);
}

TEST(Parser, RecordsWhereAndHowEachTermWasWritten) {
  Reading reading("  (a + b) * 'f'([x, - 1|T]) . next.");
  const ReadClause clause = reading.next();
  const Terms& terms = reading.terms;
  const auto source = [&](TermId term) { return reading.file.slice(terms.span(term)); };
  const TermId sum = terms.arg(clause.term, 0);
  const TermId call = terms.arg(clause.term, 1);
  const TermId rest = terms.arg(terms.arg(call, 0), 1);
  EXPECT_EQ(reading.file.slice(clause.span), "(a + b) * 'f'([x, - 1|T]) .");
  EXPECT_EQ(source(clause.term), "(a + b) * 'f'([x, - 1|T])");
  EXPECT_EQ(source(sum), "a + b");
  EXPECT_EQ(source(terms.arg(call, 0)), "[x, - 1|T]");
  EXPECT_EQ(source(rest), "- 1|T]");
  EXPECT_EQ(source(terms.arg(rest, 0)), "- 1");
  EXPECT_TRUE(terms.written(sum).bracketed && terms.written(sum).as_operator && !terms.written(sum).quoted);
  EXPECT_TRUE(terms.written(call).quoted && !terms.written(call).as_operator &&
              !terms.written(call).bracketed);
}

}  // namespace
}  // namespace plnc::test
