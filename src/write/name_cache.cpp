#include "write/name_cache.h"

#include <algorithm>
#include <bit>

#include "engines/builtins.h"
#include "engines/operators.h"

namespace plnc {

NameFacts NameCache::learn(Atom name) {
  const std::string_view text = atoms_.text(name);
  NameFacts learnt{.offset = spellings_.size(), .form = form_of_name(text)};
  if (learnt.form == NameForm::Quoted) {
    put_quoted(text, '\'', spellings_);
  } else {
    spellings_.put(text);
  }
  learnt.size = spellings_.size() - learnt.offset;
  learnt.operator_somewhere = is_operator_somewhere(text);
  for (const KnownPredicate& predicate : known_predicates(text)) {
    learnt.evaluates = learnt.evaluates || (predicate.arity == 2 && predicate.arguments.ends_with('e'));
    learnt.meta_predicate = learnt.meta_predicate || !predicate.arguments.empty();
  }
  const std::size_t wanted = std::min(std::bit_ceil(atoms_.size()), kMostSlots);
  if (slots_.size() < wanted) slots_.assign(wanted, {});
  slots_[index_of(name) & (slots_.size() - 1)] = {name, learnt};
  return learnt;
}

void NameCache::forget() {
  slots_.assign(slots_.size(), {});
  spellings_.truncate(0);
}

bool NameCache::calls_argument(Atom name, std::uint32_t arity, std::uint32_t at) {
  if (!facts(name).meta_predicate) return false;
  const KnownPredicate* predicate = find_known_predicate(text(name), arity);
  if (predicate == nullptr || predicate->arguments.empty()) return false;
  const char mark = predicate->arguments[at];
  return mark == '0' || mark == '^' || mark == '/';
}

}  // namespace plnc
