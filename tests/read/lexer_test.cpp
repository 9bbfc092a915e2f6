#include "read/expectations.h"
#include "read/words.h"

namespace plnc::test {
namespace {

TEST(Numbers, KeepASpellingThatEveryEngineReads) {
  expect_reads(kEveryTarget,
               {
                   {"f(0, 42, 123456789012345678901234567890)", "f(0 42 123456789012345678901234567890)"},
                   {"f(0xFf, 0o17, 0b101, -0x10)", "f(0xFf 0o17 0b101 -0x10)"},
                   {"f(0'a, 0'+, -0'z)", "f(0'a 0'+ -0'z)"},
                   {R"(f(0' , 0''', 0'", 0'\n, 0'\x7f\, 0'%, 0'), 0'é))", "f(32 39 34 10 127 37 41 233)"},
                   {"f(0.1, 2.50e-3, 6.0E+23, 1.0e-999)", "f(0.1 2.50e-3 6.0e+23 1.0e-999)"},
                   {"f(1.0e309)", "error bad-number"},
                   {"f(0.01e99999999999)", "error bad-number"},
               });
  EXPECT_EQ(read_as(Target::Iso, std::string(400, '9') + ".0"), "error bad-number");
  EXPECT_EQ(read_as(Target::Iso, std::string(400, '9') + ".0e-10"), "error bad-number");
}

TEST(Numbers, OfSwiPrologAreRespelled) {
  expect_reads(kSwiTargets,
               {
                   {"f(1e10, 2E-3, -1e+2)", "f(1.0e10 2.0e-3 -1.0e+2)"},
                   {"f(1_000_000, 12 345 678, 1_\n  000, 0xff_ff)", "f(1000000 12345678 1000 0xffff)"},
                   {"f(16'ff, 8'17, 2'101, 3'12, 36'zZ, 10'007)", "f(0xff 0o17 0b101 5 1295 7)"},
                   {"f(36'zzzzzzzzzzzzzzzzzzzz, 10'1000000000000000005)",
                    "f(13367494538843734067838845976575 1000000000000000005)"},
                   {R"(f(0'', 0'\s, 0'\e))", "f(39 32 27)"},
                   {"f(1.0Inf, -1.0Inf, 1.5NaN, 1r3, -2r5)", "f(1.0Inf -1.0Inf 1.5NaN 1r3 -2r5)"},
                   {"f(1r00)", "error bad-number"},
               });
  EXPECT_EQ(read_as(Target::Swi, "7'" + std::string(100'001, '1')), "error bad-number");
  expect_reads(kStrictTargets, {{"f(1e10)", "error not-in-target"},
                                {"f(1_000)", "error not-in-target"},
                                {"f(1.0Inf)", "error not-in-target"},
                                {"f(0'\t)", "error bad-number"}});
}

TEST(Numbers, MeanWhatIsoSaysWhereItSaysSomething) {
  expect_reads({Target::Portable, Target::Iso},
               {
                   {"f(16'div'3)", "f(div(16 3))"},
                   {":- op(200, xf, e3). f(2e3)", "f(e3(2))"},
                   {":- op(200, xfx, ''). f(0''5)", "f((0 5))"},
                   {"f(0xfrem 2)", "f(rem(0xf 2))"},
                   {"f(- 7, '-'7, -(7), - (7), a - 7, a- - 7)", "f(-7 -7 -(7) -(7) -(a 7) -(a -7))"},
                   {"f(1 2)", "error missing-operator"},
               });
  expect_reads({Target::Swi},
               {{"f(- 7, -7, 1 2, 16'div)", "error bad-number"}, {"f(- 7, -7, 1 2)", "f(-(7) -7 12)"}});
}

TEST(Quotes, ResolveEscapes) {
  expect_reads(kEveryTarget,
               {
                   {R"(f('it''s', 'a\'b', "say ""hi""", '"', "'"))", R"(f(it's a'b "say "hi"" " "'"))"},
                   {R"('\a\b\f\n\r\t\v\\\`')", "\a\b\f\n\r\t\v\\`"},
                   {R"('\x41\\102\\x20ac\')", "AB€"},
                   {"'one\\\ntwo'", "onetwo"},
                   {R"('\q')", "error bad-escape"},
                   {R"("\x110000\")", "error bad-escape"},
                   {R"('\xD800\')", "error bad-escape"},
               });
  expect_reads(kSwiTargets, {
                                {R"('\e\s\u00e9\U0001F600\x41g\101')", "\x1b é😀AgA"},
                                {"'a\\c\n   b\tc\nd'", "ab\tc\nd"},
                                {"`back`", "`back`"},
                                {R"('\u12')", "error bad-escape"},
                            });
  expect_reads(kStrictTargets, {{R"('\e')", "error not-in-target"},
                                {R"('\x41')", "error bad-escape"},
                                {"'a\tb'", "error not-in-target"},
                                {"'a\nb'", "error unclosed-quote"}});
  expect_reads({Target::Portable}, {{"'a\\\n  b'", "a  b"}});
  expect_reads({Target::Swi}, {{"'a\\\n  b'", "ab"}});
  expect_reads({Target::Iso}, {{"`back`", "error not-in-target"}});
}

TEST(Layout, HasManyForms) {
  expect_reads(kEveryTarget, {
                                 {"f(\fa,\u00a0b\u3000)", "f(a b)"},
                                 {"a.\u00a0b", "b"},
                                 {"a.% c\nb", "b"},
                                 {"f(/**/a/***/, /*/ */b % c\n)", "f(a b)"},
                                 {"f(+/*, =..)", "f(+/* =..)"},
                             });
  expect_reads({Target::Portable, Target::Iso, Target::Gnu}, {{"/* /* */ a", "a"}});
  expect_reads({Target::Swi}, {{"/* /* */ b */ a", "a"}});
  expect_reads({Target::Portable, Target::Swi, Target::Gnu}, {{"#!/usr/bin/env swipl\na", "a"}});
  Reading last_byte("a.");
  EXPECT_EQ(outcome(last_byte), "a");
}

TEST(Layout, CommentsInsideAClauseAreListed) {
  Reading reading("% before\na :- % one\n  b, /* two */ c. % after\nd('%').");
  const auto comments_of_next = [&] {
    std::vector<std::string_view> comments;
    for (const Span span : comments_in(reading.file, reading.next().span, Target::Portable))
      comments.push_back(reading.file.slice(span));
    return comments;
  };
  EXPECT_EQ(comments_of_next(), (std::vector<std::string_view>{"% one", "/* two */"}));
  EXPECT_TRUE(comments_of_next().empty());
}

TEST(Unicode, LettersOfAnyScriptMakeNames) {
  Reading reading("größe(Ärger, 日本語, Ωmega, cafe\u0301, Ärger).");
  EXPECT_EQ(outcome(reading), "größe(Ärger 日本語 Ωmega cafe\u0301 Ärger)");
  EXPECT_EQ(reading.terms.variables().size(), 2U);
  expect_reads({Target::Iso}, {{"é", "é"}, {"f(∀)", "error not-in-target"}});
  expect_reads({Target::Gnu}, {{"café", "error not-in-target"}, {"'café'", "café"}});
  expect_reads(kSwiTargets, {{":- op(700, xfx, ≤). a ≤ b", "≤(a b)"}, {"f(∀, +→)", "f(∀ +→)"}});
}

TEST(Names, ThatShareTheirFirstBytesStayApart) {
  expect_reads({Target::Portable},
               {{"f(abcdefgh, abcdefghi, abcdefghijklmnop, abcdefghijklmnoq, abcdefghijklmnopq, abcdefgh)",
                 "f(abcdefgh abcdefghi abcdefghijklmnop abcdefghijklmnoq abcdefghijklmnopq abcdefgh)"}});
}

TEST(Words, ComeOneAtATime) {
  const SourceFile file{"test.pl", "structure /* c */ S : 'a\\x62\\' ( 12 1.5 '\\q' end. ", 7};
  const std::vector<std::pair<WordKind, std::string>> expected{
      {WordKind::Name, "structure"}, {WordKind::Variable, "S"},    {WordKind::Symbol, ":"},
      {WordKind::QuotedName, "ab"},  {WordKind::Punctuation, "("}, {WordKind::Integer, "12"},
      {WordKind::Other, "1.5"},      {WordKind::Other, "'\\q'"},   {WordKind::Name, "end"},
      {WordKind::FullStop, "."},     {WordKind::EndOfFile, ""}};
  Offset at = file.base;
  for (const auto& [kind, text] : expected) {
    const Word word = read_word(file, at, Target::Portable);
    EXPECT_EQ(word.kind, kind) << text;
    EXPECT_EQ(word.text, text);
    at = word.span.end;
  }
  EXPECT_EQ(at, file.end());
}

}  // namespace
}  // namespace plnc::test
