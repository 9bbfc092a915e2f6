// Most clauses of a real code base are plain Prolog, and their names show it.
#include "emit/translator.h"

namespace plnc {

void Translator::find_notable_names() {
  notable_.resize(context_.atoms.size());
  const auto note = [&](Atom name) { notable_[index_of(name)] = true; };
  for (const Atom mark : {atoms::kQuestion, atoms::kDoubleStar, atoms::kAssign}) note(mark);
  for_each_atom(atoms::kEq, atoms::kRetractAllF, note);
  // What a clause asserts counts as in sight.
  if (program_.has_extensions()) for_each_atom(atoms::kAssert, atoms::kAssertz, note);
  if (program_.has_structures()) {
    for_each_atom(atoms::kCurrentStructure, atoms::kWithin, note);
    note(atoms::kSlash);
  }
  // A function of another host module may have a private name.
  if (program_.symbols.has_reserved) note(atoms::kColon);
  for (const auto& entry : program_.symbols.prelude_exports.entries()) note(entry.name);
  for (const Sort sort : {Sort::Predicate, Sort::Constructor}) {
    for (const auto& entry : program_.symbols.top.of(sort).entries()) {
      if (entry.value.is_function() || entry.value.symbol->home->path != nullptr) note(entry.name);
    }
  }
}

/// Whether only its names can keep a clause at the site from being plain.
bool Translator::may_be_plain(const Site& site) const {
  const Item& item = *site.item;
  return site.point.scope->is_top() && item.kind == ItemKind::Clauses &&
         item.clause_kind != ClauseKind::Function && context_.syntax.notation() != Notation::Functional;
}

bool Translator::is_notable(Atom name) const {
  return index_of(name) < notable_.size() && notable_[index_of(name)];
}

std::optional<Offset> Translator::end_of_plain_clause(const Site& site, const SourceFile& file,
                                                      Offset start) {
  if (!may_be_plain(site) || stops_after(Pass::Read)) return std::nullopt;
  const std::optional<Offset> end = context_.reader.glance(file, start, seen_);
  if (!end || std::ranges::any_of(seen_, [this](read::SeenName each) { return is_notable(each.name); }))
    return std::nullopt;
  for (const auto [name, arity] : seen_) demands_.mentioned.add(name, arity);
  return end;
}

bool Translator::is_plain(const Site& site, const ReadClause& clause) {
  if (site.point.scope->is_top() && context_.syntax.notation() == Notation::Prolog) return true;
  if (!may_be_plain(site) || clause.relies_on_notation) return false;
  for (TermId term{}; index_of(term) < terms_.size(); ++term) {
    if (terms_.kind(term) == TermKind::Qualified) return false;
    if (!terms_.is_callable(term)) continue;
    if (is_notable(terms_.name(term))) return false;
    demands_.mentioned.add(terms_.name(term), terms_.arity(term));
  }
  return true;
}

}  // namespace plnc
