// Takes a source through the first few stages, for the tests of the next.
#pragma once

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <map>
#include <string>
#include <vector>

#include "core/show.h"
#include "modules/modules_stage.h"
#include "outline/syntax_stage.h"
#include "print/naming.h"
#include "resolve/resolve_stage.h"
#include "write/writer.h"

namespace plnc {

using testing::ElementsAre;
using testing::IsEmpty;
using Texts = std::vector<std::string>;

class MemoryFiles final : public FileReader {
 public:
  [[nodiscard]] std::optional<std::string> read(const std::filesystem::path& path) const override {
    const auto found = texts.find(path.string());
    return found != texts.end() ? std::optional(found->second) : std::nullopt;
  }

  std::map<std::string, std::string> texts;
};

class Staged : public testing::Test {
 protected:
  void outlined(std::string text) {
    program.outlines = outline_files(program.context, {"main.pl", std::move(text)});
  }

  void elaborated(std::string text) {
    outlined(std::move(text));
    program.modules = elaborate(program.context, program.outlines);
  }

  void resolved(std::string text) {
    elaborated(std::move(text));
    resolve(program);
  }

  std::string text_of(Atom name) const { return std::string(program.context.text(name)); }

  std::string written(Terms& terms, TermId clause) const {
    std::string text;
    Naming naming(Target::Portable);
    const VariableNames names = naming.run(terms, clause);
    Writer(program.context.atoms, program.context.syntax)
        .write_clause(terms, clause, names, Layout::OneLine, text);
    return text;
  }

  /// The rules of the source's first clause that has core: its own, and then its helpers.
  Texts shown() {
    const Clause& clause = *std::ranges::find_if(program.clauses, &Clause::has_core);
    Terms terms;
    const auto show = [&](NodeId rule) {
      return written(terms, show_rule(clause.core, rule, program.context.atoms, terms));
    };
    Texts rules{show(kRule)};
    for (const Helper helper : clause.helpers) rules.push_back(show(helper.rule));
    return rules;
  }

  /// `LINE CODE`, for each diagnostic so far.
  Texts reported() {
    Texts all;
    for (const Diagnostic& each : program.context.reporter.take(program.context.sources, {}))
      all.push_back(std::to_string(each.location.line) + " " + std::string(each.code));
    return all;
  }

  MemoryFiles files;
  Program program{{}, files};
};

}  // namespace plnc
