// The tables behind structure references.
#include <unordered_set>

#include "emit/tables.h"

namespace plnc {

/// The structures that have a body come first, so the first row for a constant names its own.
const std::vector<const Structure*>& Tables::structures() {
  if (!structures_.empty()) return structures_;
  std::unordered_set<const Structure*> seen;
  const auto add = [&](const Structure* structure) {
    if (seen.insert(structure).second) structures_.push_back(structure);
  };
  for (std::vector<const Scope*> pending{&program_.top}; !pending.empty();) {
    const Scope& scope = *pending.back();
    pending.pop_back();
    if (scope.only_checked) continue;
    add(scope.structure);
    for (std::size_t at = scope.children.size(); at-- > 0;) pending.push_back(scope.children[at].scope);
  }
  // A functor's parameters are in scope without being substructures.
  for (const Structure* named : program_.references.structures()) add(named);
  // NOLINTNEXTLINE(modernize-loop-convert): the list grows on the way.
  for (std::size_t at = 0; at < structures_.size(); ++at) {
    for (const auto& entry : program_.structures.inside(*structures_[at]).entries()) add(entry.value);
  }
  return structures_;
}

void Tables::references() {
  for (const Structure* each : structures()) row({atom(program_.references.of(*each))});
}

void Tables::substructures() {
  for (const Structure* outer : structures()) {
    for (const auto& entry : program_.structures.inside(*outer).entries()) {
      row({atom(program_.references.of(*outer)), atom(entry.name),
           atom(program_.references.of(*entry.value))});
    }
  }
}

void Tables::constants() {
  for (const bool own : {true, false}) {
    for (const Structure* structure : structures()) {
      for (const Sort sort : {Sort::Constructor, Sort::Predicate}) {
        for (const auto& [name, arity, binding] : structure->names->of(sort).entries()) {
          const Symbol& symbol = *binding.symbol;
          if ((symbol.home == structure->names) != own || symbol.home->path == nullptr) continue;
          row({atom(program_.references.of(*structure)), atom(name), number(arity),
               atom(sort == Sort::Predicate ? atoms::kPredicate : atoms::kFunction),
               atom(program_.symbols.output_name(symbol))});
        }
      }
    }
  }
}

void Tables::pervasives() {
  const auto any = [&] { return make_temporary(terms_, ""); };
  for (const Sort sort : {Sort::Constructor, Sort::Predicate}) {
    for (const auto& [name, arity, binding] : program_.symbols.top.of(sort).entries()) {
      if (binding.symbol->pervasive) row({atom(name), number(arity)});
    }
  }
  for (const Wildcard& each : program_.symbols.pervasive_wildcards) {
    row({each.name ? atom(*each.name) : any(), each.arity ? number(*each.arity) : any()});
  }
  // Sorted, so that an edit elsewhere does not move them.
  std::set<std::pair<std::string_view, std::uint32_t>> shared;
  constexpr std::uint32_t kMostArguments = 8;
  for (Atom name{}; index_of(name) < context_.atoms.size(); ++name) {
    const std::string_view text = context_.text(name);
    const bool is_word = !text.empty() && text.front() >= 'a' && text.front() <= 'z';
    if (!is_word || !(whole_ || demands_.mentioned.has(name))) continue;
    for (std::uint32_t arity = 0; arity <= kMostArguments; ++arity) {
      const bool is_shared = context_.vocabulary.predicate(name, arity) != nullptr ||
                             context_.vocabulary.is_pervasive_term(name, arity) ||
                             context_.vocabulary.arithmetic(name, arity) != Arithmetic::No;
      if (is_shared) shared.emplace(text, arity);
    }
  }
  for (const KnownPredicate& known : known_predicates()) {
    if (whole_ && known.iso) shared.emplace(known.name, known.arity);
  }
  for (const auto& [name, arity] : shared) row({atom(name), number(arity)});
}

void Tables::anarchic_names() {
  const auto any = [&] { return make_temporary(terms_, ""); };
  for (const Structure* structure : structures()) {
    for (const Wildcard& each : structure->names->wildcards) {
      row({atom(program_.references.of(*structure)), each.name ? atom(*each.name) : any(),
           each.arity ? number(*each.arity) : any()});
    }
  }
}

}  // namespace plnc
