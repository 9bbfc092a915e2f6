// What a goal that loads files asks for.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "context/context.h"
#include "outline/import_list.h"

namespace plnc {

enum class LoadTiming : std::uint8_t {
  Now,
  /// `autoload/1,2`, which takes no operators.
  OnDemand,
  /// A preloaded file, which may well load the source before it has declared all its operators.
  Beforehand,
};

struct LoadRequest {
  /// What `files` and `operators` stand in.
  const Terms* terms = nullptr;
  std::vector<TermId> files{};
  ImportList imports{};
  /// The `op/3` patterns of the import list.
  std::vector<TermId> operators{};
  /// The host module that imports, if the goal names one.
  std::optional<Atom> into{};
  bool reexported = false;
  LoadTiming timing = LoadTiming::Now;
};

/// Absent if the goal loads nothing.
std::optional<LoadRequest> as_load_request(const Context& context, const Terms& terms, TermId goal);

/// Takes each `Module:` off the term, and notes the innermost in `module`.
TermId without_modules(const Terms& terms, TermId term, std::optional<Atom>& module);

}  // namespace plnc
