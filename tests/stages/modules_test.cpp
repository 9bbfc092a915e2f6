#include "stages/staged.h"

namespace plnc {
namespace {

class ModulesStage : public Staged {
 protected:
  const Symbol& predicate(const Scope& scope, std::string_view name, std::uint32_t arity) {
    return *scope.names->predicates.find(program.context.atoms.intern(name), arity)->symbol;
  }
};

TEST_F(ModulesStage, DeclaresWhatClausesAndDirectivesSay) {
  elaborated(":- dynamic(f//1).\nf(1) = 2.\ng --> [].\nlast(_) = a.\n");
  const Scope& top = *program.modules->top;
  EXPECT_TRUE(predicate(top, "f", 2).function && predicate(top, "f", 2).dynamic);
  EXPECT_TRUE(predicate(top, "g", 2).nonterminal);
  EXPECT_EQ(text_of(predicate(top, "last", 2).output), "user.last");
}

TEST_F(ModulesStage, GivesEachApplicationAScopeAndChecksTheFunctorOnce) {
  elaborated("functor F() = struct p. end.\nstructure A = F() and B = F().\n");
  Texts outputs;
  for (const Scope::Child child : program.modules->top->children)
    outputs.push_back(text_of(predicate(*child.scope, "p", 0).output));
  EXPECT_THAT(outputs, ElementsAre("A/p", "B/p"));
  ASSERT_EQ(program.modules->functor_checks.size(), 1U);
  EXPECT_EQ(program.modules->functor_checks.front()->purpose, Purpose::Check);
}

TEST_F(ModulesStage, ImportsOnlyWhatAModuleExports) {
  files.texts = {{"lib.pl", ":- module(lib, [f//1]). f(X) = X. g(X) = X."}};
  elaborated(":- use_module(lib).");
  EXPECT_TRUE(program.modules->defines(program.context.atoms.intern("f"), 2));
  EXPECT_FALSE(program.modules->defines(program.context.atoms.intern("g"), 2));
}

}  // namespace
}  // namespace plnc
