// Tests sixteen bytes of text at once, with the vector types of GCC and Clang.
#pragma once

#include <array>
#include <bit>
#include <cstddef>
#include <cstdint>
#include <cstring>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

namespace plnc {

inline constexpr std::ptrdiff_t kBlockBytes = 16;
/// Comparing one gives a block with all bits set in each byte for which the comparison holds. Bytes beyond
/// ASCII are negative.
using ByteBlock = signed char __attribute__((vector_size(kBlockBytes)));

/// `at` need not be aligned.
template <typename Word = std::uint64_t>
Word load_word(const void* at) {
  Word word{};
  std::memcpy(&word, at, sizeof word);
  return word;
}

inline ByteBlock load_block(const char* at) { return load_word<ByteBlock>(at); }

inline ByteBlock in_range(ByteBlock block, signed char first, signed char last) {
  return (block >= first) & (block <= last);
}

template <signed char... kWanted>
ByteBlock is_one_of(ByteBlock block) {
  return ((block == kWanted) | ...);
}

/// The position of the first byte for which a comparison held, or `kBlockBytes`.
inline std::ptrdiff_t first_hit(ByteBlock hits) {
#ifdef __SSE2__
  // NOLINTNEXTLINE(portability-simd-intrinsics): the other branch is the portable one.
  return std::countr_zero(static_cast<unsigned>(_mm_movemask_epi8(std::bit_cast<__m128i>(hits))) | 1U << 16U);
#else
  const auto skipped = [](std::uint64_t word) {
    return (std::endian::native == std::endian::little ? std::countr_zero(word) : std::countl_zero(word)) / 8;
  };
  const auto halves = std::bit_cast<std::array<std::uint64_t, 2> >(hits);
  return halves[0] != 0 ? skipped(halves[0]) : 8 + skipped(halves[1]);
#endif
}

/// The first byte from `at` on that `test` marks in a block, or `limit`. It reads nothing from `limit` on.
template <typename Test>
[[gnu::always_inline]] inline const char* find_byte(const char* at, const char* limit, Test test) {
  for (; limit - at >= kBlockBytes; at += kBlockBytes) {
    const std::ptrdiff_t hit = first_hit(test(load_block(at)));
    if (hit < kBlockBytes) [[likely]] {
      return at + hit;
    }
  }
  while (at < limit && first_hit(test(ByteBlock{static_cast<signed char>(*at)})) != 0) ++at;
  return at;
}

}  // namespace plnc
