#include "link/tables.h"

#include <algorithm>
#include <array>

#include "base/term_shapes.h"
#include "engines/libraries.h"
#include "link/structure_tables.h"

namespace plnc {
namespace {

void list_functions(Rows& rows) {
  const auto add = [&](Atom name, const Symbol& symbol) {
    rows.add({rows.atom(name), rows.number(symbol.arity - 1), rows.atom(symbol.output)});
  };
  for (const auto& [name, arity, binding] : rows.modules.symbols.top.predicates.entries()) {
    if (!binding.symbol->function) continue;
    const bool shadows = is_comparison(name) || is_among(name, atoms::kPredefinedFunctions) ||
                         rows.context.vocabulary.arithmetic(name, arity - 1) == Arithmetic::Iso;
    if (shadows || binding.symbol->reserved) add(name, *binding.symbol);
  }
  for (const auto& [name, arity, binding] : rows.modules.symbols.prelude_exports.entries()) {
    const bool is_there = rows.needs.has(*binding.symbol);
    if (is_there && rows.is_mentioned(rows.context.text(name)) && !rows.modules.defines(name, arity))
      add(name, *binding.symbol);
  }
}

/// A host module sees the predicates of `user`, so it must know their private names too.
void inherit_functions(Rows& rows) {
  const Target target = rows.context.options.target;
  if (rows.program.outline().module.value_or(atoms::kUser) == atoms::kUser || target == Target::Iso ||
      target == Target::Gnu)
    return;
  const TermId head =
      rows.terms.make(rows.table, {rows.terms.make_temporary("Name"), rows.terms.make_temporary("Arity"),
                                   rows.terms.make_temporary("Called")});
  const TermId outer = rows.terms.make(atoms::kColon, {rows.atom(atoms::kUser), head});
  rows.made.push_back(rows.terms.make(
      atoms::kNeck, {head, rows.terms.make(atoms::kCatch, {outer, rows.terms.make_temporary(""),
                                                           rows.atom(atoms::kFail)})}));
}

void list_constructors(Rows& rows) {
  for (const Symbol* each : rows.modules.symbols.constructors) {
    if (each->arity > 0 && each->name != atoms::kCons)
      rows.add({rows.atom(each->output), rows.number(each->arity)});
  }
}

void list_operations(Rows& rows) {
  for (const auto& group : {atoms::kArithmeticComparisons, atoms::kTermComparisons}) {
    for (const Atom name : group) rows.add({rows.atom(name), rows.number(2), rows.atom("comparison")});
  }
  for (const Evaluable& each : evaluables()) {
    const bool counts =
        each.iso || (rows.needs.uses_target_arithmetic && is_arithmetic(each, rows.context.options.target));
    if (counts)
      rows.add(
          {rows.atom(each.name), rows.number(each.arity), rows.atom(each.iso ? "arithmetic" : "target")});
  }
}

void list_finisher(Rows& rows) {
  if (rows.needs.support.contains(atoms::kSupportNf) && rows.modules.is_lazy()) {
    rows.add({rows.atom(atoms::kSupportNf)});
  }
}

void list_lazy_positions(Rows& rows) {
  for (const auto& [name, arity, constructor] : rows.modules.lazy_constructors.entries()) {
    std::vector<TermId> places;
    for (std::uint32_t at = 0; at < arity; ++at)
      places.push_back(rows.atom(constructor->is_lazy_at(at) ? "lazy" : "strict"));
    rows.add({rows.atom(name), rows.number(arity), rows.terms.make_list(places)});
    // That is what SWI-Prolog calls a list cell.
    if (name == atoms::kCons) rows.add({rows.atom("[|]"), rows.number(arity), rows.terms.make_list(places)});
  }
}

void list_choice(Rows& rows) {
  if (rows.modules.symbols.choice == Choice::RunTime) rows.add({rows.atom("run_time")});
}

void list_walkers(Rows& rows) {
  for (const KnownPredicate& known : known_predicates()) {
    const bool walks = rows.modules.is_lazy() && known.walked != 0 && known.arity > 1;
    if (!walks || !rows.is_mentioned(known.name, known.arity - 1U)) continue;
    const Atom name = rows.context.atoms.intern(known.name);
    if (!rows.modules.defines(name, known.arity)) rows.add({rows.atom(name), rows.number(known.arity)});
  }
}

std::string_view place_of(char mode, bool is_walked) {
  return mode == '0'                  ? "goal"
         : mode == '^'                ? "quantified"
         : mode == 'e'                ? "numeric"
         : mode == 't'                ? "template"
         : mode == '/' || mode == 'i' ? "kept"
         : is_walked                  ? "finished"
                                      : "strict";
}

/// A predicate that takes more than plain values.
struct Taker {
  Atom name;
  Atom output;
  std::uint32_t arity;
  std::string_view modes;
  std::uint16_t walked = 0;
  /// It may run a goal twice, or look at its variables.
  bool exposes_goals = true;

  [[nodiscard]] char mode(std::uint32_t at) const { return at < modes.size() ? modes[at] : '?'; }
  [[nodiscard]] bool walks(std::uint32_t at) const { return at < 16 && (walked >> at & 1U) != 0; }
  [[nodiscard]] bool aggregates() const { return name == atoms::kAggregate || name == atoms::kAggregateAll; }
};

std::vector<Taker> takers(Rows& rows) {
  std::vector<Taker> found;
  for (const auto& [name, arity, binding] : rows.modules.symbols.top.predicates.entries()) {
    if (!binding.symbol->modes.empty())
      found.push_back({name, binding.symbol->output, arity, binding.symbol->modes});
  }
  for (const Symbol* each : rows.needs.prelude) {
    if (!each->modes.empty() && rows.is_mentioned(rows.context.text(each->name)))
      found.push_back({each->output, each->output, each->arity, each->modes});
  }
  for (const KnownPredicate& known : autoloaded_predicates()) {
    if ((known.arguments.empty() && known.walked == 0) || !rows.is_mentioned(known.name)) continue;
    const Atom name = rows.context.atoms.intern(known.name);
    if (rows.context.vocabulary.autoloaded(name, known.arity) != nullptr &&
        !rows.modules.defines(name, known.arity))
      found.push_back({name, name, known.arity, known.arguments,
                       rows.modules.is_lazy() ? known.walked : std::uint16_t{0}});
  }
  for (const KnownPredicate& known : known_predicates()) {
    if (known.arguments.empty() && known.walked == 0) continue;
    const Atom name = rows.context.atoms.intern(known.name);
    const bool is_structural =
        name == atoms::kComma || is_disjunction(name) || is_if_then(name) || name == atoms::kNot;
    if (is_structural || rows.modules.defines(name, known.arity) ||
        !(known.iso || rows.is_mentioned(known.name)))
      continue;
    found.push_back({name, name, known.arity, known.arguments,
                     rows.modules.is_lazy() ? known.walked : std::uint16_t{0},
                     !known.iso && known.name != "forall"});
  }
  return found;
}

void list_modes(Rows& rows) {
  for (const Taker& taker : takers(rows)) {
    std::vector<TermId> places;
    bool is_special = false;
    for (std::uint32_t at = 0; at < taker.arity; ++at) {
      const std::string_view place =
          taker.mode(at) == 't' && taker.aggregates() ? "kept" : place_of(taker.mode(at), taker.walks(at));
      is_special = is_special || place != "strict";
      places.push_back(rows.atom(place));
    }
    if (is_special) rows.add({rows.atom(taker.name), rows.number(taker.arity), rows.terms.make_list(places)});
  }
}

std::optional<TermId> use_of(Rows& rows, const Taker& taker, char mode) {
  if (mode >= '1' && mode <= '9') {
    return rows.terms.make(rows.context.atoms.intern("closure"),
                           {rows.number(static_cast<std::uint32_t>(mode - '0'))});
  }
  if (mode == '/') return rows.atom("grammar");
  if (mode == 'c' && !rows.modules.is_lazy()) return rows.atom("clause");
  if (mode == '0' && taker.exposes_goals && taker.modes.find('t') == std::string_view::npos)
    return rows.atom("exposed");
  return std::nullopt;
}

/// The rows that the support of the first release would not understand among the modes.
void list_uses(Rows& rows) {
  for (const Taker& taker : takers(rows)) {
    std::vector<TermId> places;
    bool is_special = taker.aggregates();
    for (std::uint32_t at = 0; at < taker.arity; ++at) {
      const std::optional<TermId> use = use_of(rows, taker, taker.mode(at));
      is_special = is_special || use;
      places.push_back(use ? rows.terms.make(rows.context.atoms.intern("as"), {*use})
                           : rows.atom(place_of(taker.mode(at), taker.walks(at))));
    }
    if (is_special)
      rows.add({rows.atom(taker.output), rows.number(taker.arity), rows.terms.make_list(places)});
  }
}

void list_evaluated_names(Rows& rows) {
  const auto add = [&](Atom name, std::uint32_t arity) {
    if (rows.is_mentioned(rows.context.text(name), arity - 1))
      rows.add({rows.atom(name), rows.number(arity - 1)});
  };
  for (const auto& [name, arity, binding] : rows.modules.symbols.top.predicates.entries()) {
    if (binding.symbol->function) add(name, arity);
  }
  for (const auto& [name, arity, binding] : rows.modules.symbols.prelude_exports.entries()) {
    if (!rows.modules.defines(name, arity)) add(name, arity);
  }
}

/// What a table remembers may no longer be true once another output is loaded, or this one again.
void add_memory(Rows& rows, std::uint32_t arity, LineMaker& lines) {
  Terms& terms = rows.terms;
  lines.declare(atoms::kDynamic, rows.table, arity);
  std::vector<TermId> blanks;
  while (blanks.size() < arity) blanks.push_back(terms.make_temporary(""));
  const TermId forget = terms.make(atoms::kRetractAll, {terms.make(rows.table, blanks)});
  lines.plain(terms.make(atoms::kNeck, {terms.make(atoms::kInitialization, {forget})}));
}

struct Table {
  std::string_view name;
  std::uint32_t arity;
  std::string_view comment;
  /// Null for a table that the program fills as it runs.
  void (*list)(Rows& rows);
};

constexpr std::array kTables{
    Table{kFunctionTable, 3, "% Functions whose name alone would mean something else.", list_functions},
    Table{"plnc.constructor", 2, "% Constructors that are declared by `fun` or `lazy`.", list_constructors},
    Table{"plnc.operation", 3, "% Comparisons, ISO's arithmetic, and the target's own.", list_operations},
    Table{"plnc.direct", 2, "% The closures that call/N has been found to take as they are.", nullptr},
    Table{"plnc.checked", 4, "% Closure, module, number of arguments, and whether it does.", nullptr},
    Table{"plnc.finisher", 1, "% Has a clause if the program is lazy.", list_finisher},
    Table{"plnc.lazy", 3, "% The lazy positions of constructors.", list_lazy_positions},
    Table{"plnc.choice", 1, "% Has a clause if suspensions are not shared.", list_choice},
    Table{"plnc.walks", 2, "% Built-ins that need lazy data finished.", list_walkers},
    Table{kModeTable, 3, "% Predicates that take more than plain values.", list_modes},
    Table{"plnc.uses", 3, "% The same for closures, clauses, grammar bodies and aggregates.", list_uses},
    Table{"plnc.evaluates", 2, "% Functions, as opposed to predicates.", list_evaluated_names},
    Table{"plnc.is_structure", 1, "% The references of the structures.", list_references},
    Table{"plnc.substructure", 3, "% Structure, name, substructure.", list_substructures},
    Table{"plnc.constant", 5, "% Structure, name, arity, sort, name in this file.", list_constants},
    Table{"plnc.pervasive", 2, "% Names that every structure has.", list_pervasives},
    Table{"plnc.anarchic", 3, "% Names that a structure need not declare.", list_anarchic_names},
};

}  // namespace

bool is_table(std::string_view name) {
  return std::ranges::find(kTables, name, &Table::name) != kTables.end();
}

bool has_private_functions(const TableSource& source) {
  Rows rows{source, Atom{}};
  list_functions(rows);
  return !rows.made.empty();
}

void add_tables(const TableSource& source, const std::set<Atom>& reached, LineMaker& lines) {
  for (const Table& table : kTables) {
    Rows rows{source, source.program.context.atoms.intern(table.name)};
    if (!reached.contains(rows.table)) continue;
    if (table.list != nullptr) table.list(rows);
    if (table.name == kFunctionTable) inherit_functions(rows);
    lines.paragraph();
    lines.comment(table.comment);
    lines.declare(atoms::kMultifile, rows.table, table.arity);
    for (const TermId row : rows.made) lines.plain(row);
    if (table.list == nullptr) add_memory(rows, table.arity, lines);
  }
}

}  // namespace plnc
