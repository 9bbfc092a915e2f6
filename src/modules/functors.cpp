#include "modules/functors.h"

#include <fmt/format.h>

#include "base/limits.h"
#include "modules/instances.h"
#include "modules/signatures.h"
#include "modules/structure_expressions.h"
#include "modules/unknown_modules.h"

namespace plnc {
namespace {

/// An application takes as long as copying about so many names, and a structure may have about as many.
constexpr std::uint64_t kStepsPerApplication = 10;

constexpr std::uint64_t kMostSteps = 2 * kStepsPerApplication * limits::kFunctorProducts;

bool is_too_high(Cost cost) {
  return std::max(cost.clauses, cost.structures) > limits::kFunctorProducts || cost.steps > kMostSteps;
}

std::string count_of_arguments(std::size_t count) {
  return fmt::format("{} argument{}", count, count == 1 ? "" : "s");
}

const Structure& evaluate_functor(Elaboration& state, const Functor& functor, const Structure& arguments,
                                  Site site, OutputPath& path, Span made_at) {
  Scope& parameters = state.modules.scopes.emplace_back(
      Scope{nullptr, functor.declared_at.scope, functor.declared_at.position});
  parameters.file = functor.declared_at.scope->file;
  for (const SignatureBinding& parameter : functor.source->parameters.bindings) {
    const Atom name = parameter.name.name;
    if (parameters.structures.find(name) != nullptr) continue;
    const Structure* const* argument = state.structures.inside(arguments).find(name);
    parameters.structures.add(
        name, 0, {argument != nullptr ? *argument : &state.structures.broken(), parameter.name.span, 0});
  }
  return evaluate_structure(state, functor.source->body,
                            {{&parameters, kEndOfScope}, site.host, site.host_position}, path, made_at);
}

bool may_expand(Elaboration& state, const Functor& functor, Span application) {
  // After an error there will be no output, and a wrong body would only repeat itself.
  if (state.context.reporter.has_errors()) return false;
  if (state.expanding) return true;
  state.spent.add(functor.cost);
  if (!is_too_high(state.spent)) return true;
  state.context.report(
      {Code::TooLarge, application,
       fmt::format("with this application, functors would make more than {} {}, which is the limit",
                   limits::kFunctorProducts,
                   state.spent.clauses > limits::kFunctorProducts ? "clauses" : "structures"),
       "each application copies the functor's body; apply it once, and name the result"});
  return false;
}

}  // namespace

const Functor& declare_functor(Elaboration& state, const FunctorBinding& binding, Site site) {
  Signature& parameters = state.modules.signatures.emplace_back();
  add_substructures(state, parameters, binding.parameters, site.names);
  Functor& functor = state.modules.functors.emplace_back(
      Functor{site.names, &binding, &within_limit(state, parameters, binding.name.span)});
  functor.cost = {.steps = kStepsPerApplication + parameters.size};
  state.spend(functor.cost);

  const Override checking(state.checking, &functor);
  OutputPath& path = state.symbols.make_path(nullptr, binding.name.name, false);
  path.purpose = Purpose::Check;
  functor.formals = &instantiate(state, parameters, binding.name.span, path);
  functor.result = &evaluate_functor(state, functor, *functor.formals, site, path, binding.name.span);
  return functor;
}

const Structure& apply_functor(Elaboration& state, const StructureExpression& application, Site site,
                               OutputPath& path, Span made_at) {
  const Identifier name = application.path.front();
  const Declared<Functor>* declared = site.names.find(&Scope::functors, name.name);
  const auto* parameters = declared != nullptr ? &declared->value->source->parameters.bindings : nullptr;
  if (parameters == nullptr || parameters->size() != application.arguments.size()) {
    for (const StructureExpression& argument : application.arguments)
      evaluate_structure(state, argument, site, path, argument.span);
    if (parameters == nullptr) {
      report_unknown(state.context, state.modules, ModuleKind::Functor, site.names, name);
    } else {
      state.context.report(
          {Code::FunctorArguments,
           application.span,
           fmt::format("the functor {} takes {}, but is given {}", state.context.text(name.name),
                       count_of_arguments(parameters->size()), application.arguments.size()),
           {},
           {{declared->name, "it is declared here"}}});
    }
    return state.structures.broken();
  }

  const Functor& functor = *declared->value;
  const Identity identity{application.span, &path, state.checking};
  const Structure arguments{&identity, &state.symbols.top};
  bool sound = !functor.parameters->broken;
  for (std::size_t at = 0; at < parameters->size(); ++at) {
    const StructureExpression& argument = application.arguments[at];
    const Atom parameter = (*parameters)[at].name.name;
    const bool needs_path =
        argument.kind != StructureExpression::Kind::Named || !argument.ascriptions.empty();
    const Structure& actual = evaluate_structure(
        state, argument, site, needs_path ? state.symbols.make_path(&path, parameter, true) : path,
        argument.span);
    const Signature::Substructure* wanted = functor.parameters->structures.find(parameter);
    if (wanted == nullptr || arguments.substructures.find(parameter) != nullptr) continue;
    const Structure& fitted = state.structures.fit(
        actual, *wanted->signature, argument.span,
        fmt::format("the argument {} of {}", state.context.text(parameter), state.context.text(name.name)));
    arguments.substructures.add(parameter, 0, &fitted);
    sound = sound && !fitted.broken;
  }
  sound = state.structures.check_sharing(arguments, *functor.parameters, application.span) && sound;

  state.spend(functor.cost);
  if (state.checking != nullptr || !sound || !may_expand(state, functor, application.span)) {
    return state.structures.substitute(*functor.result, *functor.formals, arguments, functor,
                                       {made_at, &path, state.checking});
  }
  const Span outermost = state.expanding ? made_at : application.span;
  const Override expanding(state.expanding, true);
  return evaluate_functor(state, functor, arguments, site, path, outermost);
}

}  // namespace plnc
