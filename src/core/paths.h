// Tells, during a walk over goals in their written order, which earlier points lie on the way to here.
//
//   a, ( b ; c ), d      At c, a does and b does not. At d, all three do.
#pragma once

#include <algorithm>
#include <cstdint>
#include <iterator>
#include <vector>

namespace plnc {

class Paths {
 public:
  /// Points count from 1.
  using Point = std::uint32_t;
  static constexpr Point kNowhere = 0;

  void clear() {
    forks_.clear();
    last_ = kNowhere;
  }
  Point pass() { return ++last_; }
  [[nodiscard]] Point next() const { return last_ + 1; }

  void fork() { forks_.push_back({next(), next()}); }
  void next_branch() { forks_.back().branch = next(); }
  void join() { forks_.pop_back(); }

  [[nodiscard]] bool is_on_the_way(Point point) const {
    if (point == kNowhere) return false;
    if (forks_.empty()) return true;
    const auto later = std::ranges::upper_bound(forks_, point, {}, &Fork::start);
    return later == forks_.begin() || point >= std::prev(later)->branch;
  }

 private:
  /// The branches that are done with hold the points from `start` up to `branch`.
  struct Fork {
    Point start;
    Point branch;
  };

  std::vector<Fork> forks_;
  Point last_ = kNowhere;
};

}  // namespace plnc
