#include "link/structure_tables.h"

#include <set>
#include <unordered_set>

namespace plnc {
namespace {

/// The structures that have a body come first, so the first row for a constant names its own.
std::vector<const Structure*> all_structures(Rows& rows) {
  std::vector<const Structure*> found;
  std::unordered_set<const Structure*> seen;
  const auto add = [&](const Structure* structure) {
    if (seen.insert(structure).second) found.push_back(structure);
  };
  for (std::vector<const Scope*> pending{rows.program.modules->top}; !pending.empty();) {
    const Scope& scope = *pending.back();
    pending.pop_back();

    add(scope.structure);
    for (std::size_t at = scope.children.size(); at-- > 0;) pending.push_back(scope.children[at].scope);
  }
  // A functor's parameters are in scope without being substructures.
  for (const Structure* named : rows.program.references.structures()) add(named);
  // NOLINTNEXTLINE(modernize-loop-convert): the list grows on the way.
  for (std::size_t at = 0; at < found.size(); ++at) {
    for (const auto& entry : rows.modules.structures.inside(*found[at]).entries()) add(entry.value);
  }
  return found;
}

}  // namespace

void list_references(Rows& rows) {
  for (const Structure* each : all_structures(rows))
    rows.add({rows.atom(rows.program.references.of(rows.modules.symbols, *each))});
}

void list_substructures(Rows& rows) {
  for (const Structure* outer : all_structures(rows)) {
    for (const auto& entry : rows.modules.structures.inside(*outer).entries()) {
      rows.add({rows.atom(rows.program.references.of(rows.modules.symbols, *outer)), rows.atom(entry.name),
                rows.atom(rows.program.references.of(rows.modules.symbols, *entry.value))});
    }
  }
}

void list_constants(Rows& rows) {
  for (const bool own : {true, false}) {
    for (const Structure* structure : all_structures(rows)) {
      for (const Sort sort : {Sort::Constructor, Sort::Predicate}) {
        for (const auto& [name, arity, binding] : structure->names->of(sort).entries()) {
          const Symbol& symbol = *binding.symbol;
          if ((symbol.home == structure->names) != own || symbol.home->path == nullptr) continue;
          rows.add({rows.atom(rows.program.references.of(rows.modules.symbols, *structure)), rows.atom(name),
                    rows.number(arity),
                    rows.atom(sort == Sort::Predicate ? atoms::kPredicate : atoms::kFunction),
                    rows.atom(symbol.output)});
        }
      }
    }
  }
}

void list_pervasives(Rows& rows) {
  const auto any = [&] { return rows.terms.make_temporary(""); };
  for (const Sort sort : {Sort::Constructor, Sort::Predicate}) {
    for (const auto& [name, arity, binding] : rows.modules.symbols.top.of(sort).entries()) {
      if (binding.symbol->pervasive) rows.add({rows.atom(name), rows.number(arity)});
    }
  }
  for (const Wildcard& each : rows.modules.top->file->pervasive_wildcards) {
    rows.add({each.name ? rows.atom(*each.name) : any(), each.arity ? rows.number(*each.arity) : any()});
  }
  // Sorted, so that an edit elsewhere does not move them.
  std::set<std::pair<std::string_view, std::uint32_t>> shared;
  constexpr std::uint32_t kMostArguments = 8;
  for (Atom name{}; index_of(name) < rows.context.atoms.size(); ++name) {
    const std::string_view text = rows.context.text(name);
    const bool is_word = !text.empty() && text.front() >= 'a' && text.front() <= 'z';
    if (!is_word || !(rows.extent == SupportExtent::Whole || rows.needs.mentions(name))) continue;
    for (std::uint32_t arity = 0; arity <= kMostArguments; ++arity) {
      const bool is_shared = rows.context.vocabulary.predicate(name, arity) != nullptr ||
                             rows.context.vocabulary.is_pervasive_term(name, arity) ||
                             rows.context.vocabulary.arithmetic(name, arity) != Arithmetic::No;
      if (is_shared) shared.emplace(text, arity);
    }
  }
  for (const KnownPredicate& known : known_predicates()) {
    if (rows.extent == SupportExtent::Whole && known.iso) shared.emplace(known.name, known.arity);
  }
  for (const auto& [name, arity] : shared) rows.add({rows.atom(name), rows.number(arity)});
}

void list_anarchic_names(Rows& rows) {
  const auto any = [&] { return rows.terms.make_temporary(""); };
  for (const Structure* structure : all_structures(rows)) {
    for (const Wildcard& each : structure->names->wildcards) {
      rows.add({rows.atom(rows.program.references.of(rows.modules.symbols, *structure)),
                each.name ? rows.atom(*each.name) : any(), each.arity ? rows.number(*each.arity) : any()});
    }
  }
}

}  // namespace plnc
