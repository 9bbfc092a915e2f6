#include "read/characters.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/encoding_utf8.h"

namespace plnc::read {
namespace {

struct Pasted {
  char32_t code;
  std::string_view name;
  /// Empty if the character should just go.
  std::string_view instead;
  /// SWI-Prolog programs do use it as a symbol, so it is blamed only when a clause cannot be read.
  bool may_be_meant = false;
};

constexpr auto kPasted = std::to_array<Pasted>({
    {0x00AB, "a left angle quote", "\""},
    {0x00AC, "a not sign", "\\+", true},
    {0x00AD, "a soft hyphen", ""},
    {0x00B4, "an acute accent", "'"},
    {0x00B7, "a middle dot", "*", true},
    {0x00BB, "a right angle quote", "\""},
    {0x00D7, "a multiplication sign", "*", true},
    {0x00F7, "a division sign", "/", true},
    {0x02C6, "a circumflex accent", "^"},
    {0x02DC, "a small tilde", "~"},
    {0x037E, "a Greek question mark", ";"},
    {0x200B, "a zero-width space", ""},
    {0x200E, "a left-to-right mark", ""},
    {0x200F, "a right-to-left mark", ""},
    {0x2010, "a typographic hyphen", "-"},
    {0x2011, "a no-break hyphen", "-"},
    {0x2012, "a figure dash", "-"},
    {0x2013, "an en dash", "-"},
    {0x2014, "an em dash", "-"},
    {0x2015, "a horizontal bar", "-"},
    {0x2018, "a curly left single quote", "'"},
    {0x2019, "a curly right single quote", "'"},
    {0x201A, "a low single quote", "'"},
    {0x201B, "a reversed single quote", "'"},
    {0x201C, "a curly left double quote", "\""},
    {0x201D, "a curly right double quote", "\""},
    {0x201E, "a low double quote", "\""},
    {0x201F, "a reversed double quote", "\""},
    {0x2026, "an ellipsis", "..."},
    {0x2032, "a prime", "'"},
    {0x2033, "a double prime", "\""},
    {0x2044, "a fraction slash", "/"},
    {0x2060, "a word joiner", ""},
    {0x2190, "a left arrow", ":-", true},
    {0x2192, "a right arrow", "->", true},
    {0x21D2, "a double right arrow", "=>", true},
    {0x2212, "a Unicode minus sign", "-"},
    {0x2215, "a division slash", "/"},
    {0x2216, "a set minus", "\\", true},
    {0x2217, "an asterisk operator", "*", true},
    {0x2223, "a divides sign", "|", true},
    {0x2236, "a ratio sign", ":"},
    {0x223C, "a tilde operator", "~", true},
    {0x2260, "a not-equal sign", "\\=", true},
    {0x2264, "a less-or-equal sign", "=<", true},
    {0x2265, "a greater-or-equal sign", ">=", true},
    {0x3001, "an ideographic comma", ","},
    {0x3002, "an ideographic full stop", "."},
    {0xFB00, "the ligature ff", "ff"},
    {0xFB01, "the ligature fi", "fi"},
    {0xFB02, "the ligature fl", "fl"},
    {0xFB03, "the ligature ffi", "ffi"},
    {0xFB04, "the ligature ffl", "ffl"},
    {0xFEFF, "a byte-order mark", ""},
});
static_assert(std::ranges::is_sorted(kPasted, {}, &Pasted::code));

const Pasted* find_pasted(char32_t code) {
  const auto* found = std::ranges::lower_bound(kPasted, code, {}, &Pasted::code);
  return found != kPasted.end() && found->code == code ? found : nullptr;
}

/// The ASCII punctuation mark that `code` is the full-width form of; else NUL.
char narrow_form(char32_t code) {
  constexpr char32_t kDistance = 0xFEE0;
  if (code < '!' + kDistance || code > '~' + kDistance) return '\0';
  const auto narrow = static_cast<char>(code - kDistance);
  return is_alphanumeric(narrow) ? '\0' : narrow;
}

CharClass class_beyond_ascii(char32_t code) {
  const Pasted* pasted = find_pasted(code);
  if ((pasted != nullptr && !pasted->may_be_meant) || narrow_form(code) != '\0') return CharClass::Illegal;
  // Persian and the scripts of India spell words with these two joiners.
  if (code == 0x200C || code == 0x200D) return CharClass::Digit;
  switch (utf8proc_category(static_cast<utf8proc_int32_t>(code))) {
    case UTF8PROC_CATEGORY_LU:
      return CharClass::Capital;
    case UTF8PROC_CATEGORY_LL:
    case UTF8PROC_CATEGORY_LT:
    case UTF8PROC_CATEGORY_LM:
    case UTF8PROC_CATEGORY_LO:
    case UTF8PROC_CATEGORY_NL:
      return CharClass::Small;
    case UTF8PROC_CATEGORY_MN:
    case UTF8PROC_CATEGORY_MC:
    case UTF8PROC_CATEGORY_ND:
    case UTF8PROC_CATEGORY_PC:
      return CharClass::Digit;
    case UTF8PROC_CATEGORY_ZS:
    case UTF8PROC_CATEGORY_ZL:
    case UTF8PROC_CATEGORY_ZP:
      return CharClass::Layout;
    case UTF8PROC_CATEGORY_CN:
    case UTF8PROC_CATEGORY_CC:
    case UTF8PROC_CATEGORY_CF:
    case UTF8PROC_CATEGORY_CS:
    case UTF8PROC_CATEGORY_CO:
    case UTF8PROC_CATEGORY_ME:
    case UTF8PROC_CATEGORY_NO:
      return CharClass::Illegal;
    default:
      return CharClass::Symbol;
  }
}

}  // namespace

Character character_at(const char* at) {
  if (class_of(*at) != CharClass::Wide) return {static_cast<char32_t>(*at), 1, class_of(*at)};
  constexpr std::size_t kLongest = 4;
  const utf8::Character first = utf8::first({at, strnlen(at, kLongest)});
  if (first.size == 0) return {0xFFFD, 1, CharClass::Illegal};
  return {first.code, static_cast<std::uint8_t>(first.size), class_beyond_ascii(first.code)};
}

bool looks_pasted(char32_t code) { return find_pasted(code) != nullptr || narrow_form(code) != '\0'; }

RawDiagnostic character_error(Character character, Offset offset) {
  const Span span{offset, offset + character.length};
  const std::string number = fmt::format("U+{:04X}", static_cast<std::uint32_t>(character.code));
  const auto pasted_error = [&](std::string_view name, std::string_view instead) -> RawDiagnostic {
    return {Code::PastedCharacter, span,
            "this is " + std::string(name) + " (" + number + "), which is not Prolog",
            instead.empty() ? "delete it" : "type " + std::string(instead) + " instead"};
  };
  if (const Pasted* pasted = find_pasted(character.code)) return pasted_error(pasted->name, pasted->instead);
  if (const char narrow = narrow_form(character.code))
    return pasted_error("a full-width character", {&narrow, 1});
  if (character.kind == CharClass::Illegal || character.kind == CharClass::Digit) {
    return {Code::IllegalCharacter, span, "the character " + number + " cannot stand here",
            "delete it, or put it in quotes"};
  }
  std::string text;
  utf8::append(text, character.code);
  return {Code::NotInTarget, span, "this target reads `" + text + "` (" + number + ") only in quotes",
          "put the name in single quotes, or use --target portable"};
}

}  // namespace plnc::read
