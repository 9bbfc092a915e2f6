// Between offsets and the positions that editors use.
#pragma once

#include <cstdint>
#include <vector>

#include "base/sources.h"

namespace plnc::editor {

/// Both count from zero, the column in UTF-16 code units.
struct Cursor {
  std::uint32_t line = 0;
  std::uint32_t column = 0;
  auto operator<=>(const Cursor&) const = default;
};

class LineIndex {
 public:
  explicit LineIndex(const SourceFile& file);

  /// These two stop at the end of the line, or of the file.
  [[nodiscard]] Offset offset_of(Cursor cursor) const { return advance(cursor, true); }
  /// As a `Location` counts: from one, and in characters.
  [[nodiscard]] Offset offset_of_character(std::uint32_t line, std::uint32_t column) const {
    return advance({line - 1, column - 1}, false);
  }
  [[nodiscard]] Cursor cursor_of(Offset offset) const;

 private:
  [[nodiscard]] Offset advance(Cursor cursor, bool counts_utf16) const;

  const SourceFile* file_;
  std::vector<std::size_t> starts_{0};
};

}  // namespace plnc::editor
