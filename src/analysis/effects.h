// How many solutions a goal or an expression can have, and whether it does anything besides.
#pragma once

#include <unordered_map>

#include "analysis/definitions.h"
#include "engines/behaviours.h"

namespace plnc {

struct Effect {
  Solutions solutions = Solutions::One;
  bool pure = true;

  static constexpr Effect unknown() { return {Solutions::Many, false}; }

  void add(Effect other) {
    solutions = std::max(solutions, other.solutions);
    pure = pure && other.pure;
  }
  bool operator==(const Effect&) const = default;
};

class Effects {
 public:
  Effects(Program& program, Definitions& definitions)
      : context_(program.context), definitions_(definitions) {}

  Effect of(const Core& core, const Node& root);

 private:
  struct Summary {
    Effect effect;
    std::vector<const Symbol*> callers{};
  };

  /// `caller` is the predicate whose clause it is, if that is to be looked at again when a callee changes.
  Effect look_at(const Core& core, const Node& root, const Symbol* caller);
  Effect of_call(const Core& core, const Node& call, const Symbol* caller);
  Effect of_closure(const Core& core, const Node& closure, const Symbol* caller);
  Effect of_predicate(const Symbol* predicate, const Symbol* caller);
  Effect of_clauses(const Symbol& predicate);
  [[nodiscard]] Solutions of_choice(const Symbol& predicate, std::span<Clause* const> clauses) const;

  Context& context_;
  Definitions& definitions_;
  /// Each starts at its best, and gets worse until nothing changes.
  std::unordered_map<const Symbol*, Summary> summaries_;
  std::vector<const Symbol*> unsettled_;
};

}  // namespace plnc
