#include "read/tokenizer.h"

#include "read/quoted.h"
#include "read/syntax_error.h"

namespace plnc::read {
namespace {

/// A quote left open pairs up with the next line's first, and so on, until one is left over. Gives the first
/// line of the text that started it.
Span first_open_quote(const SourceFile& file, std::span<const Token> tokens) {
  const char quote = file.slice(tokens.back().span)[0];
  Span blamed = tokens.back().span;
  for (std::size_t at = tokens.size() - 1; at > 0; --at) {
    const Span earlier = tokens[at - 1].span;
    if (file.slice({earlier.end, tokens[at].span.begin}).find('\n') != std::string_view::npos) break;
    const std::string_view text = file.slice(earlier);
    if (text[0] == quote && text.find('\n') != std::string_view::npos) blamed = earlier;
  }
  const std::string_view text = file.slice(blamed);
  return {blamed.begin, blamed.begin + static_cast<Offset>(text.substr(0, text.find('\n')).size())};
}

/// The error of the last of `tokens`.
RawDiagnostic lexical_error(const SourceFile& file, std::span<const Token> tokens) {
  const Token& token = tokens.back();
  const std::string_view text = file.slice(token.span);
  const Offset begin = token.span.begin;
  switch (token.kind) {
    case TokenKind::UnclosedComment:
      return {Code::UnclosedComment, {begin, begin + 2}, "this comment is never closed", "end it with */"};
    case TokenKind::UnclosedQuasi:
      return {
          Code::UnclosedQuote, {begin, begin + 2}, "this quasi-quotation is never closed", "end it with |}"};
    case TokenKind::UnclosedQuote:
      return {Code::UnclosedQuote, first_open_quote(file, tokens), "this quote is not closed on its line",
              "add the closing " + std::string(1, text[0]) +
                  "; inside the text, write that quote twice, and a line break as \\n"};
    default:
      return character_error(character_at(text.data()), begin);
  }
}

}  // namespace

std::span<const Token> Tokenizer::tokenize(const SourceFile& file, Offset start) {
  tokens_.clear();

  Lexer lexer(file, start, syntax_.target());
  for (;;) {
    const Lexeme lexeme = lexer.next();
    Token& token =
        tokens_.emplace_back(Token{lexeme.kind, lexeme.plain, atoms::kComma, lexer.span_of(lexeme)});
    if (lexeme.kind >= TokenKind::Open && lexeme.kind <= TokenKind::Comma) continue;
    if (lexeme.kind <= TokenKind::Variable && lexeme.kind != TokenKind::QuotedName) {
      token.atom = atoms_.intern({lexeme.begin, lexeme.end});
    } else if (lexeme.kind == TokenKind::Bar) {
      token.atom = atoms::kBar;
    } else if (ends_clause(lexeme.kind)) {
      return tokens_;
    } else if (!lexeme.plain || lexeme.kind == TokenKind::QuotedName || lexeme.kind > TokenKind::EndOfFile) {
      lexer.move_to(finish_rare(file, lexeme.end, token));
    }
  }
}

/// Gives where the token ends.
[[gnu::noinline]] const char* Tokenizer::finish_rare(const SourceFile& file, const char* end, Token& token) {
  if (token.kind == TokenKind::QuotedName) {
    const std::string_view text = file.slice(token.span);
    if (!token.plain)
      unquote(text, token.span.begin, syntax_.target(), unquoted_, syntax_.flags().character_escapes);
    token.atom = atoms_.intern(token.plain ? text.substr(1, text.size() - 2) : unquoted_);
  } else if (is_number(token.kind)) {
    if (syntax_.target() == Target::Portable) return shorten_to_iso_number(file, end, token);
  } else if (token.kind > TokenKind::EndOfFile) {
    fail(lexical_error(file, tokens_));
  }
  return end;
}

/// Where `e9` is an operator, ISO reads `1e9` as `1 e9`, and that meaning stands. So it does for `1r3` and
/// `0''`.
const char* Tokenizer::shorten_to_iso_number(const SourceFile& file, const char* end, Token& number) {
  Lexer iso(file, number.span.begin, Target::Iso);
  const Lexeme shorter = iso.next();
  // A quote must keep its role, or the clause would end elsewhere than `skim_clause` says.
  if (shorter.end == end || *end == '\'') return end;
  const Lexeme after = iso.next();
  const std::string_view text(after.begin, after.end);
  if (after.kind != TokenKind::Name && text != "''") return end;
  const OperatorsOfName& operators = syntax_.operators(atoms_.intern(text == "''" ? "" : text));
  if (!operators.infix && !operators.postfix) return end;
  number = {shorter.kind, shorter.plain, number.atom, iso.span_of(shorter)};
  return shorter.end;
}

}  // namespace plnc::read
