// Solves the program's `constructor/2` clauses while compiling.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "base/name_map.h"
#include "base/term.h"
#include "context/context.h"
#include "outline/outline.h"

namespace plnc {

class ConstructorRules {
 public:
  struct Answer {
    bool holds = false;
    /// The goal that plnc cannot run, if the answer depends on one.
    std::optional<Span> obstacle{};
  };

  explicit ConstructorRules(Context& context) : context_(context) {}

  void add(const Item& clauses);
  [[nodiscard]] bool empty() const { return rules_.empty(); }

  Answer ask(Atom name, std::uint32_t arity) {
    // Most programs have only facts, and most questions are about other names.
    if (general_.empty() && by_name_.find(name) == nullptr) return {};
    return solve(name, arity);
  }

 private:
  struct Rule {
    TermId head;
    std::optional<TermId> body;
  };

  Answer solve(Atom name, std::uint32_t arity);

  Context& context_;
  Terms terms_;
  std::vector<Rule> rules_;
  /// Positions in `rules_`: of those whose head has an atom for the name, and of the others.
  NameMap<std::vector<std::uint32_t>> by_name_;
  std::vector<std::uint32_t> general_;
  NameMap<Answer> answers_;
  /// By variable; kept between questions, each of which leaves it all unbound.
  std::vector<std::optional<TermId>> bindings_;
};

}  // namespace plnc
