#pragma once

#include <cstring>
#include <string_view>

namespace plnc {

/// Copies the text to `to`. A name takes two moves that overlap, which is quicker than calling memcpy.
[[gnu::always_inline]] inline void copy_short(std::string_view text, char* to) {
  const std::size_t size = text.size();
  const auto copy_both_ends = [&](std::size_t width) {
    std::memcpy(to, text.data(), width);
    std::memcpy(to + size - width, text.data() + size - width, width);
  };
  if (size < 4) {
    if (size == 0) return;
    to[size / 2] = text[size / 2];
    copy_both_ends(1);
  } else if (size <= 8) {
    copy_both_ends(4);
  } else if (size <= 16) {
    copy_both_ends(8);
  } else {
    std::memcpy(to, text.data(), size);
  }
}

}  // namespace plnc
