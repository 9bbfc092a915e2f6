#include "stages/staged.h"

namespace plnc {
namespace {

using ResolveStage = Staged;

TEST_F(ResolveStage, NamesPointAtSymbolsAndNodesAtTheirSource) {
  resolved("f(X) = g(atom_length(X)).\ng(X) = X.\n");
  const Core& core = program.clauses.front().core;
  const Node& outer = core.part(core[kRule], rule_part::kResult);
  EXPECT_EQ(outer.symbol, program.clauses.back().passage->predicate);
  const Node& inner = core.part(outer, 0);
  EXPECT_TRUE(inner.comes_from(Origin::Engine));
  EXPECT_EQ(program.context.sources.slice(inner.span), "atom_length(X)");
}

TEST_F(ResolveStage, PlainClausesKeepOnlyWhatTheyMention) {
  resolved("p(a, b).\np(a, c(b)).\n");
  EXPECT_THAT(program.clauses, IsEmpty());
  Texts mentioned;
  for (const Mention each : program.mentions_of(program.passages_of(*program.modules->top).front()))
    mentioned.push_back(program.context.predicate_text(each.name, each.arity));
  EXPECT_THAT(mentioned, ElementsAre("a/0", "b/0", "p/2", "c/1"));
}

constexpr const char* kSameCore = "p(X) :- write('$call'(f('$arithmetic'(X+1)))).";

TEST_F(ResolveStage, Pln) {
  resolved("p(X) :- ?write(f(X + 1)).\nf(X) = X.");
  EXPECT_THAT(shown(), ElementsAre(kSameCore));
}

TEST_F(ResolveStage, FnProlog) {
  resolved(":- notation(fnprolog).\np(X) :- write(?f(X + 1)).\nf(X) = X.");
  EXPECT_THAT(shown(), ElementsAre(kSameCore));
}

TEST_F(ResolveStage, Functional) {
  resolved(":- notation(functional).\np(X) :- write(f(X + 1)).\nf(X) = X.");
  EXPECT_THAT(shown(), ElementsAre(kSameCore));
}

TEST_F(ResolveStage, AParameterShadowsAVariable) {
  resolved("f(X) = fun(X, X).");
  std::vector<std::uint32_t> variables;
  const Core& core = program.clauses.front().core;
  core.walk(kRule, [&](NodeId id) {
    if (core[id].op == Op::Variable) variables.push_back(index_of(core[id].variable()));
    return true;
  });
  EXPECT_THAT(variables, ElementsAre(0U, 1U, 1U));
}

}  // namespace
}  // namespace plnc
