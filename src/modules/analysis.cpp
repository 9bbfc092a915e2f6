#include "modules/analysis.h"

#include "runtime/embedded.h"

namespace plnc {

Analysis::Analysis(Context& given_context, Source given)
    : context(given_context),
      source(decode(std::move(given), context.sources, context.reporter)),
      outline(outliner.outline(source)),
      top(elaborator.elaborate(outline)) {
  for (const Symbol* lazy : symbols.lazy_constructors) {
    const Atom name = symbols.lasting_output_name(*lazy);
    if (find_lazy(name, lazy->arity) == nullptr) lazy_constructors.add(name, lazy->arity, lazy);
  }
  if (outline.imports_prelude) declare_prelude();
  symbols.name_private_predicates();
}

void Analysis::declare_prelude() {
  const SourceFile& file = context.sources.add("<prelude>", std::string(embedded::kPrelude));
  context.syntax.seek(Syntax::Version{});
  context.syntax.set_notation(Notation::Pln);
  const Outline& library = outliner.outline({&file, Encoding::Utf8});
  symbols.prelude.path = &symbols.make_path(nullptr, context.atoms.intern(prelude_variant()), false);
  prelude = &elaborator.declare_library(library, symbols.prelude);
  for (const auto& [name, arity] : library.exports) {
    const Binding* found = symbols.prelude.predicates.find(name, arity);
    if (found != nullptr) symbols.prelude_exports.add(name, arity, *found);
  }
}

// Outputs that are loaded together share the prelude's predicates by name, so each way of compiling them
// needs a name of its own.
std::string Analysis::prelude_variant() const {
  const Symbol* cell = find_lazy(atoms::kCons, 2);
  const Symbol* pair = find_lazy(atoms::kComma, 2);
  if (cell == nullptr && pair == nullptr) return "prelude";
  std::string name = "lazy_prelude";
  const auto modes = [](const Symbol* lazy) { return lazy != nullptr ? *lazy->modes : "--"; };
  if (modes(cell) != "-l" || pair != nullptr) name += "_" + modes(cell) + modes(pair);
  return symbols.choice == Choice::RunTime ? name + "_unshared" : name;
}

bool is_in_prelude(std::string_view name, std::uint32_t arguments) {
  const std::string_view exports = embedded::kPrelude.substr(0, embedded::kPrelude.find("])."));
  return exports.find(" " + std::string(name) + "//" + std::to_string(arguments)) != std::string_view::npos;
}

}  // namespace plnc
