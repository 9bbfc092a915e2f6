// What the targets have in common as they read.
#pragma once

#include <cstdint>

#include "plnc/options.h"

namespace plnc {

inline constexpr std::uint16_t kTopPriority = 1200;
inline constexpr std::uint16_t kIsoArgumentPriority = 999;

/// Whether SWI-Prolog's additions are read. The other targets keep to ISO's grammar.
constexpr bool reads_swi(Target target) { return target == Target::Portable || target == Target::Swi; }

}  // namespace plnc
