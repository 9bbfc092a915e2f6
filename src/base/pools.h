// Homes for the records that point at each other, and a way to make some of them only for a while.
#pragma once

#include <cstddef>
#include <deque>
#include <utility>
#include <vector>

namespace plnc {

/// Knows every `Pool` of one compilation.
class Pools {
 public:
  class Member {
   public:
    explicit Member(Pools& pools) { pools.members_.push_back(this); }
    Member(const Member&) = delete;
    Member& operator=(const Member&) = delete;
    virtual ~Member() = default;

    virtual void mark() = 0;
    virtual void go_back_to_mark() = 0;
  };

  /// Runs `work` and then destroys the records that it made, unless it called `pin`. Gives whether they are
  /// gone. Trials do not nest.
  template <typename Work>
  bool on_trial(Work work) {
    for (Member* pool : members_) pool->mark();
    pinned_ = false;
    work();
    if (pinned_) return false;
    for (Member* pool : members_) pool->go_back_to_mark();
    return true;
  }

  /// Whatever outlasts a trial must call this when it stores the address of a record that may be new.
  void pin() { pinned_ = true; }

 private:
  std::vector<Member*> members_;
  bool pinned_ = false;
};

/// A record never moves.
template <typename Record>
class Pool final : Pools::Member {
 public:
  explicit Pool(Pools& pools) : Member(pools) {}

  Record& add(Record record) { return records_.emplace_back(std::move(record)); }
  [[nodiscard]] const std::deque<Record>& records() const { return records_; }

 private:
  void mark() override { marked_ = records_.size(); }
  void go_back_to_mark() override {
    while (records_.size() > marked_) records_.pop_back();
  }

  std::deque<Record> records_;
  std::size_t marked_ = 0;
};

}  // namespace plnc
