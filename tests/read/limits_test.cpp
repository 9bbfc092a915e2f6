// Long rows must not recurse or take quadratic time, and deep brackets must be refused.
#include "base/limits.h"

#include <cstring>

#include "base/large_stack.h"
#include "read/expectations.h"

namespace plnc::test {
namespace {

constexpr std::size_t kMillion = 1'000'000;

std::string repeated(std::string_view piece, std::size_t times) {
  std::string text;
  for (std::size_t made = 0; made < times; ++made) text += piece;
  return text;
}

/// How many compounds lie along argument `side` of the term that `text` reads as.
std::size_t length_along(const std::string& text, std::uint32_t side) {
  Reading reading(text);
  const ReadClause clause = reading.next();
  if (clause.error) return 0;
  std::size_t length = 0;
  for (TermId at = clause.term; reading.terms.arity(at) > side; at = reading.terms.arg(at, side)) ++length;
  return length;
}

TEST(Limits, RowsOfAMillionAreRead) {
  EXPECT_EQ(length_along("[" + repeated("1,", kMillion - 1) + "1].", 1), kMillion);
  EXPECT_EQ(length_along(repeated("a,", kMillion) + "a.", 1), kMillion);
  EXPECT_EQ(length_along(repeated("1+", kMillion) + "1.", 0), kMillion);
  EXPECT_EQ(length_along(repeated("- ", kMillion) + "a.", 0), kMillion);
  EXPECT_EQ(length_along("D" + repeated(".k", kMillion) + ".", 0), kMillion);
}

TEST(Limits, AClauseMayHaveManyVariables) {
  constexpr std::size_t kCount = 300'000;
  std::string text = "f(";
  for (std::size_t at = 0; at < 2 * kCount; ++at)
    text.append("V").append(std::to_string(at % kCount)).append(",");
  Reading reading(text + "end).");
  EXPECT_FALSE(reading.next().error);
  EXPECT_EQ(reading.terms.variables().size(), kCount);
}

TEST(Limits, OneSearchForAClosingQuoteCoversTheQuotesThatItPasses) {
  for (const char* line : {"f(\\\"a\\\").\n", "f(0'''').\n"}) {
    Reading reading(repeated(line, kMillion));
    const ReadClause clause = reading.next();
    ASSERT_TRUE(clause.error) << line;
    EXPECT_EQ(clause.error->code, Code::UnclosedQuote);
    EXPECT_EQ(clause.error->span.end, Reading::kBase + std::strlen(line) - 1);
    EXPECT_TRUE(reading.at_end());
  }
}

void read_nested_brackets() {
  for (const auto& [open, close] :
       {std::pair{"f(", ")"}, {"[", "]"}, {"{", "}"}, {"-(", ")"}, {"_{k:", "}"}, {"(", ")"}}) {
    Reading deepest(repeated(open, limits::kNesting) + "a" + repeated(close, limits::kNesting) + ".");
    EXPECT_FALSE(deepest.next().error) << open;
    EXPECT_EQ(read_as(Target::Portable,
                      repeated(open, limits::kNesting + 1) + "a" + repeated(close, limits::kNesting + 1)),
              "error too-deep")
        << open;
  }
  EXPECT_EQ(read_as(Target::Portable, repeated("(", kMillion)), "error too-deep");
}

TEST(Limits, BracketsNestUpToTheLimit) { run_on_large_stack(read_nested_brackets); }

}  // namespace
}  // namespace plnc::test
