// A hash table of positions in a list that someone else keeps.
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

namespace plnc {

class HashSlots {
 public:
  explicit HashSlots(std::size_t least_room) : slots_(std::bit_ceil(2 * least_room)) {}

  /// Every position must be below this.
  [[nodiscard]] std::size_t room() const { return slots_.size() / 2; }

  void add(std::uint32_t hash, std::uint32_t position) {
    std::uint32_t at = hash & mask();
    while (slots_[at] != 0) at = (at + 1) & mask();
    slots_[at] = (hash & ~mask()) | (position + 1);
  }

  /// Offers `accept` the positions that may have this hash, until it takes one.
  template <typename Accept>
  std::optional<std::uint32_t> find(std::uint32_t hash, Accept accept) const {
    for (std::uint32_t at = hash & mask(); slots_[at] != 0; at = (at + 1) & mask()) {
      const std::uint32_t position = (slots_[at] & mask()) - 1;
      if ((slots_[at] ^ hash) <= mask() && accept(position)) return position;
    }
    return std::nullopt;
  }

 private:
  [[nodiscard]] std::uint32_t mask() const { return static_cast<std::uint32_t>(slots_.size() - 1); }

  /// Zero is empty. The bits that number the slots hold a position plus one, and the bits above them that
  /// part of its hash.
  std::vector<std::uint32_t> slots_;
};

}  // namespace plnc
