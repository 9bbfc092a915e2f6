#include "read/tokenizer.h"

#include <cstring>

#include "read/fault.h"
#include "read/quoted.h"

namespace plnc::read {
namespace {

constexpr std::size_t kShortName = 16;

/// From index `kShortName - n` on, this masks the first n bytes.
constexpr std::array<unsigned char, 2 * kShortName> kMaskBytes = [] {
  std::array<unsigned char, 2 * kShortName> bytes{};
  for (std::size_t at = 0; at < kShortName; ++at) bytes[at] = 0xFF;
  return bytes;
}();

std::uint64_t load_word(const void* at) {
  std::uint64_t word = 0;
  std::memcpy(&word, at, sizeof word);
  return word;
}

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

/// The fault of the last of `tokens`.
Fault lexical_fault(const SourceFile& file, std::span<const Token> tokens) {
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
      return character_fault(character_at(text.data()), begin);
  }
}

}  // namespace

inline Atom Tokenizer::intern_unquoted(const Lexeme& name, const char* limit) {
  const std::string_view text(name.begin, name.end);
  if (text.size() > kShortName || static_cast<std::size_t>(limit - name.begin) < kShortName) {
    return atoms_.intern(text);
  }
  const unsigned char* mask = &kMaskBytes[kShortName - text.size()];
  const std::uint64_t low = load_word(name.begin) & load_word(mask);
  const std::uint64_t high = load_word(name.begin + sizeof low) & load_word(mask + sizeof low);
  ShortName& recent = recent_names_[((low + high) * 0x9E3779B97F4A7C15U) >> (64 - kRecentNameBits)];
  if (recent.low != low || recent.high != high) recent = {low, high, atoms_.intern(text)};
  return recent.atom;
}

std::span<const Token> Tokenizer::tokenize(const SourceFile& file, Offset start) {
  tokens_.clear();
  comments_.clear();
  Lexer lexer(file, start, syntax_.target(), &comments_);
  for (;;) {
    const Lexeme lexeme = lexer.next();
    Token& token =
        tokens_.emplace_back(Token{lexeme.kind, lexeme.plain, atoms::kComma, lexer.span_of(lexeme)});
    if (lexeme.kind <= TokenKind::Variable && lexeme.kind != TokenKind::QuotedName) {
      token.atom = intern_unquoted(lexeme, lexer.limit());
    } else if (lexeme.kind < TokenKind::Open || lexeme.kind > TokenKind::Comma) {
      if (ends_clause(lexeme.kind)) return tokens_;
      finish_rare(file, lexer, token);
    }
  }
}

void Tokenizer::finish_rare(const SourceFile& file, Lexer& lexer, Token& token) {
  if (token.kind == TokenKind::Bar) {
    token.atom = atoms::kBar;
  } else if (token.kind == TokenKind::QuotedName) {
    const std::string_view text = file.slice(token.span);
    if (!token.plain) unquote(text, token.span.begin, syntax_.target(), unquoted_);
    token.atom = atoms_.intern(token.plain ? text.substr(1, text.size() - 2) : unquoted_);
  } else if (is_number(token.kind)) {
    if (!token.plain && syntax_.target() == Target::Portable) shorten_to_iso_number(file, lexer, token);
  } else if (token.kind > TokenKind::EndOfFile) {
    fail(lexical_fault(file, tokens_));
  }
}

/// Where `e9` is an operator, ISO reads `1e9` as `1 e9`, and that meaning stands. So it does for `1r3` and
/// `0''`.
void Tokenizer::shorten_to_iso_number(const SourceFile& file, Lexer& lexer, Token& number) {
  Lexer iso(file, number.span.begin, Target::Iso);
  const Lexeme shorter = iso.next();
  // A quote must keep its role, or the clause would end elsewhere than `skim_clause` says.
  if (shorter.end == lexer.position() || *lexer.position() == '\'') return;
  const Lexeme after = iso.next();
  const std::string_view text(after.begin, after.end);
  if (after.kind != TokenKind::Name && text != "''") return;
  const OperatorsOfName& operators = syntax_.operators(atoms_.intern(text == "''" ? "" : text));
  if (!operators.infix && !operators.postfix) return;
  number = {shorter.kind, shorter.plain, number.atom, iso.span_of(shorter)};
  lexer.move_to(shorter.end);
}

}  // namespace plnc::read
