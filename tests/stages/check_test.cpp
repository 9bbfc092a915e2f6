#include "check/check_stage.h"
#include "stages/staged.h"

namespace plnc {
namespace {

class CheckStage : public Staged {
 protected:
  Texts checked(std::string text) {
    resolved(std::move(text));
    check(program);
    return reported();
  }
};

TEST_F(CheckStage, AnErrorHidesNothingAboutAnotherClause) {
  EXPECT_THAT(checked("bad(.\nok.\np(P) :- ?P = _Key - _Value.\n"),
              ElementsAre("1 missing-term", "3 not-a-number"));
}

TEST_F(CheckStage, NorInAFunctorThatIsNotApplied) {
  EXPECT_THAT(checked("bad(.\nfunctor F() = struct\np(P) :- ?P = _Key - _Value. end.\n"),
              ElementsAre("1 missing-term", "3 not-a-number"));
}

TEST_F(CheckStage, SeesWhatALaterClauseAsserts) {
  EXPECT_THAT(checked("f(X) = later(X).\ng(X) = never(X).\np :- assertz(later(1, 2)).\n"),
              ElementsAre("2 unknown-function"));
}

TEST_F(CheckStage, SeesWhatALaterHeadMatches) {
  EXPECT_THAT(checked(":- notation(functional).\ndouble(X) = X.\np(Y) :- Y = duoble(1).\nq(Y) :- Y = "
                      "doubel(1).\nr(duoble(_)).\n"),
              ElementsAre("4 misspelt-function"));
}

TEST_F(CheckStage, WarnsOfASingletonOnlyWhereTheEngineCannot) {
  EXPECT_THAT(checked(":- notation(functional).\n:- lazy([_|on]).\ncopied(X).\nforced([_, X|_]).\n"),
              ElementsAre("4 singleton"));
}

}  // namespace
}  // namespace plnc
