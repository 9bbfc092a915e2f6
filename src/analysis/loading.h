// What an engine does with a clause while the file loads, as far as the passes that copy or change it must
// respect that.
#pragma once

#include <set>
#include <unordered_map>

#include "program/program.h"

namespace plnc {

class LoadingFacts {
 public:
  explicit LoadingFacts(Program& program);

  /// Where a passage stands.
  struct Region {
    /// Test units are numbered from one. Each is a host module of its own.
    std::uint32_t test_unit = 0;
    bool conditional = false;

    bool operator==(const Region&) const = default;
  };
  [[nodiscard]] Region region_of(const Passage& passage) const;

  /// Whether the engine puts something around its clauses, such as a table.
  [[nodiscard]] bool is_wrapped(const Symbol& predicate) const { return wrapped_.contains(predicate.name); }
  /// Whether a declaration makes it matter how it is written, as `det` and `public` do.
  [[nodiscard]] bool is_watched(const Symbol& predicate) const { return watched_.contains(predicate.name); }
  [[nodiscard]] bool is_test(const Clause& clause) const;
  /// Which argument of the head gives an expansion to the engine, if the clause is such a hook.
  [[nodiscard]] std::optional<std::uint32_t> expansion_of(const Clause& clause) const;
  /// Whether one of the program's own hooks takes the clause as a term.
  [[nodiscard]] bool is_expanded(const Clause& clause) const;

 private:
  void read_directives(const Program& program, const Scope& scope, Region outer);
  void note_names(const Item& declaration, std::set<Atom>& names);
  void note_expanded_head(const Clause& hook);

  Context& context_;
  /// Only those that stand in a test unit or a conditional.
  std::unordered_map<const Passage*, Region> regions_;
  std::uint32_t test_units_ = 0;
  std::set<Atom> wrapped_;
  std::set<Atom> watched_;
  std::set<std::pair<Atom, std::uint32_t>> expanded_;
};

}  // namespace plnc
