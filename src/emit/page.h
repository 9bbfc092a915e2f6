// Output text, and where the next clause starts in each layout.
#pragma once

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>

#include "base/spool.h"
#include "write/writer.h"

namespace plnc {

/// A clause is written without its line end, so whatever followed it in the source can still follow it.
class Page {
 public:
  explicit Page(Layout layout) : layout_(layout) {}

  [[nodiscard]] Layout layout() const { return layout_; }
  /// What has not been handed over.
  std::string& text() { return text_; }
  /// With what has been handed over.
  [[nodiscard]] std::size_t size() const { return handed_over_ + text_.size(); }
  /// Without the blanks at the end, which the next clause may still `trim`.
  [[nodiscard]] std::size_t settled_size() const { return handed_over_ + text_.find_last_not_of(" \t") + 1; }
  [[nodiscard]] bool empty() const { return text_.empty(); }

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
  void add_paragraph(const Page& other) {
    if (other.empty()) return;
    start_paragraph();
    text_ += other.text_;
  }

  /// Adds line ends up to that line, unless the text is past it.
  void go_to_line(std::uint32_t line) {
    counted_ = std::min(counted_, text_.size());
    line_ += static_cast<std::uint32_t>(
        std::count(text_.begin() + static_cast<std::ptrdiff_t>(counted_), text_.end(), '\n'));
    counted_ = text_.size();
    if (line > line_) text_.append(line - line_, '\n');
  }
  /// Once there is enough of it, moves the text to `spool`, but for the last lines, on which layout depends.
  void hand_over(Spool& spool) {
    if (size() >= next_hand_over_) hand_over_now(spool);
  }
  /// Takes back what was added since the page had that size. None of it may have been handed over.
  void cut_back(std::size_t size) {
    size -= handed_over_;
    for (; counted_ > size; --counted_)
      line_ -= counted_ <= text_.size() && text_[counted_ - 1] == '\n' ? 1 : 0;
    text_.resize(std::min(size, text_.size()));
  }

 private:
  static constexpr std::size_t kHandedOverAtOnce = std::size_t{64} << 10U;

  void hand_over_now(Spool& spool) {
    constexpr int kKeptLineEnds = 3;
    std::size_t count = text_.size();
    for (int kept = 0; kept < kKeptLineEnds && count > 0; ++kept) {
      const std::size_t line_end = text_.rfind('\n', count - 1);
      count = line_end != std::string::npos ? line_end : 0;
    }
    // A long line is searched again only once it has doubled.
    next_hand_over_ = size() + std::max(kHandedOverAtOnce, text_.size() - count);
    if (layout_ == Layout::OneLine) {
      go_to_line(0);
      counted_ -= count;
    }
    spool.append(std::string_view(text_).substr(0, count));
    text_.erase(0, count);
    handed_over_ += count;
  }

  Layout layout_;
  std::string text_;
  std::size_t handed_over_ = 0;
  std::size_t next_hand_over_ = kHandedOverAtOnce;
  /// The line at `counted_`.
  std::uint32_t line_ = 1;
  std::size_t counted_ = 0;
};

}  // namespace plnc
