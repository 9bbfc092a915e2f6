// Reads texts for the tests, and shows terms without operators, so that a test states the exact tree.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "read/reader.h"
#include "read/skim.h"

namespace plnc::test {

/// `S` (1) and `set` (2) are structures, and `S` has the substructures `T` (3) and `u` (4).
class Structures : public StructureNames {
 public:
  std::optional<StructureId> find(std::string_view name, std::string_view member) override {
    last_member = member;
    if (name != "S" && name != "set") return std::nullopt;
    return StructureId{name == "S" ? 1U : 2U};
  }
  std::optional<StructureId> find_inside(StructureId outer, std::string_view name) override {
    if (outer != StructureId{1} || (name != "T" && name != "u")) return std::nullopt;
    return StructureId{name == "T" ? 3U : 4U};
  }

  std::string last_member;
};

/// One text with all that it takes to read it.
class Reading {
 public:
  explicit Reading(std::string text, Target target = Target::Portable, Notation notation = Notation::Pln)
      : file{"test.pl", std::move(text), kBase}, syntax(atoms, target, notation), reader(atoms, syntax) {}

  [[nodiscard]] Offset next_start() const { return skip_layout(file, at_, syntax.target()); }
  [[nodiscard]] bool at_end() const { return next_start() == file.end(); }

  /// Reads the next clause, and obeys it if it is a directive that changes the syntax.
  ReadClause next() {
    terms.clear();
    ReadClause clause = reader.read(file, next_start(), terms, structures);
    at_ = clause.span.end;
    if (clause.error || !terms.is(clause.term, atoms::kNeck, 1)) return clause;
    const TermId goal = terms.arg(clause.term, 0);
    if (terms.is(goal, atoms.intern("op"), 3)) clause.error = syntax.declare_operators(terms, goal);
    if (terms.is(goal, atoms.intern("set_prolog_flag"), 2)) syntax.set_flag(terms, goal);
    return clause;
  }

  /// Reads up to the last clause, or the first with an error.
  ReadClause last() {
    ReadClause clause = next();
    while (!clause.error && !at_end()) clause = next();
    return clause;
  }

  /// Names are never quoted, and lists keep their brackets. Other kinds are marked, as in `<dict>(...)`.
  [[nodiscard]] std::string show(TermId term) const {
    switch (terms.kind(term)) {
      case TermKind::Variable:
        return terms[terms.variable(term)].name.empty() ? "_" : std::string(terms[terms.variable(term)].name);
      case TermKind::Atom:
        return std::string(atoms.text(terms.name(term)));
      case TermKind::Compound:
        if (terms.is(term, atoms::kCons, 2)) return show_list(term);
        return std::string(atoms.text(terms.name(term))) + show_arguments(term);
      case TermKind::String:
        return '"' + std::string(terms.text(term)) + '"';
      case TermKind::BackQuoted:
        return '`' + std::string(terms.text(term)) + '`';
      case TermKind::Qualified:
        return "<in " + std::to_string(static_cast<int>(terms.structure(term))) + ">" + show_arguments(term);
      case TermKind::Dict:
        return "<dict>" + show_arguments(term);
      case TermKind::DictAccess:
        return "<dot>" + show_arguments(term);
      case TermKind::EmptyCompound:
        return "<empty>" + show_arguments(term);
      case TermKind::QuasiQuotation:
        return "<quasi>" + show_arguments(term);
      default:
        return std::string(terms.text(term));
    }
  }

  /// Not zero, so that a position that forgets the file's base shows.
  static constexpr Offset kBase = 1000;

  SourceFile file;
  AtomTable atoms;
  Syntax syntax;
  Reader reader;
  Terms terms;
  StructureNames* structures = nullptr;

 private:
  [[nodiscard]] std::string show_arguments(TermId term) const {
    std::string text;
    for (const TermId argument : terms.args(term)) text += (text.empty() ? "(" : " ") + show(argument);
    return text + ")";
  }

  [[nodiscard]] std::string show_list(TermId list) const {
    std::string text;
    for (; terms.is(list, atoms::kCons, 2); list = terms.arg(list, 1)) {
      text += (text.empty() ? "[" : " ") + show(terms.arg(list, 0));
    }
    return text + (terms.is(list, atoms::kNil, 0) ? "" : "|" + show(list)) + "]";
  }

  Offset at_ = kBase;
};

/// The last clause as `show` gives it, after "notation " if it relies on that; or "error " and the code.
inline std::string outcome(Reading& reading) {
  const ReadClause clause = reading.last();
  if (clause.error) return "error " + std::string(code_text(clause.error->code));
  return (clause.relies_on_notation ? "notation " : "") + reading.show(clause.term);
}

/// The outcome of `text` with a full stop added.
inline std::string read_as(Target target, const std::string& text, Notation notation = Notation::Pln) {
  Reading reading(text + " .\n", target, notation);
  return outcome(reading);
}

}  // namespace plnc::test
