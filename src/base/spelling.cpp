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

/// A polynomial in the letters, so that the hash of a text follows from those of its parts.
struct Hash {
  static constexpr std::uint64_t kBase = 0x9E3779B97F4A7C15U;

  std::uint64_t value = 0;
  /// The base to the power of the length.
  std::uint64_t scale = 1;

  static Hash of(char letter) { return {static_cast<unsigned char>(letter) + 1U, kBase}; }
  Hash operator+(Hash after) const { return {value * after.scale + after.value, scale * after.scale}; }
  [[nodiscard]] std::uint32_t mixed() const {
    return static_cast<std::uint32_t>(((value ^ (value >> 32U)) * kBase) >> 32U);
  }
};

/// Stands for what comes before a name's first letter and after its last.
constexpr char kEdge = '\0';

std::size_t pair_index(char first, char second) {
  return std::size_t{static_cast<unsigned char>(first)} << 8U | static_cast<unsigned char>(second);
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
  slots_.emplace(names_.size());
  pairs_.resize(pair_index('\xFF', '\xFF') + 1);
  for (std::uint32_t index = 0; index < names_.size(); ++index) {
    const std::string_view name = names_[index];
    if (name.size() > kLongestName) continue;
    Hash hash;
    char before = kEdge;
    for (const char letter : name) {
      hash = hash + Hash::of(letter);
      const std::size_t pair = pair_index(std::exchange(before, letter), letter);
      if (pairs_[pair]) continue;
      pairs_[pair] = true;
      if (letters_.find(letter) == std::string::npos) letters_ += letter;
    }
    pairs_[pair_index(before, kEdge)] = true;
    slots_->add(hash.mixed(), index);
  }
}

/// Looks up every text that is one slip away, except those with a pair of letters that no name has.
std::vector<std::uint32_t> SpellingIndex::candidates(std::string_view name) const {
  std::vector<std::uint32_t> found;
  if (!slots_) {
    found.resize(names_.size());
    std::iota(found.begin(), found.end(), 0);
    return found;
  }
  std::vector<Hash> from(name.size() + 1);
  for (std::size_t at = name.size(); at-- > 0;) from[at] = Hash::of(name[at]) + from[at + 1];
  const auto look_up = [&](Hash hash) {
    slots_->find(hash.mixed(), [&](std::uint32_t each) {
      found.push_back(each);
      return false;
    });
  };
  Hash before;
  for (std::size_t at = 0;; before = before + Hash::of(name[at++])) {
    const auto try_letter = [&](char letter, std::size_t rest) {
      if (pairs_[pair_index(letter, rest < name.size() ? name[rest] : kEdge)])
        look_up(before + Hash::of(letter) + from[rest]);
    };
    for (const char letter : letters_) {
      if (!pairs_[pair_index(at > 0 ? name[at - 1] : kEdge, letter)]) continue;
      try_letter(letter, at);
      if (at < name.size()) try_letter(letter, at + 1);
    }
    if (at == name.size()) return found;
    look_up(before + from[at + 1]);
    if (at + 1 < name.size()) look_up(before + Hash::of(name[at + 1]) + Hash::of(name[at]) + from[at + 2]);
  }
}

std::vector<std::string_view> SpellingIndex::near(std::string_view name) const {
  if (name.size() < 2 || name.size() > kLongestName) return {};
  const std::size_t limit = !slots_ && name.size() > 5 ? 2 : 1;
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
