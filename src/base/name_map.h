// A map from a name and an arity that can also list the arities of a name.
#pragma once

#include <bit>
#include <cstdint>
#include <memory>
#include <span>
#include <utility>

#include "base/atoms.h"
#include "base/thin_vector.h"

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
    if (!has_links()) {
      for (const Entry& entry : entries_) {
        if (entry.name == name && accept(entry)) return &entry;
      }
      return nullptr;
    }
    for (std::uint32_t at = links()[bucket_of(name)]; at != kNone; at = links()[link_after(at)]) {
      if (entries_[at].name == name && accept(entries_[at])) return &entries_[at];
    }
    return nullptr;
  }
  [[nodiscard]] const Entry* find_from(Atom name, std::uint32_t least_arity) const {
    return find_if(name, [least_arity](const Entry& each) { return each.arity >= least_arity; });
  }

  /// There must be no such entry yet.
  void add(Atom name, std::uint32_t arity, Value value) {
    if (entries_.size() == entries_.capacity()) reserve(entries_.next_capacity());
    entries_.push_back({name, arity, std::move(value)});
    if (has_links()) link(static_cast<std::uint32_t>(entries_.size() - 1));
  }

  /// Saves the time and the memory of growing step by step.
  void reserve(std::size_t count) {
    if (count <= entries_.capacity()) return;
    if (count <= kFew) return entries_.reserve(count);
    const std::size_t link_count = buckets_for(count) + count;
    entries_.reserve(count, link_count * sizeof(std::uint32_t));
    std::uninitialized_fill_n(links(), link_count, kNone);
    for (std::uint32_t entry = 0; entry < entries_.size(); ++entry) link(entry);
  }

  [[nodiscard]] std::span<const Entry> entries() const { return {entries_.begin(), entries_.end()}; }
  [[nodiscard]] bool empty() const { return entries_.empty(); }

 private:
  /// So few entries are scanned, and need no links.
  static constexpr std::size_t kFew = 8;
  static constexpr std::uint32_t kNone = UINT32_MAX;

  [[nodiscard]] bool has_links() const { return entries_.capacity() > kFew; }
  /// Positions in `entries_`: the first in each bucket, and then for each entry the next in its bucket.
  [[nodiscard]] std::uint32_t* links() const { return static_cast<std::uint32_t*>(entries_.spare()); }
  static std::size_t buckets_for(std::size_t capacity) { return std::size_t{1} << std::bit_width(capacity); }
  [[nodiscard]] std::size_t bucket_count() const { return buckets_for(entries_.capacity()); }
  /// Names that are declared together have close ids and are used together, so their buckets stay close too.
  [[nodiscard]] std::size_t bucket_of(Atom name) const {
    return (index_of(name) + (index_of(name) >> 8U)) & (bucket_count() - 1);
  }
  [[nodiscard]] std::size_t link_after(std::uint32_t entry) const { return bucket_count() + entry; }

  void link(std::uint32_t entry) {
    std::size_t last = bucket_of(entries_[entry].name);
    while (links()[last] != kNone) last = link_after(links()[last]);
    links()[last] = entry;
  }

  ThinVector<Entry> entries_;
};

}  // namespace plnc
