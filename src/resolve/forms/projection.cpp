// `proj(Expression, Goal)`
#include "resolve/form.h"
#include "resolve/goals.h"
#include "resolve/resolver.h"

namespace plnc {

Form forms::projection() {
  return {"proj", 2, [](Resolver& resolver, const Task& task) {
            const NodeId parts = resolver.make(task, Op::Project, 2);
            push_condition(resolver, resolver.terms.arg(task.term, 1), parts);
            resolver.push(resolver.terms.arg(task.term, 0), parts + 1, {Mode::Expression});
          }};
}

}  // namespace plnc
