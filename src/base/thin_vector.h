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
  ThinVector(std::size_t count, const Item& item) {
    reserve(count);
    std::uninitialized_fill_n(items(), count, item);
    block_->size = block_->capacity;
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
    if (block_ == nullptr || block_->size == block_->capacity) reserve(size() + size() / 2 + 1);
    std::construct_at(items() + block_->size, std::move(item));
    ++block_->size;
  }

  /// `capacity` must be at least the size.
  void reserve(std::size_t capacity) {
    static_assert(alignof(Item) <= sizeof(Header));
    ThinVector larger;
    // NOLINTNEXTLINE(bugprone-sizeof-expression): an item may well be a pointer.
    larger.block_ = new (::operator new(sizeof(Header) + capacity * sizeof(Item)))
        Header{static_cast<std::uint32_t>(size()), static_cast<std::uint32_t>(capacity)};
    std::uninitialized_move(begin(), end(), larger.items());
    std::swap(block_, larger.block_);
  }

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
