#include "driver/render.h"

#include <gtest/gtest.h>

#include "base/sources.h"
#include "driver/depfile.h"
#include "driver/failure.h"

namespace plnc::driver {
namespace {

Location place_of(const std::string& word, const std::string& text, const std::string& file = "shapes.pl") {
  Sources sources;
  sources.add(file, text);
  const auto begin = static_cast<Offset>(text.find(word));
  return sources.locate({begin, begin + static_cast<Offset>(word.size())});
}

Diagnostic misspelling() {
  return {Severity::Warning,
          "unknown-function",
          "no function duoble//1 is in sight",
          place_of("duoble", std::string(11, '\n') + "never :- ?write(duoble(2)).\n"),
          {{"declared here", place_of("double", "double(X) = X.", "other.pl")}},
          "did you mean double//1?"};
}

TEST(RenderText, ShowsThePlaceNotesAndHelp) {
  EXPECT_EQ(render_text(misspelling(), false),
            "shapes.pl:12:17: warning: no function duoble//1 is in sight [unknown-function]\n"
            "   12 | never :- ?write(duoble(2)).\n"
            "      |                 ^~~~~~\n"
            "other.pl:1:1: note: declared here\n"
            "    1 | double(X) = X.\n"
            "      | ^~~~~~\n"
            "help: did you mean double//1?\n");
}

TEST(RenderText, UnderlinesPastTabsAndWideCharacters) {
  EXPECT_EQ(render_text({Severity::Error, "c", "m", place_of("語", "a\t日本e\u0301(語)"), {}, ""}, false),
            "shapes.pl:1:8: error: m [c]\n"
            "    1 | a       日本e\u0301(語)\n"
            "      |               ^~\n");
}

TEST(RenderText, KeepsControlCharactersFromTheTerminal) {
  EXPECT_EQ(render_text({Severity::Error, "c", "\x1b[2J", place_of("b", "\a\u202Eb"), {}, ""}, false),
            "shapes.pl:1:3: error: \uFFFD[2J [c]\n"
            "    1 | \uFFFD\uFFFDb\n"
            "      |   ^\n");
}

TEST(RenderText, WidensTheGutterForALongNumber) {
  const Location place = place_of("b", std::string(123455, '\n') + "b");
  EXPECT_EQ(render_text({Severity::Error, "c", "m", place, {}, ""}, false),
            "shapes.pl:123456:1: error: m [c]\n"
            "123456 | b\n"
            "       | ^\n");
}

TEST(RenderJson, IsOneObjectOnOneLine) {
  EXPECT_EQ(render_json(misspelling()),
            R"({"file":"shapes.pl","line":12,"column":17,"end_line":12,"end_column":23,"severity":"warning",)"
            R"("code":"unknown-function","message":"no function duoble//1 is in sight",)"
            R"("help":"did you mean double//1?","notes":[{"file":"other.pl","line":1,"column":1,)"
            R"("end_line":1,"end_column":7,"message":"declared here"}],"repairs":[]})"
            "\n");
}

TEST(RenderJson, EscapesWhatJsonCannotHold) {
  EXPECT_EQ(render_json({Severity::Error, "", "\"\\\né\xFF", {}, {}, ""}),
            R"({"severity":"error","code":null,"message":"\"\\\né�","help":null,"notes":[],"repairs":[]})"
            "\n");
}

TEST(Depfile, EscapesNamesAndHasOnePhonyRuleForEachFile) {
  EXPECT_EQ(
      depfile_text({{"o/a b.pl", "a b.pl", {"$#.pl", R"(c\ d:e.pl)"}}, {"o/x.pl", std::nullopt, {"$#.pl"}}}),
      R"(o/a\ b.pl: a\ b.pl \
 $$\#.pl \
 c\\\ d\:e.pl
o/x.pl: \
 $$\#.pl
$$\#.pl:
c\\\ d\:e.pl:
)");
  EXPECT_THROW(depfile_text({{"a\nb", "a.pl", {}}}), Failure);
}

}  // namespace
}  // namespace plnc::driver
