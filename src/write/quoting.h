// Which names need quotes, and how quoted text is escaped so that every engine reads it.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

#include "write/text_buffer.h"

namespace plnc {

enum class NameForm : std::uint8_t {
  /// ASCII letters, digits and underscores, starting with a lower-case letter.
  Word,
  /// Symbol characters, which would run into a neighbour of their own kind.
  Symbols,
  /// `!` and `;`.
  Solo,
  /// `[]` and `{}`.
  Brackets,
  Quoted,
};

inline bool is_symbol_character(char c) {
  static constexpr auto kTable = [] {
    std::array<bool, 256> table{};
    for (const char symbol : std::string_view("+-*/\\^<>=~:.?@#&$")) {
      table[static_cast<unsigned char>(symbol)] = true;
    }
    return table;
  }();
  return kTable[static_cast<unsigned char>(c)];
}

NameForm form_of_name(std::string_view name);

/// Writes `text` between two `quote` characters.
void put_quoted(std::string_view text, char quote, TextBuffer& out);

}  // namespace plnc
