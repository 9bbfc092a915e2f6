// `functional`: every argument is an expression, and whatever names no function is data.
#include <algorithm>

#include "lower/lowering.h"

namespace plnc {

/// In `X - Y = Z :- Z is X - Y`, calling the function would never end, so the engine's `-` is meant.
bool Lowering::is_own_head(const Name& name) const {
  if (!function_head_ || !terms_.is(*function_head_, name.atom, name.arity)) return false;
  return std::ranges::equal(terms_.args(*function_head_), terms_.args(name.term),
                            [this](TermId own, TermId given) {
                              return terms_.is_variable(own) && terms_.is_variable(given) &&
                                     terms_.variable(own) == terms_.variable(given);
                            });
}

void Lowering::functional_term(const Task& task, const Name& name, const Meaning& meaning) {
  using Kind = Meaning::Kind;
  if (task.place.numeric && is_own_head(name) &&
      context_.vocabulary.arithmetic(name.atom, name.arity) != Arithmetic::No) {
    return evaluate(task, name, {Kind::Arithmetic});
  }
  const bool computes = meaning.kind == Kind::Function || meaning.kind == Kind::Comparison ||
                        (meaning.kind == Kind::Arithmetic && name.arity > 0);
  if (computes) return evaluate(task, name, meaning);
  if (meaning.kind == Kind::Unknown) slips_.check_data(name);

  Place inner{Mode::Expression};
  inner.numeric = evaluates_arguments(name);
  if (task.place.extra == 0 && joins_goals(terms_, name.term)) inner.extra = 0;
  if (!closure(task, name, inner) && !host_data(task, inner)) construct(task, name, inner);
}

}  // namespace plnc
