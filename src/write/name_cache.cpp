#include "write/name_cache.h"

#include <algorithm>

#include "engines/builtins.h"
#include "engines/operators.h"

namespace plnc {
namespace {

bool is_called(char mode) { return mode == '0' || mode == '^' || mode == '/'; }

}  // namespace

NameFacts NameCache::learn(Atom name) {
  const std::string_view text = atoms_.text(name);
  NameFacts learnt{.offset = spellings_.size(), .form = form_of_name(text)};
  if (learnt.form == NameForm::Quoted) {
    put_quoted(text, '\'', spellings_, has_escapes_);
  } else {
    spellings_.put(text);
  }
  learnt.size = spellings_.size() - learnt.offset;
  learnt.operator_somewhere = is_operator_somewhere(text);
  for (const KnownPredicate& predicate : known_predicates(text)) {
    learnt.evaluates = learnt.evaluates || (predicate.arity == 2 && predicate.arguments.ends_with('e'));
    learnt.meta_predicate = learnt.meta_predicate || std::ranges::any_of(predicate.arguments, is_called);
  }
  slots_[index_of(name) % kSlots] = {name, learnt};
  return learnt;
}

void NameCache::forget() {
  slots_.fill({});
  spellings_.truncate(0);
}

bool NameCache::calls_argument(Atom name, std::uint32_t arity, std::uint32_t at) {
  if (!facts(name).meta_predicate) return false;
  const KnownPredicate* predicate = find_known_predicate(text(name), arity);
  if (predicate == nullptr || predicate->arguments.empty()) return false;
  return is_called(predicate->arguments[at]);
}

}  // namespace plnc
