#pragma once

#include <cstdint>

#include "base/atoms.h"
#include "base/span.h"

namespace plnc::read {

/// The order matters to the tests below.
enum class TokenKind : std::uint8_t {
  Name,
  /// A run of symbol characters, or `!`, `;`.
  Symbol,
  QuotedName,
  Variable,
  Integer,
  Float,
  Rational,
  String,
  BackQuoted,
  Open,
  OpenList,
  OpenCurly,
  /// `{|`
  OpenQuasi,

  Close,
  CloseList,
  CloseCurly,
  Comma,
  Bar,
  /// `||text|}`
  QuasiText,
  FullStop,
  EndOfFile,

  IllegalCharacter,
  UnclosedQuote,
  UnclosedComment,
  UnclosedQuasi,
};

constexpr bool is_name(TokenKind kind) { return kind <= TokenKind::QuotedName; }
constexpr bool is_number(TokenKind kind) { return kind >= TokenKind::Integer && kind <= TokenKind::Rational; }
constexpr bool starts_term(TokenKind kind) { return kind <= TokenKind::OpenQuasi; }
constexpr bool opens(TokenKind kind) { return kind >= TokenKind::Open && kind <= TokenKind::OpenQuasi; }
constexpr bool closes(TokenKind kind) {
  return (kind >= TokenKind::Close && kind <= TokenKind::CloseCurly) || kind == TokenKind::QuasiText;
}
constexpr bool ends_clause(TokenKind kind) {
  return kind == TokenKind::FullStop || kind == TokenKind::EndOfFile;
}

/// A token as the lexer finds it: its extent, not yet its meaning.
struct Lexeme {
  const char* begin;
  const char* end;
  TokenKind kind;
  /// A number needs no new spelling; a quoted text has no escape.
  bool plain = true;
};

/// A token as the parser sees it.
struct Token {
  TokenKind kind;
  bool plain;
  /// Of a name, a variable, a comma or a bar.
  Atom atom;
  Span span;
};

// The next three look at the token that follows, so they need one of a clause's row, and not its last.

inline bool touches_next(const Token* token) { return token[0].span.end == token[1].span.begin; }
inline bool has_arguments(const Token* token) {
  return token[1].kind == TokenKind::Open && touches_next(token);
}
inline bool tags_curly(const Token* token) {
  return token[1].kind == TokenKind::OpenCurly && touches_next(token);
}

}  // namespace plnc::read
