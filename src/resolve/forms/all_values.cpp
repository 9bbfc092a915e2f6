// `findall(Expression)`: a call of findall/3 whose template does all the work.
#include "resolve/form.h"
#include "resolve/resolver.h"

namespace plnc {

Form forms::all_values() {
  return {"findall", 1, [](Resolver& resolver, const Task& task) {
            const TermId expression = resolver.terms.arg(task.term, 0);
            const Place place{Mode::Expression};
            const NodeId solutions = resolver.make(task, Op::Call, 1, resolver.names.name_of(task.term),
                                                   resolver.program.built_ins.of_engine(atoms::kFindall, 3));
            const NodeId part =
                resolver.make({expression, solutions, place}, Op::Solutions, solutions_part::kCount);
            resolver.make({expression, part + solutions_part::kQuantified, place}, Op::Group, 0);
            resolver.push(expression,
                          resolver.make({expression, part + solutions_part::kTemplates, place}, Op::Group, 1),
                          place);
          }};
}

}  // namespace plnc
