#include "read/lexer.h"

#include "read/dialect.h"
#include "read/numbers.h"
#include "read/quoted.h"

namespace plnc::read {
namespace {

const char* find(const char* from, const char* limit, char wanted) {
  const void* found = std::memchr(from, wanted, static_cast<std::size_t>(limit - from));
  return found != nullptr ? static_cast<const char*>(found) : limit;
}

}  // namespace

const char* Lexer::comment_end(const char* at) const {
  if (*at == '%') return find(at, limit_, '\n');
  // Both `*/` and `/*` have a slash, which is rarer in comments than a star.
  std::size_t depth = 1;
  const char* inside = at + 2;
  for (const char* slash = find(inside, limit_, '/'); slash != limit_; slash = find(slash + 1, limit_, '/')) {
    if (slash > inside && slash[-1] == '*' && --depth == 0) return slash + 1;
    if (target_ == Target::Swi && slash[1] == '*') ++depth;
  }
  return nullptr;
}

void Lexer::skip_layout() {
  for (;;) {
    while (is_layout(*at_)) ++at_;
    if (*at_ == '%' || (*at_ == '/' && at_[1] == '*')) {
      const char* end = comment_end(at_);
      if (end == nullptr) return;
      if (comments_ != nullptr) comments_->push_back({offset_of(at_), offset_of(end)});
      at_ = end;
      continue;
    }
    if (class_of(*at_) != CharClass::Wide) return;
    const Character wide = character_at(at_);
    if (wide.kind != CharClass::Layout) return;
    at_ += wide.length;
  }
}

Character Lexer::unquoted_character(const char* at) const {
  if (class_of(*at) != CharClass::Wide) return {static_cast<char32_t>(*at), 1, class_of(*at)};
  Character character = character_at(at);
  const bool refused = continues_name(character.kind)
                           ? target_ == Target::Gnu
                           : character.kind == CharClass::Symbol && !reads_swi(target_);
  if (refused) character.kind = CharClass::Illegal;
  return character;
}

Lexeme Lexer::next_rare() {
  skip_layout();
  const char* const begin = at_;
  if (begin == limit_) return take(begin, begin, TokenKind::EndOfFile);
  const Character first = unquoted_character(begin);
  const char* end = begin + first.length;
  if (is_digit(*begin)) {
    const Lexeme number = scan_number(begin, limit_, target_);
    at_ = number.end;
    return number;
  }
  switch (first.kind) {
    case CharClass::Small:
    case CharClass::Capital:
      for (Character next{}; continues_name((next = unquoted_character(end)).kind);) end += next.length;
      return take(begin, end, first.kind == CharClass::Small ? TokenKind::Name : TokenKind::Variable);
    case CharClass::Symbol:
      return take_symbol(begin);
    case CharClass::Solo:
      return take(begin, end, TokenKind::Symbol);
    case CharClass::Punctuation:
      return take_punctuation(begin);
    case CharClass::Quote:
      return take_quoted(begin);
    default:
      return take(begin, end, TokenKind::IllegalCharacter);
  }
}

Lexeme Lexer::take_symbol(const char* begin) {
  if (*begin == '/' && begin[1] == '*') return take(begin, limit_, TokenKind::UnclosedComment);
  if (*begin == '.') {
    const CharClass after = unquoted_character(begin + 1).kind;
    if (after == CharClass::Layout || after == CharClass::Percent || begin + 1 == limit_) {
      return take(begin, begin + 1, TokenKind::FullStop);
    }
  }
  const char* end = begin;
  for (Character next{}; (next = unquoted_character(end)).kind == CharClass::Symbol;) end += next.length;
  return take(begin, end, TokenKind::Symbol);
}

Lexeme Lexer::take_punctuation(const char* begin) {
  if (begin[1] == '|' && *begin == '{' && reads_swi(target_)) {
    ++open_quasi_quotations_;
    return take(begin, begin + 2, TokenKind::OpenQuasi);
  }
  if (begin[1] == '|' && *begin == '|' && open_quasi_quotations_ > 0) {
    --open_quasi_quotations_;
    const std::size_t close = std::string_view(begin, limit_).find("|}", 2);
    if (close == std::string_view::npos) return take(begin, limit_, TokenKind::UnclosedQuasi);
    return take(begin, begin + close + 2, TokenKind::QuasiText);
  }
  return take(begin, begin + 1, punctuation_kind(*begin));
}

Lexeme Lexer::take_quoted(const char* begin) {
  const QuotedExtent quoted = scan_quoted(begin, limit_, target_);
  if (!quoted.closed) return take(begin, quoted.end, TokenKind::UnclosedQuote);
  const TokenKind kind = *begin == '\''  ? TokenKind::QuotedName
                         : *begin == '"' ? TokenKind::String
                                         : TokenKind::BackQuoted;
  return take(begin, quoted.end, kind, quoted.plain);
}

}  // namespace plnc::read
