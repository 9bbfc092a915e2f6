#include "modules/modules_stage.h"

#include "modules/elaboration.h"
#include "modules/imports.h"
#include "modules/prelude.h"

namespace plnc {
namespace {

/// Outputs that are loaded together could not each define `Standard/before`.
void bind_standard_order(Elaboration& state, const Outline& containers) {
  const auto file = state.files.find(&containers);
  if (file == state.files.end()) return;
  const Structure& standard = *file->second.scope.structures.entries().front().value.value;
  Symbol& before = *standard.names->predicates.entries().front().value.symbol;
  before.output = atoms::kBefore;
  before.known = state.context.vocabulary.predicate(atoms::kBefore, 2);
}

}  // namespace

std::unique_ptr<Modules> elaborate(Context& context, const Outlines& outlines) {
  auto modules = std::make_unique<Modules>(context);
  Elaboration state{context, *modules};
  modules->lost_declaration = outlines.source->lost_declaration;
  Symbols& symbols = modules->symbols;
  symbols.set_host_module(outlines.source->module.value_or(atoms::kUser), symbols.top);
  modules->top = &declare_file(state, *outlines.source, symbols.top);
  if (outlines.prelude != nullptr) modules->prelude = &declare_prelude(state, outlines);
  for (const FileScope& file : modules->files) {
    if (&file == modules->top->file ? modules->has_structures() : file.outline.has_functors)
      share_imports(state, file);
  }

  symbols.assign_output_names();
  if (outlines.containers != nullptr) bind_standard_order(state, *outlines.containers);
  for (const Symbol* lazy : modules->symbols.lazy_constructors)
    modules->lazy_constructors.add(lazy->output, lazy->arity, lazy);
  return modules;
}

}  // namespace plnc
