// Finds the name that a misspelt one was meant to be.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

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
  /// Two names one slip apart have a shortening in common. This hash table lists the names by the hashes
  /// of their shortenings: bucket b is `entries_[starts_[b]]` up to `entries_[starts_[b + 1]]`.
  std::vector<std::uint32_t> starts_;
  std::vector<std::uint32_t> entries_;
};

}  // namespace plnc
