// A value for some of the symbols.
#pragma once

#include <deque>
#include <unordered_map>
#include <utility>
#include <vector>

#include "modules/symbols.h"

namespace plnc {

/// It goes by the names in the output. They are numbered in the order of the source, so unlike a hash table
/// it keeps what is used together close together. A value stays where it is.
template <typename Value>
class SymbolMap {
 public:
  [[nodiscard]] Value* find(const Symbol& symbol) const {
    if (symbol.home->is_stand_in()) {
      const auto found = stand_ins_.find(&symbol);
      return found != stand_ins_.end() ? &found->second->value : nullptr;
    }
    const std::uint32_t name = index_of(symbol.output);
    Entry* entry = name < latest_.size() ? latest_[name] : nullptr;
    while (entry != nullptr && entry->symbol != &symbol) entry = entry->namesake;
    return entry != nullptr ? &entry->value : nullptr;
  }

  /// The value, and whether it is new.
  std::pair<Value&, bool> find_or_add(const Symbol& symbol) {
    if (Value* found = find(symbol)) return {*found, false};
    const std::uint32_t name = index_of(symbol.output);
    if (name >= latest_.size()) latest_.resize(name + 1);
    Entry*& first = symbol.home->is_stand_in() ? stand_ins_[&symbol] : latest_[name];
    first = &entries_.emplace_back(Entry{&symbol, first});
    return {entries_.back().value, true};
  }

 private:
  struct Entry {
    const Symbol* symbol;
    Entry* namesake;
    Value value{};
  };

  std::deque<Entry> entries_;
  std::vector<Entry*> latest_;
  /// Those of a functor's check have no names of their own.
  std::unordered_map<const Symbol*, Entry*> stand_ins_;
};

}  // namespace plnc
