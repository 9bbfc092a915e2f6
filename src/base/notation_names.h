#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <string_view>

#include "plnc/options.h"

namespace plnc {

/// In the order of the enumeration.
inline constexpr std::array<std::string_view, 4> kNotationNames{"pln", "fnprolog", "functional", "prolog"};

inline std::string_view notation_name(Notation notation) {
  return kNotationNames[static_cast<std::size_t>(notation)];
}

inline std::optional<Notation> notation_named(std::string_view name) {
  const auto* found = std::ranges::find(kNotationNames, name);
  if (found == kNotationNames.end()) return std::nullopt;
  return static_cast<Notation>(found - kNotationNames.begin());
}

}  // namespace plnc
