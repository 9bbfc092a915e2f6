#include "resolve/notations/carets.h"

#include "resolve/data.h"

namespace plnc {
namespace {

void keep_functor(Resolver& resolver, const Task& kept) {
  const Terms& terms = resolver.terms;
  const Name name = resolver.names.name_of(kept.term);
  const Place inner{Mode::Expression};
  if (terms.is(kept.term, atoms::kColon, 2) && terms.is_compound(terms.arg(kept.term, 1)) &&
      kept.place.is_callable()) {
    construct_in_host_module(resolver, kept, inner);
  } else if (!resolve_closure(resolver, kept, name, inner)) {
    construct(resolver, kept, name, inner);
  }
}

}  // namespace

bool resolve_carets(Resolver& resolver, const Task& task) {
  Terms& terms = resolver.terms;
  if (!terms.is_compound(task.term)) return false;
  if (terms.name(task.term) == atoms::kDoubleCaret) {
    // The brackets of `^^(A, B)` are the term's.
    const TermId whole = terms.make_chain(atoms::kComma, terms.copy_args(task.term), atoms::kTrue);
    resolver.push(whole, task.into, task.place.in(Mode::Quoted).marked());
  } else if (terms.is(task.term, atoms::kCaret, 1)) {
    const Task kept{terms.arg(task.term, 0), task.into, task.place.in(Mode::Kept).marked()};
    if (resolver.names.has_name(kept.term)) {
      keep_functor(resolver, kept);
    } else {
      resolver.push(kept.term, kept.into, terms.arity(kept.term) == 0 ? kept.place : task.place.marked());
    }
  } else {
    return false;
  }
  resolver.note_notation();
  return true;
}

std::optional<Name> name_under_caret(Resolver& resolver, TermId term) {
  const Terms& terms = resolver.terms;
  if (!terms.is(term, atoms::kCaret, 1)) return std::nullopt;
  const TermId kept = terms.arg(term, 0);
  if (!resolver.names.has_name(kept) || terms.is(kept, atoms::kColon, 2)) return std::nullopt;
  return resolver.names.name_of(kept);
}

}  // namespace plnc
