// The texts of one compilation, decoded to UTF-8 with LF line ends.
#pragma once

#include <cstdint>
#include <deque>
#include <filesystem>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "base/span.h"
#include "plnc/diagnostic.h"

namespace plnc {

struct SourceFile {
  std::filesystem::path path;
  /// A std::string, so a scanner may rely on the NUL after its last byte.
  std::string text;
  /// The offset of the first byte.
  Offset base = 0;
  bool is_known_ascii = false;
  /// A byte-order mark or `encoding/1` tells an engine how to read it, whatever the locale.
  bool states_encoding = false;

  [[nodiscard]] Offset end() const { return base + static_cast<Offset>(text.size()); }
  [[nodiscard]] std::string_view slice(Span span) const {
    return std::string_view(text).substr(span.begin - base, span.end - span.begin);
  }
};

/// Both count from 1, the column in characters.
struct Position {
  std::uint32_t line = 1;
  std::uint32_t column = 1;
};

/// A piece of source as a message shows it: on one line, and cut short if it is long.
std::string clipped(std::string_view text);

/// A quoted name may hold a line end, which would end a comment.
inline std::string_view first_line(std::string_view name) {
  return name.substr(0, name.find_first_of("\r\n"));
}

class Sources {
 public:
  /// The file stays where it is as long as this object lives. Its `end()` is an offset of its own.
  SourceFile& add(std::filesystem::path path, std::string text, bool is_known_ascii = false);
  /// Whether a text of this size still fits in the range of offsets.
  [[nodiscard]] bool has_room(std::size_t bytes) const;

  [[nodiscard]] const std::deque<SourceFile>& files() const { return files_; }
  [[nodiscard]] const SourceFile& file_at(Offset offset) const;
  [[nodiscard]] std::string_view slice(Span span) const { return file_at(span.begin).slice(span); }
  /// Lines are counted on the first call for a file, and never for a file without a message.
  [[nodiscard]] Location locate(Span span) const;

  /// Takes constant time, however long the line, once the file's lines are counted.
  [[nodiscard]] Position position(Offset offset) const;

 private:
  std::deque<SourceFile> files_;
  Offset next_base_ = 0;
  /// By a file's base: the positions of evenly spaced bytes of its text.
  mutable std::unordered_map<Offset, std::vector<Position>> milestones_;
};

}  // namespace plnc
