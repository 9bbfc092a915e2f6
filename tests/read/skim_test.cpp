#include <array>
#include <random>

#include "read/expectations.h"
#include "read/words.h"

namespace plnc::test {
namespace {

std::string head_of(const std::string& text) {
  const SourceFile file{"test.pl", text, 0};
  const SkimmedClause clause = skim_clause(file, 0, Target::Portable);
  constexpr std::array kShapes{"predicate ", "function ", "rule "};
  if (clause.shape == ClauseShape::Other) return "other";
  return kShapes.at(static_cast<std::size_t>(clause.shape)) + std::string(clause.name) + "/" +
         std::to_string(clause.arity);
}

TEST(Skim, TellsWhatAClauseDefines) {
  const std::initializer_list<Case> cases{
      {"a.", "predicate a/0"},
      {"größe(X):-b.", "predicate größe/1"},
      {"f(g(a, b), [c, d], {e, f}, (g, h)) /* c */ = 1.", "function f/4"},
      {"f(',', \")\", 0',, 0'), % ,\n x) --> y.", "rule f/5"},
      {"f({|a(b, c)||), |}, x).", "predicate f/2"},
      {"f(X) =< 1.", "other"},
      {"f(X), g --> h.", "other"},
      {"f (X).", "other"},
      {"f( ).", "other"},
      {"f(a.", "other"},
      {"'f g'(X).", "predicate f g/1"},
      {"'\\x66\\'(X).", "other"},
      {"':-'(a, b).", "other"},
      {":- a.", "other"},
  };
  for (const Case& one : cases) EXPECT_EQ(head_of(one.text), one.expected) << one.text;
}

TEST(Skim, IsNotFooledByDotsAndQuotes) {
  for (const std::string clause :
       {"a :- X =.. Y.", "a :- X = 0'. , Y = 0'' , Z = 0'%.", "a('. ', \". \") /* . */ % .\n.",
        "a :- X = 16'ff, b('\\x41\\'). ", "a :- X = +/* .", "a :- X = {|t||. '|}.", "a :- X = ∀. , b."}) {
    const SourceFile file{"test.pl", clause + "\nb. ", 0};
    EXPECT_EQ(skim_clause(file, 0, Target::Portable).end, clause.rfind('.') + 1) << clause;
  }
}

TEST(Skim, SkipsLayoutButNotAnEndlessComment) {
  const SourceFile file{"test.pl", "#!x\n % a\n /* b */ /* c", 10};
  EXPECT_EQ(skip_layout(file, 10, Target::Portable), file.end() - 4);
  EXPECT_EQ(skip_layout(file, 10, Target::Iso), 10U);
  EXPECT_EQ(skim_clause(file, file.end() - 4, Target::Portable).end, file.end());
}

template <std::size_t kCount>
const char* pick(const std::array<const char*, kCount>& choices, std::mt19937& random) {
  return choices.at(random() % kCount);
}

/// Pieces that the skimmer could take for something else.
constexpr std::array kPieces{"a",    "f(",   "X",   "0",  "1",   "16",     "0'", "'",  "''",  "\"", "`",
                             "\\",   "\\x4", ".",   ". ", ".\n", " ",      "\n", "%",  "/*",  "*/", "/",
                             "+",    "=",    ",",   "(",  ")",   "[",      "]",  "{",  "}",   "_",  "_0",
                             " 000", "e",    "1.5", "é",  "∀",   "\u00a0", "“",  ":-", "\xc3"};
constexpr std::array kClauses{"f(X, 'a. b', \"c\\\"\") :- X =.. [g|Y], /* . */ h(0'a, 1.5e3). % c\n",
                              "g([H|T]) = {H > 0'. -> 16'ff ; D.k}.\n",
                              "s --> `x`, {|q(A)||a. 'b|}, [1_000].\n"};

std::string random_pieces(std::mt19937& random) {
  std::string text;
  for (std::size_t count = 1 + random() % 14; count > 0; --count) text += pick(kPieces, random);
  return text;
}

std::string mutated_clauses(std::mt19937& random) {
  std::string text = pick(kClauses, random);
  text += pick(kClauses, random);
  for (std::size_t count = random() % 3; count > 0; --count) {
    const std::size_t at = random() % text.size();
    const std::size_t removed = random() % 3;
    text.replace(at, removed, pick(kPieces, random));
  }
  return text;
}

TEST(Skim, EndsWhereTheLexerDoesOnRandomText) {
  std::mt19937 random(1);
  for (int round = 0; round < 50'000; ++round) {
    const SourceFile file{"test.pl", random_pieces(random), 0};
    for (const Target target : kEveryTarget) {
      Word word = read_word(file, 0, target);
      const Offset start = word.span.begin;
      while (word.kind != WordKind::FullStop && word.kind != WordKind::EndOfFile)
        word = read_word(file, word.span.end, target);
      ASSERT_EQ(skim_clause(file, start, target).end, word.span.end) << file.text;
    }
  }
}

void check_agreement(Reading& reading, int& read_well) {
  const Offset start = reading.next_start();
  const SkimmedClause skimmed = skim_clause(reading.file, start, reading.syntax.target());
  const ReadClause clause = reading.next();
  ASSERT_GT(skimmed.end, start);
  ASSERT_EQ(clause.span.end, skimmed.end);
  if (clause.error) {
    ASSERT_TRUE(start <= clause.error->span.begin && clause.error->span.end <= skimmed.end);
    return;
  }
  ++read_well;
  if (skimmed.shape == ClauseShape::Other) return;
  TermId head = clause.term;
  while (reading.terms.written(head).as_operator) head = reading.terms.arg(head, 0);
  ASSERT_TRUE(reading.terms.is(head, reading.atoms.intern(skimmed.name), skimmed.arity));
}

TEST(Skim, AgreesWithReadingOnDamagedClauses) {
  std::mt19937 random(2);
  int read_well = 0;
  for (int round = 0; round < 3'000; ++round) {
    const std::string text = round % 4 == 0 ? random_pieces(random) : mutated_clauses(random);
    for (const Target target : kEveryTarget) {
      for (Reading reading(text, target); !reading.at_end();) {
        ASSERT_NO_FATAL_FAILURE(check_agreement(reading, read_well)) << text;
      }
    }
  }
  EXPECT_GT(read_well, 3'000);
}

}  // namespace
}  // namespace plnc::test
