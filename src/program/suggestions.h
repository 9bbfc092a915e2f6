// The near miss to name in a message.
#pragma once

#include <map>
#include <optional>
#include <string>

#include "base/name_map.h"
#include "base/spelling.h"
#include "program/context.h"

namespace plnc {

/// A map must be complete by the time it is first searched.
class Suggestions {
 public:
  explicit Suggestions(Context& context) : context_(context) {}

  /// The entry that `accept` takes whose name is nearest to `name`, if any is near.
  template <typename Value, typename Accept>
  const typename NameMap<Value>::Entry* near(const NameMap<Value>& map, Atom name, Accept accept) {
    if (map.empty()) return nullptr;
    auto index = indexes_.find(&map);
    if (index == indexes_.end()) {
      std::vector<std::string_view> names;
      names.reserve(map.entries().size());
      for (const auto& entry : map.entries()) names.push_back(context_.text(entry.name));
      context_.pools.pin();
      index = indexes_.emplace(&map, SpellingIndex(std::move(names))).first;
    }
    for (const std::string_view text : index->second.near(context_.text(name))) {
      if (const auto* entry = map.find_if(context_.atoms.intern(text), accept)) return entry;
    }
    return nullptr;
  }

  template <typename Value>
  const typename NameMap<Value>::Entry* near(const NameMap<Value>& map, Atom name) {
    return near(map, name, [](const auto&) { return true; });
  }

 private:
  Context& context_;
  std::map<const void*, SpellingIndex> indexes_;
};

}  // namespace plnc
