#include "base/sources.h"

#include <gtest/gtest.h>

#include <string>
#include <vector>

#include "base/reporter.h"

namespace plnc {
namespace {

std::string underlined(const Location& place) {
  return place.excerpt.substr(place.underline_begin, place.underline_end - place.underline_begin);
}

TEST(Sources, AnOffsetTellsItsFile) {
  Sources sources;
  const SourceFile& first = sources.add("first.pl", "a.\n");
  const SourceFile& empty = sources.add("empty.pl", "");
  const SourceFile& last = sources.add("last.pl", "bc.");
  EXPECT_EQ(&sources.file_at(first.end()), &first);
  EXPECT_EQ(&sources.file_at(empty.base), &empty);
  EXPECT_EQ(sources.slice({last.base, last.base + 2}), "bc");
  EXPECT_EQ(sources.locate({last.end(), last.end()}).column, 4);
}

TEST(Sources, EveryPositionCountsLinesAndCharacters) {
  std::string text;
  std::vector<std::pair<Offset, Position>> expected;
  for (std::uint32_t line = 1; line <= 40; ++line) {
    for (std::uint32_t column = 1; column <= line * 7; ++column) {
      expected.emplace_back(text.size(), Position{line, column});
      text += column % 3 == 0 ? "日" : "a";
    }
    text += '\n';
  }
  Sources sources;
  sources.add("a.pl", text);
  for (const auto& [offset, position] : expected) {
    ASSERT_EQ(sources.position(offset).line, position.line);
    ASSERT_EQ(sources.position(offset).column, position.column);
  }
}

TEST(Sources, AnExcerptIsTheFirstLineOfItsPlace) {
  Sources sources;
  sources.add("a.pl", "a.\nb :- c,\n  d.\n");
  const Location place = sources.locate({8, 14});
  EXPECT_EQ(place.excerpt, "b :- c,");
  EXPECT_EQ(underlined(place), "c,");
  EXPECT_EQ(place.end_line, 3);
  EXPECT_EQ(place.end_column, 4);
}

TEST(Sources, AHugeLineIsClippedBetweenCharacters) {
  constexpr Offset kItems = 200'000;
  const std::string item = "日本x,";
  std::string text;
  for (Offset index = 0; index < kItems; ++index) text += item;
  Sources sources;
  sources.add("a.pl", text);
  for (Offset index = 100; index < kItems - 100; index += 5) {
    const Location place = sources.locate({index * 8 + 6, index * 8 + 7});
    ASSERT_EQ(place.column, index * 4 + 3);
    ASSERT_EQ(underlined(place), "x");
    ASSERT_LT(place.excerpt.size(), 170);
    ASSERT_TRUE(place.excerpt.starts_with("...本x,") || place.excerpt.starts_with("...x,")) << place.excerpt;
    ASSERT_TRUE(place.excerpt.ends_with("x,...") || place.excerpt.ends_with("日...")) << place.excerpt;
  }
}

std::string messages(const std::vector<Diagnostic>& diagnostics) {
  std::string all;
  for (const Diagnostic& diagnostic : diagnostics) all += diagnostic.message;
  return all;
}

TEST(Reporter, SortsAnIncludedFileAtItsDirective) {
  Sources sources;
  Reporter reporter;
  sources.add("main.pl", "0123456789");
  const SourceFile& outer = sources.add("outer.pl", "0123456789");
  const SourceFile& inner = sources.add("inner.pl", "0123456789");
  reporter.note_include(outer, {4, 6});
  reporter.note_include(inner, {outer.base + 4, outer.base + 6});
  const auto at = [&](Offset offset, const char* message) {
    reporter.report({Code::TooDeep, {offset, offset + 1}, message});
  };
  at(8, "f");
  at(outer.base + 8, "e");
  at(inner.base, "d");
  at(outer.base, "c");
  at(4, "b");
  at(0, "a");
  at(0, "the same again");
  EXPECT_TRUE(reporter.has_errors());
  EXPECT_EQ(messages(reporter.take(sources, {})), "abcdef");
  EXPECT_FALSE(reporter.has_errors());
  at(0, "new");
  EXPECT_EQ(messages(reporter.take(sources, {})), "new");
}

TEST(Reporter, KeepsOneDiagnosticForEachCodeAndPlace) {
  Sources sources;
  sources.add("a.pl", std::string(1000, 'a'));
  Reporter reporter;
  for (const Code code : {Code::TooDeep, Code::NotUtf8, Code::TooDeep}) {
    for (Offset end = 1; end <= 500; ++end) reporter.report({code, {end / 2, end}, "said"});
  }
  EXPECT_EQ(reporter.take(sources, {}).size(), 1000U);
}

TEST(Reporter, AppliesTheWarningOptions) {
  Sources sources;
  sources.add("a.pl", "a.");
  const auto take = [&](Code code, const Options& options) {
    Reporter reporter;
    reporter.report({code, {0, 1}, "said"});
    return reporter.take(sources, options);
  };
  Options options;
  EXPECT_FALSE(any_error(take(Code::NotUtf8, options)));
  options.warnings_as_errors = true;
  EXPECT_TRUE(any_error(take(Code::NotUtf8, options)));
  options.disabled_warnings = {"not-utf8", "too-deep"};
  EXPECT_EQ(take(Code::NotUtf8, options).size(), 0U);
  EXPECT_TRUE(any_error(take(Code::TooDeep, options)));
}

}  // namespace
}  // namespace plnc
