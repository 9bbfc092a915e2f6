#include "outline/built_in_libraries.h"

#include "outline/items.h"
#include "outline/load_request.h"
#include "outline/loads.h"
#include "runtime/embedded.h"

namespace plnc {
namespace {

/// The library is written for the standard operators, whatever the program declares.
const Outline& outline_embedded(Outlining& state, std::string_view name, std::string text) {
  Context& context = state.context;
  const Syntax::Version before = context.syntax.version();
  context.syntax.seek(Syntax::Version{});
  context.syntax.set_notation(Notation::Pln);
  const SourceFile& file = context.sources.add(name, std::move(text));
  outline_file(state, {&file, Encoding::Utf8});
  context.syntax.seek(before);
  Outline& made = state.outlines.by_file.at(&file);
  made.is_built_in = true;
  return made;
}

bool has_own_file(Outlining& state, const FileSpec& spec, const SourceFile& from) {
  try {
    return state.finder.find(spec, from) != nullptr;
  } catch (const std::system_error&) {
    return true;
  }
}

bool import_library(Outlining& state, const SourceFile& from, const FileSpec& spec,
                    const LoadRequest& request) {
  const bool is_lists = spec.path == "plnc/lists";
  if (!spec.alias || (!is_lists && spec.path != "plnc/containers") || has_own_file(state, spec, from))
    return false;
  if (is_lists) {
    state.place.outline->list_imports.push_back(request.imports);
    return true;
  }
  if (state.outlines.containers == nullptr)
    state.outlines.containers =
        &outline_embedded(state, "<containers>", std::string(embedded::kLibraryContainers));
  add_load(state, state.outlines.containers, request);
  return true;
}

}  // namespace

bool import_built_in(Outlining& state, const SourceFile& from, const Terms& terms, TermId goal) {
  const bool as_in_paper = terms.is(goal, atoms::kImport, 1) || terms.is(goal, atoms::kInclude, 1);
  if (!as_in_paper && !(is_load(state.context, terms, goal) && terms.name(goal) != atoms::kConsult))
    return false;
  const std::optional<FileSpec> spec = as_file_spec(state.context, terms, terms.arg(goal, 0));
  if (!spec || (spec->alias && spec->alias != atoms::kLibrary)) return false;

  if (spec->path == "prelude" && (as_in_paper || spec->alias)) {
    state.place.outline->imports_prelude = true;
    if (as_in_paper && !state.place.notation_stated) state.context.syntax.set_notation(Notation::Functional);
    return true;
  }
  if (const std::optional<LoadRequest> request = as_load_request(state.context, terms, goal);
      request && import_library(state, from, *spec, *request))
    return true;
  if (terms.name(goal) != atoms::kUseModule || (spec->path != "pln" && spec->path != "fnProlog"))
    return false;
  state.context.syntax.set_notation(spec->path == "pln" ? Notation::Pln : Notation::FnProlog);
  state.place.notation_stated = true;
  return true;
}

void outline_prelude(Outlining& state) {
  bool needs_prelude = false;
  bool needs_lists = false;
  for (const auto& [file, outline] : state.outlines.by_file) {
    // Of a loaded file, only the functors are compiled here.
    if (&outline != state.outlines.source && !outline.has_functors) continue;
    needs_prelude = needs_prelude || outline.imports_prelude;
    needs_lists = needs_lists || !outline.list_imports.empty();
  }
  if (!needs_prelude && !needs_lists) return;
  state.outlines.prelude = &outline_embedded(
      state, "<prelude>", std::string(embedded::kPrelude).append(needs_lists ? embedded::kLibraryLists : ""));
  state.outlines.start_of_lists =
      state.outlines.prelude->file->base + static_cast<Offset>(embedded::kPrelude.size());
}

}  // namespace plnc
