// What each character is to the lexer.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>

#include "base/byte_block.h"
#include "base/reporter.h"

namespace plnc::read {

/// The first three are the characters of names and variables.
enum class CharClass : std::uint8_t {
  Small,
  /// A capital letter or `_`.
  Capital,
  /// Beyond ASCII, anything that may go on a name but not start one, such as an accent.
  Digit,
  Symbol,
  Layout,
  /// `!` and `;`
  Solo,
  /// One of `( ) [ ] { } , |`.
  Punctuation,
  Quote,
  Percent,
  /// A byte of a character beyond ASCII: ask `character_at`.
  Wide,
  Illegal,
};

inline constexpr std::array<CharClass, 256> kClassOfByte = [] {
  std::array<CharClass, 256> table{};
  for (std::size_t byte = 0; byte < table.size(); ++byte) {
    table[byte] = byte < 0x80 ? CharClass::Illegal : CharClass::Wide;
  }
  const auto put = [&](std::string_view characters, CharClass kind) {
    for (const char c : characters) table[static_cast<unsigned char>(c)] = kind;
  };
  put("abcdefghijklmnopqrstuvwxyz", CharClass::Small);
  put("ABCDEFGHIJKLMNOPQRSTUVWXYZ_", CharClass::Capital);
  put("0123456789", CharClass::Digit);
  put("#$&*+-./:<=>?@\\^~", CharClass::Symbol);
  put(" \t\n\v\f\r", CharClass::Layout);
  put("!;", CharClass::Solo);
  put("()[]{},|", CharClass::Punctuation);
  put("'\"`", CharClass::Quote);
  put("%", CharClass::Percent);
  return table;
}();

constexpr CharClass class_of(char byte) { return kClassOfByte[static_cast<unsigned char>(byte)]; }
constexpr bool continues_name(CharClass kind) { return kind <= CharClass::Digit; }
constexpr bool is_alphanumeric(char byte) { return continues_name(class_of(byte)); }
constexpr bool is_digit(char byte) { return byte >= '0' && byte <= '9'; }
constexpr bool is_lower(char byte) { return class_of(byte) == CharClass::Small; }
constexpr bool is_layout(char byte) { return class_of(byte) == CharClass::Layout; }
constexpr bool is_control(char byte) { return static_cast<unsigned char>(byte) < ' ' || byte == '\x7f'; }

/// The first byte from `at` on that is no ASCII letter, digit or underscore, or `limit`.
[[gnu::always_inline]] inline const char* skip_alphanumerics(const char* at, const char* limit) {
  return find_byte(at, limit, [](ByteBlock block) {
    return ~(in_range(block | 0x20, 'a', 'z') | in_range(block, '0', '9') | (block == '_'));
  });
}

inline constexpr int kLargestRadix = 36;

/// The value of a digit or letter as a digit; for any other byte, one too large for every radix.
constexpr int digit_value(char byte) {
  if (is_digit(byte)) return byte - '0';
  if (byte >= 'a' && byte <= 'z') return byte - 'a' + 10;
  return byte >= 'A' && byte <= 'Z' ? byte - 'A' + 10 : kLargestRadix;
}

struct Character {
  char32_t code;
  std::uint8_t length;
  /// Never Wide.
  CharClass kind;
};

/// The character that starts at `at`, in a text that ends in NUL. A byte that is not UTF-8 is Illegal.
Character character_at(const char* at);

/// Whether a word processor or a PDF is likely to have put this in place of something else.
bool looks_pasted(char32_t code);

/// The error of having the character outside quotes and comments.
RawDiagnostic character_error(Character character, Offset offset);

}  // namespace plnc::read
