// The near miss to name in a message.
#pragma once

#include <map>
#include <string_view>
#include <vector>

#include "base/atoms.h"
#include "base/name_map.h"
#include "base/spelling.h"

namespace plnc {

/// A map must be complete by the time it is first searched, and outlive this object.
class Suggestions {
 public:
  explicit Suggestions(AtomTable& atoms) : atoms_(atoms) {}

  /// The entry that `accept` takes whose name is nearest to `name`, if any is near.
  template <typename Value, typename Accept>
  const typename NameMap<Value>::Entry* near(const NameMap<Value>& map, Atom name, Accept accept) {
    if (map.empty()) return nullptr;
    for (const Atom other : near_names(index_of(map), name)) {
      if (const auto* entry = map.find_if(other, accept)) return entry;
    }
    return nullptr;
  }
  template <typename Value>
  const typename NameMap<Value>::Entry* near(const NameMap<Value>& map, Atom name) {
    return near(map, name, [](const auto&) { return true; });
  }

 private:
  struct Index {
    SpellingIndex spellings;
    NameMap<std::vector<Atom>> answers{};
  };

  template <typename Value>
  Index& index_of(const NameMap<Value>& map) {
    if (const auto known = indexes_.find(&map); known != indexes_.end()) return known->second;
    std::vector<std::string_view> names;
    names.reserve(map.entries().size());
    for (const auto& entry : map.entries()) names.push_back(atoms_.text(entry.name));
    return indexes_.emplace(&map, Index{SpellingIndex(std::move(names))}).first->second;
  }

  const std::vector<Atom>& near_names(Index& index, Atom name) {
    if (const std::vector<Atom>* known = index.answers.find(name)) return *known;
    std::vector<Atom> names;
    for (const std::string_view text : index.spellings.near(atoms_.text(name)))
      names.push_back(atoms_.intern(text));
    return index.answers.add(name, 0, std::move(names));
  }

  AtomTable& atoms_;
  std::map<const void*, Index> indexes_;
};

}  // namespace plnc
