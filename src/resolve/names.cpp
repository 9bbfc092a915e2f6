#include "resolve/names.h"

#include <fmt/format.h>
#include <algorithm>
#include "base/term_shapes.h"
#include "modules/missing_names.h"
#include "resolve/advice.h"

namespace plnc {

Name Names::qualified_name(TermId term) {
  const QualifiedNames::Found& found = qualified_[terms_.structure(term)];
  const TermId member = terms_.arg(term, 0);
  const Name name{{terms_.name(member), terms_.arity(member), false, found.structure}, term, member};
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
  return own.end == 0
             ? whole
             : Span{whole.begin, name_span(context_.sources, own, terms_.written(name.term), name.arity).end};
}

const Symbol* Names::imported(const Name& name, std::uint32_t arity, bool evaluated) {
  const LibraryImport* found = file().outline.library_imports.find(name.atom, arity);
  if (found == nullptr || name.structure != nullptr || in_prelude()) return nullptr;
  // In an expression the name may be a constructor, or a function that still lacks arguments.
  if (evaluated && (is_anarchic(name, Sort::Constructor, name.arity) ||
                    namespace_of(name).predicates.find_from(name.atom, arity) != nullptr ||
                    file().prelude_exports.find_from(name.atom, arity) != nullptr))
    return nullptr;
  return program_.built_ins.of_library(name.atom, *found->known);
}

const Symbol* Names::autoloaded(const Name& name, std::uint32_t arity, bool evaluated) {
  if (const Symbol* of_library = imported(name, arity, evaluated)) return of_library;
  const Symbol* found = name.structure == nullptr ? program_.built_ins.autoloaded(name.atom, arity) : nullptr;
  if (found == nullptr || (!evaluated && !found->known->arguments.empty())) return found;
  const auto has_it = [&](const Namespace& names) {
    return names.predicates.find_from(name.atom, 0) != nullptr ||
           names.constructors.find_from(name.atom, 0) != nullptr;
  };
  const bool taken = has_it(namespace_of(name)) || has_it(file().top) ||
                     file().prelude_exports.find_from(name.atom, 0) != nullptr ||
                     !evaluables(found->known->name).empty() ||
                     (evaluated && is_anarchic(name, Sort::Constructor, name.arity));
  return taken ? nullptr : found;
}

const Symbol* Names::built_in(const Name& name, std::uint32_t arity) {
  const Symbol* found = supplied(name, arity);
  return found != nullptr ? found : autoloaded(name, arity, true);
}

const Symbol* Names::supplied(const Name& name, std::uint32_t arity) {
  if (name.structure != nullptr || name.atom == atoms::kCons) return nullptr;
  if (const Symbol* found = program_.built_ins.of_engine(name.atom, arity)) return found;
  const auto is_it = [&](Mention each) { return each.name == name.atom && each.arity == arity; };
  const bool supported =
      is_it({atoms::kNf, 2})
          ? program_.modules->is_lazy()
          : std::ranges::any_of(rules_of(context_.syntax.notation()).support_predicates(), is_it) ||
                is_it({atoms::kSupportClosure, 3}) || is_it({atoms::kSupportTest, 2});
  return supported ? program_.built_ins.of_support(name.atom, arity) : nullptr;
}

const Symbol* Names::predicate(const Name& name, std::uint32_t arity, bool evaluated) {
  if (const Binding* found = own(name, Sort::Predicate, arity)) return found->symbol;
  const Binding* offered = from_prelude(name, arity);
  if (offered != nullptr && evaluated) return offered->symbol;
  if (const Symbol* found = supplied(name, arity)) return found;
  return offered != nullptr ? offered->symbol : autoloaded(name, arity, evaluated);
}

const Binding* Names::in_host_module(TermId module, Atom name, std::uint32_t arity) const {
  const Namespace* names =
      terms_.is_atom(module) ? program_.symbols().find_host_module(terms_.name(module)) : nullptr;
  return names != nullptr ? names->predicates.find(name, arity) : nullptr;
}

const Symbol* Names::host_predicate(TermId module, Atom name, std::uint32_t arity) {
  const Binding* found = in_host_module(module, name, arity);
  if (found != nullptr) return found->symbol;
  const Symbol* of_engine = program_.built_ins.of_engine(name, arity);
  return of_engine != nullptr ? of_engine : program_.built_ins.autoloaded(name, arity);
}

std::optional<const Symbol*> Names::data(const Name& name, bool partial) {
  if (const Binding* declared = own(name, Sort::Constructor, name.arity)) return declared->symbol;
  const bool qualified = name.structure != nullptr;
  const Namespace& names = namespace_of(name);
  const auto* closure = names.predicates.find_from(name.atom, name.arity);
  if (closure == nullptr && partial) closure = names.constructors.find_from(name.atom, name.arity);
  // A function that has a private name keeps its own as data; the run-time table links the two.
  const bool renamed = closure != nullptr && closure->value.symbol->home->path != nullptr && !in_prelude();
  if (renamed &&
      (qualified || !(name.quoted || context_.vocabulary.is_pervasive_term(name.atom, name.arity))))
    return closure->value.symbol;

  if (closure != nullptr || is_free(name, Sort::Constructor, name.arity)) return nullptr;
  if (qualified) return std::nullopt;
  if (is_shared_data(name)) return nullptr;
  const Symbol* supported = supplied(name, name.arity);
  return supported != nullptr ? std::optional(supported) : std::nullopt;
}

bool Names::is_shared_data(const Name& name) {
  Vocabulary& vocabulary = context_.vocabulary;
  if (vocabulary.is_pervasive_term(name.atom, name.arity) || is_notation_word(name.atom) ||
      vocabulary.is_arithmetic_from(name.atom, name.arity) ||
      vocabulary.arithmetic(name.atom, name.arity) != Arithmetic::No) {
    return true;
  }
  const std::span<const KnownPredicate> known = vocabulary.predicates(name.atom);
  if (!known.empty() && known.back().arity >= name.arity) return true;
  const auto pervasive = [&](const auto& each) {
    return each.arity >= name.arity && each.value.symbol->pervasive;
  };
  return file().prelude_exports.find_from(name.atom, name.arity) != nullptr ||
         file().outline.library_imports.find_from(name.atom, name.arity) != nullptr ||
         file().top.predicates.find_if(name.atom, pervasive) != nullptr ||
         is_anarchic(name, Sort::Predicate, name.arity);
}

void Names::report_undeclared(const Name& name, Sort sort, std::uint32_t arity, std::string help) {
  const Span use = span_of(name);
  const Structure& structure = name.structure != nullptr ? *name.structure : *scope().structure;
  const std::string label = name.structure != nullptr ? qualifier_of(name) : "this structure";
  RawDiagnostic error = missing_constant(context_, structure, label, sort, name.atom, arity, use);
  if (error.code == Code::Undeclared && error.help.empty() && name.structure == nullptr) {
    const std::string constant = context_.constant_text(name.atom, arity);
    const Binding* outer = file().top.of(sort).find(name.atom, arity);
    const Scope* parent = scope().outer;
    while (parent != nullptr &&
           (parent->names == nullptr || parent->names->of(sort).find(name.atom, arity) == nullptr))
      parent = parent->outer;
    if (parent != nullptr && !parent->is_top()) {
      error.notes.emplace_back(parent->names->of(sort).find(name.atom, arity)->symbol->declared,
                               "an enclosing structure's is here");
      help =
          "a substructure does not see its parent's names; put them in a structure that is declared before "
          "it";
    } else if (outer != nullptr) {
      error.notes.emplace_back(outer->symbol->declared, "the top level's is here");
      help = fmt::format("to share the top level's with every structure, declare `pervasive {} {}.`",
                         sort == Sort::Predicate ? "pred" : "fun", constant);
    } else if (help.empty() && sort == Sort::Constructor) {
      help = fmt::format("declare it with `fun {}.`, or put its name in quotes to keep it global", constant);
    }
    error.help = std::move(help);
  }
  if (error.code == Code::ArityMismatch && sort == Sort::Constructor && arity == 0 && error.help.empty()) {
    error.help = "give it its arguments; to pass a constructor as a function, wrap it in a `fun`";
  }
  context_.report(std::move(error));
}

}  // namespace plnc
