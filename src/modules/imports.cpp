#include "modules/imports.h"

#include <algorithm>

#include "modules/declarations.h"
#include "modules/properties.h"
#include "modules/structure_expressions.h"

namespace plnc {
namespace {

DeclaredFile& begin_file(Elaboration& state, const Outline& outline, Namespace& names, Purpose purpose);
void finish_file(Elaboration& state, DeclaredFile& file);

DeclaredFile& begin_loaded_file(Elaboration& state, const Outline& outline, const Namespace& loader) {
  if (const auto known = state.files.find(&outline); known != state.files.end()) return known->second;
  const Reporter::Muted muted(state.context.reporter);
  Namespace& names = outline.module && state.symbols.find_host_module(*outline.module) == nullptr
                         ? state.symbols.host_module(*outline.module)
                         : state.symbols.make_namespace(nullptr);
  if (!outline.is_built_in) names.host_module = outline.module ? outline.module : loader.host_module;
  return begin_file(state, outline, names, Purpose::Import);
}

const std::vector<Binding>& offered_by(Elaboration& state, const Outline& outline, const Namespace& loader) {
  DeclaredFile& file = begin_loaded_file(state, outline, loader);
  const Reporter::Muted muted(state.context.reporter);
  if (!file.is_finished) finish_file(state, file);
  return file.offered;
}

template <typename Value>
void borrow(ScopePoint::Table<Value> table, const Scope& lender, Scope& borrower, std::uint32_t position) {
  for (const auto& entry : (lender.*table).entries())
    (borrower.*table).add(entry.name, 0, {entry.value.value, entry.value.name, position});
}

void borrow_all(const Scope& lender, Scope& borrower, std::uint32_t position) {
  borrow(&Scope::structures, lender, borrower, position);
  borrow(&Scope::signatures, lender, borrower, position);
  borrow(&Scope::functors, lender, borrower, position);
}

/// Declares the file's own items, which may need the modules of the files that it loads.
DeclaredFile& begin_file(Elaboration& state, const Outline& outline, Namespace& names, Purpose purpose) {
  FileScope& shared = state.modules.files.emplace_back(FileScope{outline, names});
  Scope& scope = state.modules.scopes.emplace_back(
      Scope{.unit = &outline.unit, .purpose = purpose, .names = &names, .file = &shared});
  scope.structure =
      &state.structures.make({{outline.file->base, outline.file->base}, nullptr, nullptr}, names);
  DeclaredFile& file = state.files.emplace(&outline, DeclaredFile{scope}).first->second;

  for (const Load& load : outline.loads) {
    if (load.outline == nullptr || load.outline == &outline || !load.outline->lends_modules) continue;
    const DeclaredFile& lender = begin_loaded_file(state, *load.outline, names);
    for (const Scope* modules : {&std::as_const(lender.scope), &lender.passed_on}) {
      borrow_all(*modules, shared.borrowed, load.position);
      if (load.reexported || !outline.module) borrow_all(*modules, file.passed_on, load.position);
    }
    if (purpose == Purpose::Output) state.modules.borrows_modules = true;
  }
  declare_items(state, scope, file.order);
  return file;
}

/// The list is all that is known of a file that was not found.
void import_listed(Elaboration& state, const Outline& outline, const Load& load, Namespace& names,
                   std::vector<Binding>& offered) {
  for (const auto& [original, entry] : load.imports.entries) {
    if (load.imports.takes_the_rest && !entry.alias) continue;
    const Atom name = entry.alias.value_or(original);
    // `f//n` may have either meaning.
    const std::uint32_t fewest = entry.arity + (entry.double_slash ? 1 : 0);
    for (std::uint32_t arity = fewest; arity <= fewest + (entry.double_slash ? 1 : 0); ++arity) {
      const LibraryImport* const of_library = outline.library_imports.find(name, arity);
      if (names.predicates.find(name, arity) != nullptr || (of_library != nullptr && entry.alias) ||
          state.context.vocabulary.predicate(name, arity) != nullptr)
        continue;
      Symbol& symbol =
          state.symbols.add(names, Sort::Predicate, name, arity, {outline.file->base, outline.file->base});
      if (of_library != nullptr) symbol.modes = of_library->known->arguments;
      Binding& binding = *names.predicates.find(name, arity);
      binding.imported = true;
      if (load.reexported && outline.module) offered.push_back(binding);
    }
  }
}

/// To the engine, `as` defines a new predicate that calls the imported one.
Binding define_alias(Elaboration& state, const Symbol& original, Atom alias, Namespace& names) {
  const bool is_new = names.predicates.find(alias, original.arity) == nullptr;
  Symbol& symbol =
      state.symbols.find_or_add(names, Sort::Predicate, alias, original.arity, original.declared);
  symbol.function = original.function;
  symbol.modes = original.argument_modes();
  Binding& binding = *names.predicates.find(alias, original.arity);
  binding.imported = binding.imported || is_new;
  return binding;
}

void import_offered(Elaboration& state, const Outline& outline, const Load& load, Namespace& names,
                    std::vector<Binding>& offered) {
  const std::vector<Binding>& bindings = offered_by(state, *load.outline, names);
  NameMap<Binding> listed;
  for (const Binding& binding : bindings) {
    const Symbol& symbol = *binding.symbol;
    if (load.imports.entries.contains(symbol.name) && listed.find(symbol.name, symbol.arity) == nullptr)
      listed.add(symbol.name, symbol.arity, binding);
  }
  for (Binding binding : bindings) {
    Symbol& symbol = *binding.symbol;
    const auto is_function = [&](std::uint32_t arity) {
      return names_function(listed.find(symbol.name, arity), listed.find(symbol.name, arity + 1));
    };
    binding.imported = true;
    for (const Atom name : load.imports.names_for(symbol.name, symbol.arity, is_function)) {
      // A library that -I brings into sight is still the one that the tables describe.
      if (!symbol.function) symbol.known = state.context.vocabulary.predicate(symbol.name, symbol.arity);
      const Binding taken = name == symbol.name ? binding : define_alias(state, symbol, name, names);
      if (load.reexported && outline.module) offered.push_back(taken);
      if (names.predicates.find(name, symbol.arity) == nullptr)
        names.predicates.add(name, symbol.arity, taken);
    }
  }
}

void import_loads(Elaboration& state, const Outline& outline, Namespace& names,
                  std::vector<Binding>& offered) {
  for (const Load& load : outline.loads) {
    if (load.outline == nullptr) {
      import_listed(state, outline, load, names, offered);
    } else if (load.outline != &outline) {
      import_offered(state, outline, load, names, offered);
    }
  }
}

void finish_file(Elaboration& state, DeclaredFile& file) {
  file.is_finished = true;
  const Outline& outline = file.scope.file->outline;
  Namespace& names = *file.scope.names;
  import_loads(state, outline, names, file.offered);
  finish_declarations(state, file.scope, file.order);
  if (&names == &state.symbols.top) return;

  // What the file has opened keeps the name that it has in its structure.
  for (const auto& entry : names.predicates.entries()) {
    if (!outline.module && entry.value.symbol->home->path == nullptr) file.offered.push_back(entry.value);
  }
  for (const auto& [name, arity] : outline.exports) {
    if (const Binding* found = names.predicates.find(name, arity)) file.offered.push_back(*found);
  }
}

}  // namespace

const Scope& declare_file(Elaboration& state, const Outline& outline, Namespace& names) {
  DeclaredFile& file = begin_file(state, outline, names, Purpose::Output);
  finish_file(state, file);
  return file.scope;
}

void share_imports(Elaboration& state, const FileScope& file) {
  Vocabulary& vocabulary = state.context.vocabulary;
  std::vector<Wildcard> wildcards = file.pervasive_wildcards;
  for (const Scope& scope : state.modules.scopes) {
    if (scope.names == nullptr || scope.file != &file) continue;
    wildcards.insert(wildcards.end(), scope.names->wildcards.begin(), scope.names->wildcards.end());
  }
  for (const auto& entry : file.top.predicates.entries()) {
    const Atom name = entry.name;
    const std::uint32_t arity = entry.arity;
    const Binding& binding = entry.value;
    if (!binding.imported) continue;
    const bool means_a_value = arity > 0 && (vocabulary.arithmetic(name, arity - 1) != Arithmetic::No ||
                                             any_matches(wildcards, Sort::Constructor, name, arity - 1));
    if (!means_a_value && file.prelude_exports.find(name, arity) == nullptr &&
        vocabulary.predicate(name, arity) == nullptr)
      binding.symbol->pervasive = true;
  }
}

}  // namespace plnc
