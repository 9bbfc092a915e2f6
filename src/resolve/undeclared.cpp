#include "resolve/undeclared.h"

#include <fmt/format.h>
#include "modules/missing_names.h"
#include "modules/unknown_modules.h"
#include "resolve/advice.h"

namespace plnc {
namespace {

/// Whether the structure of a qualified name has it as a constructor, behind a signature.
bool is_hidden_constructor(const Name& name) {
  for (const Structure* view = name.structure; view != nullptr; view = view->whole) {
    if (view->names->constructors.contains(name.atom, name.arity)) return true;
  }
  return false;
}

}  // namespace

void report_if_undeclared_call(Resolver& resolver, const Name& name) {
  Names& names = resolver.names;
  const Advice advice(resolver.context, names, resolver.notation);
  const Span span = resolver.terms.span(name.written);
  const Written written = resolver.terms.written(name.term);
  if (name.atom == atoms::kCurly && name.arity == 1) {
    return resolver.context.report({Code::BadConditional,
                                    span,
                                    "braces in an expression must hold a conditional",
                                    "write `{ Condition -> Value ; Otherwise }`, or keep them as data with " +
                                        advice.how_to_keep(span, written),
                                    {},
                                    {advice.keeping(span, written)}});
  }
  if (names.is_free(name, Sort::Predicate, name.arity + 1)) return;
  const NameMap<Binding>& constructors = names.namespace_of(name).constructors;
  const bool as_constructor = constructors.find_from(name.atom, 0) != nullptr ||
                              is_hidden_constructor(name) ||
                              (advice.near_predicate(name) == nullptr &&
                               resolver.context.suggestions.near(constructors, name.atom) != nullptr);
  names.report_undeclared(name, as_constructor ? Sort::Constructor : Sort::Predicate,
                          name.arity + (as_constructor ? 0 : 1), advice.on_unknown_call(name, span, written));
}

bool report_if_misspelt_path(Resolver& resolver, const Name& name) {
  const Terms& terms = resolver.terms;
  Context& context = resolver.context;
  // No engine can call a division. library(yall)'s `Free/Goal` has a term on its left.
  if (name.structure != nullptr || name.atom != atoms::kSlash || name.arity != 2 ||
      (!resolver.modules.has_structures() && !resolver.modules.borrows_modules))
    return false;
  TermId owner = terms.arg(name.term, 0);
  while (terms.is(owner, atoms::kSlash, 2)) owner = terms.arg(owner, 0);
  const Span span = terms.span(owner);
  if (terms.kind(owner) == TermKind::Qualified) {
    const Name inner = resolver.names.name_of(owner);
    if (inner.structure->broken) return true;
    context.report(missing_substructure(context, resolver.program.modules->structures, *inner.structure,
                                        resolver.names.qualifier_of(inner), {inner.atom, span}));
    return true;
  }
  if (terms.arity(owner) > 0) return false;
  const Atom path = context.atoms.intern(context.excerpt(span));
  const Declared<Structure>* borrowed = resolver.names.file().borrowed.structures.find(path);
  if (const TermId member = terms.arg(name.term, 1); borrowed != nullptr && terms.is_callable(member)) {
    const bool is_loaded_later =
        borrowed->value->names->predicates.contains(terms.name(member), terms.arity(member));
    context.report(
        is_loaded_later
            ? RawDiagnostic{Code::UsedTooEarly, span,
                            fmt::format("{} is used before its file is loaded", context.text(path))}
            : missing_constant(context, *borrowed->value, std::string(context.text(path)), Sort::Predicate,
                               terms.name(member), terms.arity(member), terms.span(name.term)));
    return true;
  }
  if (!resolver.modules.has_structures()) return false;
  report_unknown(context, resolver.modules, ModuleKind::Structure, {&resolver.names.scope(), kEndOfScope},
                 {path, span});
  return true;
}

}  // namespace plnc
