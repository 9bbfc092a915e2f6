#include "modules/structure_expressions.h"

#include <fmt/format.h>

#include "base/limits.h"
#include "modules/constants.h"
#include "modules/functors.h"
#include "modules/instances.h"
#include "modules/missing_names.h"
#include "modules/signatures.h"
#include "modules/unknown_modules.h"

namespace plnc {
namespace {

template <typename Value>
bool bind_name(Elaboration& state, Scope& scope, ScopePoint::Table<Value> table, Declared<Value> declared,
               Atom name) {
  // Only a structure may shadow an outer one.
  const Declared<Value>* first = std::is_same_v<Value, Structure>
                                     ? (scope.*table).find(name)
                                     : ScopePoint{&scope, kEndOfScope}.find_own(table, name);
  if (first != nullptr) {
    const char* kind = std::is_same_v<Value, Structure> ? "structure"
                       : std::is_same_v<Value, Functor> ? "functor"
                                                        : "signature";
    report_duplicate(state.context, fmt::format("the {} {}", kind, state.context.text(name)), declared.name,
                     first->name);
    return false;
  }
  (scope.*table).add(name, 0, declared);
  return true;
}

void bind_structure(Elaboration& state, Scope& scope, std::uint32_t position,
                    const StructureBinding& binding) {
  const Identifier name = binding.name;
  const ScopePoint point{&scope, position};
  OutputPath& path = state.symbols.make_path(scope.names->path, name.name, false);
  if (scope.purpose == Purpose::Import) path.purpose = Purpose::Import;
  const Structure* made =
      &evaluate_structure(state, binding.value, {point, &scope, position}, path, name.span);
  if (binding.abstraction) {
    const Signature& signature = evaluate_signature(state, binding.value.ascriptions.back(), point);
    made = &state.structures.disguise(*made, instantiate(state, signature, name.span, path));
  }
  if (bind_name(state, scope, &Scope::structures, {made, name.span, position}, name.name)) {
    scope.structure->substructures.add(name.name, 0, made);
  }
}

void declare(Elaboration& state, Scope& scope, std::uint32_t position, const ModuleDeclaration& declaration) {
  const ScopePoint point{&scope, position};
  if (const auto* constants = std::get_if<Constants>(&declaration)) {
    declare_constants(state, scope, position, *constants);
  } else if (const auto* opened = std::get_if<Open>(&declaration)) {
    open_structure(state, scope, position, opened->path);
  } else if (const auto* structures = std::get_if<std::vector<StructureBinding>>(&declaration)) {
    for (const StructureBinding& each : *structures) bind_structure(state, scope, position, each);
  } else if (const auto* signatures = std::get_if<std::vector<SignatureBinding>>(&declaration)) {
    for (const SignatureBinding& each : *signatures) {
      bind_name(state, scope, &Scope::signatures,
                {&evaluate_signature(state, each.signature, point), each.name.span, position},
                each.name.name);
    }
  } else {
    for (const FunctorBinding& each : std::get<std::vector<FunctorBinding>>(declaration)) {
      const Functor& functor = declare_functor(state, each, {point, &scope, position});
      bind_name(state, scope, &Scope::functors, {&functor, each.name.span, position}, each.name.name);
    }
  }
}

const Structure& evaluate_body(Elaboration& state, const Unit& unit, Site site, OutputPath& path,
                               Span made_at) {
  state.spend({.clauses = unit.clause_count, .structures = 1});
  Scope& scope = state.modules.scopes.emplace_back(Scope{
      &unit, site.names.scope, site.names.position,
      state.checking != nullptr ? Purpose::Check : site.host->purpose, &state.symbols.make_namespace(&path)});
  scope.file = site.names.scope->file;
  scope.names->host_module = site.host->names->host_module;
  scope.structure = &state.structures.make({made_at, &path, state.checking}, *scope.names);
  if (scope.purpose == Purpose::Output) {
    site.host->children.push_back({site.host_position, &scope});
  } else if (scope.purpose == Purpose::Check && !state.expanding && &scope.file->top == &state.symbols.top) {
    state.modules.functor_checks.push_back(&scope);
  }
  ClauseOrder order;
  declare_items(state, scope, order);
  finish_declarations(state, scope, order);
  return *scope.structure;
}

}  // namespace

void declare_items(Elaboration& state, Scope& scope, ClauseOrder& order) {
  const Unit& unit = *scope.unit;
  for (std::uint32_t position = 0; position < unit.items.size(); ++position) {
    const Item& item = unit.items[position];
    if (item.kind != ItemKind::Module) {
      declare_item(state, scope, position, order);
    } else {
      declare(state, scope, position, unit.declarations[item.detail]);
    }
  }
}

const Structure& evaluate_structure(Elaboration& state, const StructureExpression& expression, Site site,
                                    OutputPath& path, Span made_at) {
  if (state.depth >= limits::kNesting) {
    state.context.report(
        {Code::TooDeep, expression.span,
         fmt::format("structures and functor applications are nested more than {} levels deep",
                     limits::kNesting)});
    return state.structures.broken();
  }
  const Override deeper(state.depth, state.depth + 1);
  const Structure* made = nullptr;
  switch (expression.kind) {
    case StructureExpression::Kind::Named:
      made = &find_structure(state, site.names, expression.path);
      break;
    case StructureExpression::Kind::Body:
      made = &evaluate_body(state, *expression.body, site, path, made_at);
      break;
    case StructureExpression::Kind::Application:
      made = &apply_functor(state, expression, site, path, made_at);
      break;
    case StructureExpression::Kind::Virtual: {
      const Signature& signature = evaluate_signature(state, expression.ascriptions.front(), site.names);
      state.spend({.steps = signature.size});
      return instantiate(state, signature, made_at, path);
    }
  }
  for (const SignatureExpression& ascription : expression.ascriptions) {
    const Signature& signature = evaluate_signature(state, ascription, site.names);
    state.spend({.steps = signature.size});
    Structure& sealed = state.structures.fit(*made, signature, ascription.span,
                                             "the structure " + state.symbols.text_of(&path));
    sealed.identity = state.structures.make_identity({ascription.span, &path, state.checking});
    made = &sealed;
  }
  return *made;
}

const Structure& find_structure(Elaboration& state, ScopePoint point, const Path& path) {
  const Declared<Structure>* root = point.find(&Scope::structures, path.front().name);
  if (root == nullptr) {
    report_unknown(state.context, state.modules, ModuleKind::Structure, point, path.front());
    return state.structures.broken();
  }
  const Structure* reached = root->value;
  for (std::size_t step = 1; step < path.size() && !reached->broken; ++step) {
    const Structure* const* next = state.structures.inside(*reached).find(path[step].name);
    if (next == nullptr) {
      state.context.report(missing_substructure(state.context, state.structures, *reached,
                                                path_text(state.context, path, step), path[step]));
      return state.structures.broken();
    }
    reached = *next;
  }
  return *reached;
}

}  // namespace plnc
