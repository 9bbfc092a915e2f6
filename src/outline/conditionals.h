// What `if`, `elif`, `else` and `endif` do to the syntax. An operator that only some branches have stays
// readable, but becomes one that the output must not need.
#pragma once

#include <cstdint>
#include <vector>

#include "context/context.h"

namespace plnc {

class Conditionals {
 public:
  [[nodiscard]] std::uint32_t open_count() const { return static_cast<std::uint32_t>(open_.size()); }

  /// Obeys one of the four directives.
  void obey(Context& context, const Terms& terms, TermId goal);

 private:
  struct Branch {
    Syntax::Version end;
    bool may_be_taken;
  };

  struct Open {
    Syntax::Version start;
    /// The last one is still being read.
    std::vector<Branch> branches{};
    /// The engine takes one of those for certain.
    bool is_decided = false;
  };

  /// Makes the syntax what it is after one of `branches`, whichever that is.
  static void join(Syntax& syntax, Syntax::Version start, const std::vector<Branch>& branches);

  /// Innermost last.
  std::vector<Open> open_;
};

}  // namespace plnc
