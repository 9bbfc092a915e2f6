#include "modules/instances.h"

#include <deque>

namespace plnc {
namespace {

/// One structure of a signature. Those that must share are merged before any is made.
struct Draft {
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

Draft& draft(const Signature& signature, std::deque<Draft>& drafts) {
  Draft& made = drafts.emplace_back(Draft{&signature});
  for (const auto& entry : signature.structures.entries()) {
    made.inner.add(entry.name, 0, &draft(*entry.value.signature, drafts));
  }
  for (const std::vector<Path>& equation : signature.sharing) {
    for (const Path& path : equation) made.at(equation.front()).merge(made.at(path));
  }
  return made;
}

const Structure& finish(Elaboration& state, Draft& draft, Span at, OutputPath& path) {
  Draft& leader = draft.leader();
  if (leader.made != nullptr) return *leader.made;
  Namespace& names = state.symbols.make_namespace(&path);
  for (const Sort sort : {Sort::Predicate, Sort::Constructor}) {
    for (const auto& entry : leader.signature->of(sort).entries()) {
      const Symbol& symbol = state.symbols.add(names, sort, entry.name, entry.arity, entry.value);
      names.of(sort).find(symbol.name, symbol.arity)->through_signature = true;
    }
  }
  Structure& made = state.structures.make({at, &path, state.checking}, names);
  made.broken = leader.signature->broken;
  leader.made = &made;
  for (const auto& entry : leader.inner.entries()) {
    const Span declared = leader.signature->structures.find(entry.name)->declared;
    made.substructures.add(
        entry.name, 0,
        &finish(state, *entry.value, declared, state.symbols.make_path(&path, entry.name, false)));
  }
  return made;
}

}  // namespace

const Structure& instantiate(Elaboration& state, const Signature& signature, Span at, OutputPath& path) {
  std::deque<Draft> drafts;
  return finish(state, draft(signature, drafts), at, path);
}

}  // namespace plnc
