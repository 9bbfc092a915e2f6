// `pln`: a function's right side is an expression, and so is each argument of a goal marked `?`.
#include <array>

#include "lower/lowering.h"
#include "lower/other_notation.h"

namespace plnc {

bool Lowering::pln_goal(const Task& task) {
  const TermId term = task.term;
  if (!terms_.is_compound(term)) return false;
  if (terms_.name(term) != atoms::kQuestion) return starts_with_mark(task);
  if (program_.defines(atoms::kQuestion, terms_.arity(term))) return false;
  lowered_.uses_notation = true;
  if (terms_.arity(term) == 1 && terms_.is_variable(terms_.arg(term, 0)) && task.place.mode == Mode::Goal) {
    demands_->holds_mark = true;
    push(terms_.arg(term, 0), make(task, Op::Goal, atoms::kQuestion, 1), {Mode::Data});
    return true;
  }
  const std::vector<TermId> goals = terms_.copy_args(term);
  Task marked = task;
  marked.term = terms_.make_chain(atoms::kComma, goals, atoms::kTrue);
  marked.place.marked = true;
  tasks_.push_back(marked);
  return true;
}

/// `?(A, B) = f(X)` is `? (A, B) = f(X)`, although Prolog's grammar gives the brackets to the `?`.
bool Lowering::starts_with_mark(const Task& task) {
  if (is_control(terms_, task.term) || !program_.has_extensions()) return false;
  const auto is_open = [&](TermId term) {
    const Written written = terms_.written(term);
    return terms_.is_compound(term) && terms_.arity(term) == 2 && written.as_operator &&
           (term == task.term || !written.bracketed);
  };
  TermId first = task.term;
  while (is_open(first)) first = terms_.arg(first, 0);
  const Written written = terms_.written(first);
  if (!terms_.is_compound(first) || terms_.name(first) != atoms::kQuestion || written.bracketed ||
      written.quoted)
    return false;

  std::vector<TermId> around;
  for (TermId term = task.term; term != first; term = terms_.arg(term, 0)) around.push_back(term);
  const std::vector<TermId> inside = terms_.copy_args(first);
  Task marked{terms_.make_chain(atoms::kComma, inside, atoms::kTrue), task.into, task.place, task.module};
  for (; !around.empty(); around.pop_back()) {
    const TermId term = around.back();
    marked.term = terms_.make(terms_.name(term), std::array{marked.term, terms_.arg(term, 1)},
                              terms_.span(term), terms_.written(term));
  }
  lowered_.uses_notation = marked.place.marked = true;
  tasks_.push_back(marked);
  return true;
}

bool Lowering::pln_expression(const Task& task) {
  if (terms_.is(task.term, atoms::kQuestion, 1) && !program_.defines(atoms::kQuestion, 2)) {
    if (task.place.stored && task.place.extra == 0) {
      push(task.term, task.into, {Mode::Quoted});
      return true;
    }
    context_.report({Code::OtherNotation, terms_.span(task.term),
                     "`?` marks a goal in pln, but here it marks an expression, as in fnprolog",
                     "leave it out, or " + how_to_choose(Notation::FnProlog)});
    push(terms_.arg(task.term, 0), task.into, task.place);
    return true;
  }
  return caret_mark(task);
}

/// `^T` and `^^T`, which `functional` has too.
bool Lowering::caret_mark(const Task& task) {
  if (terms_.is_compound(task.term) && terms_.name(task.term) == atoms::kDoubleCaret &&
      terms_.arity(task.term) > 1) {
    // As with `?`, the brackets of `^^(A, B)` are the term's.
    const std::vector<TermId> parts = terms_.copy_args(task.term);
    push(terms_.make(atoms::kDoubleCaret, {terms_.make_chain(atoms::kComma, parts, atoms::kTrue)}), task.into,
         task.place);
    return true;
  }
  const bool whole = terms_.is(task.term, atoms::kDoubleCaret, 1);
  if (!whole && !terms_.is(task.term, atoms::kCaret, 1)) return false;
  lowered_.uses_notation = true;
  Task kept{terms_.arg(task.term, 0), task.into, task.place};
  if (whole || !names_.has_name(kept.term)) {
    kept.place.mode = whole ? Mode::Quoted : Mode::Expression;
    kept.place.marked = true;
    push(kept.term, kept.into, kept.place);
    return true;
  }
  const Name name = names_.name_of(kept.term);
  const Place inner{Mode::Expression};
  if (terms_.is(kept.term, atoms::kColon, 2) && terms_.is_compound(terms_.arg(kept.term, 1)) &&
      kept.place.extra >= 0) {
    const NodeId sides = make(kept, Op::Construct, atoms::kColon, 2);
    push(terms_.arg(kept.term, 0), sides, {Mode::Foreign});
    const TermId member = terms_.arg(kept.term, 1);
    push_arguments(member,
                   make({member, sides + 1, inner}, Op::Construct, terms_.name(member), terms_.arity(member)),
                   inner);
  } else if (!closure(kept, name, inner)) {
    construct(kept, name, inner);
  }
  return true;
}

}  // namespace plnc
