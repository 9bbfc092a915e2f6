#include "modules/elaborator.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/limits.h"

namespace plnc {

const Scope& Elaborator::elaborate(const Outline& outline) {
  lost_declaration_ = outline.lost_declaration;
  Scope& top = scopes_.add(Scope{.unit = &outline.unit, .names = &symbols_.top});
  top.structure =
      &structures_.make({{outline.file->base, outline.file->base}, nullptr, nullptr}, symbols_.top);
  symbols_.set_host_module(outline.module.value_or(atoms::kUser), symbols_.top);
  start_file(outline, top, offered_[&outline]);
  return top;
}

const Scope& Elaborator::declare_library(const Outline& outline, Namespace& names) {
  Scope& scope = scopes_.add(Scope{.unit = &outline.unit, .names = &names});
  start_file(outline, scope, offered_[&outline]);
  return scope;
}

void Elaborator::run_items(Scope& scope, Declarations::Order& order) {
  const Unit& unit = *scope.unit;
  scope.names->predicates.reserve(
      static_cast<std::size_t>(std::ranges::count(unit.items, ItemKind::Clauses, &Item::kind)));
  if (unit.structure_count > 0 && !context_.quiet) {
    scope.structures.reserve(unit.structure_count);
    scope.structure->substructures.reserve(unit.structure_count);
    scope.children.reserve(unit.structure_count);
  }
  scope.functors.reserve(unit.functor_count);
  for (std::uint32_t position = 0; position < unit.items.size(); ++position) {
    const Item& item = unit.items[position];
    if (item.kind != ItemKind::Module) {
      declarations_.add_item(scope, position, order);
    } else if (!context_.quiet) {
      declare(scope, position, *outliner_.declaration_of(unit, item));
    }
  }
}

void Elaborator::declare(Scope& scope, std::uint32_t position, const ModuleDeclaration& declaration) {
  const ScopePoint point{&scope, position};
  if (const auto* constants = std::get_if<Constants>(&declaration)) {
    declare_constants(scope, position, *constants);
  } else if (const auto* opened = std::get_if<Open>(&declaration)) {
    open(scope, position, opened->path);
  } else if (const auto* structures = std::get_if<ThinVector<StructureBinding>>(&declaration)) {
    for (const StructureBinding& each : *structures) bind_structure(scope, position, each);
  } else if (const auto* signatures = std::get_if<ThinVector<SignatureBinding>>(&declaration)) {
    for (const SignatureBinding& each : *signatures) {
      bind(scope, &Scope::signatures, {&evaluate(each.signature, point), each.name.span, position},
           each.name.name);
    }
  } else {
    for (const FunctorBinding& each : std::get<ThinVector<FunctorBinding>>(declaration)) {
      const Functor& functor = declare_functor(each, {point, &scope, position});
      bind(scope, &Scope::functors, {&functor, each.name.span, position}, each.name.name);
    }
  }
}

template <typename Value>
bool Elaborator::bind(Scope& scope, ScopePoint::Table<Value> table, Declared<Value> declared, Atom name) {
  // Only a structure may shadow an outer one.
  const Declared<Value>* first = std::is_same_v<Value, Structure>
                                     ? (scope.*table).find(name)
                                     : ScopePoint{&scope, kEndOfScope}.find(table, name);
  if (first != nullptr) {
    const char* kind = std::is_same_v<Value, Structure> ? "structure"
                       : std::is_same_v<Value, Functor> ? "functor"
                                                        : "signature";
    report_duplicate(fmt::format("the {} {}", kind, context_.text(name)), declared.name, first->name);
    return false;
  }
  (scope.*table).add(name, 0, declared);
  return true;
}

void Elaborator::bind_structure(Scope& scope, std::uint32_t position, const StructureBinding& binding) {
  const Identifier name = binding.name;
  const ScopePoint point{&scope, position};
  OutputPath& path = symbols_.make_path(scope.names->path, name.name, false);
  const Structure* made = &evaluate(binding.value, {point, &scope, position}, path, name.span);
  if (binding.abstraction) {
    const Signature& signature = evaluate(binding.value.ascriptions.back(), point);
    made = &structures_.disguise(*made, structures_.instantiate(signature, name.span, path, checking_));
  }
  if (bind(scope, &Scope::structures, {made, name.span, position}, name.name)) {
    scope.structure->substructures.add(name.name, 0, made);
  }
}

const Structure& Elaborator::evaluate(const StructureExpression& expression, Site site, OutputPath& path,
                                      Span made_at) {
  if (depth_ >= limits::kNesting) {
    context_.report({Code::TooDeep, expression.span,
                     fmt::format("structures and functor applications are nested more than {} levels deep",
                                 limits::kNesting)});
    return structures_.broken();
  }
  const Override deeper(depth_, depth_ + 1);
  const Structure* made = nullptr;
  switch (expression.kind) {
    case StructureExpression::Kind::Named:
      made = &find_structure(site.names, expression.path);
      break;
    case StructureExpression::Kind::Body:
      made = &evaluate_body(*expression.body, site, path, made_at);
      break;
    case StructureExpression::Kind::Application:
      made = &apply(expression, site, path, made_at);
      break;
    case StructureExpression::Kind::Virtual: {
      const Signature& signature = evaluate(expression.ascriptions.front(), site.names);
      spend({.steps = signature.size});
      return structures_.instantiate(signature, made_at, path, checking_);
    }
  }
  for (const SignatureExpression& ascription : expression.ascriptions) {
    const Signature& signature = evaluate(ascription, site.names);
    spend({.steps = signature.size});
    Structure& sealed =
        structures_.fit(*made, signature, ascription.span, "the structure " + symbols_.text_of(&path));
    sealed.identity = structures_.make_identity({ascription.span, &path, checking_});
    made = &sealed;
  }
  return *made;
}

const Structure& Elaborator::evaluate_body(const Unit& unit, Site site, OutputPath& path, Span made_at) {
  spend({.clauses = unit.clause_count, .structures = 1});
  Scope& scope = scopes_.add(Scope{&unit, site.names.scope, site.names.position, checking_ != nullptr,
                                   &symbols_.make_namespace(&path)});
  scope.structure = &structures_.make({made_at, &path, checking_}, *scope.names);
  if (!scope.only_checked || !expanding_) site.host->children.push_back({site.host_position, &scope});
  Declarations::Order order;
  run_items(scope, order);
  declarations_.finish(scope, order);
  if (unit.inert_from) {
    scope.unit = nullptr;
    scope.inert_from = *unit.inert_from;
  }
  return *scope.structure;
}

const Structure& Elaborator::find_structure(ScopePoint point, const Path& path) {
  const Declared<Structure>* root = point.find(&Scope::structures, path.front().name);
  if (root == nullptr) {
    report_unknown(Kind::Structure, point, path.front());
    return structures_.broken();
  }
  const Structure* reached = root->value;
  for (std::size_t step = 1; step < path.size() && !reached->broken; ++step) {
    const Structure* const* next = structures_.inside(*reached).find(path[step].name);
    if (next == nullptr) {
      context_.report(
          structures_.missing_substructure(*reached, path_text(context_, path, step), path[step]));
      return structures_.broken();
    }
    reached = *next;
  }
  return *reached;
}

}  // namespace plnc
