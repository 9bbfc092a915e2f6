// What the writer's tests share: a syntax with its reader and writer, and a test for equal terms.
#pragma once

#include <array>
#include <deque>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "base/sources.h"
#include "read/reader.h"
#include "write/writer.h"

namespace plnc::test {

inline constexpr std::array kLayouts{Layout::Indented, Layout::OneLine, Layout::Canonical};

/// Whether the terms have the same shape, names and literals. Variables are compared by name.
inline bool same_term(const Terms& left_terms, TermId left, const Terms& right_terms, TermId right) {
  std::vector<std::pair<TermId, TermId>> pending{{left, right}};
  while (!pending.empty()) {
    const auto [a, b] = pending.back();
    pending.pop_back();
    if (left_terms.kind(a) != right_terms.kind(b) || left_terms.arity(a) != right_terms.arity(b))
      return false;
    if (left_terms.is_variable(a)) {
      if (left_terms[left_terms.variable(a)].name != right_terms[right_terms.variable(b)].name) return false;
    } else if (left_terms.is_callable(a)) {
      if (left_terms.name(a) != right_terms.name(b)) return false;
    } else if (left_terms.arity(a) == 0 && left_terms.text(a) != right_terms.text(b)) {
      return false;
    }
    for (std::uint32_t at = 0; at < left_terms.arity(a); ++at) {
      pending.emplace_back(left_terms.arg(a, at), right_terms.arg(b, at));
    }
  }
  return true;
}

struct Workbench {
  explicit Workbench(Target target = Target::Portable, Notation notation = Notation::Prolog)
      : syntax(atoms, target, notation), reader(atoms, syntax), writer(atoms, syntax) {}

  /// Throws unless `text` is exactly one clause.
  TermId read(const std::string& text, Terms& into) {
    const SourceFile& file = texts.emplace_back(SourceFile{"text.pl", text});
    const ReadClause clause = reader.read(file, 0, into);
    if (clause.error) throw std::runtime_error(clause.error->message + " in " + text);
    if (clause.span.end != text.size()) throw std::runtime_error("more than a clause in " + text);
    return clause.term;
  }

  std::string write(TermId clause, Layout layout) {
    std::vector<std::string_view> names;
    for (const Variable& variable : terms.variables()) names.push_back(variable.name);
    std::string text;
    writer.write_clause(terms, clause, names, layout, text);
    return text;
  }

  bool reads_back(const std::string& text, TermId clause) {
    Terms again;
    const bool same = same_term(terms, clause, again, read(text, again));
    texts.pop_back();
    return same;
  }

  AtomTable atoms;
  Syntax syntax;
  Reader reader;
  Writer writer;
  Terms terms;
  /// Terms point into the text that they were read from.
  std::deque<SourceFile> texts;
};

}  // namespace plnc::test
