// Splits text into tokens. It knows no operators, allocates nothing, and gives an error as a kind of token.
#pragma once

#include <cstring>
#include <string_view>
#include <vector>

#include "base/sources.h"
#include "plnc/options.h"
#include "read/characters.h"
#include "read/token.h"

namespace plnc::read {

class Lexer {
 public:
  /// Comments are added to `comments`, if given.
  Lexer(const SourceFile& file, Offset from, Target target, std::vector<Span>* comments = nullptr)
      : start_(file.text.data()),
        base_(file.base),
        limit_(file.text.data() + file.text.size()),
        at_(file.text.data() + (from - file.base)),
        comments_(comments),
        target_(target) {}

  /// The common tokens are found here, inline, and the others by `next_rare`.
  [[gnu::always_inline]] Lexeme next() {
    const char* begin = at_;
    if (*begin == ' ') ++begin;
    CharClass first = class_of(*begin);
    if (first == CharClass::Layout) {
      begin = find_byte(begin + 1, limit_, [](ByteBlock block) { return block != ' '; });
      while ((first = class_of(*begin)) == CharClass::Layout) ++begin;
    }
    const char* end = begin + 1;
    if (first == CharClass::Punctuation) {
      if (*begin < '{' || begin[1] != '|') return take(begin, end, punctuation_kind(*begin));
    } else if (first < CharClass::Digit) {
      if (is_alphanumeric(*end)) end = skip_alphanumerics(end + 1, limit_);
      const TokenKind kind = first == CharClass::Small ? TokenKind::Name : TokenKind::Variable;
      if (class_of(*end) != CharClass::Wide) return take(begin, end, kind);
    } else if (first == CharClass::Symbol) {
      while (class_of(*end) == CharClass::Symbol) ++end;
      const bool sure =
          *begin != '.' && (*begin != '/' || begin[1] != '*') && class_of(*end) != CharClass::Wide;
      if (sure) return take(begin, end, TokenKind::Symbol);
      if (*begin == '.' && begin[1] == '\n') return take(begin, end, TokenKind::FullStop);
    } else if (first == CharClass::Digit) {
      while (is_digit(*end)) ++end;
      const bool sure = class_of(*end) == CharClass::Punctuation || (is_layout(*end) && !is_digit(end[1]));
      if (sure) return take(begin, end, TokenKind::Integer);
    } else if (first == CharClass::Solo) {
      return take(begin, end, TokenKind::Symbol);
    }
    // By way of a copy, so that this one's address is never taken and the caller can keep it in registers.
    Lexer copy = *this;
    copy.at_ = begin;
    const Lexeme rare = copy.next_rare();
    *this = copy;
    return rare;
  }

  /// Moves past layout and comments, up to a token, the end, or a block comment that never ends.
  void skip_layout();
  /// The end of the comment that starts at `at`: a line comment's is its line end. Null if it never ends.
  [[nodiscard]] const char* comment_end(const char* at) const;

  [[nodiscard]] const char* position() const { return at_; }
  /// `at` must not be inside a token or a comment.
  void move_to(const char* at) { at_ = at; }
  [[nodiscard]] const char* limit() const { return limit_; }
  [[nodiscard]] Offset offset_of(const char* at) const { return base_ + static_cast<Offset>(at - start_); }
  [[nodiscard]] Span span_of(const Lexeme& lexeme) const {
    return {offset_of(lexeme.begin), offset_of(lexeme.end)};
  }

  static TokenKind punctuation_kind(char mark) { return kPunctuationKinds[static_cast<unsigned char>(mark)]; }

 private:
  static constexpr std::array<TokenKind, 128> kPunctuationKinds = [] {
    std::array<TokenKind, 128> table{};
    table['('] = TokenKind::Open;
    table[')'] = TokenKind::Close;
    table['['] = TokenKind::OpenList;
    table[']'] = TokenKind::CloseList;
    table['{'] = TokenKind::OpenCurly;
    table['}'] = TokenKind::CloseCurly;
    table[','] = TokenKind::Comma;
    table['|'] = TokenKind::Bar;
    return table;
  }();

  Lexeme take(const char* begin, const char* end, TokenKind kind, bool plain = true) {
    at_ = end;
    return {begin, end, kind, plain};
  }

  Lexeme next_rare();
  Lexeme take_symbol(const char* begin);
  Lexeme take_punctuation(const char* begin);
  Lexeme take_quoted(const char* begin);
  /// As `character_at`, but Illegal if the target does not read the character outside quotes.
  [[nodiscard]] Character unquoted_character(const char* at) const;

  const char* start_;
  Offset base_;
  const char* limit_;
  const char* at_;
  std::vector<Span>* comments_;
  /// How many `{|` wait for their `||`.
  std::uint32_t open_quasi_quotations_ = 0;
  Target target_;
};

}  // namespace plnc::read
