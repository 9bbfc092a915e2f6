// `fun(P1, ..., Pn, Body)`
#include "resolve/form.h"
#include "resolve/resolver.h"

namespace plnc {
namespace {

void resolve_lambda(Resolver& resolver, const Task& task) {
  std::vector<TermId> parameters = resolver.terms.copy_args(task.term);
  const TermId body = take_last(parameters);
  resolver.bench.variables.shadow(resolver.terms, parameters);
  resolver.push({task.term, task.into, {Mode::EndOfShadow}});

  const NodeId part = resolver.make(task, Op::Lambda, rule_part::kCount);
  const auto count = static_cast<std::uint32_t>(parameters.size());
  const NodeId first =
      resolver.make({task.term, part + rule_part::kHead, {Mode::Quoted}}, Op::Construct, count, atoms::kFun);
  resolver.core[part + rule_part::kHead].stance = Stance::Generated;
  for (std::uint32_t at = 0; at < count; ++at) resolver.push(parameters[at], first + at, {Mode::Quoted});
  resolver.push(body, part + rule_part::kResult, {Mode::Expression});
}

}  // namespace

Form forms::lambda() { return {"fun", Form::kAnyArity, resolve_lambda}; }

}  // namespace plnc
