#include "resolve/plain.h"

#include "resolve/notation.h"

namespace plnc {

PlainClauses::PlainClauses(Program& program) : program_(program), notable_(program.context.atoms.size()) {
  const Modules& modules = *program.modules;
  const auto note = [&](Atom name) { notable_[index_of(name)] = true; };
  for (const Atom mark : {atoms::kQuestion, atoms::kDoubleStar}) note(mark);
  for (const Mention each : fnprolog_rules().support_predicates()) note(each.name);
  // What a clause asserts counts as in sight.
  if (modules.has_extensions()) std::ranges::for_each(atoms::kAsserts, note);
  if (modules.borrows_modules) note(atoms::kSlash);
  if (modules.has_structures()) {
    for (const Atom name : {atoms::kCurrentStructure, atoms::kStructure, atoms::kPredicate, atoms::kFunction,
                            atoms::kWithin, atoms::kSlash})
      note(name);
  }
  // A function of another host module may have a private name.
  if (modules.symbols.has_reserved) note(atoms::kColon);
  for (const auto& entry : modules.symbols.prelude_exports.entries()) note(entry.name);
  for (const Sort sort : {Sort::Predicate, Sort::Constructor}) {
    for (const auto& entry : modules.symbols.top.of(sort).entries()) {
      if (entry.value.is_function() || entry.value.symbol->home->path != nullptr) note(entry.name);
    }
  }
}

bool PlainClauses::take(const Terms& terms, Passage& passage) {
  const Item& item = *passage.item;
  if (!passage.scope->is_top() || item.kind != ItemKind::Clauses ||
      item.clause_kind == ClauseKind::Function ||
      rules_of(passage.notation).evaluates_arguments(Marking::Unmarked)) {
    return false;
  }
  for (TermId term{}; index_of(term) < terms.size(); ++term) {
    if (terms.kind(term) == TermKind::Qualified) return false;
    if (!terms.is_callable(term)) continue;
    const Atom name = terms.name(term);
    if (index_of(name) < notable_.size() && notable_[index_of(name)]) return false;
    mention({name, terms.arity(term)}, passage);
  }
  // A clause that may be given lazy data needs a core, from which to make its forcing twin.
  return !program_.modules->is_lazy();
}

void PlainClauses::mention(Mention name, Passage& passage) {
  std::vector<Mention>& mentions = program_.mentions;
  for (; first_mention_ < passage.mentions.begin; ++first_mention_)
    last_arity_[index_of(mentions[first_mention_].name)] = 0;
  if (index_of(name.name) >= last_arity_.size()) last_arity_.resize(program_.context.atoms.size_with_room());
  if (std::exchange(last_arity_[index_of(name.name)],
                    static_cast<std::uint8_t>(std::min(name.arity + 1, 255U))) == name.arity + 1)
    return;
  mentions.push_back(name);
  passage.mentions.end = static_cast<std::uint32_t>(mentions.size());
}

}  // namespace plnc
