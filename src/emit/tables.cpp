#include "emit/tables.h"

#include <algorithm>
#include <array>

namespace plnc {

std::span<const Tables::Table> Tables::all() {
  static constexpr std::array kTables{
      Table{kFunctions, 3, "% Functions whose name alone would mean something else.", &Tables::functions},
      Table{"plnc.constructor", 2, "% Constructors that are declared by `fun` or `lazy`.",
            &Tables::constructors},
      Table{"plnc.operation", 3, "% Comparisons, ISO's arithmetic, and the target's own.",
            &Tables::operations},
      Table{"plnc.finisher", 1, "% Has a clause if the program is lazy.", &Tables::finisher},
      Table{"plnc.lazy", 3, "% The lazy positions of constructors.", &Tables::lazy_positions},
      Table{"plnc.choice", 1, "% Has a clause if suspensions are not shared.", &Tables::choice},
      Table{"plnc.walks", 2, "% Built-ins that need lazy data finished.", &Tables::walkers},
      Table{kModes, 3, "% Predicates that take more than plain values.", &Tables::modes},
      Table{"plnc.is_structure", 1, "% The references of the structures.", &Tables::references},
      Table{"plnc.substructure", 3, "% Structure, name, substructure.", &Tables::substructures},
      Table{"plnc.constant", 5, "% Structure, name, arity, sort, name in this file.", &Tables::constants},
      Table{"plnc.pervasive", 2, "% Names that every structure has.", &Tables::pervasives},
      Table{"plnc.anarchic", 3, "% Names that a structure need not declare.", &Tables::anarchic_names},
  };
  return kTables;
}

bool Tables::is_table(std::string_view name) {
  return std::ranges::find(all(), name, &Table::name) != all().end();
}

bool Tables::has_private_functions() {
  functions();
  return !rows_.empty();
}

void Tables::write(const std::set<Atom>& reached, Translator& translator, Page& page) {
  for (const Table& table : all()) {
    table_ = context_.atoms.intern(table.name);
    if (!reached.contains(table_)) continue;
    terms_.clear();
    rows_.clear();
    (this->*table.add_rows)();
    page.start_paragraph();
    page.comment(table.comment);
    translator.declare(atoms::kMultifile, table_, table.arity, page);
    if (table.name == kFunctions) inherit_functions();
    for (const TermId each : rows_) translator.write(terms_, each, page);
  }
}

void Tables::functions() {
  const auto add = [&](Atom name, const Symbol& symbol) {
    row({atom(name), number(symbol.arity - 1), atom(program_.symbols.output_name(symbol))});
  };
  for (const auto& [name, arity, binding] : program_.symbols.top.predicates.entries()) {
    if (!binding.symbol->function) continue;
    const bool shadows = is_comparison(name) || (name >= atoms::kAt && name <= atoms::kNf) ||
                         context_.vocabulary.arithmetic(name, arity - 1) == Arithmetic::Iso;
    if (shadows || binding.symbol->reserved) add(name, *binding.symbol);
  }
  for (const auto& [name, arity, binding] : program_.symbols.prelude_exports.entries()) {
    const bool is_there = std::ranges::find(demands_.prelude, binding.symbol) != demands_.prelude.end();
    if (is_there && is_mentioned(context_.text(name)) && !program_.defines(name, arity))
      add(name, *binding.symbol);
  }
}

/// A host module sees the predicates of `user`, so it must know their private names too.
void Tables::inherit_functions() {
  const Target target = context_.options.target;
  if (program_.outline.module.value_or(atoms::kUser) == atoms::kUser || target == Target::Iso ||
      target == Target::Gnu)
    return;
  const TermId head = terms_.make(table_, {make_temporary(terms_, "Name"), make_temporary(terms_, "Arity"),
                                           make_temporary(terms_, "Called")});
  const TermId outer = terms_.make(atoms::kColon, {atom(atoms::kUser), head});
  rows_.push_back(terms_.make(
      atoms::kNeck,
      {head, terms_.make(atoms::kCatch, {outer, make_temporary(terms_, ""), atom(atoms::kFail)})}));
}

void Tables::constructors() {
  for (const Symbol* each : program_.symbols.constructors) {
    if (each->arity > 0 && each->name != atoms::kCons)
      row({atom(program_.symbols.output_name(*each)), number(each->arity)});
  }
}

void Tables::operations() {
  for_each_atom(atoms::kLess, atoms::kNotBefore, [&](Atom name) {
    row({atom(name), number(2), atom("comparison")});
  });
  for (const Evaluable& each : evaluables()) {
    const bool counts =
        each.iso || (demands_.uses_target_arithmetic && is_arithmetic(each, context_.options.target));
    if (counts) row({atom(each.name), number(each.arity), atom(each.iso ? "arithmetic" : "target")});
  }
}

void Tables::finisher() {
  if (std::ranges::find(demands_.support, atoms::kSupportNf) != demands_.support.end() &&
      program_.is_lazy()) {
    row({atom(atoms::kSupportNf)});
  }
}

void Tables::lazy_positions() {
  for (const auto& [name, arity, constructor] : program_.lazy_constructors.entries()) {
    std::vector<TermId> places;
    for (std::uint32_t at = 0; at < arity; ++at)
      places.push_back(atom(constructor->is_lazy_at(at) ? "lazy" : "strict"));
    row({atom(name), number(arity), terms_.make_list(places)});
    // That is what SWI-Prolog calls a list cell.
    if (name == atoms::kCons) row({atom("[|]"), number(arity), terms_.make_list(places)});
  }
}

void Tables::choice() {
  if (program_.symbols.choice == Choice::RunTime) row({atom("run_time")});
}

void Tables::walkers() {
  for (const KnownPredicate& known : known_predicates()) {
    const bool walks = program_.is_lazy() && known.walked != 0 && known.arity > 1;
    if (!walks || !is_mentioned(known.name, known.arity - 1U)) continue;
    const Atom name = context_.atoms.intern(known.name);
    if (!program_.defines(name, known.arity)) row({atom(name), number(known.arity)});
  }
}

void Tables::modes() {
  for (const auto& [name, arity, binding] : program_.symbols.top.predicates.entries()) {
    if (binding.symbol->modes != nullptr) add_modes(name, arity, *binding.symbol->modes, 0);
  }
  for (const KnownPredicate& known : known_predicates()) {
    if (known.arguments.empty() && known.walked == 0) continue;
    const Atom name = context_.atoms.intern(known.name);
    const bool is_structural =
        name == atoms::kComma || is_disjunction(name) || is_if_then(name) || name == atoms::kNot;
    if (is_structural || program_.defines(name, known.arity) || !(known.iso || is_mentioned(known.name)))
      continue;
    add_modes(name, known.arity, known.arguments, program_.is_lazy() ? known.walked : 0);
  }
}

void Tables::add_modes(Atom name, std::uint32_t arity, std::string_view modes, std::uint16_t walked) {
  const bool aggregates = name == atoms::kAggregate || name == atoms::kAggregateAll;
  std::vector<TermId> places;
  bool is_special = false;
  for (std::uint32_t at = 0; at < arity; ++at) {
    const char mode = at < modes.size() ? modes[at] : '?';
    const bool is_walked = at < 16 && (walked >> at & 1U) != 0;
    const std::string_view place = mode == '0'                  ? "goal"
                                   : mode == '^'                ? "quantified"
                                   : mode == 'e'                ? "numeric"
                                   : mode == 't'                ? (aggregates ? "kept" : "template")
                                   : mode == '/' || mode == 'i' ? "kept"
                                   : is_walked                  ? "finished"
                                                                : "strict";
    is_special = is_special || place != "strict";
    places.push_back(atom(place));
  }
  if (is_special) row({atom(name), number(arity), terms_.make_list(places)});
}

}  // namespace plnc
