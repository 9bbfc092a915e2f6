#pragma once

#include <cstdint>

namespace plnc {

/// A byte position. Every file of a compilation has its own range of offsets, so one also tells the file.
using Offset = std::uint32_t;

struct Span {
  Offset begin = 0;
  Offset end = 0;

  [[nodiscard]] bool contains(Span inner) const { return begin <= inner.begin && inner.begin < end; }
};

}  // namespace plnc
