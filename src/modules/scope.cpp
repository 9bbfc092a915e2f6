#include "modules/scope.h"

namespace plnc {

ReadClause QualifiedNames::read(ScopePoint point, const SourceFile& file, Offset start, Terms& terms) {
  point_ = point;
  found_.clear();
  const bool any = !point.scope->is_top() || !point.scope->structures.empty();
  return context_.reader.read(file, start, terms, any ? this : nullptr);
}

std::optional<StructureId> QualifiedNames::find(std::string_view name, std::string_view member) {
  const Atom atom = context_.atoms.intern(name);
  if (const auto* visible = point_.find(&Scope::structures, atom))
    return remember({visible->value, std::nullopt});
  // Before its declaration the name is free for other uses, so only a real member shows a slip.
  for (const Scope* scope = point_.scope; scope != nullptr; scope = scope->outer) {
    const Declared<Structure>* later = scope->structures.find(atom);
    if (later == nullptr) continue;
    const Atom inner = context_.atoms.intern(member);
    const Namespace& names = *later->value->names;
    if (names.predicates.find_from(inner, 0) != nullptr ||
        names.constructors.find_from(inner, 0) != nullptr ||
        structures_.inside(*later->value).find(inner) != nullptr) {
      return remember({later->value, later->name});
    }
  }
  return std::nullopt;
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
