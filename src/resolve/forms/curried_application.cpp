// `F @ X @ Y`, which adds one argument at a time, and calls as soon as there are enough.
#include <algorithm>

#include "resolve/form.h"
#include "resolve/function_values.h"
#include "resolve/resolver.h"

namespace plnc {
namespace {

/// A longer chain is left to the support, so that looking for its function takes no quadratic time.
constexpr std::size_t kLongestKnownChain = 32;

/// Whether the term goes on growing once `function` has `count` more arguments.
bool grows(const Name& function, std::size_t count, const Meaning& meaning, bool is_last) {
  switch (meaning.kind) {
    case Meaning::Kind::Unknown:
      return true;
    case Meaning::Kind::Constructor:
      return !is_last;
    case Meaning::Kind::Arithmetic:
      return function.arity + count == 1 && (function.atom == atoms::kPlus || function.atom == atoms::kMinus);
    case Meaning::Kind::Predicate:
      return !meaning.symbol->is_in_sight();
    default:
      return false;
  }
}

void resolve_chain(Resolver& resolver, const Task& task) {
  const Terms& terms = resolver.terms;
  std::vector<TermId> added;
  TermId function = task.term;
  for (; terms.is(function, atoms::kAt, 2); function = terms.arg(function, 0))
    added.push_back(terms.arg(function, 1));
  std::ranges::reverse(added);

  // How many of the arguments the function is known to take at once.
  std::size_t taken = lambda_parameters(resolver, function).value_or(0);
  if (taken > added.size()) taken = 0;
  const std::optional<Name> known = resolver.notation.function_value(resolver, function);
  Meaning meaning{Meaning::Kind::Unknown};
  for (std::uint32_t count = 1; known && taken == 0 && count <= std::min(added.size(), kLongestKnownChain);
       ++count) {
    meaning = meaning_when_applied(resolver, *known, count);
    if (!grows(*known, count, meaning, count == added.size())) taken = count;
  }

  Task inner = task;
  for (; added.size() > taken; added.pop_back()) {
    const NodeId sides = resolver.make_support(inner, Op::Call, 2, atoms::kSupportAt);
    resolver.push(added.back(), sides + 1, {Mode::Expression});
    inner = {task.term, sides, {Mode::Expression}};
  }
  if (taken == 0) {
    resolver.push(function, inner.into, inner.place.used_as(Use::Applied));
  } else if (known) {
    apply_known(resolver, inner, *known, added, meaning);
  } else {
    invoke_lambda(resolver, inner, function, added);
  }
}

}  // namespace

Form forms::curried_application() { return {"@", 2, resolve_chain}; }

}  // namespace plnc
