// `functional`: every argument is an expression, and whatever names no function is data.
#include "lower/lowering.h"

namespace plnc {

void Lowering::functional_term(const Task& task, const Name& name, const Meaning& meaning) {
  using Kind = Meaning::Kind;
  const bool computes = meaning.kind == Kind::Function || meaning.kind == Kind::Comparison ||
                        (meaning.kind == Kind::Arithmetic && name.arity > 0);
  if (computes) return evaluate(task, name, meaning);
  if (meaning.kind == Kind::Unknown) slips_.check_data(name);

  Place inner{Mode::Expression};
  if (task.place.extra == 0 && joins_goals(terms_, name.term)) inner.extra = 0;
  if (!closure(task, name, inner) && !host_data(task, inner)) construct(task, name, inner);
}

}  // namespace plnc
