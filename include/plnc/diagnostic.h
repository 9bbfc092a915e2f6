// Errors and warnings, as plain data.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace plnc {

enum class Severity : std::uint8_t { Warning, Error };

/// A place in a source. Lines and columns count from 1, columns in characters; the end is exclusive.
struct Location {
  std::string file;
  std::uint32_t line = 0;
  std::uint32_t column = 0;
  std::uint32_t end_line = 0;
  std::uint32_t end_column = 0;
  /// The first line of the place, clipped when long, and the bytes of that excerpt to underline.
  std::string excerpt;
  std::uint32_t underline_begin = 0;
  std::uint32_t underline_end = 0;
};

/// A second place that explains a diagnostic, such as a declaration.
struct Note {
  std::string message;
  Location location;
};

/// New text for a place. An empty place is an insertion.
struct Repair {
  Location location;
  std::string text;
};

struct Diagnostic {
  Severity severity = Severity::Error;
  /// Stable across releases, and valid as long as the program runs.
  std::string_view code;
  std::string message;
  Location location;
  std::vector<Note> notes;
  /// What to do about it; may be empty.
  std::string help;
  /// The edits that the help proposes. Each is a whole cure by itself, and the likeliest comes first.
  std::vector<Repair> repairs{};
};

}  // namespace plnc
