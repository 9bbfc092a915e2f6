// The output in its final order, before any of it is text.
#pragma once

#include <string>
#include <variant>
#include <vector>

#include "program/program.h"

namespace plnc {

/// What plnc adds that the source does not have: a list of these.
namespace line {
struct Paragraph {};
struct Comment {
  std::string text;
};
/// In `Program::terms`.
struct Plain {
  TermId clause;
  CompiledArithmetic arithmetic = CompiledArithmetic::Harmful;
};
struct Rule {
  const Clause* owner;
  NodeId rule;
};
}  // namespace line

struct Line {
  std::variant<line::Paragraph, line::Comment, line::Plain, line::Rule> what;
  /// The operators to write it for.
  Syntax::Version syntax{};
};

using Lines = std::vector<Line>;

/// The comments and layout between two pieces come along from the source.
namespace piece {
/// Clauses that stay as they are.
struct Text {
  Span span;
  Syntax::Version syntax;
};
/// Text that is no clause of the output, such as what follows `end_of_file`.
struct Inert {
  Span span;
};
/// A clause that is respelt or translated.
struct Rewritten {
  const Clause* clause;
};
/// Text that is left out.
struct Omitted {
  Span span;
};
/// Nothing but the comments and layout up to there.
struct Reach {
  Offset offset;
};
/// Nothing but a comment that ends the current line.
struct RestOfLine {};
/// What to say of declarations that make no code, if a comment would be left with nothing under it.
struct Caption {
  std::vector<std::string> comments;
};
/// How added lines are set off from what is around them.
enum class Setting : std::uint8_t {
  Flush,
  /// They end in a line end.
  BeforeClause,
  /// A blank line follows them.
  BeforeGap,
  /// They stand on lines of their own, and change nothing in the layout around them.
  InsertedLines,
  /// The same, between blank lines.
  InsertedSection,
  /// The same at the very end, where it needs no compact layout.
  Appendix,
};
struct Added {
  Lines lines;
  Setting setting;
};
/// The pieces up to the matching End come from that file or structure.
struct BeginInclusion {
  const SourceFile* file;
};
struct EndInclusion {
  Span directive;
};
struct BeginStructure {
  const Scope* scope;
};
struct EndStructure {
  const Scope* scope;
};
/// All of the source has been passed.
struct EndOfSource {};
}  // namespace piece

using Piece =
    std::variant<piece::Text, piece::Inert, piece::Rewritten, piece::Omitted, piece::Reach, piece::RestOfLine,
                 piece::Caption, piece::Added, piece::BeginInclusion, piece::EndInclusion,
                 piece::BeginStructure, piece::EndStructure, piece::EndOfSource>;

struct Document {
  std::vector<Piece> pieces;
  /// False if the source's own text comes through unchanged.
  bool has_changes = false;
};

/// Adds to a list of lines, all for the same operators.
class LineMaker {
 public:
  LineMaker(Terms& arena, Lines& lines, Syntax::Version syntax)
      : terms(arena), lines_(lines), syntax_(syntax) {}

  void paragraph() { add(line::Paragraph{}); }
  void comment(std::string_view text) { add(line::Comment{std::string(text)}); }
  void plain(TermId clause) { add(line::Plain{clause}); }
  void rule(const Clause& owner, NodeId rule) { add(line::Rule{&owner, rule}); }
  /// `:- Property(Name/Arity).`
  void declare(Atom property, Atom name, std::uint32_t arity) {
    plain(terms.make(atoms::kNeck, {terms.make(property, {terms.make_indicator(name, arity)})}));
  }

  void helper(const Clause& owner, Helper helper) {
    if (!helper.continues) paragraph();
    const Node& head = owner.core.part(owner.core[helper.rule], rule_part::kHead);
    if (helper.shared) declare(atoms::kMultifile, head.name, arity_defined_by(owner.core, helper.rule));
    rule(owner, helper.rule);
  }

  void helpers(const Optimised& optimised) {
    for (const std::vector<TermId>& clauses : optimised.helpers) {
      paragraph();
      for (const TermId each : clauses) add(line::Plain{each, optimised.arithmetic});
    }
  }

  Terms& terms;

 private:
  template <typename What>
  void add(What what) {
    Line& added = lines_.emplace_back();
    added.what.emplace<What>(std::move(what));
    added.syntax = syntax_;
  }

  Lines& lines_;
  Syntax::Version syntax_;
};

}  // namespace plnc
