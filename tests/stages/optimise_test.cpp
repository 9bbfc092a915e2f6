#include "desugar/desugar_stage.h"
#include "lower/lower_stage.h"
#include "optimise/facts.h"
#include "optimise/optimise_stage.h"
#include "stages/staged.h"

namespace plnc {
namespace {

class OptimiseStage : public Staged {
 protected:
  /// The clauses of the source's first predicate, and then its helpers.
  Texts optimised(const std::string& text) {
    resolved(":- use_module(library(prelude)).\n" + text);
    desugar(program);
    lower(program);
    optimiser::run(program);
    Texts all;
    const Optimised* first = std::ranges::find_if(program.clauses, &Clause::has_core)->optimised;
    if (first == nullptr) return all;
    for (const TermId each : first->clauses) all.push_back(written(program.terms, each));
    for (const std::vector<TermId>& helper : first->helpers) {
      for (const TermId each : helper) all.push_back(written(program.terms, each));
    }
    return all;
  }
};

TEST_F(OptimiseStage, InlinesAndFoldsConstants) {
  EXPECT_THAT(optimised("f(X) = g(2) * X + 1. g(N) = N + 3."),
              ElementsAre("f(X, Result) :- Result is 5*X + 1."));
}

TEST_F(OptimiseStage, SpecialisesThePrelude) {
  EXPECT_THAT(
      optimised("f(K, Xs) = map(fun(X, X + K), Xs)."),
      ElementsAre("f(K, Xs, Result) :- 'f/3.map1'(Xs, K, Result).", "'f/3.map1'([], _K, []).",
                  "'f/3.map1'([X|Xs], K, [Call1|MapBy1]) :- Call1 is X + K, 'f/3.map1'(Xs, K, MapBy1)."));
}

TEST_F(OptimiseStage, FusesAPipeline) {
  EXPECT_THAT(
      optimised("f(N) = sum(range(1, N))."),
      ElementsAre("f(N, Result) :- 'f/2.loop1'(1, N, 0, Result).", testing::Not(testing::HasSubstr("["))));
}

TEST_F(OptimiseStage, IndexesOnALaterArgument) {
  EXPECT_THAT(optimised("f(X, a) = X. f(_, b) = 0."),
              ElementsAre("f(X, Arg1, Result) :- 'f/3.case1'(Arg1, X, Result).", "'f/3.case1'(a, X, X).",
                          "'f/3.case1'(b, _X, 0)."));
}

TEST_F(OptimiseStage, NeedNotAskForNumbersWhereTheResultIsFresh) {
  const Texts clauses =
      optimised("f(Xs) = g(Xs) + 1. g([]) = 0. g([X|_]) = 1 :- X < 0. g([X|Xs]) = g(Xs) :- X >= 0.");
  EXPECT_THAT(clauses, testing::Contains(testing::HasSubstr("X >= 0 ->")));
  EXPECT_THAT(clauses, testing::Each(testing::Not(testing::HasSubstr("number("))));
}

TEST_F(OptimiseStage, LeavesADynamicFunctionAlone) {
  EXPECT_THAT(optimised("f(X) = 1 + 2 + X. :- dynamic(f/2)."), IsEmpty());
}

class OptimiserFacts : public Staged {
 protected:
  TermId compared(Atom sign, TermId right) { return terms.make(sign, {x, right}); }

  Terms terms;
  TermId x = terms.make_temporary("X");
  TermId y = terms.make_temporary("Y");
  optimiser::Facts facts{terms, program.context.vocabulary};
};

TEST_F(OptimiserFacts, AllowForNanUnlessBothAreIntegers) {
  facts.assume(compared(atoms::kAtMost, y), false);
  EXPECT_EQ(facts.decide(compared(atoms::kLess, y)), false);
  EXPECT_EQ(facts.decide(compared(atoms::kGreater, y)), std::nullopt);
  for (const TermId each : {x, y}) facts.narrow(each, optimiser::kinds::kInteger);
  EXPECT_EQ(facts.decide(compared(atoms::kGreater, y)), true);
}

TEST_F(OptimiserFacts, KnowWhatLiesBetweenTwoBounds) {
  facts.assume(compared(atoms::kGreater, terms.make_integer(0)), true);
  EXPECT_EQ(facts.decide(compared(atoms::kIdentical, terms.make_integer(0))), false);
  EXPECT_EQ(facts.decide(compared(atoms::kAtLeast, terms.make_integer(1))), std::nullopt);
  facts.narrow(x, optimiser::kinds::kInteger);
  EXPECT_EQ(facts.decide(compared(atoms::kAtLeast, terms.make_integer(1))), true);
}

}  // namespace
}  // namespace plnc
