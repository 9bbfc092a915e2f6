#include "outline/obey.h"

#include <fmt/format.h>

#include "base/notation_names.h"
#include "base/spelling.h"
#include "base/term_shapes.h"
#include "outline/built_in_libraries.h"
#include "outline/directives.h"
#include "outline/includes.h"
#include "outline/loads.h"
#include "outline/moved_files.h"
#include "outline/operator_directives.h"

namespace plnc {
namespace {

bool choose_notation(Outlining& state, const Terms& terms, TermId goal) {
  if (!terms.is(goal, atoms::kNotation, 1)) return false;
  const TermId argument = terms.arg(goal, 0);
  const std::string_view name = terms.is_atom(argument) ? state.context.text(terms.name(argument)) : "";
  if (const std::optional<Notation> notation = notation_named(name)) {
    state.context.syntax.set_notation(*notation);
    state.place.notation_stated = true;
    return true;
  }
  const std::vector<std::string_view> near =
      SpellingIndex({kNotationNames.begin(), kNotationNames.end()}).near(name);
  state.context.report(
      {Code::BadNotation,
       terms.span(argument),
       fmt::format("there is no notation {}", state.context.excerpt(terms.span(argument))),
       near.empty() ? "the notations are pln, fnprolog, functional and prolog" : did_you_mean(near.front()),
       {},
       near.empty() ? Repairs{} : Repairs{{terms.span(argument), std::string(near.front())}}});
  return true;
}

/// Whether a file that has been met so far has clauses of that predicate, which a directive would then call.
bool is_defined_so_far(const Outlining& state, const Unit& unit, Atom name) {
  const auto defines = [&](const Unit& each) {
    return std::ranges::any_of(each.items, [&](const Item& item) {
      return item.kind == ItemKind::Clauses && item.name == name && item.arity == 1;
    });
  };
  return defines(unit) || std::ranges::any_of(state.outlines.by_file,
                                              [&](const auto& entry) { return defines(entry.second.unit); });
}

bool set_switch(Outlining& state, const Terms& terms, TermId goal, const Unit& unit) {
  if (!terms.is_compound(goal) || terms.arity(goal) != 1 || !terms.is_atom(terms.arg(goal, 0)) ||
      state.context.syntax.notation() == Notation::Prolog)
    return false;
  const std::string_view name = state.context.text(terms.name(goal));
  if ((name != "equations" && name != "arithmetic") || is_defined_so_far(state, unit, terms.name(goal)))
    return false;

  const bool is_order = name == "equations";
  const auto [usual, other] = is_order ? std::pair("all", "ordered") : std::pair("on", "off");
  const std::string_view value = state.context.text(terms.name(terms.arg(goal, 0)));
  if (value != usual && value != other) {
    state.context.report({Code::BadSwitch, terms.span(goal), "this sets no switch, so it is run as a goal",
                          fmt::format("write `:- {0}({1}).` or `:- {0}({2}).`", name, other, usual)});
    return false;
  }
  Language language = state.context.syntax.language();
  (is_order ? language.switches.ordered : language.switches.symbolic) = value == other;
  state.context.syntax.set_language(language);
  return true;
}

void declare_module(Outlining& state, const Terms& terms, TermId goal) {
  if (state.place.outline->module || !terms.is_atom(terms.arg(goal, 0))) return;
  state.place.outline->module = terms.name(terms.arg(goal, 0));
  list_indicators(terms, terms.arg(goal, 1), state.place.outline->exports);
  for (const TermId item : items_of(terms, terms.arg(goal, 1))) {
    if (terms.is(item, atoms::kOp, 3)) declare_operators(state, terms, item, true);
  }
}

void expect_dialect(Outlining& state, const SourceFile& file, std::string_view dialect) {
  state.place.dialect.clear();
  if (dialect == "swi") return;
  load(state, file, {atoms::kLibrary, "dialect/" + std::string(dialect)}, {});
  state.place.dialect = dialect;
  // This dialect declares an operator that it does not export.
  if (dialect.starts_with("sicstus"))
    state.context.syntax.define(state.context.atoms.intern("#"),
                                {500, OperatorType::Yfx, OperatorOrigin::Possible});
}

/// A test unit is a host module, so the operators that it declares end with it.
void leave_test_unit(Outlining& state) {
  Syntax& syntax = state.context.syntax;
  if (state.place.open_test_units.empty()) return;
  for (const Atom name : syntax.changed_since(take_last(state.place.open_test_units))) {
    for (const Fixity fixity : {Fixity::Prefix, Fixity::Infix, Fixity::Postfix}) {
      const Operator op = syntax.operators(name).of(fixity);
      if (op && op.origin == OperatorOrigin::Program)
        syntax.define(name, {op.priority, op.type, OperatorOrigin::Possible});
    }
  }
}

void obey(Outlining& state, const SourceFile& file, const Terms& terms, TermId goal) {
  if (const std::optional<LoadRequest> request = as_load_request(state.context, terms, goal)) {
    for (const TermId each : request->files) {
      if (const std::optional<FileSpec> spec = as_file_spec(state.context, terms, each))
        load(state, file, *spec, *request);
    }
    return;
  }
  // SWI-Prolog declares an operator in the file's module, whatever module stands before the goal.
  std::optional<Atom> module;
  goal = without_modules(terms, goal, module);
  if (!terms.is_compound(goal)) return;
  const std::string_view name = terms.arity(goal) == 1 ? state.context.text(terms.name(goal)) : "";
  if (terms.is(goal, atoms::kOp, 3)) {
    declare_operators(state, terms, goal, !state.place.outline->module);
  } else if (terms.is(goal, atoms::kSetPrologFlag, 2)) {
    state.context.syntax.set_flag(terms, goal);
  } else if (terms.is(goal, atoms::kModule, 2) || terms.is(goal, atoms::kModule, 3)) {
    declare_module(state, terms, goal);
  } else if (state.context.text(terms.name(goal)) == "begin_tests") {
    state.place.open_test_units.push_back(state.context.syntax.version());
  } else if (name == "end_tests") {
    leave_test_unit(state);
  } else if (name == "export" && state.place.outline->module && !state.place.in_structure) {
    list_indicators(terms, terms.arg(goal, 0), state.place.outline->exports);
  } else if (name == "expects_dialect" && terms.is_atom(terms.arg(goal, 0))) {
    expect_dialect(state, file, state.context.text(terms.name(terms.arg(goal, 0))));
  }
}

}  // namespace

void add_directive(Outlining& state, const SourceFile& file, const Terms& terms, TermId goal, Item item,
                   Unit& unit) {
  if (choose_notation(state, terms, goal) || set_switch(state, terms, goal, unit) ||
      import_built_in(state, file, terms, goal)) {
    item.kind = ItemKind::Consumed;
    unit.items.push_back(item);
    return;
  }
  note_moved_files(state, file, terms, goal, item);
  if (terms.is(goal, atoms::kInclude, 1) && include(state, file, terms, goal, item, unit)) return;
  item.kind = classify_directive(state.context, terms, goal);
  if (state.is_copied_unread() && item.kind == ItemKind::Laziness) item.kind = ItemKind::Goal;
  if (item.kind == ItemKind::Conditional) {
    state.place.conditionals.obey(state.context, terms, goal);
    item.detail = state.place.conditionals.open_count();
    // The engine reads the condition of an `elif` only if it has skipped the branch before.
    if (terms.is_compound(goal)) item.syntax = state.context.syntax.version();
  }
  for (; terms.is(goal, atoms::kComma, 2); goal = terms.arg(goal, 1)) {
    const TermId first = terms.arg(goal, 0);
    const bool is_nested = terms.is(first, atoms::kComma, 2);
    for (const TermId each : is_nested ? items_of(terms, first) : std::vector{first})
      obey(state, file, terms, each);
  }
  obey(state, file, terms, goal);
  unit.items.push_back(item);
}

}  // namespace plnc
