#include "modules/scope.h"

namespace plnc {

ReadClause QualifiedNames::read(ScopePoint point, const SourceFile& file, Offset start, Terms& terms) {
  point_ = point;
  found_.clear();
  const bool any = !point.scope->is_top() || !point.scope->structures.empty() ||
                   !point.scope->file->borrowed.structures.empty();
  return context_.reader.read(file, start, terms, any ? this : nullptr);
}

std::optional<StructureId> QualifiedNames::find(std::string_view name, std::string_view member) {
  const Atom atom = context_.atoms.intern(name);
  if (const auto* visible = point_.find_own(&Scope::structures, atom))
    return remember({visible->value, std::nullopt});
  // Before its declaration the name is free for other uses, so only a real member shows a slip.
  for (const Scope* scope = point_.scope; scope != nullptr; scope = scope->outer) {
    const Declared<Structure>* later = scope->structures.find(atom);
    if (later != nullptr && has_member(*later->value, context_.atoms.intern(member)))
      return remember({later->value, later->name});
  }

  // The same goes for a loaded file's, which this one may know nothing of.
  const Declared<Structure>* borrowed = point_.find_borrowed(&Scope::structures, atom);
  for (const Structure* view = borrowed != nullptr ? borrowed->value : nullptr; view != nullptr;
       view = view->whole) {
    if (has_member(*view, context_.atoms.intern(member))) return remember({borrowed->value, std::nullopt});
  }
  return std::nullopt;
}

bool QualifiedNames::has_member(const Structure& structure, Atom name) {
  const Namespace& names = *structure.names;
  return names.predicates.find_from(name, 0) != nullptr || names.constructors.find_from(name, 0) != nullptr ||
         structures_.inside(structure).contains(name);
}

std::optional<StructureId> QualifiedNames::find_inside(StructureId outer, std::string_view name) {
  const Found from = (*this)[outer];
  if (from.structure->broken) return outer;
  const Structure* const* inner = structures_.inside(*from.structure).find(context_.atoms.intern(name));
  if (inner == nullptr) return std::nullopt;
  return remember({*inner, from.too_early});
}

StructureId QualifiedNames::remember(Found found) {
  found_.push_back(found);
  return StructureId{static_cast<std::uint32_t>(found_.size() - 1)};
}

}  // namespace plnc
