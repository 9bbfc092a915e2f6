// A vector that is one pointer wide. A program may declare thousands of structures, each with a dozen lists
// that are empty or nearly so, and then the lists' own size is most of the memory.
#pragma once

#include <cassert>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <new>
#include <utility>

namespace plnc {

/// As with std::vector, `Item` may be incomplete where the member is declared, and growing moves the items.
template <typename Item>
class ThinVector {
 public:
  ThinVector() = default;
  ThinVector(const ThinVector& other) {
    reserve(other.size());
    for (; size() < other.size(); ++block_->size) std::construct_at(end(), other[size()]);
  }
  ThinVector(ThinVector&& other) noexcept : block_(std::exchange(other.block_, nullptr)) {}
  /// `other` may be owned by one of the items.
  ThinVector& operator=(ThinVector&& other) noexcept {
    ThinVector old(std::move(other));
    std::swap(block_, old.block_);
    return *this;
  }
  ~ThinVector() {
    std::destroy(begin(), end());
    ::operator delete(block_);
  }

  [[nodiscard]] std::size_t size() const { return block_ != nullptr ? block_->size : 0; }
  [[nodiscard]] bool empty() const { return size() == 0; }
  [[nodiscard]] std::size_t capacity() const { return block_ != nullptr ? block_->capacity : 0; }
  [[nodiscard]] std::size_t next_capacity() const { return size() + size() / 2 + 1; }

  [[nodiscard]] Item* begin() { return block_ != nullptr ? items() : nullptr; }
  [[nodiscard]] Item* end() { return begin() + size(); }
  [[nodiscard]] const Item* begin() const { return block_ != nullptr ? items() : nullptr; }
  [[nodiscard]] const Item* end() const { return begin() + size(); }

  Item& operator[](std::size_t at) { return const_cast<Item&>(std::as_const(*this)[at]); }
  const Item& operator[](std::size_t at) const {
    assert(at < size());
    return items()[at];
  }
  [[nodiscard]] const Item& front() const { return (*this)[0]; }
  [[nodiscard]] const Item& back() const { return (*this)[size() - 1]; }
  Item& back() { return (*this)[size() - 1]; }

  void push_back(Item item) {
    if (size() == capacity()) reserve(next_capacity());
    std::construct_at(items() + block_->size, std::move(item));
    ++block_->size;
  }

  /// Gives back the unused room, if there is much of it.
  void trim() {
    if (capacity() > size() + size() / 4) reserve(size());
  }

  /// `capacity` must be at least the size. The `spare` bytes are the caller's until the vector next grows.
  void reserve(std::size_t capacity, std::size_t spare_bytes = 0) {
    static_assert(alignof(Item) <= sizeof(Header));
    ThinVector larger;
    // NOLINTNEXTLINE(bugprone-sizeof-expression): an item may well be a pointer.
    larger.block_ = new (::operator new(sizeof(Header) + capacity * sizeof(Item) + spare_bytes))
        Header{static_cast<std::uint32_t>(size()), static_cast<std::uint32_t>(capacity)};
    std::uninitialized_move(begin(), end(), larger.items());
    std::swap(block_, larger.block_);
  }
  [[nodiscard]] void* spare() const { return items() + block_->capacity; }

 private:
  /// The items follow it.
  struct Header {
    std::uint32_t size;
    std::uint32_t capacity;
  };

  [[nodiscard]] Item* items() const { return reinterpret_cast<Item*>(block_ + 1); }

  Header* block_ = nullptr;
};

}  // namespace plnc
