#include "modules/signatures.h"

#include <fmt/format.h>

#include "base/limits.h"
#include "base/spelling.h"
#include "modules/unknown_modules.h"

namespace plnc {
namespace {

/// Something that `left` has and `right` lacks, with its place; nothing if there is none.
std::optional<std::pair<Span, std::string>> surplus(const Context& context, const Signature& left,
                                                    const Signature& right) {
  if (&left == &right) return std::nullopt;
  for (const Sort sort : {Sort::Predicate, Sort::Constructor}) {
    for (const auto& [name, arity, declared] : left.of(sort).entries()) {
      if (right.of(sort).find(name, arity) == nullptr)
        return std::pair(declared, context.constant_text(name, arity));
    }
  }
  for (const auto& entry : left.structures.entries()) {
    const Signature::Substructure* other = right.structures.find(entry.name);
    if (other == nullptr) return std::pair(entry.value.declared, std::string(context.text(entry.name)));
    if (auto inner = surplus(context, *entry.value.signature, *other->signature)) return inner;
  }
  return std::nullopt;
}

const Signature* find_substructure(Elaboration& state, const Signature& signature, const Path& path) {
  const Signature* reached = &signature;
  for (std::size_t step = 0; step < path.size() && !reached->broken; ++step) {
    const Signature::Substructure* next = reached->structures.find(path[step].name);
    if (next == nullptr) {
      RawDiagnostic error{Code::UnknownModule, path[step].span,
                          fmt::format("sharing names {}, but the signature has no such structure",
                                      path_text(state.context, path, step + 1))};
      // The signature in hand may still grow, so it must not be indexed.
      for (const auto& entry : reached->structures.entries()) {
        if (edit_distance(state.context.text(entry.name), state.context.text(path[step].name), 1) > 1 ||
            !error.help.empty())
          continue;
        error.help = did_you_mean(state.context.text(entry.name));
        error.repairs = {{path[step].span, std::string(state.context.text(entry.name))}};
        error.notes.emplace_back(entry.value.declared, "it is declared here");
      }
      state.context.report(std::move(error));
      return nullptr;
    }
    reached = next->signature;
  }
  return reached->broken ? nullptr : reached;
}

bool may_share(Elaboration& state, const Signature& signature, const std::vector<Path>& equation) {
  const Signature* first = find_substructure(state, signature, equation.front());
  bool sound = first != nullptr;
  for (std::size_t at = 1; at < equation.size(); ++at) {
    const Signature* other = find_substructure(state, signature, equation[at]);
    sound = sound && other != nullptr;
    if (first == nullptr || other == nullptr) continue;
    auto odd = surplus(state.context, *first, *other);
    if (!odd) odd = surplus(state.context, *other, *first);
    if (!odd) continue;
    sound = false;
    state.context.report({Code::Sharing,
                          {span_of(equation.front()).begin, span_of(equation[at]).end},
                          fmt::format("sharing {} = {} is not possible: only one of their signatures has {}",
                                      path_text(state.context, equation.front()),
                                      path_text(state.context, equation[at]), odd->second),
                          "give both the same signature",
                          {{odd->first, odd->second + " is declared here"}}});
  }
  return sound;
}

}  // namespace

const Signature& evaluate_signature(Elaboration& state, const SignatureExpression& expression,
                                    ScopePoint point) {
  if (expression.name) {
    if (const auto* declared = point.find(&Scope::signatures, expression.name->name)) return *declared->value;
    report_unknown(state.context, state.modules, ModuleKind::Signature, point, *expression.name);
    return state.modules.signatures.emplace_back(Signature{.broken = true});
  }
  Signature& made = state.modules.signatures.emplace_back();
  for (const Constants& constants : expression.constants) {
    NameMap<Span>& specified = constants.sort == Sort::Predicate ? made.predicates : made.constructors;
    for (const ConstantSpec& spec : constants.specs) {
      if (!spec.name || !spec.arity) {
        state.context.report(
            {Code::ModuleSyntax, spec.span, "a signature must give each constant's name and arity"});
      } else if (const Span* first = specified.find(*spec.name, *spec.arity)) {
        report_duplicate(state.context,
                         fmt::format("the {} {}", sort_name(constants.sort),
                                     state.context.constant_text(*spec.name, *spec.arity)),
                         spec.span, *first);
      } else {
        specified.add(*spec.name, *spec.arity, spec.span);
        ++made.size;
      }
    }
  }
  for (const StructureSpecs& specs : expression.structures) add_substructures(state, made, specs, point);
  return within_limit(state, made, expression.span);
}

void add_substructures(Elaboration& state, Signature& signature, const StructureSpecs& specs,
                       ScopePoint point) {
  for (const SignatureBinding& binding : specs.bindings) {
    const Signature& inner = evaluate_signature(state, binding.signature, point);
    if (const Signature::Substructure* first = signature.structures.find(binding.name.name)) {
      report_duplicate(state.context, std::string(state.context.text(binding.name.name)), binding.name.span,
                       first->declared);
      continue;
    }
    signature.structures.add(binding.name.name, 0, {&inner, binding.name.span});
    signature.size += inner.size;
  }
  for (const std::vector<Path>& equation : specs.sharing) {
    if (may_share(state, signature, equation)) signature.sharing.push_back(equation);
  }
}

Signature& within_limit(Elaboration& state, Signature& signature, Span span) {
  if (signature.size <= limits::kFunctorProducts) return signature;
  state.context.report(
      {Code::TooLarge, span,
       fmt::format("this signature stands for more than {} structures and constants, which is the limit",
                   limits::kFunctorProducts)});
  return signature = Signature{.broken = true};
}

}  // namespace plnc
