// The stated limits. Going past one is a quick error, never a crash.
#pragma once

#include <cstddef>

namespace plnc::limits {

inline constexpr std::size_t kNesting = 10'000;
/// Of one comprehension.
inline constexpr std::size_t kQualifiers = 200;
inline constexpr std::size_t kIncludeDepth = 100;
inline constexpr std::size_t kInclusions = 100'000;
inline constexpr std::size_t kSourceBytes = std::size_t{1} << 30;
/// Clauses, or structures, that functor applications may make.
inline constexpr std::size_t kFunctorProducts = 1'000'000;

}  // namespace plnc::limits
