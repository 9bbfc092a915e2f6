#include "lower/names.h"

#include <fmt/format.h>

namespace plnc {

Name Names::qualified_name(TermId term) {
  const QualifiedNames::Found& found = program_.qualified[terms_.structure(term)];
  const TermId member = terms_.arg(term, 0);
  const Name name{term, member, terms_.name(member), terms_.arity(member), false, found.structure};
  if (found.too_early) {
    context_.report(
        {Code::UsedTooEarly,
         span_of(name),
         fmt::format("{} is used before its structure is declared", context_.excerpt(span_of(name))),
         "a clause sees only the structures that end before it starts",
         {{*found.too_early, "the structure is declared here"}}});
  }
  return name;
}

std::string Names::qualifier_of(const Name& name) const {
  std::string text = context_.excerpt({terms_.span(name.written).begin, terms_.span(name.term).begin});
  text.resize(text.find_last_not_of("/ \t") + 1);
  return text;
}

Span Names::span_of(const Name& name) const {
  const Span whole = terms_.span(name.written);
  const Span own = terms_.span(name.term);
  if (name.arity == 0 || terms_.written(name.term).as_operator || own.end == 0) return whole;
  const std::string_view text = context_.sources.slice(own);
  const std::size_t bracket = text.find('(', 1);
  return bracket == std::string_view::npos ? whole
                                           : Span{whole.begin, own.begin + static_cast<Offset>(bracket)};
}

const Binding* Names::own_in_structure(const Name& name, Sort sort, std::uint32_t arity) const {
  const Namespace& top = program_.symbols.top;
  const Binding* inner = scope_->names->of(sort).find(name.atom, arity);
  if (inner != nullptr && (!name.quoted || inner->symbol->home == &top)) return inner;
  const Binding* outer = top.of(sort).find(name.atom, arity);
  const bool visible = outer != nullptr && (outer->symbol->pervasive || is_free(name, sort, arity));
  return visible ? outer : nullptr;
}

const Symbol* Names::function(const Name& name, std::uint32_t arguments) const {
  const Binding* found = own(name, Sort::Predicate, arguments + 1);
  if (found == nullptr) found = from_prelude(name, arguments + 1);
  return found != nullptr && found->is_function() ? found->symbol : nullptr;
}

bool Names::is_anarchic(const Name& name, Sort sort, std::uint32_t arity) const {
  if (name.structure != nullptr) return any_matches(name.structure->names->wildcards, sort, name.atom, arity);
  return any_matches(scope_->names->wildcards, sort, name.atom, arity) ||
         any_matches(program_.symbols.pervasive_wildcards, sort, name.atom, arity);
}

bool Names::is_hidden(const Name& name, Sort sort, std::uint32_t arity) {
  for (const Structure* view = name.structure; view != nullptr; view = view->whole) {
    if (view->names->of(sort).find(name.atom, arity) != nullptr) return true;
  }
  return false;
}

bool Names::is_free(const Name& name, Sort sort, std::uint32_t arity) const {
  const bool unchecked = name.structure != nullptr ? name.structure->broken : !in_structure() || name.quoted;
  return unchecked || is_anarchic(name, sort, arity);
}

Callee Names::callee(const Binding& binding) {
  const Symbol& symbol = *binding.symbol;
  // A library that -I brings into sight is still the one that the tables describe.
  if (binding.imported && !symbol.function) {
    if (const KnownPredicate* known = context_.vocabulary.predicate(symbol.name, symbol.arity)) {
      return {symbol.name, known->arguments, known->walked, &symbol, known};
    }
  }
  return {program_.symbols.output_name(symbol), symbol.modes != nullptr ? *symbol.modes : std::string_view(),
          0, &symbol};
}

std::optional<Callee> Names::known(const Name& name, std::uint32_t arity) {
  if (name.structure != nullptr || name.atom == atoms::kCons) return std::nullopt;
  if (const KnownPredicate* found = context_.vocabulary.predicate(name.atom, arity)) {
    return Callee{name.atom, found->arguments, found->walked, nullptr, found};
  }
  const bool in_fnprolog = context_.syntax.notation() == Notation::FnProlog;
  const bool supported = name.atom == atoms::kNf ? arity == 2 && program_.is_lazy()
                                                 : in_fnprolog && is_fnprolog_predicate(name.atom) &&
                                                       arity == fnprolog_arity(name.atom);
  if (!supported) return std::nullopt;
  if (!program_.defines(name.atom, arity)) demands_->need(name.atom);
  constexpr std::uint16_t kBoth = 3;
  const bool stores = name.atom != atoms::kNf && name.atom != atoms::kEq;
  return Callee{name.atom, {}, stores ? kBoth : std::uint16_t{0}};
}

std::optional<Callee> Names::predicate(const Name& name, std::uint32_t arity, bool evaluated) {
  if (const Binding* found = own(name, Sort::Predicate, arity)) return callee(*found);
  const Binding* offered = from_prelude(name, arity);
  if (offered != nullptr && evaluated) return callee(*offered);
  if (std::optional<Callee> built_in = known(name, arity)) return built_in;
  if (offered != nullptr) return callee(*offered);
  return std::nullopt;
}

const Binding* Names::in_host_module(TermId module, Atom name, std::uint32_t arity) const {
  const Namespace* names =
      terms_.is_atom(module) ? program_.symbols.find_host_module(terms_.name(module)) : nullptr;
  return names != nullptr ? names->predicates.find(name, arity) : nullptr;
}

Callee Names::host_predicate(TermId module, Atom name, std::uint32_t arity) {
  if (const Binding* found = in_host_module(module, name, arity)) return callee(*found);
  const KnownPredicate* known = context_.vocabulary.predicate(name, arity);
  return known != nullptr ? Callee{name, known->arguments, known->walked, nullptr, known} : Callee{name};
}

std::optional<Atom> Names::data(const Name& name, bool partial) {
  const Symbols& symbols = program_.symbols;
  if (const Binding* declared = own(name, Sort::Constructor, name.arity)) {
    return symbols.output_name(*declared->symbol);
  }
  const bool qualified = name.structure != nullptr;
  const Namespace& names = namespace_of(name);
  const auto* closure = names.predicates.find_from(name.atom, name.arity);
  if (closure == nullptr && partial) closure = names.constructors.find_from(name.atom, name.arity);
  // A function that has a private name keeps its own as data; the run-time table links the two.
  const bool renamed = closure != nullptr && closure->value.symbol->home->path != nullptr && !in_prelude();
  if (renamed &&
      (qualified || !(name.quoted || context_.vocabulary.is_pervasive_term(name.atom, name.arity)))) {
    return symbols.output_name(*closure->value.symbol);
  }
  demands_->mentioned.add(name.atom, name.arity);
  if (closure != nullptr || is_free(name, Sort::Constructor, name.arity)) return name.atom;
  return !qualified && is_shared_data(name) ? std::optional(name.atom) : std::nullopt;
}

bool Names::is_shared_data(const Name& name) {
  Vocabulary& vocabulary = context_.vocabulary;
  if (vocabulary.is_pervasive_term(name.atom, name.arity) || is_notation_word(name.atom) ||
      vocabulary.is_arithmetic_from(name.atom, name.arity) ||
      vocabulary.arithmetic(name.atom, name.arity) != Arithmetic::No) {
    return true;
  }
  const std::span<const KnownPredicate> built_in = vocabulary.predicates(name.atom);
  if (!built_in.empty() && built_in.back().arity >= name.arity) return true;
  const auto pervasive = [&](const auto& each) {
    return each.arity >= name.arity && each.value.symbol->pervasive;
  };
  return program_.symbols.prelude_exports.find_from(name.atom, name.arity) != nullptr ||
         program_.symbols.top.predicates.find_if(name.atom, pervasive) != nullptr ||
         known(name, name.arity).has_value() || is_anarchic(name, Sort::Predicate, name.arity);
}

void Names::report_undeclared(const Name& name, Sort sort, std::uint32_t arity, std::string help) {
  const Span use = span_of(name);
  const Structure& structure = name.structure != nullptr ? *name.structure : *scope_->structure;
  const std::string label = name.structure != nullptr ? qualifier_of(name) : "this structure";
  Fault fault = program_.structures.missing_constant(structure, label, sort, name.atom, arity, use);
  if (fault.code == Code::Undeclared && fault.help.empty() && name.structure == nullptr) {
    const std::string constant = context_.constant_text(name.atom, arity);
    const Binding* outer = program_.symbols.top.of(sort).find(name.atom, arity);
    const Scope* parent = scope_->outer;
    while (parent != nullptr &&
           (parent->names == nullptr || parent->names->of(sort).find(name.atom, arity) == nullptr))
      parent = parent->outer;
    if (parent != nullptr && !parent->is_top()) {
      fault.notes.emplace_back(parent->names->of(sort).find(name.atom, arity)->symbol->declared,
                               "an enclosing structure's is here");
      help =
          "a substructure does not see its parent's names; put them in a structure that is declared before "
          "it";
    } else if (outer != nullptr) {
      fault.notes.emplace_back(outer->symbol->declared, "the top level's is here");
      help = fmt::format("to share the top level's with every structure, declare `pervasive {} {}.`",
                         sort == Sort::Predicate ? "pred" : "fun", constant);
    } else if (help.empty() && sort == Sort::Constructor) {
      help = fmt::format("declare it with `fun {}.`, or put its name in quotes to keep it global", constant);
    }
    fault.help = std::move(help);
  }
  if (fault.code == Code::ArityMismatch && sort == Sort::Constructor && arity == 0 && fault.help.empty()) {
    fault.help = "give it its arguments; to pass a constructor as a function, wrap it in a `fun`";
  }
  context_.report(std::move(fault));
}

}  // namespace plnc
