#include "read/syntax.h"

#include <algorithm>
#include <array>
#include <string>

#include "read/dialect.h"
#include "read/operator_roles.h"

namespace plnc {
namespace {

using enum OperatorType;

constexpr auto kPlnOperators =
    std::to_array<OperatorGroup>({{900, Fy, "?"}, {650, Fy, "^ ^^"}, {200, Yfx, "@"}});
constexpr auto kFnPrologOperators =
    std::to_array<OperatorGroup>({{990, Xfx, ":="}, {650, Fy, "? * ** findall"}, {200, Yfx, "@"}});
constexpr auto kFunctionalOperators = std::to_array<OperatorGroup>({{650, Fy, "^ ^^"}, {200, Yfx, "@"}});

template <typename Visit>
void for_each_engine_operator(Target target, Visit visit) {
  if (reads_swi(target)) for_each_operator(swi_operators(), visit);
  if (target == Target::Portable || target == Target::Gnu) for_each_operator(gnu_operators(), visit);
}

using Place = Operator OperatorsOfName::*;

Place place_of(OperatorType type) {
  if (is_prefix(type)) return &OperatorsOfName::prefix;
  return type == Xf || type == Yf ? &OperatorsOfName::postfix : &OperatorsOfName::infix;
}

RawDiagnostic refusal(const Terms& terms, TermId culprit, std::string message, std::string help = {}) {
  return {Code::BadOperatorDeclaration, terms.span(culprit), std::move(message), std::move(help)};
}

/// SWI-Prolog lets `Module:` stand before the names, and before each of them.
TermId without_module(const Terms& terms, TermId term, Target target) {
  while (reads_swi(target) && terms.is(term, atoms::kColon, 2)) term = terms.arg(term, 1);
  return term;
}

/// The items of a list, followed by its tail unless that is `[]`. A term that is no list is its own tail.
std::vector<TermId> names_in(const Terms& terms, TermId names, Target target) {
  std::vector<TermId> found;
  names = without_module(terms, names, target);
  for (; terms.is(names, atoms::kCons, 2); names = terms.arg(names, 1)) {
    found.push_back(without_module(terms, terms.arg(names, 0), target));
  }
  if (!terms.is(names, atoms::kNil, 0)) found.push_back(names);
  return found;
}

}  // namespace

std::optional<OperatorType> operator_type_named(std::string_view name) {
  constexpr std::array<std::string_view, 7> kNames{"xfx", "xfy", "yfx", "fy", "fx", "xf", "yf"};
  const auto* found = std::find(kNames.begin(), kNames.end(), name);
  if (found == kNames.end()) return std::nullopt;
  return static_cast<OperatorType>(found - kNames.begin());
}

OperatorTable operators_of(Notation notation) {
  switch (notation) {
    case Notation::Pln:
      return kPlnOperators;
    case Notation::FnProlog:
      return kFnPrologOperators;
    case Notation::Functional:
      return kFunctionalOperators;
    case Notation::Prolog:
      break;
  }
  return {};
}

Syntax::Syntax(AtomTable& atoms, Target target, Notation notation)
    : atoms_(&atoms), target_(target), settings_{notation, {}} {
  const auto definer = [this](OperatorOrigin origin) {
    return [this, origin](std::string_view name, const OperatorGroup& group) {
      define(atoms_->intern(name), {group.priority, group.type, origin});
    };
  };
  for_each_operator(standard_operators(), definer(OperatorOrigin::Standard));
  for_each_engine_operator(target, definer(OperatorOrigin::Engine));
  swap_notation_operators(Notation::Prolog, notation);
  log_.push_back({version_, atoms::kNil, {}, {}, settings_});
}

void Syntax::set_notation(Notation notation) {
  if (notation == settings_.notation) return;
  swap_notation_operators(settings_.notation, notation);
  settings_.notation = notation;
  log_change(atoms::kNil, operators(atoms::kNil));
}

void Syntax::set_language(Language language) {
  set_notation(language.notation);
  if (std::exchange(settings_.switches, language.switches) != language.switches)
    log_change(atoms::kNil, operators(atoms::kNil));
}

void Syntax::swap_notation_operators(Notation from, Notation to) {
  for_each_operator(operators_of(from), [this](std::string_view name, const OperatorGroup& group) {
    const Atom atom = atoms_->intern(name);
    if ((operators(atom).*place_of(group.type)).origin != OperatorOrigin::Notation) return;
    Operator displaced{0, group.type, OperatorOrigin::Standard};
    for_each_engine_operator(target_, [&](std::string_view other, const OperatorGroup& of_engine) {
      if (other == name) displaced = {of_engine.priority, of_engine.type, OperatorOrigin::Engine};
    });
    define(atom, displaced);
  });
  for_each_operator(operators_of(to), [this](std::string_view name, const OperatorGroup& group) {
    const Atom atom = atoms_->intern(name);
    const Operator present = operators(atom).*place_of(group.type);
    // An engine's own operator serves, unless the output must load on the other engines too.
    if (present.is_declared() || (present && target_ != Target::Portable)) return;
    define(atom, {group.priority, group.type, OperatorOrigin::Notation});
  });
}

std::optional<RawDiagnostic> Syntax::declare_operators(const Terms& terms, TermId goal) {
  std::vector<DeclaredOperator> listed;
  std::optional<RawDiagnostic> error = list_operators(terms, goal, listed);
  for (const DeclaredOperator& each : listed) define(each.name, each.definition);
  return error;
}

std::optional<RawDiagnostic> Syntax::list_operators(const Terms& terms, TermId goal,
                                                    std::vector<DeclaredOperator>& listed) const {
  const TermId priority_term = terms.arg(goal, 0);
  const TermId type_term = terms.arg(goal, 1);
  const std::int64_t priority = terms.small_integer(priority_term).value_or(-1);
  if (priority < 0 || priority > kTopPriority) {
    return refusal(terms, priority_term, "an operator's priority must be an integer from 0 to 1200");
  }
  const auto type =
      terms.is_atom(type_term) ? operator_type_named(atoms_->text(terms.name(type_term))) : std::nullopt;
  if (!type) return refusal(terms, type_term, "an operator's type must be xfx, xfy, yfx, fy, fx, xf or yf");

  const Operator declared{static_cast<std::uint16_t>(priority), *type, OperatorOrigin::Program};
  std::vector<TermId> names = names_in(terms, terms.arg(goal, 2), target_);
  // To SWI-Prolog a bare `[]` is no empty list of names, but the block operator of `a[1]`.
  if (names.empty() && reads_swi(target_) && place_of(*type) == &OperatorsOfName::postfix) {
    names.push_back(without_module(terms, terms.arg(goal, 2), target_));
  }
  for (const TermId name : names) {
    if (auto error = check_name(terms, name, declared)) return error;
  }
  std::optional<Atom> module;
  for (TermId rest = terms.arg(goal, 2); terms.is(rest, atoms::kColon, 2); rest = terms.arg(rest, 1)) {
    if (terms.is_atom(terms.arg(rest, 0))) module = terms.name(terms.arg(rest, 0));
  }
  for (const TermId name : names) listed.push_back({terms.name(name), declared, module});
  return std::nullopt;
}

std::optional<RawDiagnostic> Syntax::check_name(const Terms& terms, TermId name, Operator declared) const {
  if (!terms.is_atom(name)) {
    return refusal(terms, name, "an operator's name must be an atom", "give one atom, or a list of atoms");
  }
  const Atom atom = terms.name(name);
  const Place place = place_of(declared.type);
  if (atom == atoms::kComma) return refusal(terms, name, "the comma operator cannot be changed");
  if (atom == atoms::kBar && (place != &OperatorsOfName::infix || (declared && declared.priority <= 1000))) {
    return refusal(terms, name, "`|` can only be an infix operator, with a priority above 1000");
  }
  if (reads_swi(target_) || !declared) return std::nullopt;

  const std::string shown = "`" + std::string(atoms_->text(atom)) + "`";
  if (atom == atoms::kNil || atom == atoms::kCurly)
    return refusal(terms, name, shown + " cannot be an operator");
  if (place == &OperatorsOfName::prefix) return std::nullopt;
  const Operator rival = place == &OperatorsOfName::infix ? operators(atom).postfix : operators(atom).infix;
  if (!rival || rival.origin == OperatorOrigin::Notation) return std::nullopt;
  return refusal(terms, name, shown + " cannot be both an infix and a postfix operator",
                 "first remove the other one, by declaring it with priority 0");
}

void Syntax::set_flag(const Terms& terms, TermId goal) {
  const TermId flag = terms.arg(goal, 0);
  const TermId value = terms.arg(goal, 1);
  if (!reads_swi(target_) || !terms.is_atom(flag) || !terms.is_atom(value)) return;
  const std::string_view name = atoms_->text(terms.name(flag));
  const bool on = terms.name(value) == atoms::kTrue || atoms_->text(terms.name(value)) == "on";
  ReadFlags flags = settings_.flags;
  if (name == "var_prefix") flags.var_prefix = on;
  if (name == "allow_variable_name_as_functor") flags.allow_variable_name_as_functor = on;
  if (name == "character_escapes") flags.character_escapes = on;
  if (name == "rational_syntax") flags.natural_rationals = atoms_->text(terms.name(value)) == "natural";
  set_flags(flags);
}

void Syntax::set_flags(ReadFlags flags) {
  if (flags == settings_.flags) return;
  settings_.flags = flags;
  log_change(atoms::kNil, operators(atoms::kNil));
}

std::vector<Atom> Syntax::changed_since(Version ancestor) const {
  std::vector<Atom> names;
  for (Version at = version_; at > ancestor; at = change_of(at).parent) names.push_back(change_of(at).name);
  return names;
}

void Syntax::define(Atom name, Operator definition) {
  OperatorsOfName after = operators(name);
  Operator& place = after.*place_of(definition.type);
  if (place == definition) return;
  place = definition;
  if (definition.is_declared() && !is_prefix(definition.type)) {
    settings_.has_loose_operators = settings_.has_loose_operators || name == atoms::kEquals ||
                                    read::left_limit(definition) >= operators(atoms::kEquals).infix.priority;
  }
  log_change(name, after);
}

void Syntax::log_change(Atom name, const OperatorsOfName& after) {
  if (index_of(name) >= table_.size()) table_.resize(index_of(name) + 1);
  if (!log_.empty()) {
    log_.push_back({version_, name, table_[index_of(name)], after, settings_});
    version_ = Version{static_cast<std::uint32_t>(log_.size() - 1)};
  }
  table_[index_of(name)] = after;
}

void Syntax::travel_to(Version version) {
  std::vector<Version> to_redo;
  for (Version ancestor = version; ancestor != version_;) {
    if (ancestor > version_) {
      to_redo.push_back(ancestor);
      ancestor = change_of(ancestor).parent;
    } else {
      const Change& undone = change_of(version_);
      table_[index_of(undone.name)] = undone.before;
      version_ = undone.parent;
    }
  }
  for (; !to_redo.empty(); to_redo.pop_back()) {
    const Change& redone = change_of(to_redo.back());
    table_[index_of(redone.name)] = redone.after;
  }
  version_ = version;
  settings_ = change_of(version).settings;
}

}  // namespace plnc
