// Which test units need a copy of the support. The file's own cannot see into a unit's module.
#pragma once

#include <map>

#include "program/program.h"

namespace plnc {

/// What one unit defines, and what it has as data.
class UnitSupport {
 public:
  void add(const Program& program, const Passage& passage) {
    if (passage.predicate != nullptr && !passage.item->in_module) {
      std::uint32_t& most = most_defined_[passage.predicate->output];
      most = std::max(most, passage.predicate->arity);
      if (passage.predicate->reserved) most_defined_[passage.predicate->name] = most;
    }
    for (const Mention each : program.mentions_of(passage)) {
      if (each.name != passage.item->name) mention(each.name, each.arity);
    }
    for (const Clause& clause : program.clauses_of(passage)) {
      for (const Node& node : clause.core.nodes()) {
        if (node.is_named_data() && node.stance != Stance::Generated && &node != &clause.head())
          mention(node.output_name(), node.count);
      }
    }
  }

  /// Whether the support may be given one of the unit's own predicates by name.
  [[nodiscard]] bool is_needed() const {
    return std::ranges::any_of(most_defined_, [&](const auto& defined) {
      const auto found = fewest_mentioned_.find(defined.first);
      return found != fewest_mentioned_.end() && found->second < defined.second;
    });
  }

 private:
  void mention(Atom name, std::uint32_t arity) {
    std::uint32_t& fewest = fewest_mentioned_.try_emplace(name, arity).first->second;
    fewest = std::min(fewest, arity);
  }

  /// Numbers of arguments, by name.
  std::map<Atom, std::uint32_t> most_defined_;
  std::map<Atom, std::uint32_t> fewest_mentioned_;
};

}  // namespace plnc
