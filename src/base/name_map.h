// A map from a name and an arity that can also list the arities of a name.
#pragma once

#include <bit>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

#include "base/atoms.h"

namespace plnc {

/// Keeps the order of insertion, so nothing that is derived from it depends on a hash.
template <typename Value>
class NameMap {
 public:
  struct Entry {
    Atom name;
    std::uint32_t arity;
    Value value;
  };

  /// The pointer is valid until the next `add`.
  [[nodiscard]] const Value* find(Atom name, std::uint32_t arity = 0) const {
    const Entry* entry = find_if(name, [arity](const Entry& each) { return each.arity == arity; });
    return entry != nullptr ? &entry->value : nullptr;
  }
  [[nodiscard]] Value* find(Atom name, std::uint32_t arity = 0) {
    return const_cast<Value*>(std::as_const(*this).find(name, arity));
  }

  /// The oldest entry of that name that `accept` takes.
  template <typename Accept>
  [[nodiscard]] const Entry* find_if(Atom name, Accept accept) const {
    if (slots_.empty()) {
      for (const Entry& entry : entries_) {
        if (entry.name == name && accept(entry)) return &entry;
      }
      return nullptr;
    }
    for (std::size_t at = home_of(name); slots_[at] != 0; at = (at + 1) & (slots_.size() - 1)) {
      const Entry& entry = entries_[slots_[at] - 1];
      if (entry.name == name && accept(entry)) return &entry;
    }
    return nullptr;
  }
  [[nodiscard]] const Entry* find_from(Atom name, std::uint32_t least_arity) const {
    return find_if(name, [least_arity](const Entry& each) { return each.arity >= least_arity; });
  }

  /// There must be no such entry yet.
  void add(Atom name, std::uint32_t arity, Value value) {
    entries_.push_back({name, arity, std::move(value)});
    if (entries_.size() <= kFew) return;
    std::size_t unplaced = entries_.size() - 1;
    if (entries_.size() * 2 > slots_.size()) {
      slots_.assign(std::bit_ceil(entries_.size() * 2), 0);
      unplaced = 0;
    }
    for (; unplaced < entries_.size(); ++unplaced) {
      std::size_t at = home_of(entries_[unplaced].name);
      while (slots_[at] != 0) at = (at + 1) & (slots_.size() - 1);
      slots_[at] = static_cast<std::uint32_t>(unplaced + 1);
    }
  }

  [[nodiscard]] std::span<const Entry> entries() const { return entries_; }
  [[nodiscard]] bool empty() const { return entries_.empty(); }

 private:
  /// So few entries are scanned, and need no slots.
  static constexpr std::size_t kFew = 8;

  [[nodiscard]] std::size_t home_of(Atom name) const {
    return (std::uint64_t{index_of(name) * 0x9E3779B9U} * slots_.size()) >> 32U;
  }

  std::vector<Entry> entries_;
  /// One more than a position in `entries_`, or zero.
  std::vector<std::uint32_t> slots_;
};

}  // namespace plnc
