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

std::string Slips::how_to_keep(const Name& name) const {
  const std::string text = context_.excerpt(terms_.span(name.written));
  const bool needs_brackets =
      !text.starts_with('(') &&
      (terms_.written(name.term).as_operator ||
       std::string_view("+-*/\\<>=@").find(text.substr(0, 1)) != std::string_view::npos);
  return fmt::format(fmt::runtime(needs_brackets ? "{}({})" : "{}{}"),
                     notation_ == Notation::FnProlog ? "*" : "^", text);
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
  const std::string keep = "if it is data, write " + how_to_keep(name);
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

void Slips::note_stray_mark(TermId mark, bool stored) {
  if (stored) {
    const TermId inside = terms_.arg(mark, 0);
    if (terms_.arity(mark) > 1 || !names_.has_name(inside)) return;
    const Name name = names_.name_of(inside);
    const bool computes = names_.function(name, name.arity) != nullptr ||
                          context_.vocabulary.arithmetic(name.atom, name.arity) == Arithmetic::Iso;
    if (!computes || names_.own(name, Sort::Predicate, name.arity) != nullptr) return;
  }
  stray_marks_.push_back(mark);
}

void Slips::unsolvable_rule(const Name& name, Span obstacle) {
  context_.report(
      {Code::ConstructorRule,
       names_.span_of(name),
       fmt::format("plnc cannot tell whether {} is a constructor",
                   context_.predicate_text(name.atom, name.arity)),
       "a constructor/2 rule may use control constructs, unification, type tests, comparison, member/2 "
       "and between/3",
       {{obstacle, "plnc cannot solve this while compiling"}}});
}

bool Slips::may_be_number(TermId operand) {
  if (terms_.kind(operand) == TermKind::String)
    return terms_.text(operand).size() <= 4 && !terms_.text(operand).empty();
  if (!names_.has_name(operand)) return true;
  const Name name = names_.name_of(operand);
  if (name.atom == atoms::kNil) return false;
  if (name.atom == atoms::kCons && name.arity == 2) return terms_.is(terms_.arg(operand, 1), atoms::kNil, 0);
  if (notation_ == Notation::FnProlog || (notation_ == Notation::Pln && name.arity > 0)) {
    return names_.own(name, Sort::Constructor, name.arity) == nullptr;
  }
  if (context_.vocabulary.arithmetic(name.atom, name.arity) != Arithmetic::No) return true;
  const bool is_form = name.atom == atoms::kCurly || name.atom == atoms::kColon ||
                       name.atom == atoms::kCaret ||
                       (name.atom >= atoms::kQuestion && name.atom <= atoms::kNf);
  return notation_ == Notation::Functional && (is_form || names_.function(name, name.arity) != nullptr);
}

void Slips::check_operands(const Name& arithmetic) {
  for (std::uint32_t at = 0; at < arithmetic.arity; ++at) {
    const TermId operand = terms_.arg(arithmetic.term, at);
    if (terms_.is_variable(operand) || terms_.kind(operand) == TermKind::Integer || may_be_number(operand))
      continue;
    const Span span = terms_.span(operand);
    non_numbers_.push_back(
        {Code::NotANumber, span.end > 0 ? span : terms_.span(arithmetic.written),
         fmt::format("{} is not a number, so this arithmetic will raise an error", context_.excerpt(span)),
         "to build a term, write " + how_to_keep(arithmetic)});
    return;
  }
}

void Slips::check_unevaluated(const Name& name, bool numeric) {
  if (name.arity == 0 && (!numeric || notation_ == Notation::Pln)) return;
  const Binding* found = names_.own(name, Sort::Predicate, name.arity + 1);
  const bool is_function =
      found != nullptr ? found->symbol->function : numeric && names_.function(name, name.arity) != nullptr;
  if (!is_function || notation_ == Notation::Prolog ||
      names_.own(name, Sort::Constructor, name.arity) != nullptr)
    return;
  const bool in_pln = notation_ == Notation::Pln;
  context_.report({Code::Unevaluated, terms_.span(name.written),
                   fmt::format("{} is a function, but nothing evaluates it here",
                               context_.function_text(name.atom, name.arity)),
                   in_pln
                       ? "put `?` before the goal; to need no marks, " + how_to_choose(Notation::Functional)
                       : "put `?` before the call, or `**` to keep it as data"});
}

void Slips::check_endless(const Name& from_prelude) {
  const std::string_view name = context_.text(from_prelude.atom);
  const Symbol* cell = program_.find_lazy(atoms::kCons, 2);
  if ((name != "from" && name != "iterate") || names_.in_prelude() ||
      (cell != nullptr && cell->is_lazy_at(1)))
    return;
  context_.report({Code::EndlessList, names_.span_of(from_prelude),
                   fmt::format("{} makes an endless list, and lists are not lazy here",
                               context_.function_text(from_prelude.atom, from_prelude.arity)),
                   "declare `:- lazy([_|on]).`"});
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
  for (UnknownCall& call : other.unknown_calls_)
    unknown_calls_.push_back({import(call.name), call.arity, std::move(call.fault)});
  for (const auto& entry : other.asserted_.entries()) {
    if (asserted_.find(import(entry.name), entry.arity) == nullptr)
      asserted_.add(import(entry.name), entry.arity, true);
  }
}

void Slips::check_unbound_operands(Core& core, NodeId rule) {
  core.walk(rule, [&](NodeId id) {
    const Node& node = core[id];
    for (std::uint32_t at = 0; node.op == Op::Arithmetic && !node.fused && at < node.count; ++at) {
      const Node& operand = core[node.children + at];
      if (operand.op != Op::Variable || !operand.unbound) continue;
      const Span span = terms_.span(operand.source);
      context_.report(
          {Code::NotANumber, span,
           fmt::format("{} has no value yet, so this arithmetic will raise an error", context_.excerpt(span)),
           "to build a term, write " + how_to_keep(names_.name_of(node.source))});
      break;
    }
    return node.op != Op::Suspend;
  });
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

void Slips::end_clause(bool uses_notation, std::uint32_t terms) {
  if (stray_marks_.empty() && non_numbers_.empty()) return;
  for (TermId term{}; !uses_notation && index_of(term) < terms; term = TermId{index_of(term) + 1}) {
    uses_notation =
        terms_.is_compound(term) && names_.function(names_.name_of(term), terms_.arity(term)) != nullptr;
  }
  if (!uses_notation) return;
  for (Fault& fault : non_numbers_) context_.report(std::move(fault));
  for (const TermId mark : stray_marks_) {
    context_.report({Code::MarkAsData, terms_.span(mark),
                     "this `?` is not before a goal, so it stays as data",
                     "move it before the whole goal, or declare the argument with meta_predicate; to mark "
                     "expressions, " +
                         how_to_choose(Notation::FnProlog)});
  }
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
