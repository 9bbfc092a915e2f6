#include "link/link_stage.h"
#include "lower/lower_stage.h"
#include "stages/staged.h"

namespace plnc {
namespace {

class LinkStage : public Staged {
 protected:
  /// The pieces that hold clauses.
  Texts linked(std::string text) {
    resolved(std::move(text));
    lower(program);
    Texts order;
    for (const Piece& each : link(program, SupportExtent::Needed).pieces) {
      if (const auto* copied = std::get_if<piece::Text>(&each))
        order.emplace_back(program.context.sources.slice(copied->span));
      if (const auto* rewritten = std::get_if<piece::Rewritten>(&each))
        order.push_back(text_of(rewritten->clause->head().name));
      if (const auto* added = std::get_if<piece::Added>(&each))
        order.emplace_back(added->setting == piece::Setting::BeforeGap ? "helpers" : "support");
    }
    return order;
  }
};

TEST_F(LinkStage, HelpersFollowTheLastClauseOfTheirPredicate) {
  EXPECT_THAT(linked("f(1) = fun(X, X).\nf(2) = a.\np.\n"), ElementsAre("f", "f", "helpers", "p."));
}

TEST_F(LinkStage, SupportComesLast) {
  EXPECT_THAT(linked("f(F) = F @ 1.\np.\n"), ElementsAre("f", "p.", "support"));
}

TEST_F(LinkStage, UnlessAGoalRunsWhileTheFileLoads) {
  EXPECT_THAT(linked("f(F) = F @ 1.\n:- go.\np.\n"), ElementsAre("f", "support", ":- go.", "p."));
}

TEST_F(LinkStage, AStructureWaitsForThePredicateAroundIt) {
  EXPECT_THAT(linked("p(1).\nstructure S = struct q. end.\np(2).\n"), ElementsAre("p(1).", "p(2).", "q"));
}

}  // namespace
}  // namespace plnc
