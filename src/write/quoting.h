// Which names need quotes, and how quoted text is escaped so that every engine reads it.
#pragma once

#include <cstdint>
#include <string_view>

#include "read/characters.h"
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

inline bool is_symbol_character(char c) { return read::class_of(c) == read::CharClass::Symbol; }

NameForm form_of_name(std::string_view name);

/// Writes `text` between two `quote` characters.
void put_quoted(std::string_view text, char quote, TextBuffer& out, bool has_escapes = true);

}  // namespace plnc
