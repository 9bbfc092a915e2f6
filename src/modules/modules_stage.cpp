#include "modules/modules_stage.h"

#include "modules/elaboration.h"
#include "modules/imports.h"

namespace plnc {
namespace {

const Scope& declare_source(Elaboration& state, const Outline& outline) {
  Namespace& names = state.symbols.top;
  Scope& top = state.modules.scopes.emplace_back(Scope{.unit = &outline.unit, .names = &names});
  top.structure = &state.structures.make({{outline.file->base, outline.file->base}, nullptr, nullptr}, names);
  state.symbols.set_host_module(outline.module.value_or(atoms::kUser), names);
  declare_file(state, outline, top, state.offered[&outline]);
  return top;
}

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

const Scope& declare_prelude(Elaboration& state, const Outline& outline) {
  Symbols& symbols = state.symbols;
  symbols.prelude.path =
      &symbols.make_path(nullptr, state.context.atoms.intern(prelude_variant(symbols)), false);
  Scope& scope = state.modules.scopes.emplace_back(Scope{.unit = &outline.unit, .names = &symbols.prelude});
  declare_file(state, outline, scope, state.offered[&outline]);
  for (const auto& entry : symbols.prelude.predicates.entries()) entry.value.symbol->origin = Origin::Prelude;
  for (const auto& [name, arity] : outline.exports) {
    if (const Binding* found = symbols.prelude.predicates.find(name, arity))
      symbols.prelude_exports.add(name, arity, *found);
  }
  return scope;
}

}  // namespace

std::unique_ptr<Modules> elaborate(Context& context, const Outlines& outlines) {
  auto modules = std::make_unique<Modules>(context);
  Elaboration state{context, *modules};
  modules->lost_declaration = outlines.source->lost_declaration;
  modules->top = &declare_source(state, *outlines.source);
  if (outlines.prelude != nullptr) modules->prelude = &declare_prelude(state, *outlines.prelude);
  if (modules->has_structures()) share_imports(state);

  modules->symbols.assign_output_names();
  for (const Symbol* lazy : modules->symbols.lazy_constructors)
    modules->lazy_constructors.add(lazy->output, lazy->arity, lazy);
  return modules;
}

}  // namespace plnc
