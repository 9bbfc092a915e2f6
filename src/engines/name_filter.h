// Most names of a program are in none of the engines' tables, and this tells so without a search.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace plnc {

/// Reads only four bytes of the name, which is enough to spread the tables' names over 16 bits.
constexpr std::uint32_t sample_hash(std::string_view name) {
  const std::size_t size = name.size();
  if (size == 0) return 0;
  const auto at = [&](std::size_t index) -> std::uint32_t { return static_cast<unsigned char>(name[index]); };
  const std::uint32_t sample =
      at(0) | (at(size / 2) << 8U) | (at(size - 1) << 16U) | (at(size * 3 / 4) << 24U);
  return ((sample + (static_cast<std::uint32_t>(size) * 0x01000193U)) * 0x9E3779B1U) >> 16U;
}

/// A bit for each of `kBits` hashes; some sixteen bits for a name keep the false alarms rare.
template <std::size_t kBits>
class NameFilter {
 public:
  template <typename Table, typename NameOf>
  constexpr NameFilter(const Table& table, NameOf name_of) {
    for (const auto& row : table) {
      const std::size_t bit = sample_hash(name_of(row)) % kBits;
      words_.at(bit / 64) |= std::uint64_t{1} << bit % 64;
    }
  }

  [[nodiscard]] constexpr bool may_have(std::string_view name) const {
    const std::size_t bit = sample_hash(name) % kBits;
    return (words_[bit / 64] >> bit % 64 & 1U) != 0;
  }

 private:
  std::array<std::uint64_t, kBits / 64> words_{};
};

}  // namespace plnc
