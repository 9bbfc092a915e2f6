// Which of a file's predicates a load takes, and under which names.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <vector>

#include "base/atoms.h"

namespace plnc {

/// By default it takes everything, as `except([])` does.
struct ImportList {
  /// `Name/Arity` or `Name//Arity`, with or without `as Alias`.
  struct Entry {
    std::uint32_t arity;
    bool double_slash;
    std::optional<Atom> alias;
  };

  /// The names under which a predicate arrives. `is_function(arity)` tells whether the loaded file offers a
  /// function with this name whose predicate has that arity.
  template <typename IsFunction>
  [[nodiscard]] std::vector<Atom> names_for(Atom name, std::uint32_t arity, IsFunction is_function) const {
    std::vector<Atom> names;
    bool is_listed = false;
    for (auto [at, end] = entries.equal_range(name); at != end; ++at) {
      const Entry& entry = at->second;
      const std::uint32_t added = !entry.double_slash ? 0 : is_function(entry.arity + 1) ? 1 : 2;
      if (entry.arity + added != arity) continue;
      is_listed = true;
      if (entry.alias || !takes_the_rest) names.push_back(entry.alias.value_or(name));
    }
    if (takes_the_rest && !is_listed) names.push_back(name);
    return names;
  }

  bool takes_the_rest = true;
  std::multimap<Atom, Entry> entries{};
};

}  // namespace plnc
