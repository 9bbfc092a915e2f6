// What a check may ask. A check looks at one clause and reports warnings, and changes nothing.
// Each is one file, checks/NAME.cpp, that defines `checks::NAME`. The build finds the files.
#pragma once

#include <optional>
#include <set>

#include "analysis/typings.h"
#include "check/data_uses.h"
#include "check/edits.h"
#include "program/lookup.h"
#include "program/program.h"
#include "resolve/advice.h"

namespace plnc {

class Checker {
 public:
  explicit Checker(Program& whole) : program(whole), context(whole.context) {}

  [[nodiscard]] Lookup lookup(const Clause& clause) const { return {*program.modules, clause.scope()}; }
  [[nodiscard]] Advice advice(const Clause& clause) const {
    return {context, lookup(clause), rules_of(clause.passage->notation)};
  }
  /// Of a node, the part before its arguments.
  [[nodiscard]] Span name_span(const Node& node) const {
    return plnc::name_span(context.sources, node.span, node.written, node.count);
  }

  /// Whether the clause uses its notation, or at least has the name of a function.
  [[nodiscard]] bool concerns_functions(const Clause& clause) const;

  // Facts about the whole program, found when they are first asked for.

  /// Whether some goal asserts a clause of that predicate.
  bool is_asserted(Atom name, std::uint32_t arity);
  /// Whether some head matches data of that name where all arguments are evaluated. It is then a constructor
  /// on purpose.
  bool is_matched(Atom name);
  const NameMap<DataUse>& data_uses() {
    return data_uses_ ? *data_uses_ : data_uses_.emplace(find_data_uses(program));
  }
  /// Of the node's name and arity.
  DataUse use_of(const Node& node) {
    const DataUse* found = data_uses().find(node.name, node.count);
    return found != nullptr ? *found : DataUse{};
  }
  /// Whether the name stands in a directive that may define it, such as `chr_constraint`.
  bool is_declared(Atom name);
  Typings& typings() { return typings_ ? *typings_ : typings_.emplace(program); }
  /// Whether the program has a hook that may define any predicate.
  bool expands_terms() { return typings().definitions.has_expansion(); }

  Program& program;
  Context& context;

 private:
  std::optional<NameMap<bool>> asserted_;
  std::optional<NameMap<bool>> matched_;
  std::optional<NameMap<DataUse>> data_uses_;
  std::optional<Typings> typings_;
  std::optional<std::set<std::string_view>> declared_;
};

/// The node's name, taken as unqualified.
inline Reference reference_of(const Node& node) {
  return {node.name, node.count, node.written.quoted, nullptr};
}

/// A clause that calls a function, and also has its name as data, may be showing the difference.
inline bool calls(const Clause& clause, const Symbol& function) {
  return std::ranges::any_of(
      clause.core.nodes(), [&](const Node& each) { return each.op == Op::Call && each.symbol == &function; });
}

/// So that `tree1` and `tree2` do not pass for typos of each other.
inline std::string_view without_last_digits(std::string_view name) {
  return name.substr(0, name.find_last_not_of("0123456789") + 1);
}

/// Shorter names are all one typo apart.
inline constexpr std::size_t kShortestMisspelling = 3;

namespace checks {
#define PLNC_CHECK(name) void name(Checker& checker, const Clause& clause);
#include "check/checks.def"
#undef PLNC_CHECK
}  // namespace checks

}  // namespace plnc
