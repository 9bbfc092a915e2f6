#include "print/print_stage.h"
#include "stages/staged.h"

namespace plnc {
namespace {

using PrintStage = Staged;

TEST_F(PrintStage, CarriesTheCommentsAroundAndInsideAClause) {
  resolved("% above\nf(X) = % inside\n  X. % after\n");
  const Document document{{piece::Rewritten{&program.clauses.front()}, piece::EndOfSource{}}, true};
  EXPECT_EQ(print(program, document), "% above\n% inside\nf(X, X). % after\n");
}

TEST_F(PrintStage, LeavesNoEmptyLineForWhatIsOmitted) {
  resolved("a.\nb.\nc.\n");
  const Document document{
      {piece::Text{{0, 2}, {}}, piece::Omitted{{3, 5}}, piece::Text{{6, 8}, {}}, piece::EndOfSource{}}, true};
  EXPECT_EQ(print(program, document), "a.\nc.\n");
}

TEST_F(PrintStage, SetsAnInsertedSectionApart) {
  resolved("a.\nb.\n");
  const piece::Added section{{{line::Comment{"% added"}}}, piece::Setting::InsertedSection};
  const Document document{
      {piece::Text{{0, 2}, {}}, piece::Reach{3}, section, piece::Text{{3, 5}, {}}, piece::EndOfSource{}},
      false};
  EXPECT_EQ(print(program, document), "a.\n\n% added\n\nb.\n");
}

}  // namespace
}  // namespace plnc
