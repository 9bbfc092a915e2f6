#include "lower/flatten.h"
#include "lower/lower_stage.h"
#include "stages/staged.h"

namespace plnc {
namespace {

class LowerStage : public Staged {
 protected:
  Texts lowered(std::string text) {
    resolved(std::move(text));
    lower(program);
    return shown();
  }

  std::string flattened(std::string text) {
    lowered(std::move(text));
    Terms terms;
    return written(terms, Flattener(program.context.atoms, terms, Choice::CallTime)
                              .run(program.clauses.front().core, kRule, InLine::Applications));
  }
};

TEST_F(LowerStage, LiftsALambdaWithWhatItShares) {
  EXPECT_THAT(lowered("f(N) = fun(X, [X, N])."),
              ElementsAre("f(N) = 'f/2.fun1'(N).", "'f/2.fun1'(N, X) = [X, N]."));
}

TEST_F(LowerStage, SuspendsAndForces) {
  EXPECT_THAT(lowered(":- lazy([_|on]).\nf([X|Xs]) = [X|f(Xs)]."),
              ElementsAre("f([X|Xs]) = [X|'$suspend'('f/2.lazy1'(Xs))].",
                          "'f/2.lazy1'(Xs) = '$call'(f('$force'(Xs)))."));
}

TEST_F(LowerStage, PutsAResultInTheHead) {
  EXPECT_EQ(flattened("f([X|Xs]) = [X|f(Xs)]."), "f([X|Xs], [X|F1]) :- f(Xs, F1).");
}

TEST_F(LowerStage, ButAfterACut) { EXPECT_EQ(flattened("f(X) = X :- !."), "f(X, Result) :- !, Result = X."); }

}  // namespace
}  // namespace plnc
