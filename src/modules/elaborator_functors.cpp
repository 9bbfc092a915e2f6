// A functor's body is checked where it is declared. An application in the real program expands it; one
// inside another functor's check only adapts the checked result, so checking never explodes.
//
// A check makes as many records as an application, and they are rarely needed. So where nothing refers to
// them they are destroyed, and the check is repeated for whatever needs them after all.
#include <fmt/format.h>

#include <algorithm>

#include "base/limits.h"
#include "modules/elaborator.h"

namespace plnc {
namespace {

/// An application takes as long as copying about so many names, and a structure may have about as many.
constexpr std::uint64_t kStepsPerApplication = 10;
constexpr std::uint64_t kMostSteps = 2 * kStepsPerApplication * limits::kFunctorProducts;

std::string count_of_arguments(std::size_t count) {
  return fmt::format("{} argument{}", count, count == 1 ? "" : "s");
}

}  // namespace

void Cost::add(Cost other) {
  constexpr std::uint64_t kCeiling = std::uint64_t{1} << 60U;
  clauses = std::min(clauses + other.clauses, kCeiling);
  structures = std::min(structures + other.structures, kCeiling);
  steps = std::min(steps + other.steps, kCeiling);
}

bool Cost::is_too_high() const {
  return clauses > limits::kFunctorProducts || structures > limits::kFunctorProducts || steps > kMostSteps;
}

void Elaborator::spend(Cost cost) {
  if (checking_ != nullptr) checking_->cost.add(cost);
}

const Functor& Elaborator::declare_functor(const FunctorBinding& binding, Site site) {
  Functor& functor = functors_.add({site.names, binding.name.span.begin});
  if (site.host->unit->items[site.host_position].detail != Item::kNotKept) functor.source = borrow(binding);
  Signature& parameters = signatures_.add({});
  add_substructures(parameters, binding.parameters, site.names);
  functor.parameters = &within_limit(parameters, binding.name.span);
  for (const SignatureBinding& each : binding.parameters.bindings)
    functor.parameter_names.push_back(each.name.name);
  spend({.steps = kStepsPerApplication + parameters.size});
  if (!site.host->is_top()) {
    check(functor, binding, site);
    return functor;
  }
  Scope host;
  functor.check_undone = context_.pools.on_trial([&] {
    check(functor, binding, {site.names, &host, site.host_position});
  });
  if (functor.check_undone) {
    functor.formals = functor.result = nullptr;
  } else {
    for (const Scope::Child child : host.children) site.host->children.push_back(child);
  }
  return functor;
}

void Elaborator::check(const Functor& functor, const FunctorBinding& source, Site site) {
  const Override checking(checking_, &functor);
  functor.cost = {.steps = kStepsPerApplication + functor.parameters->size};
  OutputPath& path = symbols_.make_path(nullptr, source.name.name, false);
  path.only_checked = true;
  functor.formals = &structures_.instantiate(*functor.parameters, source.name.span, path, &functor);
  functor.result = &evaluate_functor(functor, source, *functor.formals, site, path, source.name.span);
}

/// Gives the scopes that the check makes.
ThinVector<Scope::Child> Elaborator::check_again(const Functor& functor) {
  Scope host;
  check(functor, *source_of(functor), {functor.declared_at, &host, 0});
  return std::move(host.children);
}

void Elaborator::repeat_checks(const std::function<void(const Scope&)>& visit) {
  // NOLINTNEXTLINE(modernize-loop-convert): a check adds the functors that are declared inside it.
  for (std::size_t at = 0, count = functors_.records().size(); at < count; ++at) {
    const Functor& functor = functors_.records()[at];
    if (!functor.check_undone) continue;
    context_.pools.on_trial([&] {
      for (const Scope::Child child : check_again(functor)) visit(*child.scope);
    });
    functor.formals = functor.result = nullptr;
  }
}

Tree<FunctorBinding> Elaborator::source_of(const Functor& functor) {
  if (functor.source != nullptr) return functor.source;
  const Item& item = functor.declared_at.scope->unit->items[functor.declared_at.position];
  return outliner_.functor_at({functor.name_at, item.syntax});
}

const Structure& Elaborator::evaluate_functor(const Functor& functor, const FunctorBinding& source,
                                              const Structure& arguments, Site site, OutputPath& path,
                                              Span made_at) {
  Scope& parameters = scopes_.add({nullptr, functor.declared_at.scope, functor.declared_at.position});
  for (const SignatureBinding& parameter : source.parameters.bindings) {
    const Atom name = parameter.name.name;
    if (parameters.structures.find(name) != nullptr) continue;
    const Structure* const* argument = structures_.inside(arguments).find(name);
    parameters.structures.add(
        name, 0, {argument != nullptr ? *argument : &structures_.broken(), parameter.name.span, 0});
  }
  return evaluate(source.body, {{&parameters, kEndOfScope}, site.host, site.host_position}, path, made_at);
}

const Structure& Elaborator::apply(const StructureExpression& application, Site site, OutputPath& path,
                                   Span made_at) {
  const Identifier name = application.path.front();
  const Declared<Functor>* declared = site.names.find(&Scope::functors, name.name);
  const ThinVector<Atom>* parameters = declared != nullptr ? &declared->value->parameter_names : nullptr;
  if (parameters == nullptr || parameters->size() != application.arguments.size()) {
    for (const StructureExpression& argument : application.arguments)
      evaluate(argument, site, path, argument.span);
    if (parameters == nullptr) {
      report_unknown(Kind::Functor, site.names, name);
    } else {
      context_.report({Code::FunctorArguments,
                       application.span,
                       fmt::format("the functor {} takes {}, but is given {}", context_.text(name.name),
                                   count_of_arguments(parameters->size()), application.arguments.size()),
                       {},
                       {{declared->name, "it is declared here"}}});
    }
    return structures_.broken();
  }

  const Functor& functor = *declared->value;
  const Identity identity{application.span, &path, checking_};
  const Structure arguments{&identity, &symbols_.top};
  bool sound = !functor.parameters->broken;
  for (std::size_t at = 0; at < parameters->size(); ++at) {
    const StructureExpression& argument = application.arguments[at];
    const Atom parameter = (*parameters)[at];
    const bool needs_path =
        argument.kind != StructureExpression::Kind::Named || !argument.ascriptions.empty();
    const Structure& actual = evaluate(
        argument, site, needs_path ? symbols_.make_path(&path, parameter, true) : path, argument.span);
    const Signature::Substructure* wanted = functor.parameters->structures.find(parameter);
    if (wanted == nullptr || arguments.substructures.find(parameter) != nullptr) continue;
    const Structure& fitted = structures_.fit(
        actual, *wanted->signature, argument.span,
        fmt::format("the argument {} of {}", context_.text(parameter), context_.text(name.name)));
    arguments.substructures.add(parameter, 0, &fitted);
    sound = sound && !fitted.broken;
  }
  sound = structures_.check_sharing(arguments, *functor.parameters, application.span) && sound;

  spend(functor.cost);
  if (checking_ != nullptr || !sound || !may_expand(functor, application.span)) {
    if (functor.result == nullptr) {
      context_.pools.pin();
      check_again(functor);
    }
    return structures_.substitute(*functor.result, *functor.formals, arguments, functor,
                                  {made_at, &path, checking_});
  }
  const Span outermost = expanding_ ? made_at : application.span;
  const Override expanding(expanding_, true);
  const Tree<FunctorBinding> source = source_of(functor);
  // A functor that is applied twice may well be applied thousands of times.
  if (std::exchange(functor.applied, true)) functor.source = source;
  return evaluate_functor(functor, *source, arguments, site, path, outermost);
}

bool Elaborator::may_expand(const Functor& functor, Span application) {
  // After a fault there will be no output, and a faulty body would only repeat itself.
  if (context_.reporter.has_errors()) return false;
  if (expanding_) return true;
  spent_.add(functor.cost);
  if (!spent_.is_too_high()) return true;
  context_.report(
      {Code::TooLarge, application,
       fmt::format("with this application, functors would make more than {} {}, which is the limit",
                   limits::kFunctorProducts,
                   spent_.clauses > limits::kFunctorProducts ? "clauses" : "structures"),
       "each application copies the functor's body; apply it once, and name the result"});
  return false;
}

}  // namespace plnc
