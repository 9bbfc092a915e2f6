#pragma once

#include <algorithm>
#include <string_view>
#include <vector>

#include "base/short_copy.h"

namespace plnc {

/// Keeps copies of small texts at addresses that never move, without an allocation for each.
class TextPool {
 public:
  std::string_view keep(std::string_view text) {
    if (blocks_.empty() || blocks_.back().size() - used_ < text.size()) add_block(text.size());
    char* const copy = blocks_.back().data() + used_;
    copy_short(text, copy);
    used_ += text.size();
    return {copy, text.size()};
  }

  /// Forgets every text, and keeps one block for reuse.
  void clear() {
    if (blocks_.size() > 1) blocks_.resize(1);
    used_ = 0;
  }

 private:
  /// Blocks start small, as most pools stay so and every page that is touched takes time.
  [[gnu::noinline]] void add_block(std::size_t least_size) {
    constexpr std::size_t kStep = 1024;
    constexpr std::size_t kMostSteps = 32;
    blocks_.emplace_back(std::max(kStep * std::min(blocks_.size() + 1, kMostSteps), least_size));
    used_ = 0;
  }

  std::vector<std::vector<char>> blocks_;
  /// Of the last block.
  std::size_t used_ = 0;
};

}  // namespace plnc
