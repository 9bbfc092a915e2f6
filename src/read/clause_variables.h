// The named variables of the clause that is being read.
#pragma once

#include <cstdint>
#include <utility>
#include <vector>

#include "base/term.h"

namespace plnc::read {

/// A hash table whose entries count only for their own clause, so that nothing needs clearing.
class ClauseVariables {
 public:
  void start_clause() {
    ++clause_;
    count_ = 0;
  }

  /// The variable of that name, which `add` makes if it is new.
  template <typename Add>
  VarId find(Atom name, Add add) {
    Slot& slot = slot_of(name);
    if (slot.clause == clause_) return slot.variable;
    const VarId added = add();
    slot = {clause_, name, added};
    if (++count_ * 2 > mask_) grow();
    return added;
  }

 private:
  static constexpr std::size_t kFirstSlotCount = 256;

  struct Slot {
    std::uint64_t clause = 0;
    Atom name{};
    VarId variable{};
  };

  Slot& slot_of(Atom name) {
    for (std::size_t at = (index_of(name) * 0x9E3779B97F4A7C15U) >> 32U;; ++at) {
      Slot& slot = slots_[at & mask_];
      if (slot.clause != clause_ || slot.name == name) return slot;
    }
  }

  [[gnu::noinline]] void grow() {
    mask_ = 2 * mask_ + 1;
    for (const Slot& slot : std::exchange(slots_, std::vector<Slot>(mask_ + 1))) {
      if (slot.clause == clause_) slot_of(slot.name) = slot;
    }
  }

  std::vector<Slot> slots_ = std::vector<Slot>(kFirstSlotCount);
  std::size_t mask_ = kFirstSlotCount - 1;
  std::uint64_t clause_ = 0;
  std::size_t count_ = 0;
};

}  // namespace plnc::read
