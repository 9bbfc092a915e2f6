#include "lower/lazy_eager_files.h"

#include "read/skim.h"

namespace plnc {
namespace {

bool knows_laziness(const Outline& outline) {
  std::set<const Outline*> seen{&outline};
  for (std::vector<const Outline*> pending{&outline}; !pending.empty();) {
    const Outline& next = *take_last(pending);
    if (std::ranges::find(next.unit.items, ItemKind::Laziness, &Item::kind) != next.unit.items.end())
      return true;
    for (const Load& load : next.loads) {
      if (load.outline != nullptr && seen.insert(load.outline).second) pending.push_back(load.outline);
    }
  }
  return false;
}

}  // namespace

EagerFiles::EagerFiles(Program& program) : program_(program) {
  std::set<const Unit*> units;
  for (const auto& [file, outline] : program.outlines.by_file) {
    if (!outline.is_built_in && !knows_laziness(outline)) units.insert(&outline.unit);
  }
  for (const Scope& scope : program.modules->scopes) {
    if (scope.purpose == Purpose::Import && scope.unit != nullptr &&
        (scope.file->outline.is_built_in || units.contains(&scope.file->outline.unit)))
      units.insert(scope.unit);
  }
  for (const Unit* unit : units) {
    for (const Item& item : unit->items) {
      if (item.kind == ItemKind::Clauses) read_clauses(item);
    }
  }
  for (std::vector<Atom> pending(lookers_.begin(), lookers_.end()); !pending.empty();) {
    for (const Atom user : mentioned_by_[take_last(pending)]) {
      if (lookers_.insert(user).second) pending.push_back(user);
    }
  }
}

void EagerFiles::read_clauses(const Item& item) {
  Context& context = program_.context;
  const SourceFile& file = context.sources.file_at(item.span.begin);
  context.syntax.seek(item.syntax);
  defined_.emplace(item.name, item.arity);
  if (item.clause_kind == ClauseKind::GrammarRule && program_.modules->has_lazy_lists())
    lookers_.insert(item.name);
  Terms terms;
  for (Offset at = item.span.begin; at < item.span.end; at = skip_layout(file, at, context.options.target)) {
    terms.clear();
    const ReadClause read = context.reader.read(file, at, terms);
    at = read.span.end;
    if (read.error) continue;
    bool looks = is_lazy_pattern(terms, parts_of(terms, read.term).head);
    for (TermId term{}; index_of(term) < terms.size(); ++term) {
      looks = looks || (terms.kind(term) == TermKind::Generator && program_.modules->has_lazy_lists());
      if (!terms.is_callable(term)) continue;
      const Atom name = terms.name(term);
      mentioned_by_[name].insert(item.name);
      const KnownPredicate* known = context.vocabulary.predicate(name, terms.arity(term));
      const bool unifies = terms.is(term, atoms::kEquals, 2) && item.clause_kind != ClauseKind::Function;
      looks = looks || (known != nullptr && known->walked != 0 && !is_comparison(name)) ||
              (unifies && is_lazy_pattern(terms, term));
    }
    if (looks) lookers_.insert(item.name);
  }
}

bool EagerFiles::is_lazy_pattern(const Terms& terms, TermId pattern) const {
  for (std::vector<TermId> pending{pattern}; !pending.empty();) {
    const TermId next = take_last(pending);
    if (!terms.is_compound(next)) continue;
    const Symbol* constructor = program_.modules->find_lazy(terms.name(next), terms.arity(next));
    for (std::uint32_t at = 0; at < terms.arity(next); ++at) {
      const TermId part = terms.arg(next, at);
      const std::string_view name = terms.is_variable(part) ? terms[terms.variable(part)].name : "term";
      if (constructor != nullptr && constructor->is_lazy_at(at) && !name.empty() && !name.starts_with('_'))
        return true;
      pending.push_back(part);
    }
  }
  return false;
}

}  // namespace plnc
