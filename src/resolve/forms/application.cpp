// `apply(F, X1, ..., Xn)`. A function that the text shows is called directly; the support decides the rest.
#include "resolve/form.h"
#include "resolve/function_values.h"
#include "resolve/resolver.h"

namespace plnc {
namespace {

void resolve_apply(Resolver& resolver, const Task& task) {
  const TermId function = resolver.terms.arg(task.term, 0);
  const std::vector<TermId> added(resolver.terms.args(task.term).begin() + 1,
                                  resolver.terms.args(task.term).end());
  const auto count = static_cast<std::uint32_t>(added.size());
  if (lambda_parameters(resolver, function) == count) return invoke_lambda(resolver, task, function, added);
  if (const std::optional<Name> known = resolver.notation.function_value(resolver, function)) {
    const Meaning meaning = meaning_when_applied(resolver, *known, count);
    if (meaning.kind != Meaning::Kind::Unknown) return apply_known(resolver, task, *known, added, meaning);
  }

  const Atom support =
      resolver.notation.calls_only_functions() ? atoms::kSupportSupply : atoms::kSupportApply;
  const NodeId first = resolver.make_support(task, Op::Call, 2, support);
  resolver.push(function, first, Place{Mode::Expression}.used_as(Use::Applied));
  const NodeId arguments = resolver.make({task.term, first + 1, {Mode::Expression}}, Op::Arguments, count);
  for (std::uint32_t at = 0; at < count; ++at) resolver.push(added[at], arguments + at, {Mode::Expression});
}

}  // namespace

Form forms::application() { return {"apply", Form::kAnyArity, resolve_apply}; }

}  // namespace plnc
