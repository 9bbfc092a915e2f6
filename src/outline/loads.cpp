#include "outline/loads.h"

#include <algorithm>
#include <system_error>

#include "base/limits.h"
#include "base/term_shapes.h"
#include "engines/libraries.h"
#include "outline/items.h"
#include "outline/operator_directives.h"

namespace plnc {
namespace {

const Outline& outline_loaded(Outlining& state, const DecodedSource& source) {
  if (const auto known = state.outlines.by_file.find(source.file); known != state.outlines.by_file.end())
    return known->second;
  const Override depth(state.open_loads, state.open_loads + 1);
  const Syntax::Version before = state.context.syntax.version();
  state.context.syntax.set_language({state.context.options.notation});
  const Outline& made = outline_file(state, source);
  state.context.syntax.seek(before);
  return made;
}

const Outline* find_loaded(Outlining& state, const FileSpec& spec, const SourceFile& from) {
  if (state.open_loads >= limits::kIncludeDepth) return nullptr;
  // What is wrong in a loaded file is for its own compilation to report.
  const Reporter::Muted muted(state.context.reporter);
  const DecodedSource* source = nullptr;
  try {
    source = state.finder.find(spec, from);
  } catch (const std::system_error&) {
    return nullptr;  // The engine will say so.
  }
  return source != nullptr ? &outline_loaded(state, *source) : nullptr;
}

bool is_passed_on(const Outlining& state, const LoadRequest& request) {
  return request.reexported || !state.place.outline->module;
}

void import_from_library(Outlining& state, Atom name, const KnownPredicate& known,
                         const LoadRequest& request) {
  NameMap<LibraryImport>& imports = state.place.outline->library_imports;
  for (const Atom given : request.imports.names_for(name, known.arity, [](std::uint32_t) { return false; })) {
    if (imports.find(given, known.arity) == nullptr) imports.add(given, known.arity, {&known, false});
    if (is_passed_on(state, request)) imports.find(given, known.arity)->passed_on = true;
  }
}

void take_operators(Outlining& state, const ExportedOperators& offered, const LoadRequest& request) {
  if (request.timing != LoadTiming::OnDemand)
    import_operators(state, offered, request, is_passed_on(state, request));
}

void take_outline(Outlining& state, const Outline& loaded, const LoadRequest& request) {
  if (&loaded == state.place.outline) return;
  take_operators(state, loaded.operators, request);
  for (const auto& entry : loaded.library_imports.entries()) {
    if (entry.value.passed_on) import_from_library(state, entry.name, *entry.value.known, request);
  }
}

/// A dialect's own version of a library comes first.
std::string library_name(const Outlining& state, const FileSpec& spec) {
  std::string name = spec.path.ends_with(".pl") ? spec.path.substr(0, spec.path.size() - 3) : spec.path;
  if (state.place.dialect.empty()) return name;
  std::string of_dialect = "dialect/" + state.place.dialect + "/" + name;
  return find_library(of_dialect) != nullptr ? of_dialect : name;
}

}  // namespace

void list_indicators(const Terms& terms, TermId list, std::vector<std::pair<Atom, std::uint32_t>>& listed) {
  for (const TermId item : items_of(terms, list)) {
    const auto indicator = as_indicator(terms, item);
    if (!indicator) continue;
    const Atom name = terms.name(indicator->name);
    if (indicator->double_slash) listed.emplace_back(name, indicator->arity + 1);
    listed.emplace_back(name, indicator->arity + (indicator->double_slash ? 2 : 0));
  }
}

void add_load(Outlining& state, const Outline* loaded, const LoadRequest& request) {
  Outline& outline = *state.place.outline;
  outline.loads.push_back(
      {loaded, request.imports, request.reexported, static_cast<std::uint32_t>(outline.unit.items.size())});
  if (loaded != nullptr && loaded->lends_modules && is_passed_on(state, request))
    outline.lends_modules = true;
}

void load(Outlining& state, const SourceFile& from, const FileSpec& spec, const LoadRequest& request) {
  // What a loaded module takes from the engine's library cannot matter here, and is slow to follow.
  if (state.open_loads > 0 && spec.alias && !is_passed_on(state, request) && !request.into) return;

  const Outline* const loaded = find_loaded(state, spec, from);
  const bool is_known_library =
      spec.alias == atoms::kLibrary && find_library(library_name(state, spec)) != nullptr;
  if (loaded != nullptr ? loaded->loads_unknown_file : !is_known_library)
    state.place.outline->loads_unknown_file = true;
  if (loaded != nullptr) take_outline(state, *loaded, request);
  if (spec.alias == atoms::kLibrary) {
    const std::string name = library_name(state, spec);
    take_operators(state, library_operators(state.context, name), request);
    if (const Library* library = loaded == nullptr ? find_library(name) : nullptr) {
      for (const KnownPredicate& known : library->descriptions)
        import_from_library(state, state.context.atoms.intern(known.name), known, request);
    }
  } else if (loaded == nullptr) {
    take_operators(state, {}, request);
  }
  add_load(state, loaded, request);
}

namespace {

void continue_from(Outlining& state, const Outline& earlier) {
  Syntax& syntax = state.context.syntax;
  const Syntax::Version here = syntax.version();
  syntax.seek(earlier.final_syntax);
  const Language language = syntax.language();
  syntax.seek(here);
  syntax.set_language(language);
  state.place.outline->imports_prelude = earlier.imports_prelude;
  state.place.outline->list_imports = earlier.list_imports;
}

}  // namespace

void preload(Outlining& state) {
  const Reporter::Muted muted(state.context.reporter);
  for (const std::filesystem::path& path : state.context.options.preload) {
    const DecodedSource& source = state.finder.named(path);
    // The rest are loaded after it.
    if (source.file == state.source) return;
    const Outline& loaded = outline_loaded(state, source);
    take_outline(state, loaded, {.timing = LoadTiming::Beforehand});
    add_load(state, &loaded, {});
    if (state.context.options.continues_preload && &path == &state.context.options.preload.back())
      continue_from(state, loaded);
  }
}

}  // namespace plnc
