// The texts of one compilation, decoded to UTF-8 with LF line ends.
#pragma once

#include <deque>
#include <filesystem>
#include <string>
#include <string_view>

#include "base/span.h"
#include "plnc/diagnostic.h"

namespace plnc {

struct SourceFile {
  std::filesystem::path path;
  /// A std::string, so a scanner may rely on the NUL after its last byte.
  std::string text;
  /// The offset of the first byte.
  Offset base = 0;

  [[nodiscard]] Offset end() const { return base + static_cast<Offset>(text.size()); }
  [[nodiscard]] std::string_view slice(Span span) const {
    return std::string_view(text).substr(span.begin - base, span.end - span.begin);
  }
};

class Sources {
 public:
  /// The file stays where it is as long as this object lives. Its `end()` is an offset of its own.
  const SourceFile& add(std::filesystem::path path, std::string text);

  [[nodiscard]] const SourceFile& file_at(Offset offset) const;
  [[nodiscard]] std::string_view slice(Span span) const { return file_at(span.begin).slice(span); }
  /// Lines are counted on the first call for a file, and never for a file without a message.
  [[nodiscard]] Location locate(Span span) const;

 private:
  std::deque<SourceFile> files_;
};

}  // namespace plnc
