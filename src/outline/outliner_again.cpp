// The trees of the module language would take more memory than their text. So the outline keeps only those
// whose reading had an effect, and the others are read again whenever they are needed.
#include "outline/module_parser.h"
#include "outline/outliner.h"

namespace plnc {

bool Outliner::is_inert(const Item& item) {
  return item.kind == ItemKind::Clauses || item.kind == ItemKind::Nameless || item.kind == ItemKind::Module ||
         item.kind == ItemKind::Property || item.kind == ItemKind::MetaPredicate ||
         item.kind == ItemKind::Laziness;
}

template <typename Read>
auto Outliner::read_again(TextPoint start, Read read) {
  const SourceFile& file = context_.sources.file_at(start.offset);
  context_.syntax.seek(start.syntax);
  const Override place(place_, Place{});
  return std::make_shared<const decltype(read(file))>(read(file));
}

Tree<ModuleDeclaration> Outliner::declaration_of(const Unit& unit, const Item& item) {
  if (item.detail != Item::kNotKept) return borrow(unit.declarations[item.detail]);
  return read_again({item.span.begin, item.syntax}, [&](const SourceFile& file) {
    return parse_declaration(context_, *this, nesting_, file, item.span.begin).declaration.value();
  });
}

Tree<FunctorBinding> Outliner::functor_at(TextPoint name) {
  return read_again(name, [&](const SourceFile& file) {
    return parse_sound_functor(context_, *this, nesting_, file, name.offset);
  });
}

Tree<Unit> Outliner::body_at(TextPoint start) {
  return read_again(start, [&](const SourceFile& file) { return outline_structure(file, start.offset); });
}

}  // namespace plnc
