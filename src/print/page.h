// Output text, and where the next clause starts in each layout.
#pragma once

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>

#include "write/writer.h"

namespace plnc {

/// A clause is written without its line end, so whatever followed it in the source can still follow it.
class Page {
 public:
  explicit Page(Layout layout) : layout_(layout) {}

  [[nodiscard]] Layout layout() const { return layout_; }

  std::string& text() { return text_; }

  [[nodiscard]] std::size_t size() const { return text_.size(); }
  /// Without the blanks at the end, which the next clause may still `trim`.
  [[nodiscard]] std::size_t settled_size() const { return text_.find_last_not_of(" \t") + 1; }

  /// Makes room for a clause. Where lines must be kept, that is only a space.
  void start_line() {
    if (layout_ != Layout::OneLine) return end_line();
    if (!text_.empty() && text_.back() != '\n' && text_.back() != ' ') text_ += ' ';
  }
  void start_paragraph() {
    start_line();
    if (layout_ == Layout::Indented && !text_.empty() && !text_.ends_with("\n\n")) text_ += '\n';
  }
  void end_line() {
    trim();
    if (!text_.empty() && text_.back() != '\n') text_ += '\n';
  }
  void trim() {
    while (!text_.empty() && (text_.back() == ' ' || text_.back() == '\t')) text_.pop_back();
  }
  /// On lines of its own; only the indented layout has comments.
  void comment(std::string_view whole) {
    if (layout_ != Layout::Indented) return;
    start_line();
    text_.append(whole) += '\n';
  }

  /// Adds line ends up to that line, unless the text is past it.
  void go_to_line(std::uint32_t line) {
    counted_ = std::min(counted_, text_.size());
    line_ += static_cast<std::uint32_t>(
        std::count(text_.begin() + static_cast<std::ptrdiff_t>(counted_), text_.end(), '\n'));
    counted_ = text_.size();
    if (line > line_) text_.append(line - line_, '\n');
  }

 private:
  Layout layout_;
  std::string text_;
  /// The line at `counted_`.
  std::uint32_t line_ = 1;
  std::size_t counted_ = 0;
};

}  // namespace plnc
