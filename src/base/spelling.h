// Finds the name that a misspelt one was meant to be.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/hash_slots.h"

namespace plnc {

/// Counts inserted, dropped, changed and swapped characters; `limit + 1` stands for anything above `limit`.
std::size_t edit_distance(std::string_view from, std::string_view to, std::size_t limit);

/// A search takes about the same time however many names there are.
class SpellingIndex {
 public:
  /// The texts must outlive the index.
  explicit SpellingIndex(std::vector<std::string_view> names);

  /// The other names that are close enough to suggest, nearest first and then in the order given.
  [[nodiscard]] std::vector<std::string_view> near(std::string_view name) const;

 private:
  [[nodiscard]] std::vector<std::uint32_t> candidates(std::string_view name) const;

  std::vector<std::string_view> names_;
  /// Absent if the names are few.
  std::optional<HashSlots> slots_;
  /// The letters that the names have, and the pairs of letters that stand side by side in them.
  std::string letters_;
  std::vector<bool> pairs_;
};

inline std::string did_you_mean(std::string_view text) { return "did you mean " + std::string(text) + "?"; }

}  // namespace plnc
