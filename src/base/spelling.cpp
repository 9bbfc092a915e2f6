#include "base/spelling.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace plnc {
namespace {

/// So few names are simply all compared, which also finds those that are two slips away.
constexpr std::size_t kFewNames = 64;
/// Nobody types a longer name, so none is suggested.
constexpr std::size_t kLongestName = 64;

/// Calls `visit` with a bucket for the name itself, and one for the name without each of its characters.
template <typename Visit>
void for_each_shortening(std::string_view name, std::size_t buckets, Visit visit) {
  if (name.size() > kLongestName) return;
  const auto weigh = [](char letter, std::size_t position) {
    const std::uint64_t mixed = (static_cast<unsigned char>(letter) + (position << 8U)) * 0x9E3779B97F4A7C15U;
    return (mixed ^ (mixed >> 29U)) * 0xBF58476D1CE4E5B9U;
  };
  const auto bucket = [&](std::uint64_t hash) { return ((hash >> 32U) * buckets) >> 32U; };
  std::uint64_t hash = 0;
  for (std::size_t at = 0; at < name.size(); ++at) hash += weigh(name[at], at);
  visit(bucket(hash));
  // The gap moves from the end to the front, and one character steps into it each time.
  for (std::size_t gap = name.size(); gap-- > 0;) {
    hash -= weigh(name[gap], gap);
    if (gap + 1 < name.size()) hash += weigh(name[gap + 1], gap);
    visit(bucket(hash));
  }
}

}  // namespace

std::size_t edit_distance(std::string_view from, std::string_view to, std::size_t limit) {
  while (!from.empty() && !to.empty() && from.front() == to.front()) {
    from.remove_prefix(1);
    to.remove_prefix(1);
  }
  if (from.empty() || to.empty()) return std::min(from.size() + to.size(), limit + 1);
  if (limit == 0) return 1;
  std::size_t rest =
      std::min({edit_distance(from.substr(1), to.substr(1), limit - 1),
                edit_distance(from.substr(1), to, limit - 1), edit_distance(from, to.substr(1), limit - 1)});
  if (from.size() > 1 && to.size() > 1 && from[0] == to[1] && from[1] == to[0]) {
    rest = std::min(rest, edit_distance(from.substr(2), to.substr(2), limit - 1));
  }
  return rest + 1;
}

SpellingIndex::SpellingIndex(std::vector<std::string_view> names) : names_(std::move(names)) {
  if (names_.size() <= kFewNames) return;
  const std::size_t buckets = names_.size() * 4;
  starts_.resize(buckets + 1);
  for (const std::string_view name : names_) {
    for_each_shortening(name, buckets, [&](std::size_t bucket) { ++starts_[bucket]; });
  }
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  entries_.resize(starts_.back());
  for (std::uint32_t at = 0; at < names_.size(); ++at) {
    for_each_shortening(names_[at], buckets, [&](std::size_t bucket) { entries_[--starts_[bucket]] = at; });
  }
}

std::vector<std::uint32_t> SpellingIndex::candidates(std::string_view name) const {
  std::vector<std::uint32_t> found;
  if (starts_.empty()) {
    found.resize(names_.size());
    std::iota(found.begin(), found.end(), 0);
    return found;
  }
  for_each_shortening(name, starts_.size() - 1, [&](std::size_t bucket) {
    found.insert(found.end(), entries_.begin() + starts_[bucket], entries_.begin() + starts_[bucket + 1]);
  });
  return found;
}

std::vector<std::string_view> SpellingIndex::near(std::string_view name) const {
  if (name.size() < 2 || name.size() > kLongestName) return {};
  const std::size_t limit = starts_.empty() && name.size() > 5 ? 2 : 1;
  std::vector<std::pair<std::size_t, std::uint32_t>> close;
  for (const std::uint32_t at : candidates(name)) {
    const std::size_t distance = edit_distance(name, names_[at], limit);
    if (distance > 0 && distance <= limit) close.emplace_back(distance, at);
  }
  std::sort(close.begin(), close.end());
  close.erase(std::unique(close.begin(), close.end()), close.end());
  std::vector<std::string_view> found;
  found.reserve(close.size());
  for (const auto& [distance, at] : close) found.push_back(names_[at]);
  return found;
}

}  // namespace plnc
