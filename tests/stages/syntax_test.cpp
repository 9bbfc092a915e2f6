#include "stages/staged.h"

namespace plnc {
namespace {

using SyntaxStage = Staged;

std::vector<ItemKind> kinds_of(const Outline& outline) {
  std::vector<ItemKind> kinds;
  kinds.reserve(outline.unit.items.size());
  for (const Item& item : outline.unit.items) kinds.push_back(item.kind);
  return kinds;
}

TEST_F(SyntaxStage, JoinsTheClausesOfAPredicateIntoOneItem) {
  outlined("f(0) = 1.\nf(N) = N.\n:- dynamic(p/1).\np(1).\n");
  EXPECT_THAT(kinds_of(program.outline()),
              ElementsAre(ItemKind::Clauses, ItemKind::Property, ItemKind::Clauses));
  const Item& function = program.outline().unit.items.front();
  EXPECT_EQ(function.clause_kind, ClauseKind::Function);
  EXPECT_EQ(function.arity, 2U);
  EXPECT_EQ(program.context.sources.slice(function.span), "f(0) = 1.\nf(N) = N.");
}

TEST_F(SyntaxStage, WhatDoesNotParseIsAnItemToo) {
  outlined(":- ).\nq.\n");
  EXPECT_THAT(kinds_of(program.outline()), ElementsAre(ItemKind::Nameless, ItemKind::Clauses));
}

TEST_F(SyntaxStage, IncludesInPlaceAndOutlinesALoadedFileApart) {
  files.texts = {{"part.pl", "a. b."}, {"lib.pl", ":- module(lib, [c/0]). c."}};
  outlined(":- include(part).\n:- use_module(lib).\n");
  EXPECT_THAT(kinds_of(program.outline()),
              ElementsAre(ItemKind::Include, ItemKind::Clauses, ItemKind::Clauses, ItemKind::Declaration));
  EXPECT_THAT(program.outlines.files_read, ElementsAre("part.pl", "lib.pl"));
  EXPECT_EQ(program.outline().loads.at(0).outline->module, program.context.atoms.intern("lib"));
}

TEST_F(SyntaxStage, KeepsQuietAboutALoadedFile) {
  files.texts = {{"lib.pl", ":- notation(none)."}};
  outlined(":- use_module(lib).\n:- notation(none).\n");
  EXPECT_THAT(reported(), ElementsAre("2 bad-notation"));
}

}  // namespace
}  // namespace plnc
