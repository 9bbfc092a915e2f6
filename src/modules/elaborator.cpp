#include "modules/elaborator.h"

#include <fmt/format.h>

#include "base/limits.h"

namespace plnc {

const Scope& Elaborator::elaborate(const Outline& outline) {
  lost_declaration_ = outline.lost_declaration;
  Scope& top = scopes_.emplace_back(Scope{.unit = &outline.unit, .names = &symbols_.top});
  top.structure =
      &structures_.make({{outline.file->base, outline.file->base}, nullptr, nullptr}, symbols_.top);
  symbols_.set_host_module(outline.module.value_or(atoms::kUser), symbols_.top);
  start_file(outline, top, offered_[&outline]);
  return top;
}

const Scope& Elaborator::declare_library(const Outline& outline, Namespace& names) {
  Scope& scope = scopes_.emplace_back(Scope{.unit = &outline.unit, .names = &names});
  start_file(outline, scope, offered_[&outline]);
  return scope;
}

void Elaborator::run_items(Scope& scope, Declarations::Order& order) {
  const Unit& unit = *scope.unit;
  for (std::uint32_t position = 0; position < unit.items.size(); ++position) {
    const Item& item = unit.items[position];
    if (item.kind != ItemKind::Module) {
      declarations_.add_item(scope, item, order);
    } else if (!context_.quiet) {
      declare(scope, position, unit.declarations[item.detail]);
    }
  }
}

void Elaborator::declare(Scope& scope, std::uint32_t position, const ModuleDeclaration& declaration) {
  const ScopePoint point{&scope, position};
  if (const auto* constants = std::get_if<Constants>(&declaration)) {
    declare_constants(scope, position, *constants);
  } else if (const auto* opened = std::get_if<Open>(&declaration)) {
    open(scope, position, opened->path);
  } else if (const auto* structures = std::get_if<std::vector<StructureBinding>>(&declaration)) {
    for (const StructureBinding& each : *structures) bind_structure(scope, position, each);
  } else if (const auto* signatures = std::get_if<std::vector<SignatureBinding>>(&declaration)) {
    for (const SignatureBinding& each : *signatures) {
      bind(scope, &Scope::signatures, {&evaluate(each.signature, point), each.name.span, position},
           each.name.name);
    }
  } else {
    for (const FunctorBinding& each : std::get<std::vector<FunctorBinding>>(declaration)) {
      const Functor& functor = check_functor(each, {point, &scope, position});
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

void Elaborator::declare_constants(Scope& scope, std::uint32_t position, const Constants& constants) {
  spend({.steps = constants.specs.size()});
  const Sort sort = constants.sort;
  for (const ConstantSpec& spec : constants.specs) {
    if (constants.pervasive && !scope.is_top()) {
      context_.report({Code::ModuleSyntax, spec.span, "`pervasive` belongs at the top level of the file"});
    } else if (constants.pervasive) {
      declare_pervasive(sort, spec);
    } else if (!spec.original.empty()) {
      rename_constant(scope, position, spec);
    } else if (!spec.name || !spec.arity) {
      scope.names->wildcards.push_back({sort, spec.name, spec.arity});
    } else if (sort == Sort::Predicate) {
      Namespace& names = spec.quoted && !scope.only_checked ? symbols_.top : *scope.names;
      Symbol& symbol = symbols_.find_or_add(names, sort, *spec.name, *spec.arity, spec.span);
      if (symbol.bare || symbol.home != &names) {
        if (&names == scope.names) is_duplicate(names, sort, *spec.name, *spec.arity, spec.span);
      } else {
        symbol.bare = symbol.dynamic = true;
      }
    } else if (!is_duplicate(*scope.names, sort, *spec.name, *spec.arity, spec.span)) {
      Symbol& symbol = symbols_.add(*scope.names, sort, *spec.name, *spec.arity, spec.span);
      if (spec.quoted || context_.vocabulary.is_pervasive_term(*spec.name, *spec.arity))
        symbol.home = &symbols_.top;
      if (!scope.only_checked) symbols_.constructors.push_back(&symbol);
    }
  }
}

void Elaborator::declare_pervasive(Sort sort, const ConstantSpec& spec) {
  if (!spec.name || !spec.arity) {
    symbols_.pervasive_wildcards.push_back({sort, spec.name, spec.arity});
    return;
  }
  Symbol& symbol = symbols_.find_or_add(symbols_.top, sort, *spec.name, *spec.arity, spec.span);
  if (sort == Sort::Constructor && !symbol.pervasive) symbols_.constructors.push_back(&symbol);
  symbol.pervasive = true;
}

void Elaborator::rename_constant(Scope& scope, std::uint32_t position, const ConstantSpec& spec) {
  const Path owner(spec.original.begin(), spec.original.end() - 1);
  const Structure& structure = owner.empty() ? *scope.structure : find_structure({&scope, position}, owner);
  const Atom name = spec.original.back().name;
  const Span use = span_of(spec.original);
  const NameMap<Binding>& candidates = structure.names->constructors;
  const auto* found = candidates.find_if(
      name, [&](const auto& each) { return each.arity == spec.arity.value_or(each.arity); });
  if (found == nullptr) {
    // The name is declared all the same, so that its uses draw no more errors.
    scope.names->wildcards.push_back({Sort::Constructor, spec.name, spec.arity});
    if (structure.broken) return;
    const std::string label = owner.empty() ? "this structure" : path_text(context_, owner);
    context_.report(
        structures_.missing_constant(structure, label, Sort::Constructor, name, spec.arity.value_or(0), use));
    return;
  }
  const auto [original_name, arity, binding] = *found;
  const auto* rival =
      candidates.find_if(name, [first = arity](const auto& each) { return each.arity != first; });
  if (!spec.arity && rival != nullptr) {
    const std::string one = context_.constant_text(name, arity);
    const std::string other = context_.constant_text(name, rival->arity);
    context_.report({Code::Ambiguous,
                     use,
                     fmt::format("this could mean {} or {}", one, other),
                     fmt::format("give the arity: `fun {} = {}.`", context_.constant_text(*spec.name, arity),
                                 context_.excerpt(use)),
                     {{binding.symbol->declared, one + " is declared here"},
                      {rival->value.symbol->declared, other + " is declared here"}}});
  }
  if (!is_duplicate(*scope.names, Sort::Constructor, *spec.name, arity, spec.span)) {
    scope.names->constructors.add(*spec.name, arity, binding);
  }
}

bool Elaborator::is_duplicate(const Namespace& names, Sort sort, Atom name, std::uint32_t arity, Span span) {
  const Binding* first = names.of(sort).find(name, arity);
  if (first == nullptr) return false;
  report_duplicate(fmt::format("the {} {}", sort_name(sort), context_.constant_text(name, arity)), span,
                   first->symbol->declared);
  return true;
}

void Elaborator::open(Scope& scope, std::uint32_t position, const Path& path) {
  const Structure& opened = find_structure({&scope, position}, path);
  const Span use = span_of(path);
  if (opened.broken) {
    scope.names->wildcards.push_back({Sort::Predicate, std::nullopt, std::nullopt});
    scope.names->wildcards.push_back({Sort::Constructor, std::nullopt, std::nullopt});
  }
  Fault clash{Code::OpenClash,
              use,
              {},
              "do not open it, and write its name before each use: " + path_text(context_, path) + "/..."};
  const auto add_clash = [&](const std::string& name, Span theirs, Span ours) {
    clash.message += (clash.message.empty() ? "" : ", ") + name;
    if (clash.notes.size() > 4) return;
    clash.notes.emplace_back(ours, name + " is already declared here");
    clash.notes.emplace_back(theirs, "and the opened one here");
  };
  for (const Sort sort : {Sort::Predicate, Sort::Constructor}) {
    spend({.steps = opened.names->of(sort).entries().size()});
    for (const auto& [name, arity, binding] : opened.names->of(sort).entries()) {
      if (const Binding* own = scope.names->of(sort).find(name, arity)) {
        add_clash(context_.constant_text(name, arity), binding.symbol->declared, own->symbol->declared);
      } else {
        scope.names->of(sort).add(name, arity, binding);
      }
    }
  }
  for (const auto& entry : structures_.inside(opened).entries()) {
    if (const Declared<Structure>* own = scope.structures.find(entry.name)) {
      add_clash(std::string(context_.text(entry.name)), entry.value->identity->made_at, own->name);
    } else {
      scope.structures.add(entry.name, 0, {entry.value, use, position});
      scope.structure->substructures.add(entry.name, 0, entry.value);
    }
  }
  if (clash.message.empty()) return;
  clash.message =
      fmt::format("opening {} would declare {} a second time", path_text(context_, path), clash.message);
  context_.report(std::move(clash));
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
  Scope& scope = scopes_.emplace_back(
      Scope{&unit, site.names.scope, site.names.position, &symbols_.make_namespace(&path)});
  scope.structure = &structures_.make({made_at, &path, checking_}, *scope.names);
  scope.only_checked = checking_ != nullptr;
  if (!scope.only_checked || !expanding_) site.host->children.push_back({site.host_position, &scope});
  Declarations::Order order;
  run_items(scope, order);
  declarations_.finish(scope, order);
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
