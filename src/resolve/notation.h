// A notation says which terms are calls. Each has one file in notations/, and differs from plain Prolog in
// what it overrides here.
#pragma once

#include <optional>
#include <string_view>

#include "plnc/options.h"
#include "resolve/names.h"
#include "resolve/place.h"

namespace plnc {

class Resolver;
struct Meaning;

class NotationRules {
 public:
  virtual ~NotationRules() = default;

  // The marks. Each of these gives whether it has dealt with the term.

  virtual bool resolve_goal_mark(Resolver& /*resolver*/, const Task& /*task*/) const { return false; }
  virtual bool resolve_expression_mark(Resolver& /*resolver*/, const Task& /*task*/) const { return false; }
  virtual bool resolve_data_mark(Resolver& /*resolver*/, const Task& /*task*/) const { return false; }

  /// A name in an expression that is no mark, form or closure. Unless overridden, it is evaluated.
  virtual void resolve_name(Resolver& resolver, const Task& task, const Name& name,
                            const Meaning& meaning) const;

  /// The name and arguments of the term that `term` evaluates to, if its text shows them.
  virtual std::optional<Name> function_value(Resolver& /*resolver*/, TermId /*term*/) const {
    return std::nullopt;
  }

  [[nodiscard]] virtual bool evaluates_arguments(Marking /*marking*/) const { return false; }
  [[nodiscard]] virtual Marking marking_of_qualifiers() const { return Marking::Marked; }
  [[nodiscard]] virtual bool calls_atoms() const { return true; }
  /// Whether a predicate, and arithmetic that only the target has, is data in an expression.
  [[nodiscard]] virtual bool calls_only_functions() const { return false; }
  /// Whether `constructor/2` decides about a name that is written in an expression, or else `applied`.
  [[nodiscard]] virtual bool asks_constructor_rules(bool /*applied*/) const { return false; }
  /// Whether `=` hands a known result to the call on its other side.
  [[nodiscard]] virtual bool runs_functions_backwards() const { return false; }
  /// The predicates that the run-time support defines for a clause in this notation.
  [[nodiscard]] virtual std::span<const Mention> support_predicates() const { return {}; }

  // For messages.

  /// What makes data of the term after it.
  [[nodiscard]] virtual std::string_view data_mark() const { return "^"; }
  /// What to do about a call that nothing evaluates. Empty if every call is.
  [[nodiscard]] virtual std::string how_to_evaluate() const { return {}; }
  /// Whether `A - B` is easily written for a pair where it is arithmetic.
  [[nodiscard]] virtual bool confuses_pairs() const { return true; }
};

const NotationRules& pln_rules();
const NotationRules& fnprolog_rules();
const NotationRules& functional_rules();

const NotationRules& rules_of(Notation notation);

}  // namespace plnc
