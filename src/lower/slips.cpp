// Slips in names: those that mean nothing, and the ones that they are near.
#include "lower/slips.h"

#include <fmt/format.h>

#include "base/term_shapes.h"
#include "lower/other_notation.h"
#include "write/writer.h"

namespace plnc {
namespace {

/// Shorter names are all one typo apart.
constexpr std::size_t kShortestMisspelling = 3;

std::string_view without_last_digits(std::string_view name) {
  return name.substr(0, name.find_last_not_of("0123456789") + 1);
}

}  // namespace

std::string Slips::describe(const Entry& entry) const {
  return entry.value.is_function() ? context_.function_text(entry.name, entry.arity - 1)
                                   : context_.predicate_text(entry.name, entry.arity);
}

void Slips::note_declaration(Fault& fault, const Entry& entry) const {
  const Symbol& symbol = *entry.value.symbol;
  if (symbol.home != &program_.symbols.prelude && symbol.declared.end > symbol.declared.begin) {
    fault.notes.emplace_back(symbol.declared, describe(entry) + " is defined here");
  }
}

const Slips::Entry* Slips::function_of_other_arity(const Name& name) {
  const auto is_function = [](const Entry& each) { return each.value.is_function(); };
  const Entry* found = names_.namespace_of(name).predicates.find_if(name.atom, is_function);
  return found != nullptr || name.structure != nullptr
             ? found
             : program_.symbols.prelude_exports.find_from(name.atom, 0);
}

const Slips::Entry* Slips::near_miss(const Name& name, bool functions_only) {
  const auto fits = [&](const Entry& each) {
    return each.arity == name.arity + 1 && (!functions_only || each.value.is_function());
  };
  const Entry* found = program_.suggestions.near(names_.namespace_of(name).predicates, name.atom, fits);
  return found != nullptr ? found
                          : program_.suggestions.near(program_.symbols.prelude_exports, name.atom, fits);
}

std::string Slips::advice_on_unknown(const Name& name) {
  const std::string_view text = context_.text(name.atom);
  if (name.arity == 2 && (is_disjunction(name.atom) || is_if_then(name.atom))) {
    return "a conditional expression stands in braces: `{ Condition -> Value ; Otherwise }`";
  }
  if (name.atom == atoms::kEquals || name.atom == atoms::kNotEquals || name.atom == atoms::kIs ||
      name.atom == atoms::kNot) {
    return fmt::format("`{}` makes a goal, which has no value; write `{{ Goal -> true ; false }}`", text);
  }
  if (program_.prelude == nullptr && is_in_prelude(text, name.arity)) {
    return "the prelude has it: `:- use_module(library(prelude)).`";
  }
  std::string keep = "if it is data, write " + how_to_keep(name);
  if (notation_ == Notation::FnProlog || name.arity == 0) return keep;
  return names_.in_structure()
             ? fmt::format("{}, or declare `fun {}.`", keep, context_.constant_text(name.atom, name.arity))
             : fmt::format("{}, or declare `constructor({}, {}).`", keep, quote_atom(text), name.arity);
}

void Slips::unknown_function(const Name& name) {
  if (names_.in_prelude()) return;
  if (name.atom == atoms::kCurly && name.arity == 1) {
    context_.report(
        {Code::BadConditional, terms_.span(name.written), "braces in an expression must hold a conditional",
         "write `{ Condition -> Value ; Otherwise }`, or keep them as data with " + how_to_keep(name)});
    return;
  }
  if (!names_.is_free(name, Sort::Predicate, name.arity + 1)) {
    const bool as_constructor =
        names_.namespace_of(name).constructors.find_from(name.atom, 0) != nullptr ||
        Names::is_hidden(name, Sort::Constructor, name.arity) ||
        (near_miss(name, false) == nullptr &&
         program_.suggestions.near(names_.namespace_of(name).constructors, name.atom) != nullptr);
    names_.report_undeclared(name, as_constructor ? Sort::Constructor : Sort::Predicate,
                             name.arity + (as_constructor ? 0 : 1), advice_on_unknown(name));
    return;
  }
  if (name.structure != nullptr || (names_.in_structure() && !name.quoted)) return;

  const std::string function = context_.function_text(name.atom, name.arity);
  Fault fault{Code::UnknownFunction, names_.span_of(name),
              fmt::format("no function {} or predicate {} is in sight", function,
                          context_.predicate_text(name.atom, name.arity + 1)),
              advice_on_unknown(name)};
  if (const Entry* other = function_of_other_arity(name)) {
    fault.code = Code::WrongArity;
    fault.message = fmt::format("there is no function {}, only {}", function, describe(*other));
    fault.help =
        other->arity > name.arity + 1 ? "to pass it on without calling it, write " + how_to_keep(name) : "";
    note_declaration(fault, *other);
  } else if (const Entry* near = near_miss(name, false)) {
    fault.help = did_you_mean(describe(*near));
  }
  if (!context_.quiet) unknown_calls_.push_back({name.atom, name.arity + 1, std::move(fault)});
}

void Slips::unknown_query(const Name& name) {
  const bool is_known = name.structure != nullptr || names_.predicate(name, name.arity, false) ||
                        asserted_.find(name.atom, name.arity) != nullptr;
  const Entry* near = is_known ? nullptr : near_miss(name, true);
  if (near == nullptr) return;
  context_.report({Code::UnknownFunction, names_.span_of(name),
                   fmt::format("no function {} or predicate {} is in sight",
                               context_.function_text(name.atom, name.arity),
                               context_.predicate_text(name.atom, name.arity)),
                   did_you_mean(describe(*near))});
}

void Slips::note_assertion(const Name& goal) {
  const bool assigns = goal.atom == atoms::kAssign;
  const bool asserts = (goal.atom >= atoms::kAssert && goal.atom <= atoms::kAssertz) ||
                       (goal.atom >= atoms::kAssertF && goal.atom <= atoms::kAssertzF);
  if ((!assigns && !asserts) || goal.arity == 0) return;
  TermId clause = terms_.arg(goal.term, 0);
  for (const Atom mark : {atoms::kDoubleStar, atoms::kDoubleCaret, atoms::kCaret}) {
    if (terms_.is(clause, mark, 1)) clause = terms_.arg(clause, 0);
  }
  const ClauseParts parts = parts_of(terms_, clause);
  if (!terms_.is_callable(parts.head)) return;
  const std::uint32_t arity = terms_.arity(parts.head) + (assigns ? 1 : added_arguments(parts.kind));
  if (asserted_.find(terms_.name(parts.head), arity) == nullptr)
    asserted_.add(terms_.name(parts.head), arity, true);
}

void Slips::check_data(const Name& name) {
  const std::string_view text = context_.text(name.atom);
  if (names_.in_structure() || name.structure != nullptr || name.quoted ||
      innocent_.find(name.atom, name.arity) != nullptr)
    return;
  const auto takes_more = [&](const Entry& each) { return each.arity >= name.arity; };
  const bool names_something = program_.symbols.top.predicates.find_if(name.atom, takes_more) != nullptr ||
                               program_.symbols.prelude_exports.find_if(name.atom, takes_more) != nullptr;
  const Entry* other = names_something ? nullptr : function_of_other_arity(name);
  if (const Entry* exact = program_.symbols.top.predicates.find_if(
          name.atom, [&](const Entry& each) { return each.arity == name.arity && each.value.is_function(); }))
    other = exact;
  const bool may_be_typo = other == nullptr && !names_something &&
                           text.size() >= kShortestMisspelling + (name.arity == 0 ? 1 : 0) &&
                           context_.vocabulary.predicates(name.atom).empty() &&
                           !context_.vocabulary.is_pervasive_term(name.atom, name.arity);
  const Entry* near = may_be_typo ? near_miss(name, true) : nullptr;
  if (near != nullptr) {
    const std::string_view meant = context_.text(near->name);
    if (edit_distance(text, meant, 1) > 1 || without_last_digits(text) == without_last_digits(meant))
      near = nullptr;
  }
  if (other == nullptr && near == nullptr) return innocent_.add(name.atom, name.arity, true);
  const std::string stays =
      fmt::format("{} is no function, so this stays data", context_.function_text(name.atom, name.arity));
  Fault fault{other != nullptr ? Code::WrongArity : Code::MisspeltFunction, names_.span_of(name), stays,
              did_you_mean(describe(other != nullptr ? *other : *near)) + " If it is data, write " +
                  how_to_keep(name)};
  misspelt_.emplace_back(name.atom, std::move(fault));
}

void Slips::finish() {
  for (auto& [name, fault] : misspelt_) {
    if (!patterns_.has(name)) context_.report(std::move(fault));
  }
  misspelt_.clear();
  for (; !unknown_calls_.empty(); unknown_calls_.pop_front()) {
    UnknownCall& call = unknown_calls_.front();
    if (asserted_.find(call.name, call.arity) == nullptr) context_.report(std::move(call.fault));
  }
}

void Slips::absorb(Slips& other, const AtomImport& import) {
  patterns_.absorb(other.patterns_, import);
  for (auto& [name, fault] : other.misspelt_) misspelt_.emplace_back(import(name), std::move(fault));
  for (; !other.unknown_calls_.empty(); other.unknown_calls_.pop_front()) {
    UnknownCall& call = other.unknown_calls_.front();
    unknown_calls_.push_back({import(call.name), call.arity, std::move(call.fault)});
  }
  for (const auto& entry : other.asserted_.entries()) {
    if (asserted_.find(import(entry.name), entry.arity) == nullptr)
      asserted_.add(import(entry.name), entry.arity, true);
  }
}

void Slips::check_missing_result(const Name& goal) {
  const Binding* found = names_.own(goal, Sort::Predicate, goal.arity + 1);
  if (found == nullptr || !found->symbol->function || context_.quiet) return;
  unknown_calls_.push_back({goal.atom,
                            goal.arity,
                            {Code::WrongArity, names_.span_of(goal),
                             fmt::format("{} is a function, and no predicate {} is in sight",
                                         context_.function_text(goal.atom, goal.arity),
                                         context_.predicate_text(goal.atom, goal.arity)),
                             "as a goal, it takes its result as one more argument"}});
}

void Slips::check_function_value(TermId term, std::uint32_t arguments) {
  if (!terms_.is_atom(term) || names_.in_structure() || names_.in_prelude() ||
      notation_ == Notation::FnProlog)
    return;
  Name name = names_.name_of(term);
  if (names_.namespace_of(name).predicates.find_from(name.atom, 0) != nullptr ||
      !context_.vocabulary.predicates(name.atom).empty() ||
      program_.symbols.prelude_exports.find_from(name.atom, 0) != nullptr ||
      context_.text(name.atom).size() <= kShortestMisspelling) {
    return;
  }
  name.arity = arguments;
  const Entry* near = near_miss(name, true);
  if (near == nullptr) return;
  misspelt_.emplace_back(name.atom, Fault{Code::UnknownFunction, terms_.span(term),
                                          fmt::format("no function {} is in sight",
                                                      context_.function_text(name.atom, arguments)),
                                          did_you_mean(describe(*near))});
}

void Slips::singletons(std::span<const VariableUse> uses) {
  for (const VariableUse& use : uses) {
    if (use.count != 1 || !terms_.is_variable(use.last)) continue;
    const Variable& variable = terms_[terms_.variable(use.last)];
    if (variable.temporary || variable.name.empty() || variable.name.front() == '_') continue;
    context_.report({Code::Singleton, terms_.span(use.last),
                     fmt::format("the variable {} is used only once", variable.name),
                     advice_on_singleton(variable.name, uses)});
  }
}

std::string Slips::advice_on_singleton(std::string_view name, std::span<const VariableUse> uses) {
  constexpr std::size_t kMostCompared = 64;
  for (const VariableUse& use : uses.first(std::min(uses.size(), kMostCompared))) {
    if (use.count == 0 || !terms_.is_variable(use.last) || name.size() <= kShortestMisspelling) continue;
    const Variable& other = terms_[terms_.variable(use.last)];
    const bool is_near = without_last_digits(other.name) != without_last_digits(name) &&
                         edit_distance(name, other.name, 1) == 1;
    if (is_near && !other.temporary && other.name.size() == name.size()) return did_you_mean(other.name);
  }
  for (const Scope* scope = &names_.scope(); scope != nullptr; scope = scope->outer) {
    if (const auto* near = program_.suggestions.near(scope->structures, context_.atoms.intern(name))) {
      return did_you_mean("the structure " + std::string(context_.text(near->name)));
    }
  }
  return fmt::format("if that is meant, write _{}", name);
}

bool Slips::check_misspelt_path(const Name& name) {
  // No engine can call a division. library(yall)'s `Free/Goal` has a term on its left.
  if (name.structure != nullptr || name.atom != atoms::kSlash || name.arity != 2 ||
      !program_.has_structures())
    return false;
  TermId owner = terms_.arg(name.term, 0);
  while (terms_.is(owner, atoms::kSlash, 2)) owner = terms_.arg(owner, 0);
  const Span span = terms_.span(owner);
  if (terms_.kind(owner) == TermKind::Qualified) {
    const Name inner = names_.name_of(owner);
    if (inner.structure->broken) return true;
    context_.report(program_.structures.missing_substructure(*inner.structure, names_.qualifier_of(inner),
                                                             {inner.atom, span}));
  } else if (terms_.arity(owner) == 0) {
    program_.analysis->elaborator.report_unknown_structure(
        names_.scope(), {context_.atoms.intern(context_.excerpt(span)), span});
  }
  return terms_.arity(owner) == 0 || terms_.kind(owner) == TermKind::Qualified;
}

}  // namespace plnc
