#include "outline/conditionals.h"

#include <algorithm>
#include <map>
#include <optional>

namespace plnc {
namespace {

/// Absent if only the engine can tell.
std::optional<bool> truth_of(const Context& context, const Terms& terms, TermId condition) {
  bool negated = false;
  for (; terms.is(condition, atoms::kNot, 1); condition = terms.arg(condition, 0)) negated = !negated;
  if (!terms.is_callable(condition)) return std::nullopt;
  const auto text = [&](TermId term) {
    return terms.is_callable(term) ? context.text(terms.name(term)) : "";
  };
  const std::string_view name = text(condition);
  if (terms.is_atom(condition)) {
    return name == "true" || name == "fail" || name == "false" ? std::optional((name == "true") != negated)
                                                               : std::nullopt;
  }
  const Target target = context.options.target;
  if (name != "current_prolog_flag" || terms.arity(condition) != 2 ||
      text(terms.arg(condition, 0)) != "dialect" || !terms.is_atom(terms.arg(condition, 1)) ||
      (target != Target::Swi && target != Target::Gnu))
    return std::nullopt;
  return (text(terms.arg(condition, 1)) == (target == Target::Swi ? "swi" : "gprolog")) != negated;
}

/// A name's operators at the end of a branch.
struct Outcome {
  OperatorsOfName operators;
  bool may_be_taken;
};

Operator joined_operator(Operator before, const std::vector<Outcome>& outcomes, Fixity fixity) {
  // Text is read by the latest declaration that can hold.
  std::optional<Operator> chosen;
  for (const Outcome& each : outcomes) {
    const Operator op = each.operators.of(fixity);
    if (each.may_be_taken && (!chosen || (op && (!*chosen || op != before)))) chosen = op;
  }
  Operator joined = chosen.value_or(before);
  for (const Outcome& each : outcomes) {
    const Operator op = each.operators.of(fixity);
    // Another branch with the same condition may use it. Only a prefix operator could change a reading.
    if (!joined && op && fixity != Fixity::Prefix) joined = {op.priority, op.type, OperatorOrigin::Possible};
    const bool agrees = op.reads_as(joined) && op.is_certain();
    if (each.may_be_taken && !agrees && joined && joined.is_certain())
      joined.origin = OperatorOrigin::Possible;
  }
  return joined;
}

}  // namespace

void Conditionals::obey(Context& context, const Terms& terms, TermId goal) {
  Syntax& syntax = context.syntax;
  if (terms.is(goal, atoms::kIf, 1)) open_.push_back({syntax.version()});
  if (open_.empty()) return;
  Open& open = open_.back();
  if (!open.branches.empty()) open.branches.back().end = syntax.version();

  if (terms.is(goal, atoms::kEndIf, 0)) {
    open.branches.push_back({open.start, !open.is_decided});
    join(syntax, open.start, open.branches);
    open_.pop_back();
    return;
  }
  if (syntax.version() != open.start)
    join(syntax, open.start, {{syntax.version(), false}, {open.start, true}});
  const std::optional<bool> truth =
      terms.is_compound(goal) ? truth_of(context, terms, terms.arg(goal, 0)) : true;
  open.branches.push_back({syntax.version(), !open.is_decided && truth.value_or(true)});
  open.is_decided = open.is_decided || truth.value_or(false);
}

void Conditionals::join(Syntax& syntax, Syntax::Version start, const std::vector<Branch>& branches) {
  if (std::ranges::all_of(branches, [&](const Branch& each) { return each.end == start; })) return;
  // The notation is plnc's own affair, so it follows the text.
  const Notation notation = syntax.notation();
  const auto go_to = [&](Syntax::Version version) {
    syntax.seek(version);
    syntax.set_notation(notation);
  };
  std::map<Atom, std::vector<Outcome>> outcomes;
  for (const Branch& branch : branches) {
    syntax.seek(branch.end);
    for (const Atom name : syntax.changed_since(start)) outcomes.try_emplace(name);
  }
  syntax.seek(start);
  const ReadFlags flags_before = syntax.flags();
  ReadFlags flags = flags_before;
  for (const Branch& branch : branches) {
    go_to(branch.end);
    for (auto& [name, of_name] : outcomes) of_name.push_back({syntax.operators(name), branch.may_be_taken});
    if (branch.may_be_taken && syntax.flags() != flags_before) flags = syntax.flags();
  }
  go_to(start);
  syntax.set_flags(flags);
  for (const auto& [name, of_name] : outcomes) {
    for (const Fixity fixity : {Fixity::Prefix, Fixity::Infix, Fixity::Postfix}) {
      const Operator before = syntax.operators(name).of(fixity);
      if (const Operator joined = joined_operator(before, of_name, fixity); joined != before)
        syntax.define(name, joined);
    }
  }
}

}  // namespace plnc
