#include "modules/prelude.h"

#include "modules/imports.h"

namespace plnc {
namespace {

/// Outputs that are loaded together share the prelude's predicates by name, so each way of compiling them
/// needs a name of its own.
std::string prelude_variant(const Symbols& symbols) {
  const auto modes = [&](Atom name) {
    for (const Symbol* lazy : symbols.lazy_constructors) {
      if (lazy->name == name && lazy->arity == 2 && lazy->home->path == nullptr)
        return std::string(lazy->modes);
    }
    return std::string("--");
  };
  const std::string lazy = modes(atoms::kCons) + modes(atoms::kComma);
  if (lazy == "----") return "prelude";
  const std::string name = lazy == "-l--" ? "lazy_prelude" : "lazy_prelude_" + lazy;
  return symbols.choice == Choice::RunTime ? name + "_unshared" : name;
}

void offer_prelude(Symbols& symbols, const Outlines& outlines, FileScope& file) {
  for (const auto& [name, arity] : outlines.prelude->exports) {
    const Binding* found = symbols.prelude.predicates.find(name, arity);
    if (found == nullptr) continue;
    const auto offer = [&, arity = arity](Atom as) {
      file.prelude_exports.add(as, arity, *found);
      symbols.prelude_exports.add(as, arity, *found);
    };
    if (found->symbol->declared.begin < outlines.start_of_lists) {
      if (file.outline.imports_prelude) offer(name);
      continue;
    }
    for (const ImportList& imports : file.outline.list_imports)
      std::ranges::for_each(imports.names_for(name, arity, [](std::uint32_t) { return true; }), offer);
  }
}

}  // namespace

const Scope& declare_prelude(Elaboration& state, const Outlines& outlines) {
  constexpr auto kTestTakers =
      std::to_array<std::string_view>({"all", "any", "dropWhile", "filter", "partition", "takeWhile"});
  Symbols& symbols = state.symbols;
  symbols.prelude.path =
      &symbols.make_path(nullptr, state.context.atoms.intern(prelude_variant(symbols)), false);
  const Scope& scope = declare_file(state, *outlines.prelude, symbols.prelude);
  for (const auto& entry : symbols.prelude.predicates.entries()) {
    entry.value.symbol->origin = Origin::Prelude;
    entry.value.symbol->takes_test = std::ranges::binary_search(kTestTakers, state.context.text(entry.name));
  }
  for (FileScope& file : state.modules.files) {
    if (&file.outline == outlines.source || file.outline.has_functors) offer_prelude(symbols, outlines, file);
  }
  return scope;
}

}  // namespace plnc
