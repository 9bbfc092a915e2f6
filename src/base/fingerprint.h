#pragma once

#include <cstdint>
#include <string_view>

namespace plnc {

/// FNV-1a, which is the same on every machine.
inline std::uint64_t fingerprint(std::string_view text) {
  constexpr std::uint64_t kBasis = 0xcbf29ce484222325;
  constexpr std::uint64_t kPrime = 0x100000001b3;
  std::uint64_t hash = kBasis;
  for (const char each : text) hash = (hash ^ static_cast<unsigned char>(each)) * kPrime;
  return hash;
}

}  // namespace plnc
