// The directives that the outliner itself obeys: notations, operators, includes and loads.
#include <fmt/format.h>

#include <algorithm>
#include <system_error>

#include "base/limits.h"
#include "base/notation_names.h"
#include "base/spelling.h"
#include "outline/outliner.h"

namespace plnc {
namespace {

void list_indicators(const Terms& terms, TermId list, std::vector<std::pair<Atom, std::uint32_t>>& listed) {
  for (const TermId item : items_of(terms, list)) {
    const auto indicator = as_indicator(terms, terms.is(item, atoms::kAs, 2) ? terms.arg(item, 0) : item);
    if (!indicator) continue;
    const Atom name = terms.name(indicator->name);
    if (indicator->double_slash) listed.emplace_back(name, indicator->arity + 1);
    listed.emplace_back(name, indicator->arity + (indicator->double_slash ? 2 : 0));
  }
}

bool is_list(const Terms& terms, TermId term) {
  return terms.is(term, atoms::kCons, 2) || terms.is(term, atoms::kNil, 0);
}

/// An engine computes such a directive's arguments while it loads; plnc cannot know them.
bool has_variable(const Terms& terms, TermId term) {
  bool found = false;
  for_each_variable(terms, term, [&](TermId) { found = true; });
  return found;
}

}  // namespace

void Outliner::add_directive(const SourceFile& file, const Terms& terms, TermId goal, Item item, Unit& unit) {
  if (choose_notation(terms, goal) || import_built_in(terms, goal)) {
    item.kind = ItemKind::Consumed;
  } else if (terms.is(goal, atoms::kInclude, 1) && include(file, terms, goal, item, unit)) {
    return;
  } else {
    item.kind = classify_directive(context_, terms, goal);
    if (is_copied_unread() && item.kind == ItemKind::Laziness) item.kind = ItemKind::Goal;
    if (terms.is(goal, atoms::kIf, 1)) ++place_.open_conditionals;
    if (terms.is(goal, atoms::kEndIf, 0) && place_.open_conditionals > 0) --place_.open_conditionals;
    if (item.kind == ItemKind::Conditional) item.detail = place_.open_conditionals;
    if (terms.is(goal, atoms::kComma, 2)) {
      for (const TermId each : items_of(terms, goal)) obey(file, terms, each);
    } else {
      obey(file, terms, goal);
    }
  }
  unit.items.push_back(item);
}

bool Outliner::choose_notation(const Terms& terms, TermId goal) {
  if (!terms.is(goal, atoms::kNotation, 1)) return false;
  const TermId argument = terms.arg(goal, 0);
  const std::string_view name = terms.is_atom(argument) ? context_.text(terms.name(argument)) : "";
  if (const std::optional<Notation> notation = notation_named(name)) {
    context_.syntax.set_notation(*notation);
    place_.notation_stated = true;
    return true;
  }
  const std::vector<std::string_view> near =
      SpellingIndex({kNotationNames.begin(), kNotationNames.end()}).near(name);
  context_.report(
      {Code::BadNotation, terms.span(argument),
       fmt::format("there is no notation {}", context_.excerpt(terms.span(argument))),
       near.empty() ? "the notations are pln, fnprolog, functional and prolog" : did_you_mean(near.front())});
  return true;
}

bool Outliner::import_built_in(const Terms& terms, TermId goal) {
  const bool as_in_paper = terms.is(goal, atoms::kImport, 1) || terms.is(goal, atoms::kInclude, 1);
  if (!as_in_paper && !(is_load(terms, goal) && terms.name(goal) != atoms::kConsult)) return false;
  const std::optional<FileSpec> spec = as_file_spec(context_, terms, terms.arg(goal, 0));
  if (!spec || (spec->alias && spec->alias != atoms::kLibrary)) return false;
  if (spec->path == "prelude" && (as_in_paper || spec->alias)) {
    place_.outline->imports_prelude = true;
    if (as_in_paper && !place_.notation_stated) context_.syntax.set_notation(Notation::Functional);
    return true;
  }
  if (terms.name(goal) != atoms::kUseModule || (spec->path != "pln" && spec->path != "fnProlog"))
    return false;
  context_.syntax.set_notation(spec->path == "pln" ? Notation::Pln : Notation::FnProlog);
  place_.notation_stated = true;
  return true;
}

bool Outliner::include(const SourceFile& from, const Terms& terms, TermId goal, Item item, Unit& unit) {
  const Span place = terms.span(terms.arg(goal, 0));
  const std::optional<FileSpec> spec = as_file_spec(context_, terms, terms.arg(goal, 0));
  const DecodedSource* source = nullptr;
  try {
    if (spec) source = finder_.find(*spec, from);
  } catch (const std::system_error& error) {
    if (context_.quiet) return false;
    throw std::system_error(error.code(),
                            fmt::format("cannot read {}, which {} includes", spec->path, from.path.string()));
  }
  if (source == nullptr) {
    // Only the engine knows its search paths, and whether it will take this branch.
    const bool left_to_engine = (spec && spec->alias) || place_.open_conditionals > 0 ||
                                context_.syntax.notation() == Notation::Prolog;
    if (!left_to_engine || place_.in_structure) {
      context_.report({Code::MissingInclude, place,
                       fmt::format("cannot find {} to include", context_.excerpt(place)),
                       "plnc looks beside this file, and then in each -I folder"});
    }
    return false;
  }
  if (!may_include(*source->file, item.span)) return false;

  context_.reporter.note_include(*source->file, item.span);
  item.kind = ItemKind::Include;
  item.detail = static_cast<std::uint32_t>(unit.inclusions.size());
  unit.items.push_back(item);
  unit.inclusions.push_back({source->file, 0});
  const Notation outer = context_.syntax.notation();
  const Override stated(place_.notation_stated, place_.notation_stated);
  place_.open_files.push_back(source->file);
  add_items(*source, source->file->base, Until::EndOfFile, unit);
  place_.open_files.pop_back();
  context_.syntax.set_notation(outer);
  unit.last_include_end = unit.inclusions[item.detail].end_item =
      static_cast<std::uint32_t>(unit.items.size());
  return true;
}

bool Outliner::may_include(const SourceFile& file, Span directive) {
  const std::string name = file.path.filename().string();
  if (const auto open = std::ranges::find(place_.open_files, &file); open != place_.open_files.end()) {
    std::string cycle;
    for (auto each = open; each != place_.open_files.end(); ++each) {
      cycle += (*each)->path.filename().string() + " -> ";
    }
    context_.report(
        {Code::IncludeCycle, directive, fmt::format("{} includes itself: {}{}", name, cycle, name)});
    return false;
  }
  if (place_.open_files.size() > limits::kIncludeDepth) {
    context_.report({Code::IncludeTooDeep, directive,
                     fmt::format("includes are nested more than {} levels deep", limits::kIncludeDepth)});
    return false;
  }
  const auto too_much = [&] {
    return inclusions_ > limits::kInclusions || included_bytes_ > limits::kSourceBytes;
  };
  if (too_much()) return false;
  ++inclusions_;
  included_bytes_ += file.text.size();
  if (too_much()) {
    context_.report(
        {Code::TooLarge, directive,
         fmt::format("a source may include files {} times, and 1 GiB in all", limits::kInclusions)});
  }
  return !too_much();
}

void Outliner::obey(const SourceFile& file, const Terms& terms, TermId goal) {
  if (terms.is(goal, atoms::kColon, 2)) goal = terms.arg(goal, 1);
  if (terms.is(goal, atoms::kOp, 3)) {
    declare_operators(terms, goal, !place_.outline->module || terms.is(terms.arg(goal, 2), atoms::kColon, 2));
  } else if (terms.is(goal, atoms::kSetPrologFlag, 2)) {
    context_.syntax.set_flag(terms, goal);
  } else if (terms.is(goal, atoms::kModule, 2) || terms.is(goal, atoms::kModule, 3)) {
    declare_module(terms, goal);
  } else if (is_load(terms, goal) || terms.is(goal, atoms::kCons, 2)) {
    for (const TermId spec : items_of(terms, is_load(terms, goal) ? terms.arg(goal, 0) : goal)) {
      load(file, terms, goal, spec);
    }
  }
}

void Outliner::declare_operators(const Terms& terms, TermId goal, bool exported) {
  if (context_.options.target != Target::Iso && has_variable(terms, goal)) return;
  if (std::optional<Fault> fault = context_.syntax.declare_operators(terms, goal)) {
    const bool unparsed = context_.syntax.notation() == Notation::Prolog;
    if (place_.open_conditionals == 0 && !unparsed) context_.report(std::move(*fault));
    return;
  }
  if (!exported) return;
  const TermId names = terms.arg(goal, 2);
  for (TermId name : items_of(terms, terms.is(names, atoms::kColon, 2) ? terms.arg(names, 1) : names)) {
    if (terms.is(name, atoms::kColon, 2)) name = terms.arg(name, 1);
    if (!terms.is_atom(name)) continue;
    place_.outline->operators.declared[{terms.name(name), terms.name(terms.arg(goal, 1))}] =
        terms.small_integer(terms.arg(goal, 0)).value_or(0);
  }
}

void Outliner::declare_module(const Terms& terms, TermId goal) {
  if (place_.outline->module || !terms.is_atom(terms.arg(goal, 0))) return;
  place_.outline->module = terms.name(terms.arg(goal, 0));
  list_indicators(terms, terms.arg(goal, 1), place_.outline->exports);
  for (const TermId item : items_of(terms, terms.arg(goal, 1))) {
    if (terms.is(item, atoms::kOp, 3)) declare_operators(terms, item, true);
  }
}

void Outliner::load(const SourceFile& from, const Terms& terms, TermId goal, TermId spec_term) {
  const std::optional<FileSpec> spec = as_file_spec(context_, terms, spec_term);
  if (!spec) return;
  Load made{nullptr, std::nullopt, terms.name(goal) == atoms::kReexport};
  const bool passed_on = made.reexported || !place_.outline->module;
  // What a loaded module takes from the engine's library cannot matter here, and is slow to follow.
  if (context_.quiet && spec->alias && !passed_on) return;

  bool takes_operators = true;
  if (is_load(terms, goal) && terms.arity(goal) == 2 && is_list(terms, terms.arg(goal, 1))) {
    list_indicators(terms, terms.arg(goal, 1), made.only.emplace());
    takes_operators = false;
    for (const TermId item : items_of(terms, terms.arg(goal, 1))) {
      if (terms.is(item, atoms::kAs, 2) && terms.is_atom(terms.arg(item, 1))) {
        std::vector<std::pair<Atom, std::uint32_t>> meanings;
        list_indicators(terms, item, meanings);
        for (const auto& [name, arity] : meanings)
          made.aliases.push_back({name, arity, terms.name(terms.arg(item, 1))});
      }
      if (!terms.is(item, atoms::kOp, 3)) continue;
      takes_operators = true;
      if (!has_variable(terms, item)) declare_operators(terms, item, passed_on);
    }
  }
  made.outline = outline_loaded(*spec, from);
  if (takes_operators && made.outline != nullptr) import_operators(made.outline->operators, passed_on);
  if (takes_operators && spec->alias == atoms::kLibrary) import_operators({{}, {spec->path}}, passed_on);
  place_.outline->loads.push_back(std::move(made));
}

const Outline* Outliner::outline_loaded(const FileSpec& spec, const SourceFile& from) {
  if (open_loads_ >= limits::kIncludeDepth) return nullptr;
  const Override quiet(context_.quiet, true);
  const DecodedSource* source = nullptr;
  try {
    source = finder_.find(spec, from);
  } catch (const std::system_error&) {
    return nullptr;  // The engine will say so.
  }
  if (source == nullptr) return nullptr;
  if (const auto known = outlines_.find(source->file); known != outlines_.end()) return &known->second;
  const Override depth(open_loads_, open_loads_ + 1);
  const Syntax::Version before = context_.syntax.version();
  context_.syntax.set_notation(context_.options.notation);
  const Outline& made = outline(*source);
  context_.syntax.seek(before);
  return &made;
}

void Outliner::import_operators(const ExportedOperators& operators, bool exported) {
  ExportedOperators& own = place_.outline->operators;
  if (&operators == &own) return;
  for (const std::string& library : operators.libraries) {
    if (context_.syntax.import_library(library) && exported) own.libraries.insert(library);
  }
  Terms terms;
  for (const auto& [key, priority] : operators.declared) {
    const TermId goal = terms.make(
        atoms::kOp, {terms.make_integer(priority), terms.make_atom(key.second), terms.make_atom(key.first)});
    if (!context_.syntax.declare_operators(terms, goal) && exported) own.declared[key] = priority;
  }
}

}  // namespace plnc
