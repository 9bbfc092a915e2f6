// Tokens to a term. Operators wait on an explicit stack, so only brackets recurse.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "base/limits.h"
#include "base/term.h"
#include "read/clause_variables.h"
#include "read/parse_errors.h"
#include "read/reader.h"
#include "read/syntax.h"
#include "read/token.h"

namespace plnc::read {

class Parser {
 public:
  Parser(AtomTable& atoms, const Syntax& syntax) : atoms_(atoms), syntax_(syntax) {}

  /// Throws SyntaxError.
  TermId parse_clause(const SourceFile& file, std::span<const Token> tokens, Terms& terms,
                      StructureNames* structures);
  [[nodiscard]] bool relied_on_notation() const { return relied_on_notation_; }

 private:
  /// Where a term stands, which tells whether a comma or a bar ends it.
  enum class Place : std::uint8_t { Whole, Argument, ListItem };

  /// An operator whose right operand is being read.
  struct Waiting {
    const Token* name;
    /// Of an infix operator.
    TermId left;
    Offset begin;
    std::uint16_t priority;
    /// The highest priority allowed where the operator stands.
    std::uint16_t outer_limit;
    bool is_prefix;
    bool from_notation;
    bool is_call_mark = false;
  };

  /// One run of operands and operators, between brackets or commas.
  struct Chain {
    Place place;
    /// The highest priority allowed for the operand in hand.
    std::uint16_t limit;
    /// The operators in `waiting_` below this belong to the chains around.
    std::size_t floor;
    TermId operand{};
    std::uint16_t priority = 0;
    /// Of the operand with its brackets.
    Offset begin = 0;
  };

  // Operators, in parser.cpp.
  TermId parse_term(Place place);
  static bool ends_term(const Token& token, Place place);
  void parse_operand(Chain& chain);
  bool take_prefix_operator(Chain& chain);
  bool take_infix_operator(Chain& chain);
  bool take_block_operator(Chain& chain);
  void wait_for_operand(Chain& chain, const Token* name, Operator op, bool is_prefix);
  bool make_room(Chain& chain, Operator op);
  void reduce(Chain& chain);
  void check_operator_as_operand(const Chain& chain) const;
  [[nodiscard]] bool may_be_operator(const Token& token, Place place) const;

  // Operands, in parser.cpp.
  TermId parse_item(Place place);
  TermId parse_primary();
  TermId parse_named(Atom name, Offset begin, Written written);
  TermId parse_name();
  TermId parse_variable();
  TermId parse_number(Offset begin, bool negative);
  TermId parse_text(TermKind kind);
  TermId parse_bracketed();
  TermId parse_list();
  TermId parse_curly();
  [[nodiscard]] bool at_negative_number() const;

  // What only SWI-Prolog or plnc reads, in parser_extensions.cpp.
  std::optional<TermId> parse_qualified();
  [[nodiscard]] bool is_member_name(const Token* name) const;
  [[nodiscard]] bool at_call_mark() const;
  std::optional<TermId> take_call_mark(Chain& chain);
  [[nodiscard]] bool at_double_bar() const;
  TermId parse_comprehension(const Token* opener, TermId item);
  TermId parse_qualifier();
  [[nodiscard]] bool at_dict() const;
  TermId parse_dict(TermId tag, Offset begin);
  TermId parse_empty_compound(Atom name, Offset begin, Written written);
  TermId parse_quasi_quotation();
  TermId parse_variable_by_flags();
  [[nodiscard]] bool at_natural_rational() const;
  TermId parse_natural_rational(Offset begin, bool negative);
  TermId parse_dict_access(const Chain& chain);

  const Token* open_bracket() {
    if (++depth_ > limits::kNesting) ParseErrors::too_deep(next_);
    return next_++;
  }
  void close_bracket(const Token* opener, TokenKind closer) {
    if (next_->kind != closer) errors().unexpected_after_term(next_, opener);
    ++next_;
    --depth_;
  }
  [[nodiscard]] std::string_view text(const Token& token) const {
    return {file_->text.data() + (token.span.begin - file_->base), token.span.end - token.span.begin};
  }
  /// From `begin` to the end of the last token taken.
  [[nodiscard]] Span span_from(Offset begin) const { return {begin, next_[-1].span.end}; }
  [[nodiscard]] bool has_notation() const { return syntax_.notation() != Notation::Prolog; }
  [[nodiscard]] ParseErrors errors() const { return {*file_, tokens_, syntax_}; }

  AtomTable& atoms_;
  const Syntax& syntax_;

  const SourceFile* file_ = nullptr;
  Terms* terms_ = nullptr;
  StructureNames* structures_ = nullptr;
  std::span<const Token> tokens_;
  const Token* next_ = nullptr;
  std::size_t depth_ = 0;
  bool relied_on_notation_ = false;
  /// The target's answer to `reads_swi`, and whether a flag changes what a capital letter starts.
  bool lenient_ = false;
  bool has_flags_ = false;

  std::vector<Waiting> waiting_;
  /// The arguments and list items of the brackets that are open.
  std::vector<TermId> items_;
  /// Where each of those list items starts.
  std::vector<Offset> item_begins_;
  ClauseVariables variables_;
  std::string scratch_;
};

}  // namespace plnc::read
