#include "optimise/optimise_stage.h"
#include "stages/staged.h"

namespace plnc {
namespace {

class OptimiseStage : public Staged {
 protected:
  Texts optimised(const std::string& text) {
    resolved(":- use_module(library(prelude)).\n" + text);
    optimise(program);
    return shown();
  }
};

TEST_F(OptimiseStage, CallsAKnownFunctionDirectly) {
  EXPECT_THAT(optimised("f(Xs) = map(g, Xs). g(X) = X."),
              ElementsAre("f(Xs) = '$call'('prelude.map_by'(g, Xs))."));
}

TEST_F(OptimiseStage, MakesALambdaOfAnOperator) {
  EXPECT_THAT(optimised("f(Xs) = map(abs, Xs)."),
              ElementsAre("f(Xs) = '$call'('prelude.map_by'(fun(X1) = '$arithmetic'(abs(X1)), Xs))."));
}

TEST_F(OptimiseStage, LeavesAnUnknownValueToTheSupport) {
  EXPECT_THAT(optimised("f(F, Xs) = map(F, Xs)."), ElementsAre("f(F, Xs) = '$call'('prelude.map'(F, Xs))."));
}

}  // namespace
}  // namespace plnc
