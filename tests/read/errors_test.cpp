#include "read/expectations.h"

namespace plnc::test {
namespace {

struct Slip {
  std::string text;
  Code code;
  /// The text that the error points at.
  std::string place;
  /// Part of the message or the help.
  std::string words;
  Target target = Target::Portable;
};

TEST(Errors, HaveACodeAPlaceAndAdvice) {
  const std::vector<Slip> slips{
      {"f(“a”).", Code::PastedCharacter, "“", "type \" instead"},
      {"f(it’s).", Code::PastedCharacter, "’", "curly right single quote (U+2019)"},
      {"X is 3 − 1.", Code::PastedCharacter, "−", "type - instead"},
      {"X ≤ 1.", Code::PastedCharacter, "≤", "type =< instead"},
      {"ﬁnd(X).", Code::PastedCharacter, "ﬁ", "type fi instead"},
      {"f(a，b).", Code::PastedCharacter, "，", "type , instead"},
      {"a\u200b.", Code::PastedCharacter, "\u200b", "delete it"},
      {std::string("f(\0).", 5), Code::IllegalCharacter, std::string(1, '\0'), "U+0000"},
      {"f(\xff).", Code::IllegalCharacter, "\xff", "cannot stand here"},
      {"f('abc).\n", Code::UnclosedQuote, "'abc)", "add the closing '"},
      {"f('abc, 'def').\n", Code::UnclosedQuote, "')", "not closed"},
      {"a('x).\nb(' ').\n", Code::UnclosedQuote, "'x).", "not closed"},
      {"a(\"x).\nb(\" \").\nc(\"(\").\n", Code::UnclosedQuote, "\"x).", "add the closing \""},
      {"a('x\ny',\n'z).\n", Code::UnclosedQuote, "'z)", "not closed"},
      {"f({|a||b).", Code::UnclosedQuote, "||", "|}"},
      {"/* a.", Code::UnclosedComment, "/*", "*/"},
      {"f('C:\\dir').", Code::BadEscape, "\\d", "write \\\\"},
      {"f(2r0).", Code::BadNumber, "2r0", "denominator"},
      {"X = .5.", Code::BadNumber, ".5", "write a 0"},
      {"X = 0b102.", Code::BadNumber, "0b102", "check its digits"},
      {"X is 2Y.", Code::BadNumber, "2Y", "needs `*`"},
      {"X = 0'ab.", Code::BadNumber, "0'ab", "one character"},
      {"a..\nb.", Code::MissingFullStop, "..", "not two"},
      {"// sums a list\na.", Code::MissingOperator, "//", "with `%`"},
      {"a :- b, # then\n c.", Code::MissingOperator, "#", "with `%`"},
      {"X #= #Y.", Code::MissingOperator, "#", "library(clpz)"},
      {"#!/bin/swipl\na.", Code::NotInTarget, "#", "`#!` line", Target::Iso},
      {"a :- not b.", Code::MissingOperator, "b", "write `\\+`"},
      {":- mode f(+).", Code::MissingOperator, "f", "arguments of `mode`"},
      {"f(X) = g(X) > 0.", Code::OperatorClash, ">", "`f(X) = (X > 0)`"},
      {"X < f(a = b) = c.", Code::OperatorClash, "=", "cannot follow `<`"},
      {"(a --> b --> c).", Code::OperatorClash, "-->", "cannot follow `-->`", Target::Iso},
      {"X = _{a:-1}.", Code::BadDict, ":-", "space after"},
      {"a :- b", Code::MissingFullStop, "b", "no full stop"},
      {"a(1)\na(2).", Code::MissingFullStop, ")", "no full stop"},
      {"a(1).a(2).", Code::MissingFullStop, ".", "space"},
      {"a :- X = +.\nb.", Code::MissingFullStop, "+.", "space before"},
      {"a :-\n  b\n  c.", Code::MissingOperator, "c", "between `b` and `c`"},
      {"f (a).", Code::MissingOperator, "(", "remove the space"},
      {"a :- Goal(x).", Code::MissingOperator, "Goal", "call/N"},
      {"X <= 1.", Code::MissingOperator, "<=", "did you mean `=<`"},
      {"X=?f(1).", Code::MissingOperator, "=?", "put a space"},
      {"X in 1.", Code::MissingOperator, "in", "library(clpfd)"},
      {"f(X) = *g(X).", Code::MissingOperator, "*", "notation(fnprolog)"},
      {"f(a, , b).", Code::MissingTerm, ",", "between `,` and `,`"},
      {"a :- b, .", Code::MissingTerm, ".", "remove the comma"},
      {". a.", Code::MissingTerm, ".", "cannot start"},
      {"f(a.", Code::UnbalancedBracket, ".", "`)` is missing"},
      {"f([a).", Code::UnbalancedBracket, ")", "`]` is missing"},
      {"f(a)).", Code::UnbalancedBracket, ")", "closes no bracket"},
      {"1 < X < 3.", Code::OperatorClash, "<", "add brackets"},
      {"a :- b,\nc :- d.", Code::OperatorClash, ":-", "full stop missing"},
      {"f(a ; b).", Code::OperatorClash, ";", "brackets of its own", Target::Iso},
      {"X = - .", Code::OperatorAsOperand, "-", "put it in brackets", Target::Iso},
      {"f([a|b, c]).", Code::BadList, ",", "[A, B|Rest]"},
      {"a --> b{c}.", Code::BadDict, "c", "comma before the `{`"},
      {":- table f/1.", Code::NotInTarget, "table", "--target portable", Target::Gnu},
      {":- op(1201, xfx, a).", Code::BadOperatorDeclaration, "1201", "0 to 1200"},
  };
  for (const Slip& slip : slips) {
    Reading reading(slip.text, slip.target);
    const RawDiagnostic error = reading.next().error.value_or(
        RawDiagnostic{Code::Encoding, {Reading::kBase, Reading::kBase}, "no error"});
    const std::string said = error.message + " | " + error.help;
    EXPECT_EQ(code_text(error.code), code_text(slip.code)) << slip.text;
    EXPECT_EQ(reading.file.slice(error.span), slip.place) << slip.text;
    EXPECT_NE(said.find(slip.words), std::string::npos) << said;
  }
}

TEST(Errors, NoteTheOpenBracket) {
  Reading reading("f(a, [b, c).");
  const ReadClause clause = reading.next();
  ASSERT_TRUE(clause.error);
  ASSERT_EQ(clause.error->notes.size(), 1U);
  EXPECT_EQ(reading.file.slice(clause.error->notes[0].first), "[");
}

TEST(Errors, CostOnlyTheirOwnClause) {
  for (const Target target : kEveryTarget) {
    for (const std::string broken :
         {"f(a.", "f(a)) :- b.", "write('open), nl.", "f('\\q. ').", "f(“a”).", "a b c."}) {
      Reading reading(broken + "\nfirst(x).\nsecond('y').\n", target);
      const ReadClause clause = reading.next();
      EXPECT_TRUE(clause.error) << broken;
      EXPECT_EQ(reading.file.slice(clause.span), broken);
      EXPECT_EQ(reading.show(reading.next().term), "first(x)") << broken;
      EXPECT_EQ(outcome(reading), "second(y)") << broken;
    }
  }
}

}  // namespace
}  // namespace plnc::test
