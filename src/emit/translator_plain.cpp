// Most clauses of a real code base are plain Prolog, and a glance at their names shows it.
#include "emit/translator.h"

namespace plnc {

void Translator::find_notable_names() {
  notable_.resize(context_.atoms.size());
  const auto note = [&](Atom name) { notable_[index_of(name)] = true; };
  for (const Atom mark : {atoms::kQuestion, atoms::kDoubleStar, atoms::kAssign}) note(mark);
  for (Atom name = atoms::kEq; name <= atoms::kRetractAllF; name = Atom{index_of(name) + 1}) note(name);
  // What a clause asserts counts as in sight.
  for (Atom name = atoms::kAssert; program_.has_extensions() && name <= atoms::kAssertz;
       name = Atom{index_of(name) + 1})
    note(name);
  if (program_.has_structures()) {
    for (Atom name = atoms::kCurrentStructure; name <= atoms::kWithin; name = Atom{index_of(name) + 1})
      note(name);
    note(atoms::kSlash);
  }
  for (const auto& entry : program_.symbols.prelude_exports.entries()) note(entry.name);
  for (const Sort sort : {Sort::Predicate, Sort::Constructor}) {
    for (const auto& entry : program_.symbols.top.of(sort).entries()) {
      if (entry.value.is_function() || entry.value.symbol->home->path != nullptr) note(entry.name);
    }
  }
}

bool Translator::is_plain(const Site& site, const ReadClause& clause) {
  const Item& item = *site.item;
  const Notation notation = context_.syntax.notation();
  if (!site.point.scope->is_top()) return false;
  if (notation == Notation::Prolog) return true;
  const bool is_clause = item.kind == ItemKind::Clauses && item.clause_kind != ClauseKind::Function;
  if (!is_clause || notation == Notation::Functional || clause.relies_on_notation || item.in_module)
    return false;
  for (TermId term{}; index_of(term) < terms_.size(); term = TermId{index_of(term) + 1}) {
    if (terms_.kind(term) == TermKind::Qualified) return false;
    if (!terms_.is_callable(term)) continue;
    const Atom name = terms_.name(term);
    if (index_of(name) < notable_.size() && notable_[index_of(name)]) return false;
    // A function of another host module may have a private name.
    if (name == atoms::kColon && program_.symbols.has_reserved) return false;
    demands_.mentioned.add(name, terms_.arity(term));
  }
  return true;
}

}  // namespace plnc
