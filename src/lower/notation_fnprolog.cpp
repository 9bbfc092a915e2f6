// `fnprolog`: terms are data until `?` starts an expression, and `*` or a list ends one.
#include "lower/lowering.h"
#include "lower/other_notation.h"

namespace plnc {

bool Lowering::fnprolog_goal(const Task& task) {
  if (!terms_.is(task.term, atoms::kQuestion, 1) || program_.defines(atoms::kQuestion, 1)) return false;
  context_.report({Code::OtherNotation, terms_.span(task.term),
                   "`?` marks an expression in fnprolog, but here it marks a goal, as in pln",
                   "put it before the call inside the goal, or " + how_to_choose(Notation::Pln)});
  push(terms_.arg(task.term, 0), make(task, Op::Run, {}, 1), {Mode::Foreign});
  return true;
}

/// `**(H :- A, B)` is read as a term with two arguments, but no power has a rule as its base.
bool Lowering::quoted_rule(const Task& task) {
  if (!terms_.is_compound(task.term) || terms_.name(task.term) != atoms::kDoubleStar ||
      terms_.arity(task.term) < 2)
    return false;
  std::vector<TermId> goals = terms_.copy_args(task.term);
  const TermId rule = goals.front();
  if (!terms_.is(rule, atoms::kNeck, 2) && !terms_.is(rule, atoms::kGrammarArrow, 2)) return false;
  goals.front() = terms_.arg(rule, 1);
  const TermId whole = terms_.make(
      terms_.name(rule), {terms_.arg(rule, 0), terms_.make_chain(atoms::kComma, goals, atoms::kTrue)});
  push(terms_.make(atoms::kDoubleStar, {whole}), task.into, task.place);
  return true;
}

bool Lowering::fnprolog_data(const Task& task) {
  if (quoted_rule(task)) return true;
  const bool quoted = terms_.is(task.term, atoms::kDoubleStar, 1);
  if (!quoted && !terms_.is(task.term, atoms::kQuestion, 1)) return false;
  lowered_.uses_notation = true;
  const TermId inside = terms_.arg(task.term, 0);
  Place place = task.place;
  place.mode = quoted ? Mode::Quoted : Mode::Expression;
  place.suspect = false;
  if (!quoted && place.in_head) {
    const TermId value = make_temporary(terms_, "Result");
    late_goals_.push_back(terms_.make(atoms::kEquals, {value, task.term}));
    push(value, task.into, place);
  } else if (!quoted && terms_.is_variable(inside)) {
    push(inside, make(task, Op::Call, atoms::kSupportEq, 1), {Mode::Data});
  } else {
    if (!quoted) place.extra = -1;
    push(inside, task.into, place);
  }
  return true;
}

bool Lowering::fnprolog_expression(const Task& task) {
  const TermId term = task.term;
  if (terms_.is(term, atoms::kQuestion, 1)) {
    push(terms_.arg(term, 0), make(task, Op::Call, atoms::kSupportEq, 1), {Mode::Expression});
    return true;
  }
  const bool quoted = terms_.is(term, atoms::kDoubleStar, 1);
  const bool starred = quoted || terms_.is(term, atoms::kStar, 1);
  if (!starred && !terms_.is(term, atoms::kCons, 2) && !terms_.is(term, atoms::kComma, 2)) return false;
  Place place = task.place;
  place.mode = quoted ? Mode::Quoted : Mode::Data;
  place.suspect = false;
  place.marked = true;
  push(starred ? terms_.arg(term, 0) : term, task.into, place);
  return true;
}

}  // namespace plnc
