// The stretches of a file that do not count for all of it: branches of `:- if`, and test units.
#pragma once

#include <algorithm>
#include <cstdint>
#include <set>
#include <vector>

namespace plnc {

/// Follows the file from top to bottom.
class Branches {
 public:
  /// The branches in which something has been defined. The file itself is branch 0.
  using Places = std::set<std::size_t>;

  void begin_conditional() { begin(current_, {}); }
  void begin_alternative(bool is_last) {
    if (!in_conditional()) return;
    std::vector<std::size_t> rivals = branches_[current_].rivals;
    rivals.push_back(current_);
    begin(branches_[current_].parent, std::move(rivals));
    branches_[current_].is_else = is_last;
  }
  void end_conditional() {
    if (in_conditional()) current_ = branches_[current_].parent;
  }
  /// A unit may begin and end in different branches, so it is no part of their tree.
  void begin_unit() { units_.push_back(++unit_count_); }
  void end_unit() {
    if (!units_.empty()) units_.pop_back();
  }

  [[nodiscard]] bool in_conditional() const { return current_ != 0; }
  /// The test unit in hand, counted from 1; 0 outside them.
  [[nodiscard]] std::size_t unit() const { return units_.empty() ? 0 : units_.back(); }

  /// Notes a definition here. One in every branch of a conditional counts for what is around it.
  void add(Places& places) const {
    for (std::size_t at = current_;; at = branches_[at].parent) {
      places.insert(at);
      const auto is_covered = [&](std::size_t rival) { return places.contains(rival); };
      if (!branches_[at].is_else || !std::ranges::all_of(branches_[at].rivals, is_covered)) return;
    }
  }
  /// Whether an engine that gets here has certainly loaded one of the definitions.
  [[nodiscard]] bool covers(const Places& places) const {
    std::size_t at = current_;
    while (at != 0 && !places.contains(at)) at = branches_[at].parent;
    return places.contains(at);
  }

 private:
  struct Branch {
    std::size_t parent = 0;
    /// The earlier branches of its conditional.
    std::vector<std::size_t> rivals{};
    bool is_else = false;
  };

  void begin(std::size_t parent, std::vector<std::size_t> rivals) {
    current_ = branches_.size();
    branches_.push_back({parent, std::move(rivals)});
  }

  std::vector<Branch> branches_ = std::vector<Branch>(1);
  std::size_t current_ = 0;
  std::vector<std::size_t> units_;
  std::size_t unit_count_ = 0;
};

}  // namespace plnc
