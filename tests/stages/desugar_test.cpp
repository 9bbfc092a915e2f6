#include "desugar/desugar_stage.h"
#include "stages/staged.h"

namespace plnc {
namespace {

class DesugarStage : public Staged {
 protected:
  Texts desugared(const std::string& text) {
    resolved(":- use_module(library(prelude)).\n" + text);
    desugar(program);
    return shown();
  }
};

TEST_F(DesugarStage, CallsAKnownFunctionDirectly) {
  EXPECT_THAT(desugared("f(Xs) = map(g, Xs). g(X) = X."),
              ElementsAre("f(Xs) = '$call'('prelude.map_by'(g, Xs))."));
}

TEST_F(DesugarStage, MakesALambdaOfAnOperator) {
  EXPECT_THAT(desugared("f(Xs) = map(abs, Xs)."),
              ElementsAre("f(Xs) = '$call'('prelude.map_by'(fun(X1) = '$arithmetic'(abs(X1)), Xs))."));
}

TEST_F(DesugarStage, LeavesAnUnknownValueToTheSupport) {
  EXPECT_THAT(desugared("f(F, Xs) = map(F, Xs)."), ElementsAre("f(F, Xs) = '$call'('prelude.map'(F, Xs))."));
}

}  // namespace
}  // namespace plnc
