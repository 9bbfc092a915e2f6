// Names the variables of a finished clause, so that it reads well and no engine warns of it.
//
//   A temporary is named after its stem (`Fib1`), and one that is used once is `_`.
//   A source variable keeps its name, with an underscore before it if it is used once.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "base/term.h"
#include "core/paths.h"
#include "plnc/options.h"
#include "print/occurrences.h"
#include "write/writer.h"

namespace plnc {

class Naming {
 public:
  explicit Naming(Target target) : any_script_(target == Target::Swi) {}

  /// The names last until the next call. A clause with lone variables is replaced by one without.
  VariableNames run(Terms& terms, TermId& clause);

 private:
  struct Use {
    std::uint32_t count = 0;
    Paths::Point first_at = Paths::kNowhere;
    /// An occurrence that no other has met on any path so far, and the negation that it stands in.
    Paths::Point alone_at = Paths::kNowhere;
    std::uint32_t alone_in = 0;
    bool keeps_name = false;
  };
  struct Stem {
    std::string_view text;
    std::uint32_t last_number;
  };

  /// Gives whether some occurrence of a variable may be alone.
  bool count(const Terms& terms, TermId clause);
  void meet(VarId variable);
  void meet_after_turn(Use& use);
  void take(Turn turn);
  void reserve(std::string_view name);
  std::string_view name_source_variable(Terms& terms, std::string_view name, const Use& use);
  std::string_view name_temporary(Terms& terms, std::string_view stem, const Use& use);
  std::uint32_t& last_number(std::string_view stem);
  [[nodiscard]] bool keeps_name(const Variable& variable) const;

  bool any_script_;
  /// By variable. Only those in `met_` are in use.
  std::vector<Use> uses_;
  std::vector<std::string_view> names_;
  std::vector<VarId> met_;
  Paths paths_;
  bool has_turned_ = false;
  /// Whether the walk is still inside each negation; the first stands for the clause.
  std::vector<bool> in_negation_;
  std::vector<std::uint32_t> negations_;
  Occurrences occurrences_;
  /// A clause has few stems, as a rule; the rest go into the map.
  std::vector<Stem> stems_;
  std::unordered_map<std::string_view, std::uint32_t> more_stems_;
  /// The source's names that start with an underscore, and whether it has `Result`.
  std::unordered_set<std::string_view> underscored_;
  bool result_taken_ = false;
  std::string scratch_;
};

}  // namespace plnc
