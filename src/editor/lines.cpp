#include "editor/lines.h"

#include <algorithm>

#include "base/encoding_utf8.h"

namespace plnc::editor {
namespace {

/// For the first byte of a character. One of four bytes takes a surrogate pair.
std::uint32_t utf16_units(char byte) {
  constexpr unsigned char kFourByteLead = 0xF0;
  return utf8::is_continuation(byte) ? 0 : static_cast<unsigned char>(byte) >= kFourByteLead ? 2 : 1;
}

}  // namespace

LineIndex::LineIndex(const SourceFile& file) : file_(&file) {
  for (std::size_t at = file.text.find('\n'); at != std::string::npos; at = file.text.find('\n', at + 1))
    starts_.push_back(at + 1);
}

Offset LineIndex::advance(Cursor cursor, bool counts_utf16) const {
  if (cursor.line >= starts_.size()) return file_->end();
  const std::string& text = file_->text;
  std::size_t at = starts_[cursor.line];
  for (std::uint32_t column = 0; column < cursor.column && at < text.size() && text[at] != '\n';) {
    column += counts_utf16 ? utf16_units(text[at]) : 1;
    ++at;
    while (at < text.size() && utf8::is_continuation(text[at])) ++at;
  }
  return file_->base + static_cast<Offset>(at);
}

Cursor LineIndex::cursor_of(Offset offset) const {
  const std::size_t end = std::min<std::size_t>(offset - file_->base, file_->text.size());
  const auto start = std::ranges::upper_bound(starts_, end) - 1;
  Cursor cursor{static_cast<std::uint32_t>(start - starts_.begin())};
  for (std::size_t at = *start; at < end; ++at) cursor.column += utf16_units(file_->text[at]);
  return cursor;
}

}  // namespace plnc::editor
