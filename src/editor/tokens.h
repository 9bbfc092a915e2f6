// The words of a source, which an editor must have also where no clause can be read.
#pragma once

#include <cctype>
#include <optional>
#include <string>
#include <vector>

#include "program/program.h"
#include "read/words.h"

namespace plnc::editor {

std::vector<Word> words_in(const Program& program, Span span);

/// The clause, directive or declaration that holds the offset or ends there; else an empty span.
Span clause_at(const Program& program, Offset offset);

inline bool is_name(const Word& word) {
  return word.kind == WordKind::Name || word.kind == WordKind::QuotedName || word.kind == WordKind::Variable;
}

/// As a source may have it: in quotes only if it needs them there.
std::string spelling_of(std::string_view name);
inline bool is_word_byte(unsigned char byte) {
  return byte >= 0x80 || byte == '_' || std::isalnum(byte) != 0;
}

/// The position of the name that holds the offset, or else ends there; failing that, of an operator.
std::optional<std::size_t> find_word(const std::vector<Word>& words, Offset offset);

/// The comment that ends on the line above the offset, without its marks.
std::string comment_above(const SourceFile& file, Offset offset);

}  // namespace plnc::editor
