// Which names a program matches as patterns, and which it builds.
#pragma once

#include <vector>

#include "program/program.h"

namespace plnc {

struct DataUse {
  std::uint32_t matched = 0;
  std::uint32_t built = 0;
  /// A plain clause has it, for whatever purpose.
  bool is_in_plain_clause = false;
  /// One place where it is matched.
  Span pattern{};

  [[nodiscard]] bool may_be_matched() const { return matched > 0 || is_in_plain_clause; }
};

/// By node: whether it is a pattern or a part of one. That is what stands in a head, before `<-` or as a
/// catcher, and in a body a term with an argument that is new there.
std::vector<bool> find_patterns(const Context& context, const Core& core);

/// By the names and arities as they are written.
NameMap<DataUse> find_data_uses(const Program& program);

}  // namespace plnc
