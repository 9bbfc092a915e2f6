#include "optimise/tidy.h"

#include "base/term_shapes.h"
#include "optimise/arithmetic.h"

namespace plnc::optimiser {
namespace {

TermId replaced(Terms& terms, TermId term, TermId variable, TermId value) {
  Substitution one;
  one.bind(terms.variable(variable), value);
  return one.apply(terms, term);
}

class ArithmeticMerger {
 public:
  ArithmeticMerger(Procedures& procedures, const PlainClause& clause)
      : terms_(procedures.terms), vocabulary_(procedures.program.context.vocabulary), clause_(clause) {}

  TermId merged(TermId body) {
    if (!is_control(terms_, body)) return body;
    if (!terms_.is(body, atoms::kComma, 2))
      return with_each_part(terms_, body, [&](TermId part) { return merged(part); });
    Goals goals;
    for (const TermId each : conjuncts(terms_, body)) {
      TermId goal = merged(each);
      while (!goals.empty() && is_temporary(goals.back())) {
        const std::optional<TermId> both =
            absorbing(goal, terms_.arg(goals.back(), 0), terms_.arg(goals.back(), 1));
        if (!both) break;
        goal = *both;
        goals.pop_back();
      }
      goals.push_back(goal);
    }
    return conjunction(terms_, goals, body);
  }

 private:
  bool is_pure(TermId expression) { return is_pure_arithmetic(terms_, vocabulary_, expression); }

  /// Whether the goal computes a value that is used once.
  bool is_temporary(TermId goal) {
    return terms_.is(goal, atoms::kIs, 2) && terms_.is_variable(terms_.arg(goal, 0)) &&
           is_pure(terms_.arg(goal, 1)) && occurrences(terms_, terms_.arg(goal, 0), clause_) == 2;
  }

  /// The goal with the expression for the variable, if evaluating that is the first thing that it does.
  std::optional<TermId> absorbing(TermId goal, TermId variable, TermId expression) {
    if (!terms_.is_compound(goal) || terms_.arity(goal) != 2) return std::nullopt;
    const Atom name = terms_.name(goal);
    const TermId left = terms_.arg(goal, 0);
    const TermId right = terms_.arg(goal, 1);
    if (name == atoms::kComma || name == atoms::kArrow ||
        (name == atoms::kSemicolon && terms_.is(left, atoms::kArrow, 2))) {
      const std::optional<TermId> first = absorbing(left, variable, expression);
      return first ? std::optional(terms_.make(name, {*first, right})) : std::nullopt;
    }
    if (name == atoms::kEquals && same(terms_, right, variable) && terms_.is_variable(left))
      return terms_.make(atoms::kIs, {left, expression});
    if ((name == atoms::kIdentical || name == atoms::kNotIdentical) && same(terms_, left, variable) &&
        terms_.kind(right) == TermKind::Integer && is_integer_operation(terms_, expression))
      return terms_.make(name == atoms::kIdentical ? atoms::kSameValue : atoms::kOtherValue,
                         {expression, right});
    const bool evaluates_it = name == atoms::kIs ? occurrences(terms_, variable, right) > 0
                                                 : is_arithmetic_comparison(name) && is_pure(left) &&
                                                       occurrences(terms_, variable, goal) > 0;
    return evaluates_it && is_pure(right) ? std::optional(replaced(terms_, goal, variable, expression))
                                          : std::nullopt;
  }

  Terms& terms_;
  Vocabulary& vocabulary_;
  const PlainClause& clause_;
};

PlainClause with_fuller_head(Terms& terms, PlainClause clause) {
  while (true) {
    const bool has_more = terms.is(clause.body, atoms::kComma, 2);
    const TermId first = has_more ? terms.arg(clause.body, 0) : clause.body;
    if (!terms.is(first, atoms::kEquals, 2)) return clause;
    const TermId variable = terms.arg(first, 0);
    if (!terms.is_variable(variable) || occurrences(terms, variable, clause.body) != 1 ||
        occurrences(terms, variable, clause.head) != 1)
      return clause;
    clause = {replaced(terms, clause.head, variable, terms.arg(first, 1)),
              has_more ? terms.arg(clause.body, 1) : terms.make_atom(atoms::kTrue)};
  }
}

}  // namespace

PlainClause tidied(Procedures& procedures, PlainClause clause, bool keeps_head) {
  clause.body = ArithmeticMerger(procedures, clause).merged(clause.body);
  return keeps_head ? clause : with_fuller_head(procedures.terms, clause);
}

}  // namespace plnc::optimiser
