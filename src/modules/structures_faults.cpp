// Messages about the names that a structure does not have.
#include <fmt/format.h>

#include "modules/structures.h"

namespace plnc {

Fault Structures::missing_constant(const Structure& structure, std::string_view label, Sort sort, Atom name,
                                   std::uint32_t arity, Span use) {
  const std::string wanted = context_.constant_text(name, arity);
  const auto declared = [&](const auto& entry) {
    return std::pair(entry.value.symbol->declared,
                     context_.constant_text(entry.name, entry.arity) + " is declared here");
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
  Fault fault{Code::Undeclared, use, fmt::format("{} has no {} {}", label, sort_name(sort), wanted)};
  const NameMap<Binding>& own = structure.names->of(sort);
  const Sort other = sort == Sort::Predicate ? Sort::Constructor : Sort::Predicate;
  if (const auto* same_name = own.find_from(name, 0)) {
    fault.code = Code::ArityMismatch;
    fault.message += fmt::format(", only {}", context_.constant_text(name, same_name->arity));
    fault.notes.push_back(declared(*same_name));
    if (same_name->value.symbol->function && same_name->arity == arity + 1) {
      fault.help = fmt::format("the function {} is the predicate {}", context_.function_text(name, arity),
                               context_.constant_text(name, arity + 1));
    }
  } else if (const auto* other_sort = structure.names->of(other).find_from(name, 0)) {
    fault.message +=
        fmt::format(", only the {} {}", sort_name(other), context_.constant_text(name, other_sort->arity));
    fault.notes.push_back(declared(*other_sort));
    if (other_sort->value.symbol->function) {
      fault.help = fmt::format("`fun` is for data; a signature lists the function {} as `pred {}`",
                               context_.function_text(name, other_sort->arity - 1),
                               context_.constant_text(name, other_sort->arity));
    }
  } else if (const auto* near = suggestions_.near(own, name)) {
    fault.help = did_you_mean(context_.constant_text(near->name, near->arity));
    fault.notes.push_back(declared(*near));
  } else {
    fault.notes.emplace_back(structure.identity->made_at, "the structure is declared here");
  }
  return fault;
}

Fault Structures::missing_substructure(const Structure& structure, std::string_view label, Identifier name) {
  const std::string_view wanted = context_.text(name.name);
  for (const Structure* view = &structure; view->whole != nullptr; view = view->whole) {
    if (const Structure* const* hidden = inside(*view->whole).find(name.name)) {
      return {Code::Hidden,
              name.span,
              fmt::format("the substructure {} of {} is hidden by a signature", wanted, label),
              {},
              {{(*hidden)->identity->made_at, "it is made here"}, {view->sealed_at, "and hidden here"}}};
    }
  }
  Fault fault{Code::UnknownModule, name.span, fmt::format("{} has no substructure {}", label, wanted)};
  if (const auto* near = suggestions_.near(inside(structure), name.name)) {
    fault.help = did_you_mean(context_.text(near->name));
    fault.notes.emplace_back(near->value->identity->made_at,
                             fmt::format("{} is made here", context_.text(near->name)));
  }
  fault.notes.emplace_back(structure.identity->made_at, "the structure is declared here");
  return fault;
}

}  // namespace plnc
