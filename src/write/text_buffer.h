#pragma once

#include <algorithm>
#include <cstring>
#include <string_view>
#include <vector>

#include "base/short_copy.h"

namespace plnc {

/// A growing text whose appends are inline. It always has room for one more short append, and a readable
/// byte before its start.
class TextBuffer {
 public:
  /// So many bytes from any position in the text may be read, even past its end.
  static constexpr std::size_t kSlack = 16;

  TextBuffer() : storage_(kFirstCapacity) { point_at(0); }
  TextBuffer(const TextBuffer&) = delete;
  TextBuffer& operator=(const TextBuffer&) = delete;
  ~TextBuffer() = default;

  [[nodiscard]] std::size_t size() const { return static_cast<std::size_t>(end_ - data()); }
  [[nodiscard]] const char* data() const { return storage_.data() + 1; }
  [[nodiscard]] std::string_view view() const { return {data(), size()}; }
  /// NUL when the text is empty.
  [[nodiscard]] char back() const { return end_[-1]; }
  void truncate(std::size_t size) { point_at(size); }

  void put(char c) { *extend(1) = c; }
  void put(std::string_view text) { std::copy_n(text.data(), text.size(), extend(text.size())); }
  /// Faster for a slice of another TextBuffer, as a short one is copied in one move of fixed size.
  void put_padded(std::string_view text) {
    char* const to = extend(text.size());
    if (text.size() <= kSlack) [[likely]] {
      std::memcpy(to, text.data(), kSlack);
    } else {
      std::memcpy(to, text.data(), text.size());
    }
  }
  /// Faster than `put` for a variable or a number.
  void put_short(std::string_view text) { copy_short(text, extend(text.size())); }
  void put_spaces(std::size_t count) {
    char* const to = extend(count);
    if (count <= kSlack) [[likely]] {
      std::memset(to, ' ', kSlack);
    } else {
      std::memset(to, ' ', count);
    }
  }

 private:
  static constexpr std::size_t kFirstCapacity = 1024;

  char* extend(std::size_t count) {
    if (count > static_cast<std::size_t>(limit_ - end_)) [[unlikely]] {
      grow(count);
    }
    char* const start = end_;
    end_ += count;
    return start;
  }
  [[gnu::noinline]] void grow(std::size_t count) {
    const std::size_t used = size();
    storage_.resize((2 * storage_.size()) + count);
    point_at(used);
  }
  void point_at(std::size_t size) {
    end_ = storage_.data() + 1 + size;
    limit_ = storage_.data() + storage_.size() - kSlack;
  }

  std::vector<char> storage_;
  char* end_ = nullptr;
  char* limit_ = nullptr;
};

}  // namespace plnc
