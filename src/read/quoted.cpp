#include "read/quoted.h"

#include <algorithm>

#include "base/encoding_utf8.h"
#include "read/characters.h"
#include "read/dialect.h"
#include "read/syntax_error.h"

namespace plnc::read {
namespace {

using Kind = Escape::Kind;

constexpr char32_t kPastUnicode = 0x110000;
/// How much text may be searched for a closing quote again and again, as in lines that each hold a `\'`.
constexpr std::ptrdiff_t kLongestRescan = 512;

/// Skips to a control character, a backslash or any quote.
const char* skip_plain_run(const char* at, const char* limit) {
  return find_byte(at, limit, [](ByteBlock block) {
    return in_range(block, '\0', ' ' - 1) | is_one_of<'\x7f', '\\', '\'', '"', '`'>(block);
  });
}

/// Reads at most `most` digits.
Escape scan_code(const char* at, int radix, std::ptrdiff_t most) {
  char32_t code = 0;
  const char* end = at;
  for (; end - at < most && digit_value(*end) < radix; ++end) {
    code = std::min<char32_t>(code * radix + digit_value(*end), kPastUnicode);
  }
  const bool exists = code < kPastUnicode && (code < 0xD800 || code > 0xDFFF);
  return {exists ? Kind::Character : Kind::NoSuchCharacter, code, end};
}

Escape scan_iso_code(const char* at, int radix, Target target) {
  Escape escape = scan_code(at, radix, PTRDIFF_MAX);
  if (escape.end == at) return {Kind::Unknown, 0, at};
  if (*escape.end == '\\') {
    ++escape.end;
  } else if (!reads_swi(target)) {
    escape.kind = Kind::Unfinished;
  }
  return escape;
}

Escape scan_swi_escape(const char* letter) {
  const char* end = letter + 1;
  switch (*letter) {
    case 'e':
      return {Kind::Character, 0x1B, end};
    case 's':
      return {Kind::Character, ' ', end};
    case 'c':
      while (is_layout(*end)) ++end;
      return {Kind::Nothing, 0, end};
    case 'u':
    case 'U': {
      const std::ptrdiff_t digits = *letter == 'u' ? 4 : 8;
      const Escape escape = scan_code(end, 16, digits);
      return escape.end - end == digits ? escape : Escape{Kind::Unfinished, 0, escape.end};
    }
    default:
      return {Kind::Unknown, 0, letter + character_at(letter).length};
  }
}

QuotedExtent unclosed(const char* opening, const char* line_end) {
  const char* last = line_end - 1;
  while (is_layout(*last)) --last;
  return {last > opening && *last == '.' ? last : line_end, false, false};
}

}  // namespace

Escape scan_escape(const char* at, const char* limit, Target target) {
  constexpr std::string_view kLetters = "abfnrtv\\'\"`";
  constexpr std::string_view kMeanings = "\a\b\f\n\r\t\v\\'\"`";
  const char* letter = at + 1;
  if (letter == limit) return {Kind::Unknown, 0, letter};
  if (const std::size_t found = kLetters.find(*letter); found != std::string_view::npos) {
    return {Kind::Character, static_cast<char32_t>(kMeanings[found]), letter + 1};
  }
  if (*letter == 'x') return scan_iso_code(letter + 1, 16, target);
  if (digit_value(*letter) < 8) return scan_iso_code(letter, 8, target);
  if (*letter == '\n') {
    const char* end = letter + 1;
    while (target == Target::Swi && is_layout(*end) && *end != '\n') ++end;
    return {Kind::Nothing, 0, end};
  }
  if (reads_swi(target)) return scan_swi_escape(letter);
  return {Kind::Unknown, 0, letter + character_at(letter).length};
}

void refuse_escape(Kind kind, std::string_view text, Offset offset, Target target) {
  const Span span{offset, offset + static_cast<Offset>(text.size())};
  const char letter = text.size() > 1 ? text[1] : '\0';
  if (!reads_swi(target) && std::string_view("escuU").find(letter) != std::string_view::npos) {
    fail({Code::NotInTarget, span,
          "the escape " + shown(text) + " is SWI-Prolog's, and not read for this target",
          R"(write a character by its code, as in \x1b\, or use --target portable)"});
  }
  if (kind == Kind::NoSuchCharacter)
    fail({Code::BadEscape, span, "no character has the code " + shown(text)});
  if (kind == Kind::Unfinished) {
    fail({Code::BadEscape, span, "the escape " + shown(text) + " is unfinished",
          letter == 'u' || letter == 'U' ? R"(\u takes 4 hexadecimal digits, and \U takes 8)"
                                         : R"(end it with a backslash, as in \x41\)"});
  }
  fail({Code::BadEscape, span, shown(text) + " stands for no character",
        R"(for a backslash itself, write \\)"});
}

QuotedExtent scan_quoted(const char* at, const char* limit, Target target) {
  const char quote = *at;
  const char* first_line_end = nullptr;
  bool plain = true;
  bool passed_own_quote = false;
  const auto give_up = [&](const char* stop) {
    if (first_line_end == nullptr) return unclosed(at, stop);
    const bool would_rescan = passed_own_quote && stop - first_line_end > kLongestRescan;
    return would_rescan ? QuotedExtent{stop, false, false} : unclosed(at, first_line_end);
  };
  for (const char* next = at + 1;;) {
    next = skip_plain_run(next, limit);
    if (*next == quote && next[1] != quote) {
      // A word right after it shows that this quote opens a later text, and that ours was left open.
      const bool opens_another = is_alphanumeric(next[1]) || next[1] == '~';
      if (first_line_end != nullptr && opens_another) return give_up(next);
      return {next + 1, true, plain};
    }
    if (next == limit) return give_up(limit);
    if (*next == '\n' && first_line_end == nullptr) {
      if (!reads_swi(target)) return unclosed(at, next);
      first_line_end = next;
    }
    if (first_line_end != nullptr && next[1] == quote && (*next == quote || *next == '\\'))
      passed_own_quote = true;
    plain = plain && *next != quote && class_of(*next) == CharClass::Quote;
    next = *next == '\\' ? scan_escape(next, limit, target).end : next + (*next == quote ? 2 : 1);
  }
}

void unquote(std::string_view token, Offset offset, Target target, std::string& out, bool has_escapes) {
  out.clear();
  const char* const last = &token.back();
  for (const char* at = token.data() + 1; at < last;) {
    const Offset here = offset + static_cast<Offset>(at - token.data());
    if (*at == '\\' && has_escapes) {
      const Escape escape = scan_escape(at, last + 1, target);
      if (escape.kind == Kind::Character) {
        utf8::append(out, escape.code);
      } else if (escape.kind != Kind::Nothing) {
        refuse_escape(escape.kind, {at, escape.end}, here, target);
      }
      at = escape.end;
      continue;
    }
    if (is_control(*at) && !reads_swi(target)) {
      fail({Code::NotInTarget,
            {here, here + 1},
            "this target reads no tab or control character inside quotes",
            R"(write it as an escape, such as \t)"});
    }
    out += *at;
    at += *at == *last ? 2 : 1;
  }
}

}  // namespace plnc::read
