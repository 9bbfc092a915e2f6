// Messages about the names of structures, signatures and functors.
#include <fmt/format.h>

#include <array>

#include "modules/elaborator.h"

namespace plnc {

void Elaborator::report_duplicate(const std::string& what, Span again, Span first) {
  context_.report(
      {Code::Duplicate, again, what + " is declared twice", {}, {{first, "the first declaration is here"}}});
}

const NameMap<Span>& Elaborator::names_declared_in(const Scope& scope, Kind kind) {
  const auto [place, is_new] = declared_names_.try_emplace({&scope, kind});
  NameMap<Span>& names = place->second;
  if (!is_new) return names;
  context_.pools.pin();
  const auto add = [&](Identifier name) {
    if (names.find(name.name) == nullptr) names.add(name.name, 0, name.span);
  };
  if (kind == Kind::Structure) {
    for (const auto& entry : scope.structures.entries()) add({entry.name, entry.value.name});
  }
  if (scope.names == nullptr) return names;
  const auto add_all = [&](const auto* bindings, Kind of_kind) {
    if (bindings == nullptr || of_kind != kind) return;
    for (const auto& binding : *bindings) add(binding.name);
  };
  // A clause may be in hand.
  const Syntax::Version in_force = context_.syntax.version();
  const Tree<Unit> unit = unit_of(scope);
  for (const Item& item : unit->items) {
    if (item.kind != ItemKind::Module) continue;
    const Tree<ModuleDeclaration> declaration = outliner_.declaration_of(*unit, item);
    add_all(std::get_if<ThinVector<StructureBinding>>(declaration.get()), Kind::Structure);
    add_all(std::get_if<ThinVector<SignatureBinding>>(declaration.get()), Kind::Signature);
    add_all(std::get_if<ThinVector<FunctorBinding>>(declaration.get()), Kind::Functor);
  }
  context_.syntax.seek(in_force);
  return names;
}

void Elaborator::report_unknown(Kind kind, ScopePoint point, Identifier name) {
  if (lost_declaration_) return;
  const auto word = [](Kind each) {
    return std::array{"structure", "signature", "functor"}[static_cast<std::size_t>(each)];
  };
  const std::string_view text = context_.text(name.name);
  Fault fault{Code::UnknownModule, name.span, fmt::format("no {} {} is in scope", word(kind), text)};
  for (const Scope* scope = point.scope; scope != nullptr; scope = scope->outer) {
    const Span* later = names_declared_in(*scope, kind).find(name.name);
    if (later != nullptr && later->begin != name.span.begin) {
      context_.report({Code::UsedTooEarly,
                       name.span,
                       fmt::format("the {} {} is used before it is declared", word(kind), text),
                       "a declaration sees only those that end before it starts",
                       {{*later, "it is declared here"}}});
      return;
    }
    if (!fault.notes.empty()) continue;
    for (const Kind other : {Kind::Structure, Kind::Signature, Kind::Functor}) {
      const Span* declared = other != kind ? names_declared_in(*scope, other).find(name.name) : nullptr;
      if (declared != nullptr)
        fault.notes.emplace_back(*declared, fmt::format("this {} is a {}", text, word(other)));
    }
    if (const auto* near = suggestions_.near(names_declared_in(*scope, kind), name.name)) {
      fault.help = did_you_mean(context_.text(near->name));
      fault.notes.emplace_back(near->value, fmt::format("{} is declared here", context_.text(near->name)));
    }
  }
  context_.report(std::move(fault));
}

}  // namespace plnc
