// Makes a structure from nothing but a signature.
#include "modules/structures.h"

namespace plnc {

/// One structure of a signature. Those that must share are merged before any is made.
struct Structures::Draft {
  const Signature* signature;
  NameMap<Draft*> inner{};
  Draft* merged_into = nullptr;
  const Structure* made = nullptr;

  Draft& leader() {
    Draft* found = this;
    while (found->merged_into != nullptr) found = found->merged_into;
    if (found != this) merged_into = found;
    return *found;
  }
  Draft& at(const Path& path) {
    Draft* found = this;
    for (const Identifier& step : path) found = *found->inner.find(step.name);
    return *found;
  }
  void merge(Draft& other) {
    Draft& kept = leader();
    Draft& dropped = other.leader();
    if (&kept == &dropped) return;
    dropped.merged_into = &kept;
    for (const auto& entry : kept.inner.entries()) entry.value->merge(**dropped.inner.find(entry.name));
  }
};

Structures::Draft& Structures::draft(const Signature& signature, std::deque<Draft>& drafts) {
  Draft& made = drafts.emplace_back(Draft{&signature});
  for (const auto& entry : signature.structures.entries()) {
    made.inner.add(entry.name, 0, &draft(*entry.value.signature, drafts));
  }
  for (const ThinVector<Path>& equation : signature.sharing) {
    for (const Path& path : equation) made.at(equation.front()).merge(made.at(path));
  }
  return made;
}

const Structure& Structures::finish(Draft& draft, Span at, OutputPath& path, const Functor* owner) {
  Draft& leader = draft.leader();
  if (leader.made != nullptr) return *leader.made;
  Namespace& names = symbols_.make_namespace(&path);
  for (const Sort sort : {Sort::Predicate, Sort::Constructor}) {
    for (const auto& entry : leader.signature->of(sort).entries()) {
      const Symbol& symbol = symbols_.add(names, sort, entry.name, entry.arity, entry.value);
      names.of(sort).find(symbol.name, symbol.arity)->through_signature = true;
    }
  }
  Structure& made = make({at, &path, owner}, names);
  made.broken = leader.signature->broken;
  leader.made = &made;
  for (const auto& entry : leader.inner.entries()) {
    const Span declared = leader.signature->structures.find(entry.name)->declared;
    made.substructures.add(
        entry.name, 0, &finish(*entry.value, declared, symbols_.make_path(&path, entry.name, false), owner));
  }
  return made;
}

const Structure& Structures::instantiate(const Signature& signature, Span at, OutputPath& path,
                                         const Functor* owner) {
  std::deque<Draft> drafts;
  return finish(draft(signature, drafts), at, path, owner);
}

}  // namespace plnc
