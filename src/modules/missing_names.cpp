#include "modules/missing_names.h"

#include <fmt/format.h>

#include "base/spelling.h"

namespace plnc {

RawDiagnostic missing_constant(Context& context, const Structure& structure, std::string_view label,
                               Sort sort, Atom name, std::uint32_t arity, Span use) {
  const std::string wanted = context.constant_text(name, arity);
  const auto declared = [&](const auto& entry) {
    return std::pair(entry.value.symbol->declared,
                     context.constant_text(entry.name, entry.arity) + " is declared here");
  };
  for (const Structure* view = &structure; view->whole != nullptr; view = view->whole) {
    if (const Binding* hidden = view->whole->names->of(sort).find(name, arity)) {
      return {
          Code::Hidden,
          use,
          fmt::format("the {} {} of {} is hidden by a signature", sort_name(sort), wanted, label),
          fmt::format("to make it visible, add `{} {}.` to the signature",
                      sort == Sort::Predicate ? "pred" : "fun", wanted),
          {{hidden->symbol->declared, wanted + " is declared here"}, {view->sealed_at, "and hidden here"}}};
    }
  }
  RawDiagnostic error{Code::Undeclared, use, fmt::format("{} has no {} {}", label, sort_name(sort), wanted)};
  const NameMap<Binding>& own = structure.names->of(sort);
  const Sort other = sort == Sort::Predicate ? Sort::Constructor : Sort::Predicate;
  if (const auto* same_name = own.find_from(name, 0)) {
    error.code = Code::ArityMismatch;
    error.message += fmt::format(", only {}", context.constant_text(name, same_name->arity));
    error.notes.push_back(declared(*same_name));
    if (same_name->value.symbol->function && same_name->arity == arity + 1) {
      error.help = fmt::format("the function {} is the predicate {}", context.function_text(name, arity),
                               context.constant_text(name, arity + 1));
    }
  } else if (const auto* other_sort = structure.names->of(other).find_from(name, 0)) {
    error.message +=
        fmt::format(", only the {} {}", sort_name(other), context.constant_text(name, other_sort->arity));
    error.notes.push_back(declared(*other_sort));
    if (other_sort->value.symbol->function) {
      error.help = fmt::format("`fun` is for data; a signature lists the function {} as `pred {}`",
                               context.function_text(name, other_sort->arity - 1),
                               context.constant_text(name, other_sort->arity));
    }
  } else if (const auto* near = context.suggestions.near(own, name)) {
    error.help = did_you_mean(context.constant_text(near->name, near->arity));
    if (near->arity == arity)
      error.repairs = respelling(context.sources, use, context.text(name), context.text(near->name));
    error.notes.push_back(declared(*near));
  } else {
    error.notes.emplace_back(structure.identity->made_at, "the structure is declared here");
  }
  return error;
}

RawDiagnostic missing_substructure(Context& context, Structures& structures, const Structure& structure,
                                   std::string_view label, Identifier name) {
  const std::string_view wanted = context.text(name.name);
  for (const Structure* view = &structure; view->whole != nullptr; view = view->whole) {
    if (const Structure* const* hidden = structures.inside(*view->whole).find(name.name)) {
      return {Code::Hidden,
              name.span,
              fmt::format("the substructure {} of {} is hidden by a signature", wanted, label),
              {},
              {{(*hidden)->identity->made_at, "it is made here"}, {view->sealed_at, "and hidden here"}}};
    }
  }
  RawDiagnostic error{Code::UnknownModule, name.span,
                      fmt::format("{} has no substructure {}", label, wanted)};
  if (const auto* near = context.suggestions.near(structures.inside(structure), name.name)) {
    error.help = did_you_mean(context.text(near->name));
    error.repairs = {{name.span, std::string(context.text(near->name))}};
    error.notes.emplace_back(near->value->identity->made_at,
                             fmt::format("{} is made here", context.text(near->name)));
  }
  error.notes.emplace_back(structure.identity->made_at, "the structure is declared here");
  return error;
}

}  // namespace plnc
