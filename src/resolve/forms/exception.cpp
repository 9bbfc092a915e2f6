// `throw(Ball)`, whose ball is data.
#include "resolve/form.h"
#include "resolve/resolver.h"

namespace plnc {

Form forms::exception() {
  return {"throw", 1, [](Resolver& resolver, const Task& task) {
            resolver.push(resolver.terms.arg(task.term, 0), resolver.make(task, Op::Throw, 1, atoms::kThrow),
                          {Mode::Data});
          }};
}

}  // namespace plnc
