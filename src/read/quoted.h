// Quoted text and its escape sequences. Every text here is followed by a NUL at `limit`.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "base/span.h"
#include "plnc/options.h"

namespace plnc::read {

struct Escape {
  enum class Kind : std::uint8_t { Character, Nothing, Unknown, Unfinished, NoSuchCharacter };

  Kind kind;
  char32_t code;
  const char* end;
};

/// Reads the escape sequence whose backslash is at `at`.
Escape scan_escape(const char* at, const char* limit, Target target);

/// Throws the error of the sequence `text`, which starts at `offset` and stands for no character.
[[noreturn]] void refuse_escape(Escape::Kind kind, std::string_view text, Offset offset, Target target);

struct QuotedExtent {
  /// If the quote is never closed, this is the end of its line, or the full stop that ends the line; or
  /// where the search ended, if resuming earlier could take quadratic time.
  const char* end;
  bool closed;
  /// Each character between the quotes stands for itself.
  bool plain;
};

/// Finds the end of the text whose opening quote is at `at`.
QuotedExtent scan_quoted(const char* at, const char* limit, Target target);

/// Sets `out` to what the closed, quoted `token` at `offset` stands for. Throws SyntaxError.
void unquote(std::string_view token, Offset offset, Target target, std::string& out, bool has_escapes = true);

}  // namespace plnc::read
