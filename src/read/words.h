// Single tokens, for the declarations of the module language, which are not Prolog terms.
#pragma once

#include <cstdint>
#include <string>

#include "base/sources.h"
#include "base/span.h"
#include "plnc/options.h"

namespace plnc {

enum class WordKind : std::uint8_t {
  /// Starts with a lower-case letter.
  Name,
  QuotedName,
  /// A run of symbol characters, or `!`, `;`.
  Symbol,
  Variable,
  Integer,
  /// One of `( ) [ ] { } , |`.
  Punctuation,
  FullStop,
  EndOfFile,
  /// Any other token, or an error.
  Other,
};

struct Word {
  WordKind kind = WordKind::EndOfFile;
  Span span;
  /// As written, but for a quoted name: its text with escapes resolved.
  std::string text;
};

/// The first token from `from` on.
Word read_word(const SourceFile& file, Offset from, Target target);

}  // namespace plnc
