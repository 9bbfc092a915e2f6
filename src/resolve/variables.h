// Which variable a name means, where the parameters of a lambda shadow those outside it.
#pragma once

#include <span>
#include <utility>
#include <vector>

#include "base/term_shapes.h"

namespace plnc {

class Variables {
 public:
  void start_clause() {
    meanings_.clear();
    names_.clear();
  }

  [[nodiscard]] VarId meaning_of(VarId written) const {
    return index_of(written) < meanings_.size() ? meanings_[index_of(written)] : written;
  }

  Atom name_of(VarId variable, const Terms& terms, AtomTable& atoms) {
    while (names_.size() <= index_of(variable)) {
      const std::string_view name = terms.variables()[names_.size()].name;
      names_.push_back(name.empty() ? atoms::kAnonymous : atoms.intern(name));
    }
    return names_[index_of(variable)];
  }

  /// Until `end_shadow`, each variable of the patterns means a new one.
  void shadow(Terms& terms, std::span<const TermId> patterns) {
    const auto existing = static_cast<std::uint32_t>(terms.variables().size());
    while (meanings_.size() < existing)
      meanings_.push_back(VarId{static_cast<std::uint32_t>(meanings_.size())});
    auto& outer = outer_meanings_.emplace_back();
    for (const TermId pattern : patterns) {
      for_each_variable(terms, pattern, [&](TermId use) {
        const VarId written = terms.variable(use);
        VarId& meaning = meanings_[index_of(written)];
        if (index_of(meaning) >= existing) return;
        outer.emplace_back(written, meaning);
        meaning = terms.add_variable(terms[written]);
      });
    }
  }

  void end_shadow() {
    for (const auto& [written, meaning] : outer_meanings_.back()) meanings_[index_of(written)] = meaning;
    outer_meanings_.pop_back();
  }

 private:
  /// By variable. Empty until something is shadowed.
  std::vector<VarId> meanings_;
  std::vector<Atom> names_;
  /// For each open shadow, what its variables meant outside it.
  std::vector<std::vector<std::pair<VarId, VarId>>> outer_meanings_;
};

}  // namespace plnc
