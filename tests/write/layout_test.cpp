// The exact text that the writer gives.
#include <gtest/gtest.h>

#include <sstream>

#include "base/disk.h"
#include "write/workbench.h"

namespace plnc::test {
namespace {

class Layouts : public testing::Test {
 protected:
  /// Also checks that the text is read back as the same term.
  std::string rewritten(const std::string& source, Layout layout = Layout::Indented) {
    const TermId clause = bench_->read(source, bench_->terms);
    std::string text = bench_->write(clause, layout);
    EXPECT_TRUE(bench_->reads_back(text, clause)) << text;
    return text;
  }
  void expect_kept(const std::string& text) { EXPECT_EQ(rewritten(text), text); }
  void expect_term(const std::string& source, const std::string& text) {
    EXPECT_EQ(rewritten("t(" + source + ")."), "t(" + text + ").");
  }
  void expect_term_kept(const std::string& text) { expect_term(text, text); }
  void declare(const std::string& goal) {
    ASSERT_FALSE(bench_->syntax.declare_operators(bench_->terms, bench_->read(goal + ".", bench_->terms)));
  }
  void use(Target target, Notation notation) { bench_ = std::make_unique<Workbench>(target, notation); }
  Workbench& bench() { return *bench_; }

 private:
  std::unique_ptr<Workbench> bench_ = std::make_unique<Workbench>();
};

TEST_F(Layouts, ARuleHasOneGoalALine) {
  EXPECT_EQ(rewritten("fib(N,R):-N>1,N1 is N-1,fib(N1,F),!,R=[F,_|T]."), R"(fib(N, R) :-
    N > 1,
    N1 is N - 1,
    fib(N1, F),
    !,
    R = [F, _|T].)");
}

TEST_F(Layouts, BranchesLineUp) {
  expect_kept(R"(p :-
    (   a,
        b
    ->  (   c
        ;   d
        )
    ;   e
    *-> f,
        g
    ;   h
    ),
    (   i
    ->  j
    ),
    (   k
    |   l
    ).)");
}

TEST_F(Layouts, NestingToTheLeftIsKept) {
  expect_kept(R"(p :-
    ( a,
      b
    ),
    (   (   c
        ;   d
        )
    ;   (   e
        ->  f
        )
    ->  g
    ).)");
}

TEST_F(Layouts, Negation) {
  expect_kept(R"(p :-
    \+ a,
    \+ \+ X = Y,
    \+ ( a,
         b
       ),
    \+ \+ (   a
          ;   b
          ).)");
}

TEST_F(Layouts, GrammarRules) {
  expect_kept(R"(sum(S), [x] -->
    [a, b],
    "text",
    { S is 1 + 2 },
    { a,
      b
    },
    {   c
    ->  d
    ;   e
    }.)");
}

TEST_F(Layouts, SingleSidedRules) { expect_kept("p(X), X > 0 =>\n    q,\n    r."); }

TEST_F(Layouts, Directives) {
  EXPECT_EQ(rewritten(":- dynamic foo/1."), ":- dynamic(foo/1).");
  EXPECT_EQ(rewritten(":- table a/1, b//2."), ":- table((a/1, b//2)).");
  expect_kept(":- a,\n   b.");
  expect_kept("?- a.");
  expect_kept(":- module(short, [a/1, b/2]).");
  expect_kept(R"(:- module(a_module_with_many_exports,
          [ the_first_predicate/1,
            the_second_predicate/2,
            op(700, xfx, ===)
          ]).)");
}

TEST_F(Layouts, OnlyALongCallHasItsGoalArgumentLaidOut) {
  expect_kept(R"(p :-
    findall(X, (a(X), b(X) ; c *-> d), Xs),
    setof(Square,
          Number^( member(Number, ListOfNumbers),
                   square(Number, Square)
                 ),
          Squares),
    not_a_meta_predicate(Square, (member(Number, ListOfNumbers), square(Number, Square))).)");
}

TEST_F(Layouts, OneLineHasTheSameTokens) {
  EXPECT_EQ(rewritten("p(X):-a,(b->c;\\+ (d,e)),{f}.", Layout::OneLine),
            "p(X) :- a, ( b -> c ; \\+ ( d, e ) ), { f }.");
}

TEST_F(Layouts, CanonicalHasNoOperators) {
  EXPECT_EQ(rewritten("p([a,B|C]) :- {x}, - a = 1 - -2 ; 'b c'(\"s\").", Layout::Canonical),
            ":-(p([a,B|C]),;(','({x},=(-(a),-(1,-2))),'b c'(\"s\"))).");
}

TEST_F(Layouts, ArithmeticIsSpacedByItsStructure) {
  expect_term("X is N*F", "X is N * F");
  expect_term("X is 2*A+B/3-C", "X is 2*A + B/3 - C");
  expect_term("X is (A+B)*C", "X is (A + B) * C");
  expect_term("A-(B-C)=<max(A-1,B**2) mod 2", "A - (B - C) =< max(A - 1, B**2) mod 2");
  expect_term("X is -A+ -B", "X is -A + (-B)");
  expect_term_kept("X = [K-V, foo/1, m:g, a+b*c]");
}

TEST_F(Layouts, SignsAndNumbersStayApart) {
  for (const char* text : {"-1", "-(1)", "-(-1)", "-(-(1))", "-(-a)", "+(1)", "(-1)^2", "2**(-1)", "-(1^2)",
                           "1-(-1)", "(-(1))^2", "(-a)^2", "X = -1", "-(a+b)", "\\+(-1)", "1.0e10", "0'a"}) {
    expect_term_kept(text);
  }
}

TEST_F(Layouts, OperatorAtomsAreBracketedAsOperands) {
  for (const char* text : {"(table)-1", "(dynamic) = a", "(table)/1", "(#=)/2", "(?)-(@)", "a = (+++)",
                           "(',')/2", "[-, table, :-|+]", "{(-)}", "(`:`) = `a`", "\\+ (-)"}) {
    expect_term_kept(text);
  }
  expect_kept("(table) :-\n    (dynamic).");
  expect_kept("p :-\n    X = (+++).");
}

TEST_F(Layouts, HighOperatorsAreBracketedAsArguments) {
  expect_term("f(a;b), f(a:-b), [a->b|c;d]", "f((a ; b)), f((a :- b)), [(a -> b)|(c ; d)]");
}

TEST_F(Layouts, BracesStayApartFromOperators) {
  expect_term("- {a}", "-({a})");
  expect_term_kept("a- {b}");
  expect_term("'{}'(a, b), '{}'(a), '[]'(a)", "'{}'(a, b), {a}, '[]'(a)");
}

TEST_F(Layouts, ListsHaveOneSpelling) { expect_term("'.'(H, T), '[]', [a|[b|[]]]", "[H|T], [], [a, b]"); }

TEST_F(Layouts, QuotesAndEscapes) {
  expect_term(R"('\e', '\u0041', é, 'plain', '', 'it''s', '/*', '.', '|')",
              R"('\x1b\', 'A', 'é', plain, '', 'it\'s', '/*', '.', '|')");
  expect_term(R"("a\"b'\\\n", `a\`b\t`, '\x85\\xa0\λ', '$VAR'(1))",
              R"("a""b'\\\n", `a``b\t`, '\x85\\xa0\λ', '$VAR'(1))");
  EXPECT_EQ(quote_atom("plain_1"), "plain_1");
  EXPECT_EQ(quote_atom("=.."), "=..");
  EXPECT_EQ(quote_atom("Up/insert"), "'Up/insert'");
  EXPECT_EQ(quote_atom(std::string(1, '\0') + "'"), R"('\x0\\'')");
}

TEST_F(Layouts, OperatorsOfOneEngineAreWrittenAsCompounds) {
  expect_term("a xor b, X #= 1, a =@= b, (a *-> b), (a | b), (a => b)",
              "xor(a, b), #=(X, 1), =@=(a, b), *->(a, b), '|'(a, b), =>(a, b)");
}

TEST_F(Layouts, OperatorsOfTheNotationAreWrittenAsCompounds) {
  use(Target::Portable, Notation::FnProlog);
  expect_term("? f(X), * a, F @ X, a * b", "?(f(X)), *(a), @(F, X), a*b");
}

TEST_F(Layouts, TheProgramsOperatorsCountWhileTheyAreInForce) {
  const Syntax::Version before = bench().syntax.version();
  declare("op(700, xfx, [likes, #=, 'a b'])");
  declare("op(900, fy, not)");
  declare("op(100, xf, km)");
  expect_term_kept("a likes b, X #= 1, 'a b'(1, 2), not a = b, (3 km), (likes)/2");
  bench().syntax.seek(before);
  expect_term_kept("likes(a, b), likes/2");
}

TEST_F(Layouts, OperatorsOfEqualPriorityAndOtherTypeAreBracketed) {
  declare("op(500, xfy, &)");
  expect_term_kept("a&b&c, a&(b+c), (a&b)+c");
}

TEST_F(Layouts, WhatTreallaMisreadsIsAvoided) {
  declare("op(400, xf, km)");
  declare("op(700, xfx, +)");
  expect_term_kept("a/km(3), a-(3 km), a-(=(b))*c, a + (==(b)), a = ==(b)");
}

TEST_F(Layouts, AChangedControlOperatorIsNotLaidOut) {
  declare("op(200, xfy, ->)");
  expect_kept("p :-\n    a->b.");
  declare("op(0, xfx, :-)");
  expect_kept(":-(p, q).");
}

TEST_F(Layouts, SwiFormsAreWrittenAsSwiReadsThem) {
  use(Target::Swi, Notation::Prolog);
  for (const char* text : {"point{x:1, y:(-2), z:(a = b)}", "_{}", "D.key", "D.put(a, 1).K", "f()", "1r3",
                           "1.0Inf", "{|html(X)||<p>\n</p>|}", "'[]', [], [a|'[]'], '[]'(a), [](a)"}) {
    expect_term_kept(text);
  }
}

TEST_F(Layouts, TheManualsExamplesHold) {
  const std::string page = read_file(PLNC_SOURCE_DIR "/docs/engines.md");
  const std::size_t start = page.find("| Source | Output |");
  std::istringstream lines(page.substr(start, page.find("\n\n", start) - start));
  std::size_t examples = 0;
  for (std::string line; std::getline(lines, line);) {
    if (!line.starts_with("| `")) continue;
    if (const std::size_t bar = line.find("\\|"); bar != std::string::npos) line.erase(bar, 1);
    std::istringstream row(line);
    std::array<std::string, 4> parts;
    for (std::string& part : parts) std::getline(row, part, '`');
    expect_term(parts[1], parts[3]);
    ++examples;
  }
  EXPECT_GT(examples, 10U);
}

TEST_F(Layouts, AQualifiedNameShowsItsStructure) {
  Terms& terms = bench().terms;
  const TermId qualified = terms.make_qualified(StructureId{3}, bench().read("f(a-b).", terms), {});
  std::string text = "kept ";
  bench().writer.write_clause(terms, terms.make(atoms::kCall, {qualified, qualified}), {}, Layout::OneLine,
                              text);
  EXPECT_EQ(text, "kept call(<3>/f(a-b), <3>/f(a-b)).");
}

TEST_F(Layouts, AnyDepthTakesLinearSpace) {
  constexpr std::size_t kDepth = 200'000;
  Terms& terms = bench().terms;
  const Atom f = bench().atoms.intern("f");
  const Atom forall = bench().atoms.intern("forall");
  const TermId leaf = terms.make_atom(f);
  const auto expect_linear = [&](const auto& wrap) {
    TermId deep = leaf;
    for (std::size_t level = 0; level < kDepth; ++level) deep = wrap(deep);
    for (const Layout layout : kLayouts) {
      const std::size_t size = bench().write(terms.make(atoms::kNeck, {leaf, deep}), layout).size();
      EXPECT_GT(size, kDepth);
      EXPECT_LT(size, 500 * kDepth);
    }
  };
  for (const Atom name :
       {f, atoms::kCons, atoms::kComma, atoms::kSemicolon, atoms::kArrow, atoms::kPlus, atoms::kCaret}) {
    expect_linear([&](TermId inner) { return terms.make(name, {inner, leaf}); });
    expect_linear([&](TermId inner) { return terms.make(name, {leaf, inner}); });
  }
  for (const Atom name : {f, atoms::kMinus, atoms::kNot, atoms::kCurly}) {
    expect_linear([&](TermId inner) { return terms.make(name, {inner}); });
  }
  expect_linear([&](TermId inner) {
    return terms.make(forall, {leaf, terms.make(atoms::kComma, {leaf, inner})});
  });
}

}  // namespace
}  // namespace plnc::test
