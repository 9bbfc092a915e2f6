#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

namespace plnc {

/// Keeps copies of small texts at addresses that never move, without an allocation for each.
class TextPool {
 public:
  std::string_view keep(std::string_view text) {
    if (blocks_.empty() || blocks_.back().capacity() - blocks_.back().size() < text.size()) {
      blocks_.emplace_back().reserve(std::max(kBlockSize, text.size()));
    }
    std::string& block = blocks_.back();
    block += text;
    return std::string_view(block).substr(block.size() - text.size());
  }

  /// Forgets every text, and keeps one block for reuse.
  void clear() {
    if (blocks_.empty()) return;
    blocks_.resize(1);
    blocks_.front().clear();
  }

 private:
  static constexpr std::size_t kBlockSize = std::size_t{16} << 10;
  std::vector<std::string> blocks_;
};

}  // namespace plnc
