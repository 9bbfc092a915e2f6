// `nf(Expression)`: its value, with nothing left lazy.
#include "resolve/form.h"
#include "resolve/resolver.h"

namespace plnc {

Form forms::normal_form() {
  return {"nf", 1, [](Resolver& resolver, const Task& task) {
            resolver.push(resolver.terms.arg(task.term, 0),
                          resolver.make_support(task, Op::Call, 1, atoms::kSupportNf), {Mode::Expression});
          }};
}

}  // namespace plnc
