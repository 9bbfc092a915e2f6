// The vector of the passes' inner loops. GCC folds the growing of a std::vector into its push_back, which is
// then too large to inline, and those calls were a tenth of a compilation.
#pragma once

#include <algorithm>
#include <cassert>
#include <cstddef>
#include <cstdlib>
#include <new>
#include <type_traits>
#include <utility>

namespace plnc {

/// What it shares with std::vector has the same name and meaning.
template <typename Item>
class Stack {
 public:
  Stack() = default;
  Stack(Stack&& other) noexcept { *this = std::move(other); }
  Stack& operator=(Stack&& other) noexcept {
    std::swap(items_, other.items_);
    std::swap(size_, other.size_);
    std::swap(capacity_, other.capacity_);
    return *this;
  }
  ~Stack() { std::free(items_); }

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] bool empty() const { return size_ == 0; }
  [[nodiscard]] Item* begin() { return items_; }
  [[nodiscard]] Item* end() { return items_ + size_; }
  [[nodiscard]] const Item* begin() const { return items_; }
  [[nodiscard]] const Item* end() const { return items_ + size_; }

  Item& operator[](std::size_t at) { return const_cast<Item&>(std::as_const(*this)[at]); }
  const Item& operator[](std::size_t at) const {
    assert(at < size_);
    return items_[at];
  }
  Item& back() { return (*this)[size_ - 1]; }
  [[nodiscard]] const Item& back() const { return (*this)[size_ - 1]; }

  /// Adds `count` items for the caller to fill, and gives the first.
  [[gnu::always_inline]] Item* extend(std::size_t count) {
    const std::size_t used = size_;
    if (used + count > capacity_) [[unlikely]] {
      grow(count);
    }
    size_ = used + count;
    return items_ + used;
  }
  [[gnu::always_inline]] void push_back(Item item) { *extend(1) = item; }
  void pop_back() { truncate(size_ - 1); }
  Item pop() {
    const Item last = back();
    pop_back();
    return last;
  }
  /// Drops all but the first `count` items.
  void truncate(std::size_t count) {
    assert(count <= size_);
    size_ = count;
  }
  void clear() { size_ = 0; }
  void assign(std::size_t count, Item item) {
    clear();
    std::fill_n(extend(count), count, item);
  }

 private:
  [[gnu::noinline]] void grow(std::size_t count) {
    static_assert(std::is_trivially_copyable_v<Item>);
    constexpr std::size_t kLeastCapacity = 16;
    const std::size_t capacity = std::max(2 * size_ + count, kLeastCapacity);
    void* const moved = std::realloc(items_, capacity * sizeof(Item));
    if (moved == nullptr) throw std::bad_alloc();
    items_ = static_cast<Item*>(moved);
    capacity_ = capacity;
  }

  Item* items_ = nullptr;
  std::size_t size_ = 0;
  std::size_t capacity_ = 0;
};

}  // namespace plnc
