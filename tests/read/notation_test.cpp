// The notations' operators, and qualified names.
#include "read/expectations.h"

namespace plnc::test {
namespace {

TEST(NotationOperators, OfPlnReadAtAnyPriority) {
  expect_reads(kEveryTarget, {
                                 {"p :- ?X = f(1), \\+ ?q(X)", "notation :-(p ,(?(=(X f(1))) \\+(?(q(X)))))"},
                                 {"X = ?f(Y)", "notation =(X ?(f(Y)))"},
                                 {"g(?h(X), [?f(X)|T])", "notation g(?(h(X)) [?(f(X))|T])"},
                                 {"X is ?f(1) + 2", "notation is(X ?(+(f(1) 2)))"},
                                 {"a + ^b + c", "notation +(+(a ^(b)) c)"},
                                 {"f(X) = ^^g(X) - 1", "notation =(f(X) ^^(-(g(X) 1)))"},
                                 {"Y^ ?p(Y)", "notation ^(Y ?(p(Y)))"},
                                 {"? (a, b)", "notation ?(,(a b))"},
                                 {"? \\+ a", "notation ?(\\+(a))"},
                                 {"f(?(a, b), ^(K-V))", "f(?(a b) ^(-(K V)))"},
                             });
}

TEST(NotationOperators, OfFnPrologBindTighterThanEquals) {
  expect_reads(
      kEveryTarget,
      {
          {"?X = f(1)", "notation =(?(X) f(1))"},
          {"X = ?f(*g(?a), **h, findall p(Y))", "notation =(X ?(f(*(g(?(a))) **(h) findall(p(Y)))))"},
          {"X = ?{m:p -> a ; b}", "notation =(X ?({}(;(->(:(m p) a) b))))"},
          {"X = ?mod(7, 2)", "notation =(X ?(mod(7 2)))"},
          {"count := ?count + 1", "notation :=(count ?(+(count 1)))"},
      },
      Notation::FnProlog);
  expect_reads({Target::Portable}, {{"a := 1", "notation :=(a 1)"}}, Notation::FnProlog);
  expect_reads({Target::Swi}, {{"a := 1", ":=(a 1)"}}, Notation::FnProlog);
}

TEST(NotationOperators, ApplyFunctionValues) {
  for (const Notation notation : {Notation::Pln, Notation::FnProlog, Notation::Functional}) {
    expect_reads(kEveryTarget,
                 {
                     {"F@X@Y + 1", "notation +(@(@(F X) Y) 1)"},
                     {"f@(1+2)", "notation @(f +(1 2))"},
                     {"(+)@1@2", "notation @(@(+ 1) 2)"},
                     {"X = + @ 1", "notation =(X @(+ 1))"},
                     {"foldl @ * @ 1", "notation @(@(foldl *) 1)"},
                     {"map(fun(X,X+1))@L", "notation @(map(fun(X +(X 1))) L)"},
                 },
                 notation);
  }
}

TEST(NotationOperators, LeavePlainPrologAsItIs) {
  for (const Notation notation : {Notation::Pln, Notation::FnProlog, Notation::Functional}) {
    expect_reads(kEveryTarget,
                 {
                     {"f(X^foo(X), mode(?, -), [?|@], findall(A, B, C))",
                      "f(^(X foo(X)) mode(? -) [?|@] findall(A B C))"},
                     {"f(? = a, ? - 1, findall/3, - @, @ + ^^, 2 ** 3)",
                      "f(=(? a) -(? 1) /(findall 3) -(@) +(@ ^^) **(2 3))"},
                     {"f(? mod (7, 2))", "f(mod(? ,(7 2)))"},
                 },
                 notation);
    expect_reads(kSwiTargets, {{"f(- - *, - ^ a, * - 1)", "f(-(-(*)) ^(- a) -(* 1))"}}, notation);
  }
}

TEST(NotationOperators, GiveWayToTheProgramsOwn) {
  expect_reads(kEveryTarget, {
                                 {":- op(200, fy, ?). ?a = b", "=(?(a) b)"},
                                 {":- op(0, fy, ?). ?a", "error missing-operator"},
                                 {":- op(200, xf, @). f(a@, a@ - 1)", "f(@(a) -(@(a) 1))"},
                             });
  expect_reads(kEveryTarget, {{"?a", "error missing-operator"}}, Notation::Functional);
}

TEST(QualifiedNames, BindTighterThanEveryOperator) {
  const std::initializer_list<Case> cases{
      {"2*S/f(X)", "*(2 <in 1>(f(X)))"},
      {"- set/empty^2", "-(^(<in 2>(empty) 2))"},
      {"f(S/p/2, S/u/2, S/u/X)", "f(/(<in 1>(p) 2) /(<in 1>(u) 2) /(<in 1>(u) X))"},
      {"f(S/T/g(1), S/u/h, S/p/q)", "f(<in 3>(g(1)) <in 4>(h) /(<in 1>(p) q))"},
      {"f(S/'a b', S/ +(1, 2), S/=<(1, 2), S/T/<)",
       "f(<in 1>(a b) <in 1>(+(1 2)) <in 1>(=<(1 2)) <in 3>(<))"},
      {"f(S/2, S/Y, S/T, S/T/2, S/Y/p, X/p)", "f(/(S 2) /(S Y) /(S T) /(/(S T) 2) /(/(S Y) p) /(X p))"},
      {"f(S//2, S/\\a, S/ -1, S/ -X, S/(a))", "f(//(S 2) /\\(S a) /(S -1) /(S -(X)) /(S a))"},
      {"?S/p(X)", "notation ?(<in 1>(p(X)))"},
  };
  for (const Target target : kEveryTarget) {
    for (const Case& one : cases) {
      Structures structures;
      Reading reading(std::string(one.text) + " .", target);
      reading.structures = &structures;
      EXPECT_EQ(outcome(reading), one.expected) << one.text;
    }
  }
}

TEST(QualifiedNames, HaveNoVariableForTheStructure) {
  Structures structures;
  Reading reading("S/go(X).");
  reading.structures = &structures;
  const TermId term = reading.next().term;
  EXPECT_EQ(reading.terms.variables().size(), 1U);
  EXPECT_EQ(structures.last_member, "go");
  EXPECT_EQ(reading.file.slice(reading.terms.span(term)), "S/go(X)");
  EXPECT_EQ(reading.file.slice(reading.terms.span(reading.terms.arg(term, 0))), "go(X)");
}

}  // namespace
}  // namespace plnc::test
