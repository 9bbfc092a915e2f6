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
  [[nodiscard]] bool contains(Atom name, std::uint32_t arity = 0) const {
    return find(name, arity) != nullptr;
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
    for (std::size_t slot = first_slot(name); slots_[slot] != kEmpty; slot = next_slot(slot)) {
      const Entry& entry = entries_[slots_[slot]];
      if (entry.name == name && accept(entry)) return &entry;
    }
    return nullptr;
  }
  [[nodiscard]] const Entry* find_from(Atom name, std::uint32_t least_arity) const {
    return find_if(name, [least_arity](const Entry& each) { return each.arity >= least_arity; });
  }

  /// Does nothing if there is such an entry already. Gives the entry's value, as `find` does.
  Value& add(Atom name, std::uint32_t arity, Value value) {
    if (Value* present = find(name, arity)) return *present;
    entries_.push_back({name, arity, std::move(value)});
    if (2 * entries_.size() <= slots_.size()) {
      index(entries_.size() - 1);
    } else if (entries_.size() > kFew) {
      slots_.assign(std::bit_ceil(2 * entries_.size()), kEmpty);
      for (std::size_t entry = 0; entry < entries_.size(); ++entry) index(entry);
    }
    return entries_.back().value;
  }

  [[nodiscard]] std::span<const Entry> entries() const { return entries_; }
  [[nodiscard]] bool empty() const { return entries_.empty(); }

 private:
  /// So few entries are scanned, and need no slots.
  static constexpr std::size_t kFew = 8;
  static constexpr std::uint32_t kEmpty = UINT32_MAX;

  [[nodiscard]] std::size_t first_slot(Atom name) const {
    // Names that are declared together have close ids and are used together, so their slots stay close too.
    constexpr std::uint32_t kNeighbours = 8;
    const auto group = static_cast<std::size_t>((index_of(name) / kNeighbours * 0x9E3779B97F4A7C15U) >> 32U);
    return (group + std::size_t{2} * (index_of(name) % kNeighbours)) & (slots_.size() - 1);
  }
  [[nodiscard]] std::size_t next_slot(std::size_t slot) const { return (slot + 1) & (slots_.size() - 1); }

  void index(std::size_t entry) {
    std::size_t slot = first_slot(entries_[entry].name);
    while (slots_[slot] != kEmpty) slot = next_slot(slot);
    slots_[slot] = static_cast<std::uint32_t>(entry);
  }

  std::vector<Entry> entries_;
  /// Positions in `entries_`, by open addressing.
  std::vector<std::uint32_t> slots_;
};

}  // namespace plnc
