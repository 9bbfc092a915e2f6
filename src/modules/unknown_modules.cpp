#include "modules/unknown_modules.h"

#include <fmt/format.h>

#include <array>

#include "base/spelling.h"

namespace plnc {
namespace {

/// Those that come later in the scope too, which a message may have to point at.
const NameMap<Span>& names_declared_in(const Scope& scope, ModuleKind kind) {
  const auto [place, is_new] = scope.all_declared.try_emplace(kind);
  NameMap<Span>& names = place->second;
  if (!is_new) return names;
  if (kind == ModuleKind::Structure) {
    for (const auto& entry : scope.structures.entries()) names.add(entry.name, 0, entry.value.name);
  }
  if (scope.unit == nullptr) return names;

  const auto add_all = [&](const auto* bindings, ModuleKind of_kind) {
    if (bindings == nullptr || of_kind != kind) return;
    for (const auto& binding : *bindings) names.add(binding.name.name, 0, binding.name.span);
  };
  for (const ModuleDeclaration& declaration : scope.unit->declarations) {
    add_all(std::get_if<std::vector<StructureBinding>>(&declaration), ModuleKind::Structure);
    add_all(std::get_if<std::vector<SignatureBinding>>(&declaration), ModuleKind::Signature);
    add_all(std::get_if<std::vector<FunctorBinding>>(&declaration), ModuleKind::Functor);
  }
  return names;
}

}  // namespace

void report_duplicate(Context& context, const std::string& what, Span again, Span first) {
  context.report(
      {Code::Duplicate, again, what + " is declared twice", {}, {{first, "the first declaration is here"}}});
}

void report_unknown(Context& context, const Modules& modules, ModuleKind kind, ScopePoint point,
                    Identifier name) {
  if (modules.lost_declaration) return;
  const auto word = [](ModuleKind each) {
    return std::array{"structure", "signature", "functor"}[static_cast<std::size_t>(each)];
  };
  const std::string_view text = context.text(name.name);
  RawDiagnostic error{Code::UnknownModule, name.span, fmt::format("no {} {} is in scope", word(kind), text)};
  for (const Scope* scope = point.scope; scope != nullptr; scope = scope->outer) {
    const Span* later = names_declared_in(*scope, kind).find(name.name);
    if (later != nullptr && later->begin != name.span.begin) {
      context.report({Code::UsedTooEarly,
                      name.span,
                      fmt::format("the {} {} is used before it is declared", word(kind), text),
                      "a declaration sees only those that end before it starts",
                      {{*later, "it is declared here"}}});
      return;
    }
    if (!error.notes.empty()) continue;
    for (const ModuleKind other : {ModuleKind::Structure, ModuleKind::Signature, ModuleKind::Functor}) {
      const Span* declared = other != kind ? names_declared_in(*scope, other).find(name.name) : nullptr;
      if (declared != nullptr)
        error.notes.emplace_back(*declared, fmt::format("this {} is a {}", text, word(other)));
    }
    if (const auto* near = context.suggestions.near(names_declared_in(*scope, kind), name.name)) {
      error.help = did_you_mean(context.text(near->name));
      error.repairs = {{name.span, std::string(context.text(near->name))}};
      error.notes.emplace_back(near->value, fmt::format("{} is declared here", context.text(near->name)));
    }
  }
  context.report(std::move(error));
}

}  // namespace plnc
